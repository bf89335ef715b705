package com.lumaline.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.records.Copy;
import com.lumaline.records.Disposition;
import com.lumaline.records.RunRow;
import com.lumaline.records.people.Decisions;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.Pdfs;
import com.lumaline.run.Order;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.ScanRefused;
import com.lumaline.run.Waiver;
import com.lumaline.run.Warning;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.StopSignal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each station has the same answer about a unit and a certificate, and keeps to it through an outage. */
class AcrossStationsTest {
    @AutoClose
    private static final Postgres SERVER = new Postgres("fsync=off");

    private final String plant = SERVER.newDatabase();

    @TempDir
    private Path folder;

    private PlantStation station(String name, String rules) throws IOException {
        return new PlantStation(SERVER, plant, folder, name, rules, "");
    }

    private static Copy certification(Copy copy, String plan) {
        return copy.as(plan, Purpose.PRODUCTION);
    }

    private static List<String> queue(PlantStation at) {
        return at.station.catalog(at.supervisor, false).failedUnits(RunFilter.ALL, Optional.empty(), 9).runs().stream()
                .map(RunRow::serial)
                .toList();
    }

    @Test
    void reprintsTheQueueAndDecisionsGoByWhatAnyStationDid() throws IOException {
        try (PlantStation a = station("a", "retest_limit = 1");
                PlantStation b = station("b", "retest_limit = 1")) {
            RunRecord passed = a.send(Copy.pass("DEMO-1"));
            a.station.labels().deliver();
            b.send(certification(Copy.fail("DEMO-1"), "displayhdr"));
            assertThatThrownBy(() -> a.station.labels().reprint(passed))
                    .hasMessageContaining("failed the displayhdr plan");
            assertThatThrownBy(() -> a.station
                            .labels()
                            .reprint(a.supervisor, passed.start().id(), "Torn"))
                    .hasMessageContaining("no PASS label");

            UUID failed = a.send(Copy.fail("DEMO-2")).start().id();
            assertThat(queue(a)).containsExactly("DEMO-2");
            b.send(Copy.pass("DEMO-2"));
            assertThat(queue(a)).isEmpty();
            assertThatThrownBy(() -> a.station.supervision().dispose(a.supervisor, failed, Disposition.SCRAP, "Dim"))
                    .hasMessageContaining("still stands");

            a.send(Copy.fail("DEMO-3"));
            a.send(Copy.fail("DEMO-3"));
            assertThat(b.refusal("DEMO-3").kind()).isEqualTo(ScanRefused.Kind.RETEST_LIMIT);
            b.station.supervision().release(b.supervisor, "DEMO-3", "New cable");
            assertThat(b.admit("DEMO-3", "line").warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.FAILED_BEFORE);

            b.station
                    .decisions()
                    .decide(
                            b.supervisor,
                            "DEMO-3",
                            Disposition.REWORK,
                            new Decisions.Grounds("dim", "PANEL", "Swapped"));
            b.station
                    .decisions()
                    .decide(b.supervisor, "DEMO-1", Disposition.SCRAP, new Decisions.Grounds("DIM", "", "Cracked"));
            b.sync();
            assertThat(a.refusal("DEMO-1")).hasMessageContaining("scrapped by Demo supervisor at station b");
            assertThat(queue(a)).isEmpty();
            assertReleaseReworkAndScrap(
                    b.mes().stream().filter(body -> body.has("Lumaline")).toList());
        }
    }

    private static void assertReleaseReworkAndScrap(List<JsonNode> decisions) {
        assertThat(decisions)
                .map(body -> body.get("$type").asText())
                .containsExactly(
                        "CFX.Materials.Management.UnblockMaterialsRequest, CFX",
                        "CFX.Production.ReworkAndRepair.UnitsRepaired, CFX",
                        "CFX.Production.UnitsDisqualified, CFX");
        JsonNode repair = decisions.get(1).at("/RepairedUnits/0/Repairs/0");
        assertThat(repair.get("RepairName").asText()).isEqualTo("PANEL");
        assertThat(repair.at("/ReclassifiedDefects/0/DefectCode").asText()).isEqualTo("DIM");
        assertThat(decisions.get(2).at("/Units/0/UnitIdentifier").asText()).isEqualTo("DEMO-1");
        assertThat(decisions.get(2).at("/Lumaline/DefectCode").asText()).isEqualTo("DIM");
    }

