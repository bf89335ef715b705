package com.lumaline.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** Times commands as a user runs them, start of Java included, with a 512 MB heap. */
record Launcher(String path) {
    /** The median of some runs, each of which must exit with 0. */
    String median(int runs, List<String> arguments) {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(path), arguments.stream()).toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().remove("DISPLAY");
        command.environment().put("LUMALINE_JAVA_OPTS", "-Xmx512m");
        return Table.quantile(Table.millis(runs, turn -> Table.require(exitCode(command) == 0)), 0.5);
    }

    private static int exitCode(ProcessBuilder command) {
        try {
            return command.start().onExit().join().exitValue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
