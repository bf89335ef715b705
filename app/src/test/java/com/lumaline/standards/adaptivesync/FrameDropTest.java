package com.lumaline.standards.adaptivesync;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.photo.FrameDropPhoto;
import com.lumaline.analysis.photo.Outline;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameDropTest {
    @ParameterizedTest
    @CsvSource({
        "'', '', PASS, 0",
        "'', 9, PASS, 0",
        "4, '', PASS, 0",
        "5, '', INVALID,",
        "20, '', INVALID,",
        "'', 9 4, INVALID,",
        "1, 1, FAIL, 1",
        "3 1, '', FAIL, 1",
        "2 40 1, '', FAIL, 3",
        "3 1, 2, FAIL, 4"
    })
    void allowsOneShortGapUnlessThereIsAlsoAnOverlap(
            String gaps, String overlaps, CheckOutcome outcome, Double dropped) {
        Check check = FrameDrop.MAXIMUM.judge(FrameDrop.MAXIMUM.readings(photo(gaps, overlaps), 144, 0));
        assertThat(check.outcome()).isEqualTo(outcome);
        assertThat(check.value()).isEqualTo(dropped);
    }

    @Test
    void aGapAtRandomRatesIsTheFewestFramesThatFillIt() {
        assertThat(FrameDrop.RANDOM
                        .judge(FrameDrop.RANDOM.readings(photo("1 3 6", "2"), 48, 0))
                        .value())
                .isEqualTo(1 + 1 + 2);
    }

    @Test
    void theOtherTestsReadingsProveNothing() {
        assertThat(FrameDrop.RANDOM
                        .judge(FrameDrop.MAXIMUM.readings(photo("", ""), 144, 0))
                        .outcome())
                .isEqualTo(CheckOutcome.INCOMPLETE);
    }

    /** The first photograph lacks 20 cells from cell 30. Each further one is given as cells@start. */
    @ParameterizedTest
    @CsvSource({
        "0@0, FAIL, 20",
        "19@90 9@5, FAIL, 20",
        "20@30 20@31, FAIL, 20",
        "20@30, INVALID,",
        "19@30 21@100, INVALID,"
    })
    void furtherPhotographsTellTheUnitsGapFromTheShutters(String further, CheckOutcome outcome, Double dropped) {
        FrameDropPhoto first = gap("20@30");
        List<Reading> readings = new ArrayList<>(FrameDrop.MAXIMUM.readings(first, 144, 0));
        Arrays.stream(further.split(" "))
                .forEach(next -> readings.addAll(FrameDrop.MAXIMUM.further(first, gap(next), 0)));
        assertThat(FrameDrop.MAXIMUM.judge(readings))
                .extracting(Check::outcome, Check::value)
                .containsExactly(outcome, dropped);
    }

    private static FrameDropPhoto gap(String cellsAtStart) {
        FrameDropPhoto found = photo(cellsAtStart.replaceFirst("@.*", ""), "");
        double start = Integer.parseInt(cellsAtStart.replaceFirst(".*@", "")) / 144.0;
        return new FrameDropPhoto(found.screen(), List.of(), found.gapSeconds(), List.of(), start);
    }

    private static FrameDropPhoto photo(String gapCells, String overlapCells) {
        Outline.Corner origin = new Outline.Corner(0, 0);
        return new FrameDropPhoto(
                new Outline(origin, origin, origin, origin), List.of(), seconds(gapCells), seconds(overlapCells));
    }

    private static List<Double> seconds(String cells) {
        return Arrays.stream(cells.split(" "))
                .filter(count -> !count.isEmpty())
                .map(count -> Integer.parseInt(count) / 144.0)
                .toList();
    }
}
