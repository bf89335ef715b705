package com.lumaline.installer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way of getting Lumaline, run from another folder. */
class PackagesTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    @TempDir
    private Path folder;

    private record Ended(int exitCode, String out, String err) {}

    @Test
    void theCheckoutsLauncherWorksThroughALinkAndSaysWhatToDoWithNoDisplay() throws IOException, InterruptedException {
        Path link = Files.createSymbolicLink(folder.resolve("lumaline"), ROOT.resolve("lumaline"));
        assertTestsUnits(Map.of(), link.toString());
        Ended kiosk = run(Map.of(), link.toString(), "--data", "data");
        assertThat(kiosk.exitCode()).isEqualTo(2);
        assertThat(kiosk.err()).hasLineCount(1).contains("no display", "lumaline run DEMO-000001");
    }

    @Test
    void theDebNeedsNoSystemJavaAndNoRootAndOwnsNoData() throws IOException, InterruptedException {
        String deb = built(".deb").toString();
        assertThat(run(Map.of(), "dpkg-deb", "--extract", deb, "tree").exitCode())
                .isZero();
        assertThat(run(Map.of(), "dpkg-deb", "--field", deb, "Depends").out())
                .contains("libgl1", "libegl-mesa0", "libgles2", "libxcb-randr0", "p11-kit")
                .doesNotContain("jre", "jdk");
        assertThat(folder.resolve("tree/var")).doesNotExist();
        assertThat(folder.resolve("tree/etc/ca-certificates/update.d/lumaline"))
                .isExecutable()
                .content()
                .contains(Files.readSymbolicLink(folder.resolve("tree/usr/lib/lumaline/runtime/lib/security/cacerts"))
                        .toString());
        assertThat(folder.resolve("tree/lib/systemd/system/lumaline-kiosk.service"))
                .content()
                .contains("User=lumaline");
        assertThat(folder.resolve("tree/lib/systemd/system/sockets.target.wants/lumaline-link.socket"))
                .content()
                .contains("ListenStream=/run/lumaline-link.socket");
        assertThat(folder.resolve("tree/usr/lib/lumaline/link-report")).isExecutable();
        assertThat(run(Map.of(), "dpkg-deb", "--contents", deb).out()).doesNotContain("testcard");
        assertThat(folder.resolve("tree/usr/share/doc/lumaline/THIRD-PARTY.txt"))
                .content()
                .contains("com.h2database:h2", "org.jogamp.jogl:jogl-all")
                .doesNotContain("junit");

        Path tools = Files.createDirectory(folder.resolve("tools"));
        for (String tool : List.of("dirname", "readlink", "id", "locale")) {
            Files.createSymbolicLink(tools.resolve(tool), Path.of("/usr/bin", tool));
        }
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("/usr/bin/setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.add(folder.resolve("tree/usr/bin/lumaline").toString());
        assertTestsUnits(Map.of("PATH", tools.toString(), "JAVA_HOME", "/nowhere"), command.toArray(String[]::new));
    }

    @Test
    void thePortableArchiveRunsAndHasALauncherForWindows() throws IOException, InterruptedException {
        try (ZipFile zip = new ZipFile(built(".zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = folder.resolve(entry.getName().replaceFirst("^[^/]*", "unpacked"));
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
        assertThat(folder.resolve("unpacked/lumaline.cmd")).content().contains("lumaline.jar\" %*\r\n");
        assertTestsUnits(Map.of(), "sh", "unpacked/lumaline");
    }

    private void assertTestsUnits(Map<String, String> environment, String... launcher)
            throws IOException, InterruptedException {
        Ended ended = run(
                environment,
                Stream.concat(
                                Stream.of(launcher),
                                Stream.of("run", "DEMO-000001", "DEMO-DIM-1", "--json", "--data", "my data"))
                        .toArray(String[]::new));
        assertThat(ended.exitCode()).as(ended.err()).isEqualTo(1);
        assertThat(ended.out().lines())
                .satisfiesExactly(
                        first -> assertThat(first)
                                .startsWith("{\"serial\":\"DEMO-000001\",\"outcome\":\"PASS\"")
                                .contains("/my data/reports/"),
                        second -> assertThat(second).startsWith("{\"serial\":\"DEMO-DIM-1\",\"outcome\":\"FAIL\""));
    }

    private static Path built(String ending) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("installer/target"))) {
            Optional<Path> found =
                    files.filter(file -> file.toString().endsWith(ending)).findFirst();
            assumeTrue(found.isPresent() || Files.exists(Path.of("/usr/bin/dpkg-deb")), "Only Debian builds the .deb");
            return found.orElseThrow();
        }
    }

    private Ended run(Map<String, String> environment, String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ended(process.waitFor(), out, Files.readString(folder.resolve("err")));
    }
}