    @Test
    void inAnOutageAStationGoesByWhatThePlantLastToldIt() throws IOException {
        try (PlantStation a = station("a", "require_certificate = true");
                PlantStation b = station("b", "require_certificate = true")) {
            a.send(certification(Copy.pass("DEMO-1"), "displayhdr"));
            a.send(Copy.fail("DEMO-2"));
            a.send(Copy.pass("DEMO-3"));
            a.station.decisions().decide(a.supervisor, "DEMO-2", Disposition.SCRAP, Decisions.Grounds.of("Cracked"));
            a.station.decisions().hold(a.supervisor, "DEMO-3", Decisions.Grounds.of("Dropped"));
            a.sync();
            b.sync();
            b.cutOff();

            assertThat(b.refusal("DEMO-2").kind()).isEqualTo(ScanRefused.Kind.SCRAPPED);
            assertThat(b.refusal("DEMO-3").kind()).isEqualTo(ScanRefused.Kind.HELD);
            assertThat(b.refusal("DEMO-4").planFirst())
                    .as("the one that is missing")
                    .contains("hf2-54");

            a.send(certification(Copy.pass("DEMO-1"), "hf2-54"));
            b.reconnect();
            b.sync();
            b.cutOff();
            Order order = b.admit("DEMO-4", "line");
            assertThat(order.plan()).isEqualTo(Plans.LINE);
            assertThat(order.certificates().orElseThrow()).hasSize(2);
            assertThat(order.warnings())
                    .singleElement()
                    .asString()
                    .containsPattern("not seen after \\d{4}-.*, under 2 minutes ago");

            b.editProfile("[rules]", "[rules]\nrequire_plant = true");
            assertThat(b.refusal("DEMO-4").kind()).isEqualTo(ScanRefused.Kind.PLANT_REQUIRED);
            b.reconnect();
            assertThat(b.admit("DEMO-4", "line").plan()).isEqualTo(Plans.LINE);
        }
    }

    @Test
    void aPassFromAnOutageThatConflictsIsHeldAndTheMesIsTold() throws IOException {
        try (PlantStation a = station("a", "require_certificate = true");
                PlantStation b = station("b", "require_certificate = true")) {
            a.send(certification(Copy.pass("DEMO-1"), "displayhdr"));
            a.send(certification(Copy.pass("DEMO-1"), "hf2-54"));
            b.sync();
            b.cutOff();
            RunRecord sound = b.test("DEMO-5", "line");
            a.send(Copy.fail("DEMO-2"));
            a.station.decisions().decide(a.supervisor, "DEMO-2", Disposition.SCRAP, Decisions.Grounds.of("Cracked"));
            a.sync();
            RunRecord scrapped = b.test("DEMO-2", "line");
            a.send(certification(Copy.fail("DEMO-3"), "displayhdr"));
            RunRecord uncertified = b.test("DEMO-4", "line");
            assertThat(List.of(b.labels(sound), b.labels(scrapped), b.labels(uncertified)))
                    .allMatch(text -> text.contains("PASS"));

            b.reconnect();
            b.sync();
            a.sync();

            assertThat(b.mes().stream().filter(body -> body.has("Lumaline")))
                    .map(body -> body.at("/Lumaline/Decision").asText() + " "
                            + body.at("/MaterialPackageIdentifiers/0").asText())
                    .containsExactlyInAnyOrder("CONFLICT DEMO-2", "CONFLICT DEMO-4");
            assertThat(b.mes().stream().filter(body -> body.has("TestedUnits")))
                    .map(body -> body.at("/TestedUnits/0/OverallResult").asText())
                    .startsWith("Passed", "Failed");
            for (PlantStation each : List.of(a, b)) {
                assertThat(each.station.standings().waiting()).containsOnlyKeys("DEMO-2", "DEMO-4");
                assertThat(each.station.standings().unit("DEMO-2").state()).isEqualTo(UnitStanding.State.SCRAPPED);
                assertThat(each.station.standings().unit("DEMO-4").explanation())
                        .contains("withdrawn when DEMO-3 missed");
            }
            a.station.decisions().release(a.supervisor, "DEMO-4", "Measured again");
            a.station
                    .decisions()
                    .decide(a.supervisor, "DEMO-2", Disposition.SCRAP, Decisions.Grounds.of("Label removed"));
            a.sync();
            b.sync();
            assertThat(b.station.standings().waiting()).isEmpty();
            assertThat(b.station.standings().unit("DEMO-4").state()).isEqualTo(UnitStanding.State.PASSED);
        }
    }

