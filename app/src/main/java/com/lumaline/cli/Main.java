package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.records.people.Refused;
import com.lumaline.run.ScanRefused;
import com.lumaline.stations.Coded;
import com.lumaline.stations.FaultCode;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;

/** The {@code lumaline} program. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler(Main::uncaught);
        System.exit(execute(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
    }

    /**
     * After an {@link Error} nothing in the process can be trusted, and a kiosk would show "Running" for good. Halting is as
     * safe for the store as a kill, and the service starts the kiosk again. Left to the JVM the exit code would be 1, which
     * callers read as FAIL.
     */
    private static void uncaught(Thread thread, Throwable problem) {
        try {
            LoggerFactory.getLogger(Main.class).error("Uncaught in {}", thread.getName(), problem);
            if (problem instanceof Error) {
                utf8(FileDescriptor.err).println("Lumaline stopped on a fatal error: " + problem);
            }
        } finally {
            if (problem instanceof Error) {
                Runtime.getRuntime().halt(ExitCode.NO_VERDICT);
            }
        }
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = KioskCommand.commandLine(args)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(Main::dispatch)
                .setParameterExceptionHandler((problem, ignored) -> {
                    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
                    err.println(Output.printable(problem.getMessage() + ". See: " + command + " --help"));
                    return ExitCode.BAD_INPUT;
                })
                .setExecutionExceptionHandler((problem, command, ignored) -> complain(err, problem));
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError e) {
            // Left to the JVM this would exit with 1, which callers read as FAIL.
            err.println("Out of memory. Give Java more, for example with LUMALINE_JAVA_OPTS=-Xmx2g.");
            return ExitCode.NO_VERDICT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int dispatch(CommandLine.ParseResult parsed) {
        if (parsed.hasSubcommand()) {
            // Ignoring a --station here would test on the simulated bench.
            if (parsed.matchedOptions().stream().anyMatch(option -> !option.usageHelp() && !option.versionHelp())) {
                throw new CommandLine.ParameterException(
                        parsed.commandSpec().commandLine(), "Options go after the command's name");
            }
            if (!(parsed.subcommand().commandSpec().userObject() instanceof DeskCommand)) {
                System.setProperty("java.awt.headless", "true");
            }
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int complain(PrintWriter err, Exception problem) {
        if (problem instanceof InputException || problem instanceof ScanRefused || problem instanceof Refused) {
            err.println(Output.printable(Output.message(problem)));
            return ExitCode.BAD_INPUT;
        }
        LoggerFactory.getLogger(Main.class).error("The command failed", problem);

        err.println(Output.printable(
                problem instanceof Coded
                        ? Output.message(problem)
                        : FaultCode.INTERNAL.lead("Lumaline stopped on an internal error: " + problem)));
        return ExitCode.NO_VERDICT;
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
