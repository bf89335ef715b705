package com.lumaline.analysis.waveform;

import com.lumaline.stations.trace.Trace;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Light as a function of time in seconds, from which tests make traces. It shares nothing with the analysis. */
public interface Light {
    double at(double seconds);

    default Light pwm(double hz, double duty, double depth) {
        return t -> at(t) * (fraction(t * hz) < duty ? 1 : 1 - depth) / (1 - depth * (1 - duty));
    }

    default Light ripple(double hz, double modulation) {
        return t -> at(t) * (1 + modulation * Math.sin(2 * Math.PI * hz * t + 1));
    }

    /** A dip at the start of every frame. */
    default Light dips(double frameHz, double ms, double depth) {
        return t -> at(t) * (fraction(t * frameHz) < ms / 1000 * frameHz ? 1 - depth : 1);
    }

    /** Seeded Gaussian noise: a part that is always there, and a part that grows with the light. */
    default Light noise(double floor, double share) {
        SplittableRandom random = new SplittableRandom(7);
        return t -> {
            double level = at(t);
            return level + (floor + share * level) * random.nextGaussian();
        };
    }

    default Light through(DoubleUnaryOperator probe) {
        return t -> probe.applyAsDouble(at(t));
    }

    default Trace sample(double rateHz, double seconds) {
        float[] levels = new float[(int) Math.round(rateHz * seconds)];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (float) at(i / rateHz);
        }
        return new Trace(rateHz, levels);
    }

    /** A third of a second at 10 kHz, in which the light is steady before 50 ms and from 220 ms on. */
    default double[] window() {
        return IntStream.range(0, 3300).mapToDouble(i -> at(i / 10_000.0)).toArray();
    }

    /** One change of level that begins just after 95 ms, between two samples. */
    static Light edge(double from, double to, GrayLoop.Response response) {
        return t -> t < 0.09503 ? from : response.nits(from, to, 1000 * t - 95.03);
    }

    default Path save(Path file, String heading, double rateHz, double seconds) throws IOException {
        try (java.io.Writer out = Files.newBufferedWriter(file)) {
            out.write(heading + "\n");
            for (long i = 0; i < Math.round(rateHz * seconds); i++) {
                out.write(BigDecimal.valueOf(Math.round(i / rateHz * 1e6), 6).toPlainString() + ","
                        + BigDecimal.valueOf(Math.round(at(i / rateHz) * 1e4), 4)
                                .toPlainString() + "\n");
            }
        }
        return file;
    }

    private static double fraction(double turns) {
        return turns - Math.floor(turns);
    }
}
