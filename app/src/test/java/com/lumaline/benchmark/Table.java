package com.lumaline.benchmark;

import com.lumaline.standards.Figures;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;

/** Prints rows of the table in docs/performance.md. */
record Table(String prefix) {
    void row(String what, String measured, String target) {
        System.out.printf(Locale.ROOT, "| %s%s | %s | %s |%n", prefix, what, measured, target);
    }

    /** @param share 0.5 for the median, 1 for the worst */
    void time(String what, int turns, double share, String target, IntConsumer work) {
        row(what, quantile(millis(turns, work), share), target);
    }

    static double[] millis(int turns, IntConsumer work) {
        double[] millis = new double[turns];
        for (int turn = 0; turn < turns; turn++) {
            long began = System.nanoTime();
            work.accept(turn);
            millis[turn] = (System.nanoTime() - began) / 1e6;
        }
        return millis;
    }

    static String quantile(double[] millis, double share) {
        Arrays.sort(millis);
        double value = millis[(int) Math.ceil(share * millis.length) - 1];
        return value < 2000 ? Figures.significant(value, 3) + " ms" : Figures.fixed(value / 1000, 2) + " s";
    }

    static void require(boolean sound) {
        if (!sound) {
            throw new IllegalStateException("The work that was timed did not give its result");
        }
    }
}
