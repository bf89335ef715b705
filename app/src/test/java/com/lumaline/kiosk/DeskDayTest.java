package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.plant.PlantStation;
import com.lumaline.plant.Postgres;
import com.lumaline.records.Copy;
import com.lumaline.records.Disk;
import com.lumaline.records.Released;
import com.lumaline.records.RunSetting;
import com.lumaline.records.people.Decisions;
import com.lumaline.reports.Dossier;
import com.lumaline.reports.Pdfs;
import com.lumaline.run.Purpose;
import com.lumaline.standing.UnitStanding;
import com.lumaline.workstation.StatusReporter;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A supervisor's and an auditor's day at the desk, against PostgreSQL. Each step starts at the line, and may leave any page in front. */
class DeskDayTest {
    private static final String FAILED = "DEMO-DIM-7";

    @AutoClose
    private static final Postgres SERVER = new Postgres("fsync=off");

    @TempDir
    private Path folder;

    private final String plant = SERVER.newDatabase();
    private final List<PlantStation> stations = new ArrayList<>();

    @Test
    void aSupervisorsDay() throws IOException {
        threeStations();
        Path mes = Files.createDirectory(folder.resolve("mes"));
        Path file = Files.writeString(
                folder.resolve("desk.toml"),
                "name = 'office'\nsimulated = true\n[mes]\nfolder = 'mes'\n" + SERVER.table(plant, folder));
        try (KioskDriver desk =
                new KioskDriver(new Size(1920, 1080), "desk", "--station", file, "--data", folder.resolve("desk"))) {
            seeWhatNeedsASupervisor(desk);
            findTheDriftingStation(desk);
            decideAFailure(desk, mes);
            recallAMetersUnits(desk);
            handOverADossier(desk);
            seeThatThePlantIsAway(desk);
        }
    }

    private void seeWhatNeedsASupervisor(KioskDriver desk) {
        desk.await("line-3 is silent");
        desk.await("DEMO-1-1 is on hold");
        desk.await("A certificate of Demo HDR600 is withdrawn");
        assertThat(desk.texts())
                .contains("Silent for 20 min", "DEMO-2-64", "line-1 has stopped")
                .doesNotContain("line-1 is silent", "line-2 is silent", "line-2 has stopped")
                .anyMatch(text -> text.matches("Revision \\S+ is at line-1, line-2. Revision \\S+ is at line-3."));
        photograph(desk, "line");
    }

    private void findTheDriftingStation(KioskDriver desk) {
        desk.key(KeyEvent.VK_F1);
        desk.await("line-2 is drifting");
        assertThat(desk.texts())
                .filteredOn(text -> text.endsWith("is drifting"))
                .hasSize(1);
        desk.pressAll("line-2 is drifting", "Demo supervisor");
        desk.answer("The secret is 111111", "111111");
        desk.await("Drifting");
        assertThat(desk.texts()).contains("line-2 Station").anyMatch(text -> text.startsWith("64 units of"));
        photograph(desk, "chart");
    }

    private void decideAFailure(KioskDriver desk, Path mes) throws IOException {
        desk.key(KeyEvent.VK_F1);
        desk.pressAll(FAILED + " failed at line-1", "Decide", "Scrap");
        desk.await("Reason for scrap");
        photograph(desk, "reason");
        desk.scan("Cracked panel");
        desk.await("It was scrapped");
        desk.key(KeyEvent.VK_ESCAPE);
        desk.await("Needs a supervisor");
        Eventually.holds("the line no longer asks for it", () -> !desk.texts().contains(FAILED + " failed at line-1"));

        Eventually.holds(
                "another station knows",
                () -> stations.get(1).station.standings().unit(FAILED).state() == UnitStanding.State.SCRAPPED);
        assertThat(SERVER.query(
                        plant,
                        "SELECT concat_ws('|', decision, person, station, reason) FROM report_decisions WHERE serial = '"
                                + FAILED + "'"))
                .containsExactly("SCRAP|Demo supervisor|office|Cracked panel");
        Eventually.holds("the MES is told", () -> !messages(mes).isEmpty());
        assertThat(messages(mes)).hasSize(1);
        assertThat(messages(mes).get(0)).content().contains("UnitsDisqualified", FAILED, "Cracked panel");
        Released.assertIntact("--data", folder.resolve("desk"));
    }

