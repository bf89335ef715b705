package com.lumaline.run.plans;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.patterns.player.Player;
import com.lumaline.records.RecordJson;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.SecondOpinion;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.displayhdr.MadeUpColours;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaterPlansTest {
    private static final String OWN_LIMITS =
            "[own_limits]\nsubtitle_flicker = 10\nblack_crush = 30\nhdr_sdr_black = 0.01\ngray_dark = 20\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HDR400-",
                "HDR500-",
                "",
                "HDR1000-",
                "HDR1400-",
                "TB400-",
                "TB500-",
                "TB600-",
                "TB1000-",
                "TB1400-"
            })
    void aGoodPanelOfEachTierPassesBothPlansOfBothRevisions(String product) {
        for (String revision : List.of("CTS11-", "CTS12-")) {
            for (String plan : List.of("line", "displayhdr")) {
                Trial trial = Trial.simulated();
                RunRecord record = trial.run(plan, "DEMO-" + revision + product + "1");
                assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
                assertThat(record.start().certifying())
                        .isEqualTo(plan.equals("displayhdr") && revision.equals("CTS11-"));
                assertThat(record.readings())
                        .noneMatch(reading -> reading.variant().equals("b"));
                assertThat(record.checks().stream().anyMatch(check -> check.outcome() == CheckOutcome.NOT_JUDGED))
                        .isEqualTo(revision.equals("CTS12-"));
                assertThat(trial.prompts().isEmpty()).isEqualTo(plan.equals("line"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CTS11-BLACK,      line,       dual-corner-black",
        "CTS11-GAMUT,      line,       gamut-p3 gamut-p3-patch",
        "CTS11-BLUE,       line,       gamut-bt709 gamut-bt709-patch",
        "CTS11-PALE,       line,       rgb-sum rgb-sum-patch",
        "CTS11-TINT,       line,       gray-bright",
        "CTS11-LOWPEAK,    line,       edid-peak",
        "CTS11-SLOW,       line,       rise-time",
        "CTS11-LOWPEAK,    displayhdr, edid-peak",
        "CTS11-TRACK,      displayhdr, gray-bright",
        "CTS11-CORNER,     displayhdr, dual-corner-white",
        "CTS11-HEADROOM,   displayhdr, dimming-50",
        "CTS11-FLOOR,      displayhdr, dimming-5",
        "CTS11-TB400-VEIL, displayhdr, checkerboard-black",
        "CTS12-BLEED,      displayhdr, static-contrast"
    })
    void eachDefectFailsItsOwnCheck(String unit, String plan, String failing) {
        RunRecord record = Trial.simulated().run(plan, "DEMO-" + unit + "-1");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.FAIL);
        assertThat(Trial.failed(record)).containsExactly(failing.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"PUMP, line, subtitle-flicker", "CRUSH, line, black-crush", "RAISED, displayhdr, hdr-sdr-black"})
    void aDefectWithNoKnownLimitFailsOnlyTheMakersOwn(String defect, String plan, String failing) {
        String serial = "DEMO-CTS12-" + defect + "-1";
        assertThat(Trial.simulated().run("line", serial).outcome()).isEqualTo(Outcome.PASS);
        assertThat(Trial.failed(
                        Trial.simulated().withProfile(text -> text + OWN_LIMITS).run(plan, serial)))
                .containsExactly(failing);
    }

    @Test
    void onePanelWith92PercentOfP3PassesTier600Under11AndMissesItUnder12() {
        String serial = "DEMO-CTS11-P92-1";
        RunRecord under11 = Trial.simulated().run("displayhdr", serial);
        RunRecord under12 = Trial.simulated()
                .withProfile(text -> text.replace("\"1.1\"", "\"1.2\"") + "local_dimming = '1D'")
                .run("displayhdr", serial);
        assertThat(under11.outcome()).isEqualTo(Outcome.PASS);
        assertThat(under11.checks())
                .filteredOn(check -> check.id().startsWith("gamut-p3"))
                .hasSize(2)
                .allSatisfy(check -> assertThat(check.value()).isBetween(91.5, 92.5));
        assertThat(Trial.failed(under12)).containsExactly("gamut-p3", "gamut-p3-patch");
        assertThat(List.of(under11.start().claim(), under12.start().claim()))
                .containsExactly("DisplayHDR 600, CTS 1.1", "DisplayHDR 600, CTS 1.2 pre-check");
    }

    @ParameterizedTest
    @CsvSource({"DEMO-CTS12-HDR400-1, PASS", "DEMO-CTS12-HDR400-VIVID-1, FAIL"})
    void coloursComeFromTheFactorysFileAndTheStoredRunIsJudgedAgainWithoutIt(
            String serial, CheckOutcome outcome, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("colours.csv"), MadeUpColours.csv());
        RunRecord record = Trial.simulated()
                .withProfile(text -> "colour_file = '" + file + "'\n" + text)
                .run("displayhdr", serial);
        Files.delete(file);
        assertThat(record.outcome().name()).as(record.reason()).isEqualTo(outcome.name());
        assertThat(record.checks())
                .filteredOn(check -> check.id().equals("colour-accuracy"))
                .extracting(Check::outcome)
                .containsExactly(outcome);
        assertThat(record.conditions().instruments())
                .anyMatch(part ->
                        part.model().equals("colours.csv") && part.detail().matches(".*SHA-256 \\p{XDigit}{64}"));
        RunRecord stored = RecordJson.read(RecordJson.write(record), RunRecord.class);
        assertThat(stored.checks()).isEqualTo(record.checks());
        assertThat(SecondOpinion.on(stored, Plans.named("displayhdr").orElseThrow()))
                .isEmpty();
        assertThat(SecondOpinion.contradictions(stored)).isEmpty();
    }

    @Test
    void aColourFileThatCannotBeReadStopsTheRunBeforeTheWarmUp() {
        RunRecord record = Trial.simulated()
                .withProfile(text -> "colour_file = 'none.csv'\n" + text)
                .run("displayhdr", "DEMO-CTS12-1");
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("none.csv");
        assertThat(record.readings()).isEmpty();
    }

    /** Tone mapping is left out: with variant a alone, a unit that rolls off at its own peak can truly miss. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "WAKE",
                "BLANK",
                "BANNER",
                "GLOW",
                "BOOST",
                "PWM",
                "NOISE",
                "SLOWBLACK",
                "WAKE-BLANK-BANNER-GLOW-BOOST-PWM-NOISE-SLOWBLACK"
            })
    void aHabitChangesNoVerdict(String habits) {
        Trial trial = Trial.simulated().withProfile(text -> text.contains("\"1.2\"") ? text + OWN_LIMITS : text);
        Map<String, String> panels = Map.of(
                "CTS11-%s",
                "",
                "CTS12-%s",
                "",
                "CTS12-TB400-%s",
                "",
                "CTS11-%s-TRACK",
                "gray-bright",
                "CTS11-%s-BLACK",
                "dual-corner-black",
                "CTS12-%s-CRUSH",
                "black-crush");
        panels.forEach((form, failing) -> {
            for (int number = Integer.getInteger("lumaline.mixtures", 1); number > 0; number--) {
                RunRecord record = trial.run("line", "DEMO-" + form.formatted(habits) + "-" + number);
                assertThat(record.outcome() + " " + String.join(" ", Trial.failed(record)))
                        .as("%s: %s", record.start().serial(), record.reason())
                        .isEqualTo(failing.isEmpty() ? "PASS " : "FAIL " + failing);
            }
        });
    }

    @Test
    void joglDrawsEveryPatternOfTheLaterRevisionsAsTheReferenceRasteriserDoes() throws IOException {
        Size size = new Size(1280, 720);
        Set<Frame> frames = Stream.of(HdrRevision.CTS_1_1, HdrRevision.CTS_1_2)
                .flatMap(name -> Revision.of(name).patterns(size, 1015).values().stream())
                .map(Supplier::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        frames.add(Place.TOP_RIGHT.target(size));
        try (Xvfb screen = new Xvfb(size, 30);
                Player player = Player.fullScreen(screen.display())) {
            assertThat(frames)
                    .hasSizeGreaterThan(50)
                    .allMatch(frame -> Arrays.equals(
                            player.readBack(frame).pixels(), Raster.of(frame).pixels()));
        }
    }
}
