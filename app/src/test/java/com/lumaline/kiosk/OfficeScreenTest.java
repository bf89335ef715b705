package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.records.Database;
import com.lumaline.records.Ledger;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.Roster;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OfficeScreenTest {
    private static final Size SCREEN = new Size(1280, 800);

    @Test
    void aSupervisorDecidesAndAnAuditorOnlyLooksAndExports(@TempDir Path data) throws IOException {
        Cli.run("run", "DEMO-1", "DEMO-DIM-1", "DEMO-2", "--data", data);
        try (KioskDriver kiosk = new KioskDriver(SCREEN, "--data", data)) {
            kiosk.pressAll("Review", "Demo supervisor");
            kiosk.answer("The secret is 111111", "999999");
            kiosk.await("The name or the secret is wrong");
            kiosk.pressAll("1", "1", "1", "1", "1", "1", "OK", "Failed units", "DEMO-DIM-1", "Decide", "Scrap", "OK");
            kiosk.await("Give a reason");
            kiosk.scan("Cracked panel");
            kiosk.await("No failed unit is waiting");
            assertThat(kiosk.smallestButton()).isGreaterThanOrEqualTo(64);

            kiosk.scan("DEMO-DIM-1");
            kiosk.await("This unit was scrapped");

            kiosk.pressAll("Review", "Golden unit", "Measure a unit");
            kiosk.answer("Scan or type", "DEMO-1");
            kiosk.press("START");
            kiosk.await("DisplayHDR 600   |   Line test   |   SIMULATED Measurement only: no label");

            kiosk.pressAll("Quality", "Gauge R&R", "New study", "Add a unit");
            kiosk.answer("Scan or type", "DEMO-1");
            kiosk.press("Add a unit");
            kiosk.answer("Scan or type", "DEMO-2");
            kiosk.pressAll("Add an operator", "Operator A", "Add an operator", "Operator B", "Begin", "Test");
            kiosk.await("Next: Operator A tests DEMO-");
            kiosk.scan(kiosk.texts().contains("Next: Operator A tests DEMO-1") ? "DEMO-2" : "DEMO-1");
            Eventually.holds(
                    "the unit is out of turn",
                    () -> kiosk.texts().stream().anyMatch(text -> text.endsWith("is not next.")));

            kiosk.pressAll("Quality", "Sign out", "Demo auditor");
            kiosk.answer("The secret is 222222", "222222");
            kiosk.await("2 of 3 new units passed");
            kiosk.pressAll("Review", "Outcome", "Any", "Serial");
            kiosk.answer("Scan a serial, or type", "DEMO-D");
            kiosk.press("FAIL");
            kiosk.await("needs > 600");
            assertThat(kiosk.texts()).doesNotContain("Decide", "Reprint label", "People", "Leave kiosk");
            kiosk.press("History");
            kiosk.await("At demo Cracked panel");
            kiosk.pressAll("Export", "Export as CSV", "This station");
            kiosk.await("Runs exported: 4");
        }
        try (Stream<Path> files = Files.list(data.resolve("exports"))) {
            assertThat(files.findFirst().orElseThrow())
                    .content(StandardCharsets.UTF_8)
                    .contains("DEMO-DIM-1");
        }
    }

    /** The station's instruments are files that do not exist, so no test can start. */
    @Test
    void aRealStationWantsABadgeAndOnlyASupervisorLeavesIt(@TempDir Path folder) throws IOException {
        Path data = folder.resolve("data");
        try (Database store = Database.open(data)) {
            new Roster(Ledger.open(store, Clock.systemUTC()), false)
                    .enrol("test", "Supervisor A", Role.SUPERVISOR, "123456");
        }
        try (Xvfb unit = new Xvfb(new Size(640, 480), 30);
                KioskDriver kiosk = new KioskDriver(SCREEN, "--data", data, "--station", station(folder, unit))) {
            kiosk.press("Quality");
            kiosk.await("Supervisor A");
            assertThat(kiosk.texts()).noneMatch(text -> text.contains("Demo"));
            kiosk.press("Supervisor A");
            kiosk.answer("Secret of", "123456");
            kiosk.await("No unit was tested");
            assertThat(kiosk.texts()).doesNotContain("Fill the demo");
            kiosk.pressAll("Review", "People", "Add a person");
            kiosk.press("OK");
            kiosk.await("Type a name.");
            kiosk.answer("The person's name", "Operator A");
            kiosk.press("Auditor");
            kiosk.answer("A secret of 6", "123");
            kiosk.await("That is too short");
            kiosk.pressAll("Cancel", "Add a person");
            kiosk.answer("The person's name", "Operator A");
            kiosk.press("Operator");
            kiosk.answer("Scan or type the badge", "B-7");
            kiosk.await("Operator A is enrolled");
            kiosk.pressAll("Operator A", "Retire");
            kiosk.await("Retire Operator A?");

            kiosk.scan("PX27-000001");
            kiosk.await("Scan your badge first");
            kiosk.scan("B-8");
            kiosk.await("This badge is not known");
            kiosk.scan("]C0B-7");
            kiosk.await("Sign out");
            assertThat(kiosk.texts()).contains("Operator A");
            kiosk.scan("(21)PX27-000001");
            kiosk.await("This product must be certified first");
            kiosk.await("START");

            kiosk.pressAll("Review", "Leave kiosk");
            assertThat(kiosk.endsAfterPressing("Close Lumaline")).isTrue();
        }
        assertThat(Stored.column(data, "SELECT actor FROM entry WHERE kind = 'KIOSK_LEFT'"))
                .containsExactly("Supervisor A");
    }

    private static Path station(Path folder, Xvfb unit) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("profiles")).resolve("px27.toml"), """
                model = "PX27"
                firmware = "1.04"
                serial_pattern = "PX27-[0-9]{6}"
                displayhdr = "600"
                rules = { require_certificate = true }
                """);
        return Files.writeString(folder.resolve("station.toml"), """
                name = "line-1"
                profiles = "profiles"
                display = { x11 = "%1$s", edid = "%2$s/edid" }
                signal = { driver = "fixed" }
                colorimeter = { driver = "ca-410", port = "%2$s/meter", calibration_due = 2099-01-01 }
                thermometer = { driver = "xy-md02", port = "%2$s/thermometer" }
                """.formatted(unit.display(), folder));
    }
}
