package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Stored;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.reports.Pdfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StandingScreenTest {
    @Test
    void aBadgeTakesOverACertificationAndAPassThatMayNotShipShowsHold(@TempDir Path folder) throws IOException {
        Path data = folder.resolve("data");
        Files.writeString(folder.resolve("codes.toml"), "[defects]\nD1 = 'Too dim'\n[repairs]\nR1 = 'New panel'\n");
        Path station = Files.writeString(
                folder.resolve("station.toml"), "name = 'Line 1'\nsimulated = true\ncodes = 'codes.toml'\n");
        String code = Cli.run("run", "DEMO-DIM-1", "--json", "--station", station, "--data", data)
                .object()
                .get("id")
                .asText();
        try (KioskDriver kiosk = new KioskDriver(
                new Size(1280, 800), "--station", station, "--data", data, "--operator", "Early shift")) {
            kiosk.scan(code);
            kiosk.await("This REJECT label stands");
            kiosk.scan("DEMO-DIM-1");
            kiosk.await("This unit has failed before");
            kiosk.press("Certify HDMI HDR");
            Eventually.holds(
                    "the plan is chosen",
                    () -> kiosk.texts().stream().anyMatch(text -> text.contains("no PASS label")));
            kiosk.press("START");
            kiosk.await("The signal is");
            kiosk.scan("BADGE-DEMO");
            kiosk.await("Demo operator has taken over");
            kiosk.pressUntil("Yes", "Do not ship it");
            assertThat(kiosk.texts()).contains("HOLD").doesNotContain("PASS");

            kiosk.pressAll("Review", "Demo supervisor");
            kiosk.answer("The secret is 111111", "111111");
            kiosk.press("Failed units");
            kiosk.await("DEMO-DIM-1");
            kiosk.press("Find a unit");
            kiosk.answer("Scan or type", "DEMO-DIM-1");
            kiosk.press("Decide");
            kiosk.await("What becomes");
            kiosk.pressAll("Rework", "D1", "R1");
            kiosk.answer("Reason for rework", "Swapped");
            kiosk.await("It must be tested again");
            kiosk.press("Hold");
            kiosk.answer("Why is it held", "Dropped");
            kiosk.await("It was put on hold");
            kiosk.pressAll("Failed units", "On hold");
            kiosk.await("It was put on hold by Demo supervisor at station Line 1");
            kiosk.scan(code);
            kiosk.await("This label no longer stands: DEMO-DIM-1");
            kiosk.await("FAIL  DEMO-DIM-1");
            seeTheListsOfUnitsInstrumentsAndCertificates(kiosk);
        }
        assertThat(Pdfs.textOfAll(data.resolve("reports"), "DEMO-DIM-1"))
                .containsPattern("Early shift, then Demo operator from \\d\\d:\\d\\d");
        assertThat(Stored.column(data, "SELECT body FROM entry WHERE kind = 'DISPOSED'"))
                .singleElement()
                .asString()
                .contains("D1: Too dim", "R1: New panel");
    }

    private static void seeTheListsOfUnitsInstrumentsAndCertificates(KioskDriver kiosk) {
        kiosk.press("Search");
        kiosk.await("Page 1");
        assertThat(kiosk.texts()).filteredOn("On hold"::equals).hasSize(2);
        kiosk.press("Instrument");
        kiosk.await("Colorimeter");
        kiosk.pressAll("Releases", "Certificates");
        kiosk.await("It was earned by DEMO-DIM-1");
        // The tested model's two missing certificates come before the earned one, and untested models after it.
        assertThat(kiosk.texts().stream().takeWhile(text -> !text.startsWith("It was earned")))
                .filteredOn(text -> text.contains(", firmware "))
                .hasSize(3)
                .allMatch(text -> text.startsWith("Demo HDR600,"));
    }
}
