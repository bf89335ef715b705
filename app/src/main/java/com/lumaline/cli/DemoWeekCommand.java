package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.workstation.demo.DemoWeek;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline demo-week}. */
@Command(name = "demo-week", description = "Fill the demo with a week of simulated runs, for review and quality.")
final class DemoWeekCommand implements Callable<Integer> {
    @Option(
            names = "--units",
            paramLabel = "N",
            description = "Units in each shift; " + DemoWeek.USUAL_UNITS_A_SHIFT + " by default.")
    private int units = DemoWeek.USUAL_UNITS_A_SHIFT;

    @Mixin
    private final StationOptions options = new StationOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        if (options.station().isPresent()) {
            throw new InputException("--station", "a real station's store takes no simulated week. Leave this out.");
        }
        if (units < 1 || units > DemoWeek.MOST_UNITS_A_SHIFT) {
            throw new InputException("--units", "give a number from 1 to " + DemoWeek.MOST_UNITS_A_SHIFT + ".");
        }
        Setup setup = Setup.of(options, Duration.ZERO);
        try (Shutdown shutdown = new Shutdown();
                Wiring wiring = Wiring.open(setup, options)) {
            int runs = DemoWeek.fill(
                    wiring.workstation(),
                    units,
                    done -> output.remark(Math.round(100 * done) + " % of the week"),
                    shutdown.requested());
            output.print(
                    Output.object().put("runs", runs),
                    List.of("Added " + runs + " simulated runs to "
                            + wiring.workstation().dataFolder() + "."));
            return shutdown.requested().isRaised() ? ExitCode.NO_VERDICT : ExitCode.PASS;
        }
    }
}
