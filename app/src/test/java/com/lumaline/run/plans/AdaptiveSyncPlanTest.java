package com.lumaline.run.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.analysis.waveform.GrayToGray;
import com.lumaline.analysis.waveform.JeitaFlicker;
import com.lumaline.analysis.waveform.ProbeUnit;
import com.lumaline.records.attachments.Packed;
import com.lumaline.run.Evidence;
import com.lumaline.run.Outcome;
import com.lumaline.run.Prompt;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.GrayToGrayCheck;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.trace.Trace;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptiveSyncPlanTest {
    @Test
    void aGoodUnitEarnsAdaptiveSync144WithTheFiguresOfItsModel() {
        Trial trial = Trial.simulated();
        RunRecord record = trial.run("adaptive-sync", "DEMO-000001");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(record.findings()).containsEntry("logo", "AdaptiveSync 144");
        assertThat(trial.steps())
                .containsExactly(
                        "prepare",
                        "brightness",
                        "refresh-check",
                        "warm-up",
                        "brightness",
                        "flicker",
                        "gray-to-gray",
                        "frame-drop",
                        "jitter",
                        "hdr-check");
        assertThat(record.conditions().room()).allMatch(room -> room.celsius() >= 22.5 && room.celsius() <= 24.5);
        assertThat(Reading.select(record.readings(), "brightness"))
                .hasSize(2)
                .allMatch(reading -> reading.value() >= 38 && reading.value() <= 42)
                .last()
                .matches(reading -> reading.seconds() > 3600);
        assertThat(record.checks())
                .filteredOn(check -> check.id().startsWith("flicker-"))
                .hasSize(15);
        assertThat(record.checks())
                .filteredOn(check -> check.id().startsWith("jitter-"))
                .hasSize(10);
        // A lag of 1.2 ms takes 1.2 ln 9 from 10 to 90 %; the light overdrive shortens that a little.
        assertThat(value(record, "g2g-average")).isCloseTo(1.2 * Math.log(9), within(0.2));
        // A sag of 0.3 a second is a sawtooth whose fundamental is 0.3 / (48 pi) deep, weighted by 0.301 at 48 Hz.
        assertThat(value(record, "flicker-48"))
                .isCloseTo(20 * Math.log10(0.301 * 0.3 / (48 * Math.PI) / Math.sqrt(2)), within(0.3));
        assertThat(Evidence.of(record).map(Plans.named("adaptive-sync").orElseThrow()::judge))
                .contains(record.checks());
        assertThatItsTracesAreSmallAndGiveTheSameFigures(trial, record);
    }

    private static void assertThatItsTracesAreSmallAndGiveTheSameFigures(Trial trial, RunRecord record) {
        assertThat(record.attachments().keySet().stream()
                        .mapToLong(name ->
                                Packed.of(trial.attachment(name).orElseThrow()).bytes().length)
                        .sum())
                .isLessThan(20_000_000);
        Function<String, Trace> stored =
                name -> trial.attachment(name + ".trace").orElseThrow().trace();
        assertThat(JeitaFlicker.mean(JeitaFlicker.measure(stored.apply("flicker-48-center-1")))
                        .db())
                .isCloseTo(value(record, "flicker-48"), within(0.005));
        assertThat(GrayToGrayCheck.averageMs(GrayToGray.measure(stored.apply("gray-to-gray"), ProbeUnit.VOLTS)
                        .transitions()))
                .isCloseTo(value(record, "g2g-average"), within(0.001));
    }

    @Test
    void aDisplayOfAThousandNitsIsWarmedAgainAndTakesGrayToGrayLast() {
        Bench bench = ConditionsTest.declaring146();
        Trial trial = new Trial(bench);
        RunRecord record = trial.run("adaptive-sync", "DEMO-TB1000-1");
        assertThat(bench.accessories().control().orElseThrow().brightness().level())
                .as("put back")
                .isEqualTo(80);
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(trial.steps())
                .containsSequence(
                        "flicker", "frame-drop", "jitter", "brightness", "warm-up", "gray-to-gray", "hdr-check");
        assertThat(Reading.select(record.readings(), "brightness").get(2).value())
                .isBetween(175.0, 195.0);
        assertThat(record.findings()).as("named from the link").containsEntry("logo", "AdaptiveSync 144");
        assertThat(value(record, "sync-link-rate")).isEqualTo(144);
    }

    @Test
    void aMediaSyncUnitIsSparedTheGamingTestsAndFlickerOverMinus60IsMeasuredInFivePlaces() {
        Trial trial = Trial.simulated();
        RunRecord record = trial.run("adaptive-sync", "DEMO-MEDIA-RIPPLE-1");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(record.findings()).containsEntry("logo", "MediaSync");
        assertThat(record.checks())
                .extracting(Check::id)
                .doesNotContain("flicker-square", "flicker-random", "g2g-average");
        assertThat(trial.prompts())
                .extracting(Prompt::id)
                .filteredOn(id -> id.matches("move-probe-(top|bottom).*"))
                .hasSize(4);
        assertThat(Reading.select(record.readings(), "flicker"))
                .filteredOn(reading -> reading.variant().startsWith("48@"))
                .hasSize(50);
        assertThat(Reading.select(record.readings(), "flicker"))
                .filteredOn(reading -> reading.variant().startsWith("60@"))
                .hasSize(10);
    }

    @ParameterizedTest
    @CsvSource({
        "FLICKER,   flicker-48,           flicker-.*,                             ",
        "LAG,       g2g-average,          g2g-average,                            MediaSync",
        "OVERSHOOT, g2g-overshoot,        g2g-overshoot,                          ",
        "DROP,      frame-drop-maximum,   frame-drop-.*,                          ",
        "JITTER,    jitter-24,            jitter-.*,                              ",
        "FIXED,     variable-refresh,     variable-refresh|jitter-.*,             ",
        "HDRFIXED,  variable-refresh-hdr, variable-refresh-hdr,                   ",
        "NARROW,    sync-max-refresh,     sync-max-refresh|sync-claimed-range,    MediaSync"
    })
    void eachDefectFailsItsOwnCheck(String defect, String own, String related, String logo) {
        RunRecord record = Trial.simulated().run("adaptive-sync", "DEMO-" + defect + "-1");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.FAIL);
        assertThat(Trial.failed(record)).contains(own).allMatch(id -> id.matches(related));
        assertThat(record.findings().get("logo")).isEqualTo(logo);
    }

    @Test
    void theRangeIsCheckedOnTheLineToo() {
        assertThat(Trial.failed(Trial.simulated().run("line", "DEMO-NARROW-1")))
                .containsExactly("sync-max-refresh", "sync-claimed-range");
    }

    private static double value(RunRecord record, String id) {
        return record.checks().stream()
                .filter(check -> check.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
