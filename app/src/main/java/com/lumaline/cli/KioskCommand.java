package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.kiosk.Kiosk;
import com.lumaline.run.Software;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lumaline} with no command: the kiosk. */
@Command(
        name = "lumaline",
        description = "With no command, opens the kiosk.",
        mixinStandardHelpOptions = true,
        versionProvider = KioskCommand.Version.class,
        scope = CommandLine.ScopeType.INHERIT)
final class KioskCommand implements Callable<Integer> {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            RunCommand.class,
            DeskCommand.class,
            JudgeCommand.class,
            EdidCommand.class,
            AnalyzeCommand.class,
            PatternCommand.class,
            ExportCommand.class,
            VerifyCommand.class,
            ReportCommand.class,
            StandingCommand.class,
            DossierCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            UpgradeCommand.class,
            ClockCommand.class,
            PeopleCommand.class,
            ShiftReportCommand.class,
            SyncCommand.class,
            SetupCommand.class,
            ProfileCommand.class,
            DoctorCommand.class,
            DemoWeekCommand.class);

    /** Slow enough that a newcomer sees each pattern go by. */
    static final Duration DEMO_PACE = Duration.ofMillis(300);

    @Mixin
    private final StationOptions options = new StationOptions();

    /** Reading every command's options takes a third of a second, so only the one that is named is read. */
    static CommandLine commandLine(String... args) {
        List<Class<?>> named = SUBCOMMANDS.stream()
                .filter(type -> args.length > 0 && args[0].equals(nameOf(type)))
                .toList();
        CommandLine commands = new CommandLine(new KioskCommand());
        (named.isEmpty() ? SUBCOMMANDS : named).forEach(commands::addSubcommand);
        return commands;
    }

    private static String nameOf(Class<?> command) {
        return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
    }

    @Override
    public Integer call() {
        Setup setup = Setup.resumed(options, DEMO_PACE);
        reserveOutput(setup);
        Optional<String> problem = Kiosk.whyNoScreen();
        if (problem.isPresent()) {
            throw new InputException(
                    "The kiosk cannot open",
                    problem.get() + " To test without it, use the run command: lumaline run DEMO-000001");
        }
        try (Shutdown shutdown = new Shutdown();
                Wiring wiring = Wiring.open(setup, options);
                Kiosk kiosk = Kiosk.open(wiring.workstation(), options.operator())) {
            kiosk.onLeave(shutdown.requested()::raise);
            while (!shutdown.requested().isRaised()) {
                shutdown.requested().await(Duration.ofDays(1));
            }
        }
        return ExitCode.PASS;
    }

    /** Swing measures the X screen once, so the unit's output must have left it by then. */
    private static void reserveOutput(Setup setup) {
        try {
            setup.bench().display().reserve();
        } catch (StationFault fault) {
            LoggerFactory.getLogger(KioskCommand.class).info("The status bar will show: {}", fault.problem());
        }
    }

    /** Answers {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {Software.version()};
        }
    }
}
