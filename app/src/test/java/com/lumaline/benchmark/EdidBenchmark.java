package com.lumaline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times {@code lumaline edid} on a folder of EDIDs in one call. The arguments are the launcher and the folder. */
public final class EdidBenchmark {
    private EdidBenchmark() {}

    public static void main(String[] args) throws IOException {
        List<String> files;
        try (Stream<Path> listing = Files.list(Path.of(args[1]))) {
            files = listing.map(Path::toString)
                    .filter(name -> name.endsWith(".bin"))
                    .sorted()
                    .toList();
        }
        List<String> arguments =
                Stream.concat(Stream.of("edid", "--json"), files.stream()).toList();
        new Table("")
                .row(
                        "Decode " + files.size() + " EDIDs in one call, median of 7",
                        new Launcher(args[0]).median(7, arguments),
                        "1.5 s");
    }
}
