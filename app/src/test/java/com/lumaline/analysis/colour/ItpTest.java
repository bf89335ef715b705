package com.lumaline.analysis.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Rgb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those of BT.2124's Annex 4, the Colour library's tests and Color.js 0.7.1. */
class ItpTest {
    @Test
    void theExampleOfBt2124() {
        assertThat(new Itp(0.3554, 0.1346, -0.1613).deltaItp(new Itp(0.3568, 0.1321, -0.1629)))
                .isCloseTo(2.363, within(0.0005));
        Itp codes = Itp.of(new Rgb(296, 201, 582));
        Itp light = Itp.of(new Tristimulus(36, 15, 190));
        assertThat(new double[] {codes.i(), codes.t(), codes.p()})
                .containsExactly(new double[] {0.355721, 0.134647, -0.161395}, within(1e-6));
        assertThat(codes.deltaItp(light)).isCloseTo(2.2819, within(0.0001));
        assertThat(codes.deltaTp(light)).isCloseTo(2.1450, within(0.0001));
    }

    @ParameterizedTest
    @CsvSource({
        "0.4885468072, -0.04739350675, 0.07475401302, 0.4899203231, -0.04567508203, 0.07361341775, 1.426572",
        "0.5965650331, -0.2083210482, 0.3699729716, 0.596263079, -0.1629742033, 0.3617767026, 17.36013"
    })
    void pairsInIctcp(double i, double ct, double cp, double otherI, double otherCt, double otherCp, double delta) {
        assertThat(new Itp(i, ct / 2, cp).deltaItp(new Itp(otherI, otherCt / 2, otherCp)))
                .isCloseTo(delta, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "520, 0.3127, 0.3290, 110, 6.7433, 0",
        "520, 0.305, 0.320, 95, 5.8680, 4.5276",
        "256, 0.32, 0.34, 4.5, 7.8855, 3.2897"
    })
    void graysAgainstReadings(int code, double x, double y, double nits, double deltaItp, double deltaTp) {
        Itp read = Itp.of(Tristimulus.of(new Chromaticity(x, y), nits));
        assertThat(read.deltaItp(Itp.of(Rgb.gray(code)))).isCloseTo(deltaItp, within(0.0001));
        assertThat(read.deltaTp(Itp.of(Rgb.gray(code)))).isCloseTo(deltaTp, within(0.0001));
    }
}
