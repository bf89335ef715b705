package com.lumaline.analysis.photo;

import static com.lumaline.analysis.photo.Flatbed.box;
import static com.lumaline.analysis.photo.Flatbed.outline;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OutlineTest {
    @Test
    void widthAndHeightAreTheMeansOfOppositeSides() {
        Outline trapezium = outline(1, 2, 11, 2, 14, 6, 1, 6);
        assertThat(trapezium.width()).isEqualTo((10 + 13) / 2.0);
        assertThat(trapezium.height()).isEqualTo((4 + 5) / 2.0);
    }

    @Test
    void movesAShareOfTheWayToAnother() {
        Outline moved = box(10, 20, 110, 70).toward(box(14, 12, 130, 74), 0.25);
        assertThat(moved).isEqualTo(box(11, 18, 115, 71));
        assertThat(moved.centre()).isEqualTo(new Outline.Corner(63, 44.5));
    }

    @Test
    void theOffsetIsTheFarthestCornersOverTheWidth() {
        assertThat(box(10, 20, 110, 70).offset(outline(11, 20, 110, 20, 110, 70, 13, 74)))
                .isEqualTo(0.05);
    }
}
