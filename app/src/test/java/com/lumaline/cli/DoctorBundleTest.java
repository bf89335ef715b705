package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.standards.Figures;
import com.lumaline.stations.Replay;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.MeterKind;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.qualify.Qualification;
import com.lumaline.workstation.qualify.QualificationPdf;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoctorBundleTest {
    @TempDir
    Path folder;

    private Map<String, String> entries() throws IOException {
        Map<String, String> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(folder.resolve("help.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return entries;
    }

    private Cli doctor(Object... more) {
        return Cli.run(Stream.concat(
                        Stream.of("doctor", "--data", folder, "--bundle", folder.resolve("help.zip")), Stream.of(more))
                .toArray());
    }

    @Test
    void aQualificationsTranscriptGivesADriverTheSameReadingsAgain() throws IOException {
        Cli doctor = doctor("--qualify", "--serial", "DEMO-STRAY-1", "--json");

        assertThat(doctor.exitCode()).isEqualTo(3);
        JsonNode qualification = doctor.object().get("qualification");
        assertThat(qualification.at("/checks/6/remedy").asText()).contains("darken the room");
        try (PDDocument pdf =
                Loader.loadPDF(new File(qualification.get("report").asText()))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("NOT QUALIFIED", "SIMULATED", "DEMO-STRAY-1", "CA-410")
                    .containsPattern("Stray light FAIL 0\\.0[56]");
        }
        assertThat(entries()).containsKeys("versions.txt", "unit.edid", "wire/thermometer.txt");
        Replay wire = new Replay(entries().get("wire/colorimeter.txt"));
        Colorimeter meter = MeterKind.CA_410.on(wire);
        assertThat(meter.prepare().model()).isEqualTo("CA-410 EMULATED");
        String live = doctor.object().at("/parts/4/detail").asText();
        String dim = live.replaceAll(".* and | on one.*", "");
        assertThat(Stream.generate(() -> Figures.significant(meter.read().nits(), 4))
                        .takeWhile(nits -> !nits.equals(dim))
                        .toList())
                .contains(live.split(" ")[0]);
        assertThat(doctor().err()).contains("help.zip", "--force");
    }

    @Test
    void aPlaceThatCannotBeWrittenIsRefusedBeforeAnythingIsTried() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        for (Cli doctor : List.of(
                doctor("--qualify", "--out", file.resolve("bench.pdf")),
                Cli.run("doctor", "--data", folder, "--bundle", file.resolve("help.zip")),
                Cli.run("doctor", "--qualify", "--data", file))) {
            assertThat(doctor.exitCode()).isEqualTo(2);
            assertThat(doctor.err()).contains(file.toString());
            assertThat(doctor.out()).isEmpty();
        }
    }

    @Test
    void aProblemThatTheDoctorFoundKeepsTheBenchFromQualifying() throws IOException {
        Qualification byLight =
                new Qualification("line-9", true, ZonedDateTime.parse("2026-01-01T00:00Z"), List.of(), List.of());
        Finding fine = new Finding(Finding.Part.METER, Finding.State.OK, "CA-410", "");
        Finding warm = new Finding(Finding.Part.THERMOMETER, Finding.State.PROBLEM, "Too warm.", "Cool the room.");
        assertThat(byLight.after(List.of(fine)).qualified()).isTrue();

        Path report = folder.resolve("bench.pdf");
        new QualificationPdf(byLight.after(List.of(fine, warm)), "Ann", Optional.empty()).write(report);
        try (PDDocument pdf = Loader.loadPDF(report.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("NOT QUALIFIED", "Too warm.", "Cool the room.");
        }
    }

    private void hideSecretsInFiles() throws IOException {
        Path token = Files.writeString(folder.resolve("plant.password"), "s3cret file/word\n");
        Files.setPosixFilePermissions(token, PosixFilePermissions.fromString("rw-------"));
        Files.writeString(folder.resolve("meter.sh"), "echo \"$* $VENDOR_API_KEY $PLAIN\"\n");
        Files.writeString(folder.resolve("station.key"), "s3cretStationKey");
        Files.writeString(
                Files.createDirectory(folder.resolve("profiles")).resolve("p.toml"),
                "model = 'PX27' # s3cretInProfile\nfirmware = '1'\nserial_pattern = 'P'\ndisplayhdr = '600'");
        Files.writeString(Files.createDirectory(folder.resolve("log")).resolve("lumaline-2026-01-01.0.log"), """
                WARN Lane: Not sent to the MES: it said s3cretFromVariable, s3cret+file%2Fword and czNjcmV0IGZpbGUvd29yZA==
                WARN earlier address https://name:s3cretOld@mes.example:8443/hook/s3cretOldPath?x=s3cretOldQuery failed
                Authorization: Bearer s3cretOldHeader
                X-Api-Key: s3cretOldKey
                {"password": "s3cret with spaces"} and so on
                through s3cretProxy, /s3cretInPath and s3cretInQuery
                WARN Session: an ordinary line of com.lumaline.run
                """);
    }

    private static int closedPort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private ProcessBuilder inAJvm(Path station) {
        return Jvm.of(
                        Main.class,
                        "doctor",
                        "--station",
                        station,
                        "--data",
                        folder,
                        "--bundle",
                        folder.resolve("help.zip"))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile());
    }

    /** The program repeats its arguments and its environment, as one that fails often does. */
    @Test
    void holdsNoSecretWhereverItStood() throws IOException, InterruptedException {
        hideSecretsInFiles();
        int closedPort = closedPort();
        Path station = Files.writeString(
                folder.resolve("station.toml"), """
                name = "line-9" # the old password was s3cretInComment
                profiles = "profiles"
                display = { x11 = ":59999", edid = "none" }
                signal = { driver = "command", command = ["./set-hdr", "-H", "X-Login: s3cretInHeader", "-ps3cretJoined", "{action}"] }
                thermometer = { driver = "xy-md02", port = "room", address = 7 }
                [colorimeter]
                driver = "spotread"
                command = ["sh", "%s", "s3cretArgument"]
                options = ["-c", "1", "--licence=s3cretOption"]
                calibration_due = 2099-01-01
                calibration_certificate = "CAL-77"
                [plant]
                url = "postgresql://127.0.0.1:%d/lumaline"
                user = "lumaline"
                password_file = "plant.password"
                [mes]
                url = "http://127.0.0.1:%<d/s3cretInPath?code=s3cretInQuery"
                token_env = "PLAIN"
                """.formatted(folder.resolve("meter.sh"), closedPort));
        ProcessBuilder builder = inAJvm(station);
        builder.environment()
                .putAll(Map.of(
                        "PLAIN",
                        "s3cretFromVariable",
                        "VENDOR_API_KEY",
                        "s3cretOfVendor",
                        "UPDATES",
                        "http://me:s3cretProxy@127.0.0.1"));

        assertThat(builder.start().waitFor())
                .as(Files.readString(folder.resolve("said")))
                .isEqualTo(3);

        assertThat(folder.resolve("said")).content().contains("s3cretArgument");
        Map<String, String> entries = entries();
        assertThat(entries.toString()).doesNotContain("s3cret", "czNjcmV0", "with spaces");
        assertThat(entries.get("wire/colorimeter.txt")).contains("< [hidden]");
        assertThat(entries.get("log/lumaline-2026-01-01.0.log"))
                .contains("an ordinary line of com.lumaline.run", "mes.example:8443");
        assertThat(entries.get("station.toml"))
                .contains(
                        "name = \"line-9\"",
                        "address = 7",
                        "CAL-77",
                        "calibration_due = 2099-01-01",
                        "\"./set-hdr\", \"-H\"",
                        "{action}")
                .contains("url = \"http://127.0.0.1:" + closedPort + "/[hidden]\"", "token_env = \"PLAIN\"");
    }

    @Test
    void aStationFileThatIsRefusedStillGivesABundleWithoutItsSecrets() throws IOException {
        Path station = Files.writeString(folder.resolve("station.toml"), """
                name = "line-9"
                simulated = true
                [mes]
                url = "https://me:s3cret@one@mes.example/"
                Token = 73737373
                token_env = "s3cretInTheWrongKey"
                pasword = "s3cretMisspelt"
                headers = { X-Login = "s3cretHeader" }
                """);

        assertThat(doctor("--station", station).exitCode()).isEqualTo(2);

        assertThat(entries().toString()).doesNotContain("s3cret", "73737373", "@one");
        assertThat(entries().get("doctor.txt")).contains("must not stand in the station file");
    }
}
