package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrayLevelsTest {
    private static List<Hold> holds(double... levels) {
        return DoubleStream.of(levels).mapToObj(level -> new Hold(0, 0, level)).toList();
    }

    /** Each gray three times, a little apart, and then some other levels. */
    private static List<Hold> loop(DoubleUnaryOperator readingOfShare, double... others) {
        DoubleStream grays = GrayLevels.CODES.stream()
                .flatMapToDouble(code -> DoubleStream.of(0.999, 1, 1.001).map(drift -> drift * code / 255))
                .map(readingOfShare);
        return holds(DoubleStream.concat(grays, DoubleStream.of(others)).toArray());
    }

    private static void assertRefused(List<Hold> holds, ProbeUnit unit, String reason) {
        assertThatThrownBy(() -> new GrayLevels(holds, unit))
                .isInstanceOf(UnusableTraceException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.4, 2.2, 2.731, 3.2})
    void theGraysAreNamedByRankAndGiveTheGammaOfProbeAndPanel(double gamma) {
        List<Hold> holds = loop(share -> -7 + 2 * Math.pow(share, gamma));
        GrayLevels levels = new GrayLevels(holds, ProbeUnit.VOLTS);
        assertThat(holds.stream().map(levels::codeOf))
                .isEqualTo(GrayLevels.CODES.stream()
                        .flatMap(code -> Stream.of(code, code, code))
                        .toList());
        assertThat(levels.gamma()).isEqualTo(gamma);
        assertThat(levels.light(255)).isCloseTo(2, within(1e-4));
        assertThat(levels.midGrayNits()).isNull();
    }

    @Test
    void aFewOtherLevelsAreIgnoredAndManyAreRefused() {
        DoubleUnaryOperator nits = share -> 0.5 + 185 * Math.pow(share, 2.2);
        GrayLevels levels = new GrayLevels(loop(nits, 30, 300), ProbeUnit.NITS);
        assertThat(holds(30, 300, 185.5).stream().map(levels::codeOf)).containsExactly(-1, -1, 255);
        assertThat(levels.midGrayNits()).isCloseTo(40.4, within(0.05));
        assertThat(levels.light(0)).isEqualTo(0.5);
        assertRefused(loop(nits, 14, 30, 52, 80, 300), ProbeUnit.NITS, "14 steady levels");
    }

    @Test
    void levelsThatFollowNoGammaAreRefused() {
        assertRefused(loop(share -> Math.pow(share, 0.7)), ProbeUnit.NITS, "fit no gamma");
        assertRefused(loop(share -> Math.pow(share, 1.1)), ProbeUnit.VOLTS, "fit no gamma");
        assertRefused(loop(share -> 0.03 * share + Math.pow(share, 3.8)), ProbeUnit.VOLTS, "fit no gamma");
        // A calibrated probe has no need of the gamma.
        assertThat(new GrayLevels(loop(share -> Math.pow(share, 1.1)), ProbeUnit.NITS).gamma())
                .isEqualTo(1.3);
    }

    @Test
    void aPartOfTheLoopIsNamedFromTableA1OrNotAtAll() {
        List<Hold> holds = holds(-0.1, 8.56, 65.6, 185);
        GrayLevels levels = new GrayLevels(holds, ProbeUnit.NITS);
        assertThat(holds.stream().map(levels::codeOf)).containsExactly(0, 63, 159, 255);
        assertThat(levels.gamma()).isNull();
        assertThat(levels.midGrayNits()).isNull();
        assertRefused(holds, ProbeUnit.VOLTS, "4 steady levels");
        assertRefused(holds(8.56, 52), ProbeUnit.NITS, "2 steady levels");
        assertRefused(holds(8.56, 37, 43), ProbeUnit.NITS, "3 steady levels");
        assertRefused(holds(40, 40), ProbeUnit.NITS, "no edge");
    }

    /** Table A-1 has gray 95 at 21.1 cd/m² and PQ 370, 127 at 40 and 429, 159 at 65.6 and 477. */
    @Test
    void deltaPqIsTheDistanceBetweenTheCodesOfPeakAndTarget() {
        GrayLevels nits = new GrayLevels(holds(21.1, 40), ProbeUnit.NITS);
        assertThat(nits.deltaPq(95, 127, new Edge(1, false, 21.1, 40, 65.6))).isCloseTo(48, within(1.0));
        GrayLevels volts = new GrayLevels(loop(share -> Math.pow(share, 2.2)), ProbeUnit.VOLTS);
        assertThat(volts.deltaPq(159, 127, new Edge(1, false, 1.656, 1.4, 1.211)))
                .isCloseTo(59, within(1.0));
    }
}
