package com.lumaline.analysis.colour;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import java.util.Arrays;

/** CIE XYZ, with Y in cd/m². */
public record Tristimulus(double bigX, double nits, double bigZ) {
    public static Tristimulus of(Chromaticity colour, double nits) {
        return new Tristimulus(nits * colour.x() / colour.y(), nits, nits * (1 - colour.x() - colour.y()) / colour.y());
    }

    /** What HDR10 codes stand for, by the matrix of BT.2020. */
    public static Tristimulus of(Rgb codes) {
        double red = Pq.nits(codes.red());
        double green = Pq.nits(codes.green());
        double blue = Pq.nits(codes.blue());
        return new Tristimulus(
                0.636958 * red + 0.144617 * green + 0.168881 * blue,
                0.262700 * red + 0.677998 * green + 0.059302 * blue,
                0.028073 * green + 1.060985 * blue);
    }

    public Tristimulus times(double factor) {
        return new Tristimulus(bigX * factor, nits * factor, bigZ * factor);
    }

    public Chromaticity colour() {
        double sum = bigX + nits + bigZ;
        return new Chromaticity(bigX / sum, nits / sum);
    }

    /** Linear red, green and blue of BT.2020, by the matrix of BT.2124. */
    double[] rgb() {
        return new double[] {
            1.716651188 * bigX - 0.355670784 * nits - 0.253366281 * bigZ,
            -0.666684352 * bigX + 1.616481237 * nits + 0.015768546 * bigZ,
            0.017639857 * bigX - 0.042770613 * nits + 0.942103121 * bigZ
        };
    }

    /** Whether HDR10 can carry it, rounding aside. */
    public boolean inBt2020() {
        return nits > 0 && Arrays.stream(rgb()).allMatch(part -> part > -0.001 * nits);
    }

    /** The nearest HDR10 codes. */
    public Rgb codes() {
        double[] rgb = rgb();
        return new Rgb(Pq.code(rgb[0]), Pq.code(rgb[1]), Pq.code(rgb[2]));
    }
}
