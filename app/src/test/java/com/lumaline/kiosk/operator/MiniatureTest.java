package com.lumaline.kiosk.operator;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;

class MiniatureTest {
    /** The third column of BT.2087's matrix is BT.709's blue in BT.2020. */
    @Test
    void aBlueThatIsCarriedInBt2020IsBlue() {
        Color blue = Miniature.colour(new Rgb(Pq.code(0.0433 * 700), Pq.code(0.0114 * 700), Pq.code(0.8956 * 700)));

        assertThat(blue.getBlue()).isEqualTo(255);
        assertThat(List.of(blue.getRed(), blue.getGreen())).allMatch(level -> level < 16);
    }

    @Test
    void graysStayGrayAndDarkOnesVisible() {
        assertThat(Miniature.colour(Rgb.BLACK)).isEqualTo(Color.BLACK);
        assertThat(Miniature.colour(Rgb.gray(178))).isEqualTo(new Color(64, 64, 64));
        assertThat(Miniature.colour(Rgb.gray(1023))).isEqualTo(Color.WHITE);
    }
}