    @Test
    void aCertificationThatAPowerCutEndsIsOwedEverywhereUntilItHasAVerdict() throws IOException {
        try (PlantStation a = station("a", "");
                PlantStation b = station("b", "")) {
            a.station
                    .runs()
                    .begin(certification(Copy.pass("DEMO-1"), "displayhdr")
                            .at(OffsetDateTime.now())
                            .start());
            a.sync();

            assertThat(b.station.standings().waiting()).containsOnlyKeys("DEMO-1");
            assertThat(b.admit("DEMO-1", "line").plan().name()).isEqualTo("displayhdr");
            b.send(certification(Copy.pass("DEMO-1"), "displayhdr"));
            a.send(Copy.pass("DEMO-2"));
            assertThat(a.station.standings().unit("DEMO-1").events())
                    .as("the next run has ended the first")
                    .extracting(UnitEvent::type)
                    .containsExactly(UnitEvent.Type.STOPPED_AFTER_MISS, UnitEvent.Type.PASSED);
        }
    }

    @Test
    void neitherRetestsNorAReopeningHideThatAPassHadNoCertificate() throws IOException {
        try (PlantStation a = station("a", "require_certificate = true");
                PlantStation b = station("b", "require_certificate = true")) {
            a.send(certification(Copy.pass("DEMO-1"), "displayhdr"));
            a.send(certification(Copy.pass("DEMO-1"), "hf2-54"));
            b.sync();
            b.cutOff();
            a.send(certification(Copy.fail("DEMO-2"), "displayhdr"));
            b.test("DEMO-3", "line");
            IntStream.range(0, 3).forEach(retest -> a.send(certification(Copy.fail("DEMO-2"), "displayhdr")));
            Order full = a.admit("DEMO-4", "displayhdr");
            a.station.decisions().reopen(a.supervisor, full.profile(), full.plan(), "A bad batch");
            a.sync();
            b.test("DEMO-5", "line");
            a.send(certification(Copy.pass("DEMO-4"), "displayhdr"));
            b.test("DEMO-6", "line");
            b.reconnect();

            b.sync();

            assertThat(b.station.standings().waiting()).containsOnlyKeys("DEMO-3", "DEMO-5");
        }
    }

    @Test
    void aHoldDuringARunGivesAHoldLabelAndIsNoConflict() throws IOException {
        try (PlantStation a = station("a", "");
                PlantStation b = station("b", "")) {
            b.send(Copy.pass("DEMO-1"));
            Order order = a.admit("DEMO-1", "hf2-54");
            b.station.decisions().hold(b.supervisor, "DEMO-1", Decisions.Grounds.of("Dropped"));
            b.sync();

            RunRecord run = a.station.runner().run(order, new Trial(a.station.bench()), new StopSignal());
            a.station.labels().deliver();
            a.sync();

            assertThat(a.labels(run)).contains("HOLD").doesNotContain("PASS");
            assertThat(Pdfs.text(a.station.reports().file(run))).contains("may not ship now: it was put on hold");
            assertThat(a.mes())
                    .map(body -> body.at("/TestedUnits/0/OverallResult").asText())
                    .containsExactly("Aborted");
        }
    }

