package com.lumaline.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which station this is and where it keeps its data. */
final class StationOptions {
    @Option(
            names = "--station",
            paramLabel = "FILE",
            description = "The station file. Without one the bench is simulated.")
    private @Nullable Path station;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of the store, reports, labels and log.")
    private @Nullable Path data;

    @Option(
            names = "--operator",
            paramLabel = "NAME",
            description = "The name on the records; by default the system user.")
    private @Nullable String operator;

    Optional<Path> station() {
        return Optional.ofNullable(station);
    }

    /** By default the demo has a folder of its own, so that trying it never adds to a real station's records. */
    Path data(boolean real) {
        return data == null ? usualData(real) : data;
    }

    static Path usualData(boolean real) {
        Path home = environment("HOME").map(Path::of).orElse(Path.of(System.getProperty("user.home")));
        Path shared = environment("XDG_DATA_HOME").map(Path::of).orElse(home.resolve(".local/share"));
        return shared.resolve("lumaline").resolve(real ? "station" : "demo");
    }

    String operator() {
        return operator == null || operator.isBlank() ? System.getProperty("user.name") : operator.strip();
    }

    static Optional<String> environment(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
