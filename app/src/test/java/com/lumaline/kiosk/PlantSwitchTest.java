package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.plant.Postgres;
import com.lumaline.quality.Shift;
import com.lumaline.stations.bench.Shifts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantSwitchTest {
    @Test
    void thePlantShowsAnotherStationsRunAndOffersOnlyADecisionOnIt(@TempDir Path folder) throws IOException {
        try (Postgres plant = new Postgres("fsync=off")) {
            String table = "simulated = true\n" + plant.table("postgres", folder);
            Path here = Files.writeString(folder.resolve("here.toml"), "name = 'line-1'\n" + table);
            Path other = Files.writeString(folder.resolve("other.toml"), "name = 'line-2'\n" + table);
            Cli.run("run", "DEMO-DIM-1", "--station", other, "--data", folder.resolve("other"));
            Cli.run("sync", "--station", other, "--data", folder.resolve("other"));

            try (KioskDriver kiosk =
                    new KioskDriver(new Size(1280, 800), "--station", here, "--data", folder.resolve("here"))) {
                kiosk.pressAll("Review", "Demo supervisor");
                kiosk.answer("The secret is 111111", "111111");
                kiosk.press("Failed units");
                kiosk.await("No failed unit is waiting");
                assertThat(kiosk.smallestButton()).isGreaterThanOrEqualTo(64);

                kiosk.press("Switch to plant");
                kiosk.await("line-2");
                kiosk.press("DEMO-DIM-1");
                kiosk.await("needs > 600");
                assertThat(kiosk.texts()).contains("Decide").doesNotContain("Reprint label", "Waiver", "Golden unit");

                kiosk.pressAll("Quality", "Any\nStation", "line-2");
                kiosk.await("0 of 1 new units passed");
                kiosk.pressAll(
                        "Shift report",
                        Shift.at(ZonedDateTime.now(ZoneId.systemDefault()), Shifts.THREE_A_DAY)
                                .toString(),
                        "This station\n" + folder.resolve("here/shifts"));
                kiosk.await("Saved ");
                try (Stream<Path> files = Files.list(folder.resolve("here/shifts"));
                        PDDocument report =
                                Loader.loadPDF(files.findFirst().orElseThrow().toFile())) {
                    assertThat(new PDFTextStripper().getText(report))
                            .contains("All stations of the plant")
                            .doesNotContain("Station ALL");
                }

                kiosk.pressAll("Yield", "Switch to station");
                kiosk.await("No unit was tested");
                Eventually.holds(
                        "the plant knows that the kiosk is open",
                        () -> plant.query(
                                        "postgres",
                                        "SELECT station || ' ' || (status::json ->> 'activity') FROM station_status")
                                .equals(List.of("line-1 READY")));
            }
        }
    }
}
