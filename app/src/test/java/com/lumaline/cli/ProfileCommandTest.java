package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileCommandTest {
    @TempDir
    Path folder;

    private Path station;
    private Path profile;

    @BeforeEach
    void simulateAStation() throws IOException {
        station = Files.writeString(
                folder.resolve("station.toml"), "name = 's'\nsimulated = true\nprofiles = 'profiles'");
        profile = folder.resolve("profiles/demo.toml");
    }

    private Cli draft(Object... more) {
        Object[] usual = {"profile", "new", "--serial", "DEMO-000123", "--station", station, "--out", profile};
        return Cli.run(Stream.concat(Stream.of(usual), Stream.of(more)).toArray());
    }

    private static List<String> plans(Cli check) {
        return check.object()
                .get("plans")
                .valueStream()
                .map(plan -> plan.get("plan").asText() + " " + plan.get("state").asText() + " " + plan.get("notes"))
                .toList();
    }

    @Test
    void aDraftPassesTheNextUnitWithNoEditAndKeepsTextAsText() {
        String firmware = "1.0\" displayhdr = \"400 \\ #";
        assertThat(draft("--firmware", firmware).exitCode()).isZero();

        JsonNode run = Cli.run("run", "DEMO-000124", "--station", station, "--data", folder.resolve("data"), "--json")
                .object();

        assertThat(run.get("outcome").asText()).as("%s", run).isEqualTo("PASS");
        assertThat(run.get("claim").asText()).contains("DisplayHDR 600");
        assertThat(run.get("firmware").asText()).isEqualTo(firmware);
        assertThat(run.get("checks").findValuesAsText("id")).contains("edid-expected", "edid-serial");
    }

    @Test
    void replacesNeitherFileUnasked() throws IOException {
        Path edid = Files.writeString(
                Files.createDirectory(folder.resolve("profiles")).resolve("demo.edid"), "mine");
        assertThat(draft("--firmware", "1").err()).contains("demo.edid", "--force");
        assertThat(edid).hasContent("mine");
        assertThat(profile).doesNotExist();

        Files.delete(edid);
        Files.writeString(profile, "mine");
        assertThat(draft("--firmware", "1").exitCode()).isEqualTo(2);
        assertThat(profile).hasContent("mine");
        assertThat(edid).doesNotExist();

        assertThat(draft("--firmware", "1", "--force", "--tier", "500").exitCode())
                .isZero();
        assertThat(profile).content().contains("\ndisplayhdr = \"500\"");
    }

    @Test
    void warnsOfAnotherProfileThatMatchesTheSerial() {
        assertThat(draft("--firmware", "1").err()).isEmpty();
        profile = folder.resolve("profiles/ next 'one'.toml");

        Cli second = draft("--firmware", "2");

        assertThat(second.exitCode()).isZero();
        assertThat(second.err()).hasLineCount(1).startsWith("demo.toml matches this serial too");
    }

    @Test
    void claimsATierUnderTheRevisionThatIsNamedOrElseTheFirstThatHasIt() {
        assertThat(draft("--firmware", "1", "--tier", "1400", "--revision", "1.0")
                        .err())
                .contains("1.0 has no tier 1400");
        assertThat(draft("--firmware", "1", "--tier", "1400").out()).contains("DisplayHDR 1400, CTS 1.1");
        assertThat(draft("--firmware", "1", "--revision", "1.2", "--force").out())
                .contains("DisplayHDR 600, CTS 1.2 pre-check", "does not declare local_dimming");
    }

    @Test
    void refusesWhatCouldNotMakeAProfile() {
        assertThat(draft("--firmware", "1\n2").err()).contains("The firmware", "printable");
        assertThat(draft("--firmware", "1", "--edid", "x").err()).contains("either --edid or --station");
        profile = folder.resolve("demo.txt");
        assertThat(draft("--firmware", "1").err()).contains("demo.txt", ".toml");
        assertThat(folder.toFile().list()).containsExactly("station.toml");
    }

    @Test
    void checkFollowsADraftUntilItsDeclarationsAreMade() throws IOException {
        draft("--firmware", "1");
        Cli drafted = Cli.run("profile", "check", "--station", station, "--json");
        assertThat(drafted.exitCode()).isEqualTo(3);
        assertThat(plans(drafted))
                .anyMatch(plan -> plan.equals("line READY []"))
                .anyMatch(plan -> plan.matches("displayhdr INCOMPLETE .*input_bits.*displayport.*"))
                .anyMatch(plan -> plan.startsWith("adaptive-sync NOT_CLAIMED"))
                .anyMatch(plan -> plan.startsWith("hf2-54 NOT_CLAIMED"));

        String filled = Files.readString(profile)
                .replaceAll("(?m)^# (\\w+ =) +# a number of bits", "$1 10")
                .replaceAll("(?m)^# (\\w+ =) +# (\"[^\"]+\").*", "$1 $2");
        Files.writeString(profile, filled);
        assertThat(Cli.run("profile", "check", profile).exitCode()).isZero();
        assertThat(Cli.run("profile", "check", profile, "--serial", "DEMO-000124")
                        .out())
                .contains("WOULD FAIL", "the label calls for 124");
        assertThat(Cli.run("profile", "check", profile, "--serial", "X-123").out())
                .contains("does not match X-123");

        Files.writeString(profile, filled.replace("driver_bits = 10", "driver_bits = 6"));
        Cli failing = Cli.run("profile", "check", profile, "--json");
        assertThat(failing.exitCode()).isEqualTo(1);
        assertThat(plans(failing)).anyMatch(plan -> plan.matches("displayhdr WOULD_FAIL .*Driver IC: 6 bits.*"));
    }

    @Test
    void checkNamesAllTheEquipmentThatAStationLacks() {
        Path root = Path.of(System.getProperty("lumaline.root"));

        Cli check = Cli.run(
                "profile",
                "check",
                root.resolve("firmware-profiles/examples/ox32.toml"),
                "--station",
                root.resolve("stations/examples/line-1.toml"),
                "--json");

        assertThat(plans(check))
                .anyMatch(plan -> plan.matches("line INCOMPLETE .*floor.*"))
                .anyMatch(plan -> plan.matches("displayhdr INCOMPLETE .*floor.*waveform probe.*"))
                .anyMatch(plan -> plan.matches("adaptive-sync INCOMPLETE .*camera.*waveform probe.*"))
                .anyMatch(plan -> plan.equals("hf2-54 READY []"));
    }
}
