package com.lumaline.analysis.waveform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The stretches of a trace in which the light is on.
 *
 * @param outline the trace, smoothed enough to cross a threshold once for each edge
 * @param all those that begin within the trace
 * @param strays how many bumps were passed over
 */
record Flashes(double[] outline, Levels levels, List<Flash> all, int strays) {
    private static final double OUTLINE_SECONDS = 0.01;
    private static final double ON = 0.4;
    private static final double OFF = 0.2;
    private static final double DIM = 0.1;
    private static final double DIM_LASTS = 0.7;
    /** Light that is this share of the swing under its usual level has begun to fall. */
    private static final double FALLING = 0.03;

    /**
     * One flash, in samples.
     *
     * @param from where the light last went off, or 0
     * @param on where it comes on
     * @param end where it begins to fall, or the trace ends
     * @param off where it has gone off, or the trace ends
     */
    record Flash(int from, int on, int end, int off) {
        int held() {
            return end - on;
        }
    }

    static double outlineWidth(int samples, double rateHz) {
        return Math.min(OUTLINE_SECONDS * rateHz, samples / 50.0);
    }

    static Flashes in(double[] x, double rateHz) {
        double[] outline = Samples.triangle(x, outlineWidth(x.length, rateHz));
        Levels levels = Levels.of(outline, rateHz);
        List<Flash> found = between(outline, levels);
        // A lower level that the light returns to before every flash is the black, and what seemed so is a stair.
        double floor = found.stream()
                .mapToDouble(flash -> Samples.lowest(outline, flash.from(), flash.on()))
                .max()
                .orElse(levels.dark());
        if (found.size() > 1 && floor < levels.at(-OFF)) {
            levels = new Levels(floor, levels.lit());
            found = between(outline, levels);
        }
        List<Flash> kept = withoutStrays(outline, levels, found);
        return new Flashes(outline, levels, withDimOnes(outline, levels, kept), found.size() - kept.size());
    }

    private static List<Flash> between(double[] outline, Levels levels) {
        List<Flash> flashes = new ArrayList<>();
        double onLevel = levels.at(ON);
        double offLevel = levels.at(OFF);
        boolean lit = outline[0] > onLevel;
        for (int i = 1, from = 0, on = 0; i <= outline.length; i++) {
            if (lit && (i == outline.length || outline[i] < offLevel)) {
                if (on > 0) {
                    flashes.add(new Flash(from, on, fallBegins(outline, on, i, levels.swing()), i));
                }
                from = i;
                lit = false;
            } else if (!lit && i < outline.length && outline[i] > onLevel) {
                on = i;
                lit = true;
            }
        }
        return flashes;
    }

    /** Cuts off what lies under the median of the rest until little does, however long or incomplete the fall is. */
    private static int fallBegins(double[] outline, int on, int off, double swing) {
        int end = off;
        for (int before = Integer.MAX_VALUE; before - end > (end - on) / 12; ) {
            before = end;
            end = lastAbove(outline, on, end, Samples.median(outline, on, end) - FALLING * swing);
        }
        return lastAbove(outline, on, end, Samples.median(outline, end - 1 - (end - on) / 4, end) - 0.001 * swing);
    }

    private static int lastAbove(double[] outline, int from, int to, double level) {
        int end = to;
        while (end > from + 1 && outline[end - 1] < level) {
            end--;
        }
        return end;
    }

    /** A bump is far briefer than the usual flash, or briefer and of another height. */
    private static List<Flash> withoutStrays(double[] outline, Levels levels, List<Flash> found) {
        if (found.isEmpty()) {
            return found;
        }
        Flash usual = usual(found);
        double usualLevel = outline[usual.end() - 1];
        List<Flash> kept = new ArrayList<>();
        int from = found.get(0).from();
        for (Flash flash : found) {
            boolean unlike = Math.abs(outline[flash.end() - 1] - usualLevel) > 0.15 * levels.swing();
            if (flash.off() == outline.length || flash.held() >= usual.held() / (unlike ? 2 : 5)) {
                kept.add(new Flash(from, flash.on(), flash.end(), flash.off()));
                from = flash.off();
            }
        }
        return kept;
    }

    /** Adds the flashes that stay under the threshold, and yet last about as long as the usual one. */
    private static List<Flash> withDimOnes(double[] outline, Levels levels, List<Flash> bright) {
        if (bright.isEmpty()) {
            return bright;
        }
        double briefest = DIM_LASTS * usual(bright).held();
        List<Flash> dim = between(outline, new Levels(levels.dark(), levels.at(DIM / ON))).stream()
                .filter(one -> one.off() < outline.length
                        && one.held() >= briefest
                        && bright.stream().noneMatch(other -> other.on() < one.off() && one.on() < other.off()))
                .toList();
        List<Flash> all = new ArrayList<>();
        for (Flash flash : Stream.concat(bright.stream(), dim.stream())
                .sorted(Comparator.comparingInt(Flash::on))
                .toList()) {
            int from = all.isEmpty()
                    ? Math.min(flash.from(), bright.get(0).from())
                    : all.get(all.size() - 1).off();
            all.add(new Flash(from, flash.on(), flash.end(), flash.off()));
        }
        return all;
    }

    private static Flash usual(List<Flash> flashes) {
        return flashes.stream()
                .sorted(Comparator.comparingInt(Flash::held))
                .toList()
                .get(flashes.size() / 2);
    }

    /** How often the light sinks by more than an amount and comes back, within one flash. */
    int recoveries(Flash flash, double amount) {
        int count = 0;
        double extreme = outline[flash.on()];
        int direction = 1;
        for (double level : Arrays.copyOfRange(outline, flash.on(), flash.off())) {
            double move = direction * (level - extreme);
            if (move < -amount) {
                direction = -direction;
                count += direction > 0 ? 1 : 0;
            }
            extreme = move > 0 || move < -amount ? level : extreme;
        }
        return count;
    }
}