    @Test
    void syncRaisesAConflictWhileTheKioskIsClosed() throws IOException {
        try (PlantStation a = station("a", "")) {
            PlantStation closed;
            try (PlantStation b = station("b", "")) {
                closed = b;
                b.cutOff();
                a.send(certification(Copy.fail("DEMO-1"), "displayhdr"));
                b.test("DEMO-1", "line");
                b.reconnect();
            }
            Path data = closed.folder.resolve("data");

            assertThat(Cli.run("sync", "--station", closed.file, "--data", data).exitCode())
                    .isZero();

            assertThat(closed.mes()).last().asString().contains("BlockMaterialsRequest", "failed the displayhdr plan");
            Cli standing = Cli.run("standing", "DEMO-1", "--json", "--data", data);
            assertThat(standing.object().get("standing").asText()).isEqualTo("HELD");
            assertThat(standing.exitCode()).isEqualTo(3);
            assertThat(a.refusal("DEMO-1").kind()).isEqualTo(ScanRefused.Kind.HELD);
        }
    }

    @Test
    void aSampleGoesToTheCertificationStationWithAHoldLabel() throws IOException {
        try (PlantStation line =
                        new PlantStation(SERVER, plant, folder, "line", "sample_every = 3", "samples = 'send'");
                PlantStation lab =
                        new PlantStation(SERVER, plant, folder, "lab", "sample_every = 3", "samples = 'receive'")) {
            RunRecord first = line.test("DEMO-1", "line");
            line.sync();
            assertThat(line.labels(first))
                    .contains("HOLD", "To the certification station")
                    .doesNotContain("PASS");
            assertThat(line.mes().get(0).at("/TestedUnits/0/OverallResult").asText())
                    .isEqualTo("Aborted");
            assertThat(line.refusal("DEMO-2")).hasMessageContaining("DEMO-1 must pass at the certification station");

            lab.sync();
            assertThat(lab.station.standings().waitingAsTold()).containsOnlyKeys("DEMO-1");
            Order owed = lab.admit("DEMO-1", "line");
            assertThat(List.of(owed.plan().name(), owed.purpose())).containsExactly("displayhdr", Purpose.SAMPLE);
            lab.send(Copy.pass("DEMO-1").as("displayhdr", Purpose.SAMPLE));
            assertThat(lab.station.standings().waitingAsTold()).isEmpty();

            List<Boolean> sent = new ArrayList<>();
            for (int unit = 2; unit <= 5; unit++) {
                sent.add(line.labels(line.test("DEMO-" + unit, "line")).contains("HOLD"));
            }
            assertThat(sent).containsExactly(false, false, true, false);
        }
    }

    @Test
    void theMesIsToldOfAWaiver() throws IOException {
        try (PlantStation a = station("a", "")) {
            a.station.supervision().waive(a.supervisor, Waiver.WIDEST, Duration.ofHours(1), "Cooling is down");
            a.test("DEMO-1", "line");
            a.sync();

            assertThat(a.mes().get(0).at("/TestedUnits/0/Tests/0/Comments").asText())
                    .endsWith("Temperature waiver: 15 to 30 °C, by Demo supervisor: Cooling is down");
        }
    }

    @Test
    void stationsThatHoldDifferentRevisionsSaySo() throws IOException {
        try (PlantStation a = station("a", "");
                PlantStation b = station("b", "")) {
            a.editProfile("[hdmi]", "# Only a remark.\r\n[HDMI]");
            assertThat(a.admit("DEMO-1", "line").warnings()).isEmpty();

            a.editProfile("[rules]", "[guard_band]\nluminance_percent = 20\n[rules]");
            String revision = a.admit("DEMO-1", "line").profile().source().revision();
            a.sync();
            assertThat(a.admit("DEMO-1", "line").warnings())
                    .singleElement()
                    .asString()
                    .contains("PROFILE_DIFFERS", "station b has");
            assertThat(b.admit("DEMO-1", "line").warnings())
                    .singleElement()
                    .asString()
                    .contains("station a has " + revision);

            b.editProfile("[rules]", "[guard_band]\nluminance_percent = 20.0\n[rules]");
            assertThat(b.admit("DEMO-1", "line").warnings()).isEmpty();

            b.editProfile("firmware = \"1.0\"", "firmware = \"1.1\"");
            assertThat(b.admit("DEMO-1", "line").warnings())
                    .extracting(Warning::kind)
                    .containsExactly(Warning.Kind.PROFILE_DIFFERS);
        }
    }
}
