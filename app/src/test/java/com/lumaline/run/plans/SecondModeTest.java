package com.lumaline.run.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.lumaline.input.InputException;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.player.Surface;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Simulation;
import com.lumaline.stations.display.Display;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecondModeTest {
    private static final String PLAN = "adaptive-sync-second-mode";

    @Test
    void everyTestIsRepeatedInTheSecondModeWhereAScalerThatKeepsUpAt144HzCanFail() {
        RunRecord record = Trial.simulated().run(PLAN, "DEMO-DUAL-FASTDROP-1");
        assertThat(Trial.failed(record))
                .as(record.reason())
                .contains("frame-drop-maximum")
                .allMatch(id -> id.startsWith("frame-drop"));
        assertThat(record.checks())
                .filteredOn(Check::passed)
                .extracting(Check::id)
                .contains("sync-second-mode", "g2g-average", "jitter-24", "flicker-48");
        assertThat(Reading.select(record.readings(), "link-rate"))
                .extracting(Reading::value)
                .containsExactly(280.0);
    }

    /** The unit's native size is 1920x1080. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "second_mode = { width = 1920, height = 1200, max_hz = 280 } | 280 | the unit's screen is 1920x1080 at 280.00 Hz",
                "overclock = { max_hz = 165 } | 144 | 1920x1080 at 165 Hz, and the unit's screen is 1920x1080 at 144.00 Hz",
                "overclock = { max_hz = 165 } | 165 | does not declare sync_overclock"
            },
            quoteCharacter = '`')
    void theLinkMustBeInThatModeAndAnOverclockNeedsTheMakersWord(String mode, double linkHz, String reason) {
        Bench parts = Trial.simulatedBench();
        Display display =
                replacing(Display.class, parts.display(), "prepare", new Surface(new Size(1920, 1080), 10, linkHz, ""));
        RunRecord record = new Trial(with(parts, display, parts.simulation().orElseThrow()))
                .withProfile(text -> text.replaceFirst("second_mode = .*", mode))
                .run(PLAN, "DEMO-DUAL-1");
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains(reason);
    }

    @Test
    void aUnitInTheWrongModeGetsNoVerdict() {
        Bench parts = Trial.simulatedBench();
        Simulation fixture = parts.simulation().orElseThrow();
        RunRecord notSwitched = new Trial(
                        with(parts, parts.display(), replacing(Simulation.class, fixture, "useSecondMode", true)))
                .run(PLAN, "DEMO-DUAL-1");
        fixture.useSecondMode(280);
        RunRecord notSwitchedBack = new Trial(
                        with(parts, parts.display(), replacing(Simulation.class, fixture, "mount", true)))
                .run("adaptive-sync", "DEMO-DUAL-1");
        assertThat(List.of(notSwitched, notSwitchedBack))
                .extracting(RunRecord::outcome, RunRecord::remedy)
                .containsExactly(
                        tuple(Outcome.INVALID, "Switch the unit to its second mode in its menu."),
                        tuple(Outcome.INVALID, "Put the unit back to its factory settings."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max_hz = 280 | max_hz = 144 | from 145",
                "height = 1080 | height = 720 | from 1080",
                "min_hz = 48 | overclock = { max_hz = 165 }\\nmin_hz = 48 | is not known",
                "AdaptiveSync | MediaSync | needs tier"
            })
    void aSecondModeThatCannotBeClaimedIsRefusedWithTheProfile(String from, String to, String message) {
        assertThatThrownBy(() -> Trial.simulated()
                        .withProfile(text -> text.replace(from, to.translateEscapes()))
                        .run(PLAN, "DEMO-DUAL-1"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static Bench with(Bench parts, Display display, Simulation simulation) {
        return new Bench(
                parts.station(),
                parts.clock(),
                display,
                parts.signal(),
                parts.meter(),
                parts.thermometer(),
                parts.accessories(),
                Optional.of(simulation));
    }

    private static <T> T replacing(Class<T> type, T real, String name, Object answer) {
        return type.cast(java.lang.reflect.Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> method.getName().equals(name) ? answer : method.invoke(real, arguments)));
    }
}
