package com.lumaline.analysis.colour;

import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;

/** A colour in the ITP space of ITU-R BT.2124, where a difference of 1 is about the least that can be seen. */
public record Itp(double i, double t, double p) {
    private static final double SCALE = 720;

    public static Itp of(Tristimulus light) {
        double[] rgb = light.rgb();
        return ofLinear(rgb[0], rgb[1], rgb[2]);
    }

    /** What HDR10 codes stand for. */
    public static Itp of(Rgb codes) {
        return ofLinear(Pq.nits(codes.red()), Pq.nits(codes.green()), Pq.nits(codes.blue()));
    }

    private static Itp ofLinear(double red, double green, double blue) {
        double l = encoded(1688 * red + 2146 * green + 262 * blue);
        double m = encoded(683 * red + 2951 * green + 462 * blue);
        double s = encoded(99 * red + 309 * green + 3688 * blue);
        return new Itp(
                (l + m) / 2, (6610 * l - 13_613 * m + 7003 * s) / 4096 / 2, (17_933 * l - 17_390 * m - 543 * s) / 4096);
    }

    private static double encoded(double weighted) {
        return Pq.exactCode(weighted / 4096) / Rgb.MAX_CODE;
    }

    public double deltaItp(Itp other) {
        return Math.hypot(SCALE * (i - other.i), deltaTp(other));
    }

    /** The same without intensity. That follows from its name; VESA's own definition is not known. */
    public double deltaTp(Itp other) {
        return SCALE * Math.hypot(t - other.t, p - other.p);
    }
}
