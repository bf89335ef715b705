package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The files that {@link FixtureStore} made with a release, unpacked into a folder. */
public record Released(Path folder) {
    public static Released format(int number, Path folder) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Released.class.getResourceAsStream("format-" + number + ".zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return new Released(folder);
    }

    public Path data() {
        return folder.resolve("data");
    }

    /** The dump without the commands that are for psql alone. */
    public String plantSql() throws IOException {
        return Files.readString(folder.resolve("plant.sql")).replaceAll("(?m)^\\\\.*$", "");
    }

    /** An export in JSON Lines holds each run as that release exported it, but for the keys that have been added. */
    public void assertExportedBy(Object... command) throws IOException {
        Path file = Files.createTempDirectory(folder, "export").resolve("runs.jsonl");
        Cli export = Cli.run(Stream.concat(Stream.of("export", "--out", file), Stream.of(command))
                .toArray());
        assertThat(export.exitCode()).as(export.err()).isZero();
        assertThat(Files.readAllLines(file))
                .map(Released::withoutAddedKeys)
                .containsAll(Files.readAllLines(folder.resolve("runs.jsonl")).stream()
                        .map(Released::withoutAddedKeys)
                        .toList());
    }

    private static String withoutAddedKeys(String line) {
        return line.replaceFirst("(\"id\":\"[^\"]+\",).*?(\"record\":)", "$1$2");
    }

    /** Verifying also finds each attachment that a record lists. */
    public static JsonNode assertIntact(Object... what) {
        Cli verify = Cli.run(
                Stream.concat(Stream.of("verify", "--json"), Stream.of(what)).toArray());
        assertThat(verify.exitCode()).as(verify.out() + verify.err()).isZero();
        return verify.object();
    }
}
