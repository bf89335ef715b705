package com.lumaline.standards;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    private static final Requirement PEAK = Requirement.measured("peak", "Peak", "1");
    private static final Limit BRIGHT = new Limit(Comparison.ABOVE, 600, Figures.NITS);

    @ParameterizedTest
    @CsvSource({"ABOVE, 612.5, +12.5 cd/m²", "ABOVE, 590, -10 cd/m²", "AT_MOST, 590, +10 cd/m²", "AT_MOST, 600, 0 cd/m²"
    })
    void theMarginIsPositiveInsideTheLimit(Comparison comparison, double value, String margin) {
        assertThat(PEAK.judge(value, new Limit(comparison, 600, Figures.NITS), "")
                        .shownMargin())
                .isEqualTo(margin);
    }

    @ParameterizedTest
    @CsvSource({"1, frames, 1 frame", "2, frames, 2 frames", "1, ms, 1 ms"})
    void oneOfSomethingIsSingular(double value, String unit, String shown) {
        assertThat(PEAK.judge(value, new Limit(Comparison.AT_MOST, 0, unit), "").shownValue())
                .isEqualTo(shown);
    }

    @Test
    void aMissIsSummedUpWithItsLimitAndAnythingElseWithItsNoteOrValue() {
        assertThat(PEAK.judge(590.5, BRIGHT, "Variant a.").summary())
                .isEqualTo("Peak: 590.5 cd/m², needs > 600 cd/m² (off by 9.5).");
        assertThat(PEAK.judge(610, BRIGHT, "").summary()).isEqualTo("Peak: 610 cd/m²");
        assertThat(PEAK.judge(false, "Too dim.").summary()).isEqualTo("Peak: Too dim.");
    }

    @Test
    void whatWasNotMeasuredShowsNoFigure() {
        assertThat(PEAK.incomplete(BRIGHT, "Not measured."))
                .extracting(Check::shownValue, Check::shownMargin, Check::shownMiss)
                .containsOnly("");
    }

    @Test
    void aQuestionPassesOnlyIfItWasAskedAndEveryAnswerWasYes() {
        Reading yes = Reading.of("peak", "a", 0, 1, "");
        Reading no = Reading.of("peak", "a", 1, 0, "");
        assertThat(PEAK.answered(List.of()).outcome()).isEqualTo(CheckOutcome.INCOMPLETE);
        assertThat(PEAK.answered(List.of(yes)).outcome()).isEqualTo(CheckOutcome.PASS);
        assertThat(PEAK.answered(List.of(no, yes)))
                .extracting(Check::outcome, Check::note)
                .containsExactly(CheckOutcome.FAIL, "The operator saw a fault.");
    }
}