    /** Every stored pass names one meter. Of their 89 units, one is on hold already. */
    private void recallAMetersUnits(KioskDriver desk) {
        String meter = RunSetting.of(Copy.pass("").at(OffsetDateTime.now()))
                .meter()
                .orElseThrow()
                .serial();
        desk.key(KeyEvent.VK_F2);
        desk.pressAll("Search", "Instrument", meter, "Hold these units");
        desk.await("Units to put on hold: 88");
        photograph(desk, "recall");
        desk.press("Hold them all");
        desk.answer("Why are they held", "Out of calibration");
        desk.await("Units put on hold: 88");

        Eventually.holds(
                "a station knows",
                () -> stations.get(0).station.standings().unit("DEMO-3-12").state() == UnitStanding.State.HELD);
    }

    private void handOverADossier(KioskDriver desk) throws IOException {
        desk.pressAll("Sign out", "Demo auditor");
        desk.answer("The secret is 222222", "222222");
        desk.pressAll("Failed units", "Find a unit");
        desk.answer("Scan or type", FAILED);
        desk.await("It was scrapped");
        assertThat(desk.texts()).doesNotContain("Decide", "Release");
        desk.pressAll("Dossier", folder.resolve("desk/exports").toString());
        desk.await("The dossier is saved");

        assertThat(Pdfs.text(folder.resolve("desk/exports").resolve(Dossier.fileName(FAILED))))
                .containsSubsequence(
                        "SCRAPPED",
                        "Failed line line-1",
                        "Scrapped office Demo supervisor Cracked panel",
                        "Line test report");
    }

    private static List<Path> messages(Path mes) {
        return Stream.of(Objects.requireNonNull(mes.toFile().listFiles()))
                .map(File::toPath)
                .filter(file -> !Disk.isPartial(file))
                .toList();
    }

    /** The last step. */
    private void seeThatThePlantIsAway(KioskDriver desk) {
        desk.key(KeyEvent.VK_F1);
        SERVER.crash();
        desk.await("The plant cannot be read");
        assertThat(desk.texts()).filteredOn("Not known"::equals).hasSize(3);
        photograph(desk, "away");
    }

    /** The first has stopped at a failure, the second reads 3 % lower than it did, and the third fell silent with another profile after a sample had failed. */
    private void threeStations() throws IOException {
        Random scatter = new Random(1);
        OffsetDateTime began = OffsetDateTime.now().minusMinutes(25);
        for (int number = 1; number <= 3; number++) {
            String name = "line-" + number;
            PlantStation line = new PlantStation(SERVER, plant, folder, name, "stop_after_failures = 1", "");
            stations.add(line);
            for (int unit = 1; unit <= (number == 2 ? 64 : 12); unit++) {
                double gain = (unit > 52 ? 0.97 : 1) + scatter.nextGaussian() / 2000;
                line.store(
                        Copy.pass("DEMO-" + number + "-" + unit).from(name).values(value -> value * gain),
                        began.plusSeconds(unit));
            }
        }
        stations.get(2)
                .store(Copy.pass("DEMO-S1").from("line-3").as("displayhdr", Purpose.SAMPLE), began.plusMinutes(1));
        stations.get(2)
                .store(Copy.fail("DEMO-S2").from("line-3").as("displayhdr", Purpose.SAMPLE), began.plusMinutes(2));
        PlantStation first = stations.get(0);
        first.test(FAILED, "line");
        first.station.decisions().hold(first.supervisor, "DEMO-1-1", Decisions.Grounds.of("Dropped"));
        stations.get(2).editProfile("stop_after_failures = 1", "stop_after_failures = 2");
        stations.get(2).station.intake().lookAtProfiles();
        for (PlantStation line : stations) {
            line.sync();
            new StatusReporter(line.station).report();
        }
        // The first two stay heard however slowly the test runs.
        SERVER.query(
                plant,
                "UPDATE station_status SET heard_at = now() + CASE station WHEN 'line-3' THEN interval '-20 min' ELSE interval '5 min' END");
    }

    /** With {@code -Dlumaline.screenshots=FOLDER}. */
    private static void photograph(KioskDriver desk, String name) {
        Optional.ofNullable(System.getProperty("lumaline.screenshots"))
                .ifPresent(into -> desk.photograph(Path.of(into, "desk-" + name + ".png")));
    }

    @AfterEach
    void closeTheStations() {
        stations.forEach(PlantStation::close);
    }
}
