package com.lumaline.analysis.photo;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.photo.Outline.Corner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerspectiveTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 1", "0.5, 0.5", "0.2, 0.9", "-0.3, 1.4"})
    void fourCornersPlaceEveryPointWhereAPinholeCameraSeesIt(double u, double v) {
        Tripod tripod = new Tripod(1);
        tripod.roll = 0.2;
        tripod.yaw = 0.5;
        tripod.pitch = -0.4;
        Perspective perspective = Perspective.onto(
                new Outline(tripod.sees(0, 0), tripod.sees(1, 0), tripod.sees(1, 1), tripod.sees(0, 1)));

        assertThat(perspective.at(u, v).distance(tripod.sees(u, v))).isLessThan(1e-9);
        assertThat(perspective.unproject(tripod.sees(u, v)).distance(new Corner(u, v)))
                .isLessThan(1e-9);
    }
}
