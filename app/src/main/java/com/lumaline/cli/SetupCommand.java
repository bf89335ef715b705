package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.kiosk.Kiosk;
import com.lumaline.kiosk.SetupWindow;
import com.lumaline.records.DataFolder;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.discovery.Machine;
import com.lumaline.workstation.setup.Interview;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lumaline setup}. */
@Command(
        name = "setup",
        description =
                "Find the unit's connector and the instruments, write a station file and a first profile, and run the"
                        + " doctor. Exits 0 if all is well, else 3.")
final class SetupCommand implements Callable<Integer> {
    @Option(
            names = "--station",
            paramLabel = "FILE",
            description = "The station file to write; by default station.toml.")
    private Path station = Path.of("station.toml");

    @Option(names = "--data", paramLabel = "DIR", description = "The station's data folder, for the doctor.")
    private @Nullable Path data;

    @Option(names = "--force", description = "Replace the station file if it exists. Profiles are never replaced.")
    private boolean force;

    @Option(names = "--kiosk", description = "Ask on the touch screen. Exits 0 however the person ends it.")
    private boolean kiosk;

    @Spec
    private @Nullable CommandSpec command;

    @Override
    public Integer call() {
        DataFolder folder = new DataFolder(data == null ? StationOptions.usualData(true) : data);
        Interview interview =
                new Interview(station, force, folder, Machine.local(), Clock.system(ZoneId.systemDefault()));
        return kiosk ? onTheKiosk(interview) : atTheTerminal(interview);
    }

    private int atTheTerminal(Interview interview) {
        interview.requireWritable();
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        out.println("Enter takes the answer in brackets, and " + TerminalDialogue.BACK + " goes back a step.");
        Interview.Ending ending = interview.conduct(new TerminalDialogue(out));
        out.println();
        String flags = " --station " + station + (data == null ? "" : " --data " + data);
        List<String> lines = ending == Interview.Ending.LEFT
                ? List.of("The set-up was left unfinished, and nothing was written.")
                : List.of(
                        "Wrote " + station + ". Next:",
                        "  lumaline doctor --qualify" + flags,
                        "  lumaline run SERIAL" + flags);
        lines.forEach(line -> out.println(Output.printable(line)));
        return ending == Interview.Ending.WELL ? ExitCode.PASS : ExitCode.NO_VERDICT;
    }

    private int onTheKiosk(Interview interview) {
        System.clearProperty("java.awt.headless");
        Kiosk.whyNoScreen().ifPresent(problem -> {
            throw new InputException(
                    "The set-up cannot open", problem + " Leave out --kiosk to answer at the terminal.");
        });
        try (Shutdown shutdown = new Shutdown();
                SetupWindow window = SetupWindow.open(shutdown.requested(), () -> demo(shutdown.requested()))) {
            interview.conduct(window);
        }
        return ExitCode.PASS;
    }

    /** Its runs stay out of the station's own store. */
    private void demo(StopSignal ended) {
        Path folder = data == null ? StationOptions.usualData(false) : data.resolve("demo");
        StopSignal left = new StopSignal();
        try (Wiring wiring = Wiring.open(Setup.demo(KioskCommand.DEMO_PACE), folder);
                Kiosk demo = Kiosk.open(wiring.workstation(), System.getProperty("user.name"))) {
            demo.onLeave(left::raise);
            while (!left.isRaised() && !ended.isRaised()) {
                left.await(Duration.ofMillis(200));
            }
        }
    }
}
