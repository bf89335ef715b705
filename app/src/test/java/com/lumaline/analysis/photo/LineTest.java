package com.lumaline.analysis.photo;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.photo.Line.Sample;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineTest {
    @Test
    void residualsThatCancelLeaveTheLineAlone() {
        // 5 + 2t, with residuals of +1, -1, -1 and +1.
        Line line = Line.fit(List.of(new Sample(1, 8), new Sample(2, 8), new Sample(3, 10), new Sample(4, 14)));
        assertThat(line).isEqualTo(new Line(5, 2));
        assertThat(line.at(10)).isEqualTo(25);
    }
}
