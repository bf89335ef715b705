package com.lumaline.stations.program;

import com.lumaline.input.InputException;
import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.link.Channel;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A program with its arguments, as the station file gives it.
 *
 * @param role the name that starts a message, such as {@code The signal command}
 */
public record Program(String role, List<String> words, Map<String, String> environment) {
    private static final Pattern PLACE = Pattern.compile("(?<!\\$)\\{([a-z_]+)}");
    private static final Duration POLL = Duration.ofMillis(20);

    /** How a program ended, and the last of what it printed on either stream. */
    public record Result(int exitCode, String output) {
        /** The last line printed, to end a sentence with. */
        public String lastWords() {
            return output.lines()
                    .filter(line -> !line.isBlank())
                    .reduce((earlier, later) -> later)
                    .map(line -> ": " + Channel.quoted(line.strip()))
                    .orElse("");
        }
    }

    /** @param places the names that may stand in braces in an argument */
    public static Program of(String role, Setting command, List<String> places) {
        List<Setting> given;
        try {
            given = command.list();
        } catch (InputException e) {
            throw command.problem("must list a program and its arguments, such as [\"program\", \"--flag\"].");
        }
        if (given.isEmpty()) {
            throw command.problem("needs at least the name of a program.");
        }
        List<String> words = new ArrayList<>(given.stream().map(Setting::text).toList());
        if (words.get(0).contains("/")) {
            words.set(0, given.get(0).path().toAbsolutePath().normalize().toString());
        }
        for (String word : words) {
            Matcher place = PLACE.matcher(word);
            while (place.find()) {
                if (!places.contains(place.group(1))) {
                    throw command.problem("cannot use " + place.group()
                            + (places.isEmpty() ? "." : ". It can use: " + String.join(", ", places) + "."));
                }
            }
        }
        return new Program(role, List.copyOf(words), Map.of());
    }

    /** A well-known tool, or what a key names in its place. Its output is parsed, so it is kept in English. */
    public static Program tool(String role, Settings table, String key, String usual) {
        return table.find(key)
                .map(given -> of(role, given, List.of()))
                .orElse(new Program(role, List.of(usual), Map.of()))
                .with("LC_ALL", "C");
    }

    /** The further arguments that a key lists, if it is there. */
    public static List<String> arguments(Settings table, String key) {
        return table.find(key).stream()
                .flatMap(given -> given.list().stream())
                .map(Setting::text)
                .toList();
    }

    public Program with(List<String> more) {
        return new Program(role, Stream.concat(words.stream(), more.stream()).toList(), environment);
    }

    public Program with(String variable, String value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value);
        return new Program(role, words, Map.copyOf(more));
    }

    /** Hands over each value both in place of {@code {name}} and as the variable {@code LUMALINE_NAME}. */
    public Program given(Map<String, String> values) {
        List<String> filled = words.stream()
                .map(word -> PLACE.matcher(word)
                        .replaceAll(place -> Matcher.quoteReplacement(values.getOrDefault(place.group(1), ""))))
                .toList();
        Map<String, String> more = new HashMap<>(environment);
        values.forEach((name, value) -> more.put("LUMALINE_" + name.toUpperCase(Locale.ROOT), value));
        return new Program(role, filled, Map.copyOf(more));
    }

    public String name() {
        return new File(words.get(0)).getName();
    }

    /** Returns if the program is there to be run. */
    public void checkInstalled() {
        if (find(words.get(0)).isEmpty()) {
            throw fault(
                    FaultCode.PROGRAM_MISSING,
                    "is not installed, or is not executable",
                    "Install it, or correct its path in the station file.");
        }
    }

    static Optional<String> find(String program) {
        Stream<File> places = program.contains("/")
                ? Stream.of(new File(program))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .filter(folder -> !folder.isEmpty())
                        .map(folder -> new File(folder, program));
        return places.filter(file -> file.isFile() && file.canExecute())
                .map(File::getAbsolutePath)
                .findFirst();
    }

    public Running start() {
        checkInstalled();
        try {
            Running running = new Running(this);
            running.endInput();
            return running;
        } catch (IOException e) {
            throw fault(
                    FaultCode.PROGRAM_MISSING, "cannot be started: " + e.getMessage(), "Check it in the station file.");
        }
    }

    /** Runs it to its end, whatever its exit code. */
    public Result run(Duration timeout) {
        try (Running running = start()) {
            return await(running, timeout, new StopSignal());
        }
    }

    /** Waits for the end of a run. A stop is a fault too, so that nothing half made is used. */
    public Result await(Running running, Duration timeout, StopSignal stop) {
        Deadline deadline = Deadline.after(timeout);
        while (!running.endsWithin(POLL)) {
            if (stop.isRaised()) {
                throw fault(FaultCode.STOPPED, "was stopped", "Test the unit again.");
            }
            if (deadline.passed()) {
                throw fault(
                        FaultCode.PROGRAM_FAILED,
                        "did not finish in " + Durations.text(timeout),
                        "Run it by hand to see what it waits for.");
            }
        }
        return running.result();
    }

    /** Passes on a result whose exit code is 0. */
    public Result require(Result result, String remedy) {
        return require(result, FaultCode.PROGRAM_FAILED, remedy);
    }

    /** The same, for a program whose failure has a code of its own. */
    public Result require(Result result, FaultCode code, String remedy) {
        if (result.exitCode() != 0) {
            throw fault(code, "failed with exit code " + result.exitCode() + result.lastWords(), remedy);
        }
        return result;
    }

    /** A fault whose problem continues "The signal command set-hdr ...". */
    public StationFault fault(FaultCode code, String what, String remedy) {
        return new StationFault(code, role + " " + name() + " " + what + ".", remedy);
    }

    /** With the general code. */
    public StationFault fault(String what, String remedy) {
        return fault(FaultCode.STATION, what, remedy);
    }
}
