package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.input.Settings;
import com.lumaline.kiosk.Desk;
import com.lumaline.kiosk.Kiosk;
import com.lumaline.records.Disk;
import com.lumaline.stations.StopSignal;
import com.lumaline.workstation.Workstation;
import com.lumaline.workstation.demo.DemoLine;
import com.lumaline.workstation.desk.LineSurvey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lumaline desk}. */
@Command(name = "desk", description = "Open the supervisor's desk: the whole line, on a PC with no bench.")
final class DeskCommand implements Callable<Integer> {
    @Option(
            names = "--station",
            paramLabel = "FILE",
            description =
                    "The desk's file, with its name and [plant]. Without one a line of three stations is simulated.")
    private @Nullable Path file;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the desk's own ledger. Without it the simulated line is not kept.")
    private @Nullable Path data;

    @Override
    public Integer call() throws IOException {
        Optional<Setup> described =
                Optional.ofNullable(file).map(Settings::read).map(Setup::ofDesk);
        Kiosk.whyNoScreen().ifPresent(why -> {
            throw new InputException("The desk cannot open", why);
        });
        try (Shutdown shutdown = new Shutdown()) {
            if (described.isPresent()) {
                boolean simulated = described.get().bench().simulated();
                try (Wiring wiring =
                        Wiring.open(described.get(), data == null ? StationOptions.usualData(!simulated) : data)) {
                    Workstation desk = wiring.workstation();
                    show(desk, desk.line(() -> desk.uplink().statuses(simulated)), shutdown.requested());
                    desk.outbox().linger();
                }
            } else {
                demonstrate(shutdown.requested());
            }
        }
        return ExitCode.PASS;
    }

    private void demonstrate(StopSignal leave) throws IOException {
        Path folder = data == null ? Files.createTempDirectory("lumaline-desk-") : data;
        try (Wiring wiring = Wiring.open(Setup.ofDemoDesk(), folder);
                DemoLine line = new DemoLine(wiring.workstation())) {
            show(wiring.workstation(), wiring.workstation().line(line::statuses), leave);
        } finally {
            if (data == null) {
                Disk.discard(folder);
            }
        }
    }

    private static void show(Workstation station, LineSurvey survey, StopSignal leave) {
        Desk desk = Desk.open(station, survey, leave::raise);
        try (desk) {
            while (!leave.isRaised()) {
                leave.await(Duration.ofDays(1));
            }
        }
    }
}
