package com.lumaline.stations.printer;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.program.Program;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A queue of the system's print service, through the {@code lp} and {@code lpstat} of CUPS. */
record PrintQueue(String name, Program lp, Program lpstat, Duration timeout) {
    static final String KEYS = "queue options lp lpstat timeout_s";

    private static final String REMEDY = "Check the printer, and queue in the station file against lpstat -p.";

    static PrintQueue of(Settings table) {
        Setting queue = table.get("queue");
        if (!queue.text().matches("[^\\s/#-][^\\s/#]*")) {
            throw queue.problem("must be the name of a print queue, as lpstat -p lists it.");
        }
        return new PrintQueue(
                queue.text(),
                Program.tool("The print program", table, "lp", "lp")
                        .with(List.of("-d", queue.text()))
                        .with(Program.arguments(table, "options")),
                Program.tool("The print program", table, "lpstat", "lpstat").with(List.of("-p", queue.text())),
                Durations.seconds(table, "timeout_s", 10));
    }

    void checkReady() {
        Program.Result state = lpstat.require(lpstat.run(timeout), FaultCode.PRINT_QUEUE, REMEDY);
        if (state.output().contains(" disabled since ")) {
            throw new StationFault(
                    FaultCode.PRINT_QUEUE,
                    "The print queue " + name + " is stopped" + state.lastWords() + ".",
                    "Put the printer right, then run cupsenable " + name + ".");
        }
    }

    /** Returns once the service has the job. A stopped queue would take it too, and print it much later. */
    void print(Path file, String... options) {
        checkReady();
        lp.require(
                lp.with(List.of(options))
                        .with(List.of(file.toAbsolutePath().toString()))
                        .run(timeout),
                FaultCode.PRINT_QUEUE,
                REMEDY);
    }
}
