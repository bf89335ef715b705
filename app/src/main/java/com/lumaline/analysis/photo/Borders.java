package com.lumaline.analysis.photo;

import com.lumaline.patterns.adaptivesync.Grid;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tells a jump in gray at the border between two zones from the shading around it. A frame lights its whole zone alike,
 * so whatever varies inside a zone is mura or vignette.
 *
 * @param strips for each zone, the gray of upright strips across its middle
 */
record Borders(double[][] strips) {
    private static final int STRIPS = 6;

    /** Of a zone's width. */
    private static final double STRIP_WIDTH = 0.1;

    /** A sine of any period and phase parts two zones by no more than this many times what it bends them. */
    private static final double STEP_PER_BEND = 15;

    static Borders of(View screen, Grid grid) {
        return new Borders(IntStream.range(0, grid.cells())
                .mapToObj(zone -> screen.cell(grid, zone))
                .map(cell -> IntStream.range(0, STRIPS)
                        .mapToDouble(i -> 0.5 + place(i))
                        .map(middle -> cell.part(middle - STRIP_WIDTH / 2, 0.27, middle + STRIP_WIDTH / 2, 0.73)
                                .mean())
                        .toArray())
                .toArray(double[][]::new));
    }

    /** The same with the panel's and the lens's shading taken out, as a photograph of an even gray shows it. */
    Borders over(Borders flat) {
        return new Borders(IntStream.range(0, strips.length)
                .mapToObj(zone -> IntStream.range(0, STRIPS)
                        .mapToDouble(i -> strips[zone][i] / Math.max(1, flat.strips[zone][i]))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** The jump at a zone's left border as a share of the gray there. The slope of the two zones is taken out. */
    double stepInto(int zone) {
        return (mean(zone) - mean(zone - 1) - (slope(zone) + slope(zone - 1)) / 2) / level(zone);
    }

    /** The least size of that jump: it must show in the zones' own grays too, and be more than banding could make. */
    double sureStepInto(int zone) {
        double jump = Math.abs(JitterPair.shared(stepInto(zone), (mean(zone) - mean(zone - 1)) / level(zone)));
        return Math.max(0, jump - STEP_PER_BEND * Math.max(bend(zone), bend(zone - 1)) / level(zone));
    }

    /** The standard error of a zone's difference between two photographs, from how its strips disagree about it. */
    double scatterFrom(Borders other) {
        return Ranks.median(IntStream.range(0, strips.length).mapToDouble(zone -> {
            double change = mean(zone) - other.mean(zone);
            double squares = IntStream.range(0, STRIPS)
                    .mapToDouble(i -> Math.pow(strips[zone][i] - other.strips[zone][i] - change, 2))
                    .sum();
            return Math.sqrt(squares / (STRIPS - 1) / STRIPS);
        }));
    }

    private double level(int zone) {
        return Math.max(Double.MIN_NORMAL, Math.max(mean(zone), mean(zone - 1)));
    }

    private double mean(int zone) {
        return Arrays.stream(strips[zone]).average().orElseThrow();
    }

    /** Over a zone's width, by least squares. */
    private double slope(int zone) {
        return IntStream.range(0, STRIPS)
                        .mapToDouble(i -> place(i) * strips[zone][i])
                        .sum()
                / IntStream.range(0, STRIPS)
                        .mapToDouble(i -> place(i) * place(i))
                        .sum();
    }

    /** How far the strips lie from a straight line, as a root mean square. */
    private double bend(int zone) {
        return Math.sqrt(IntStream.range(0, STRIPS)
                .mapToDouble(i -> Math.pow(strips[zone][i] - mean(zone) - slope(zone) * place(i), 2))
                .average()
                .orElseThrow());
    }

    /** The middle of a strip, in widths of a zone from the zone's middle. */
    private static double place(int strip) {
        return (strip - (STRIPS - 1) / 2.0) * STRIP_WIDTH;
    }
}
