package com.lumaline.analysis.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.waveform.GrayLoop.Response;
import com.lumaline.stations.trace.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Seeded light whose figure is known in closed form. No verdict may be wrong, and whatever the limit, the truth must lie
 * inside the error bound. {@code -Dlumaline.sweep=100} tries a hundred times as many cases.
 */
class VerdictSweepTest {
    private static final int SCALE = Integer.getInteger("lumaline.sweep", 1);
    private static final long SEED = Long.getLong("lumaline.seed", 0);
    private static final double[] PLAN_RATES_HZ = {100_000, 93_100, 87_300};
    private static final double RISE_LIMIT_MS = 133;
    private static final double FLICKER_LIMIT_DB = -50;

    /** @param close how near the limit the truth must lie for a case not to be held to a verdict */
    private record Figure(double truth, Bounds bounds, double limit, double close) {
        Figure(double truth, Bounds bounds, double limit) {
            this(truth, bounds, limit, 0);
        }

        boolean closeToLimit() {
            return Math.abs(truth - limit) < close;
        }

        boolean holdsTruth() {
            return bounds.least() <= truth && truth <= bounds.most();
        }

        boolean wrongVerdict() {
            return truth <= limit ? bounds.least() > limit : bounds.most() <= limit;
        }

        boolean passes() {
            return bounds.most() <= limit;
        }

        boolean fails() {
            return bounds.least() > limit;
        }
    }

    /** No figures stand for a refusal. */
    private record Case(String light, List<Figure> figures) {
        /** As for a unit: every figure is sure to pass, or one is sure to fail. */
        boolean decided() {
            return !figures.isEmpty()
                    && (figures.stream().allMatch(Figure::passes)
                            || figures.stream().anyMatch(Figure::fails));
        }

        boolean closeToLimit() {
            return figures.stream().anyMatch(Figure::closeToLimit);
        }
    }

    private static void sweep(String name, int cases, double leastDecided, Function<Draw, Case> trial) {
        List<Case> all = LongStream.range(SEED, SEED + (long) cases * SCALE)
                .mapToObj(seed -> {
                    Case one = trial.apply(new Draw(seed));
                    return new Case("seed " + seed + ": " + one.light(), one.figures());
                })
                .toList();
        List<Case> wrong = all.stream()
                .filter(one -> one.figures().stream().anyMatch(Figure::wrongVerdict))
                .toList();
        List<Case> missed = all.stream()
                .filter(one -> !one.figures().stream().allMatch(Figure::holdsTruth))
                .toList();
        List<Case> clear = all.stream().filter(one -> !one.closeToLimit()).toList();
        List<Case> open = clear.stream().filter(one -> !one.decided()).toList();
        System.out.println(name + ": " + all.size() + " cases, "
                + all.stream().filter(Case::decided).count()
                + " decided, " + wrong.size() + " wrong, " + missed.size() + " outside their bounds. Of " + clear.size()
                + " clear of the limit, " + open.size() + " have no verdict.");
        assertThat(wrong).isEmpty();
        // Slow sampling with no filter can keep time with PWM, which a verdict on it takes as given that it does not.
        assertThat(missed).hasSizeLessThanOrEqualTo(name.endsWith("any recording") ? all.size() / 500 : 0);
        // A few cases may by chance have one more without a verdict.
        assertThat(open).hasSizeLessThanOrEqualTo((int) ((1 - leastDecided) * clear.size()) + (SCALE == 1 ? 1 : 0));
    }

    private static List<Figure> at(double rateHz, DoubleFunction<List<Figure>> measure) {
        try {
            return measure.apply(rateHz);
        } catch (UnusableTraceException refused) {
            return List.of();
        }
    }

    private static Case asPlansDo(String light, int tries, DoubleFunction<List<Figure>> measure) {
        Case last = new Case(light, List.of());
        for (int i = 0; i < tries && !last.decided() && last.figures().stream().allMatch(Figure::holdsTruth); i++) {
            last = new Case(light, at(PLAN_RATES_HZ[i], measure));
        }
        return last;
    }

    /** What is done to the light on its way to the samples, and that in words. */
    private record Disturbance(Function<Light, Light> of, boolean beats, String words) {
        static Disturbance drawn(Draw draw, double rateHz, double pwmShare, double dipShare) {
            PulsedSensor pwm = draw.pwm(200, rateHz);
            boolean pulsed = draw.chance(pwmShare);
            double frameHz = draw.oneOf(60, 120, 144, 240) * draw.between(0.999, 1.001);
            double dipMs = draw.chance(dipShare) ? draw.between(0.1, 0.8) : 0;
            double depth = draw.between(0.3, 1);
            double mean = 1 - depth * frameHz * dipMs / 1000;
            return new Disturbance(
                    light -> {
                        Light dipped = light.dips(frameHz, dipMs, depth).through(level -> level / mean);
                        return pulsed ? pwm.behind(dipped) : dipped;
                    },
                    pulsed && Math.abs(Math.IEEEremainder(pwm.hz(), rateHz)) < 10,
                    (pulsed ? pwm : "no PWM") + ", dips of " + dipMs + " ms at " + frameHz + " Hz");
        }
    }

    @Test
    void risesAsThePlansRecordThem() {
        sweep("Rise, as the plans sample", 20, 0.95, draw -> {
            double ms = draw.ratio(1, 400);
            EdgeShape shape = draw.shape();
            double start = draw.between(0.1, 0.2);
            double noise = draw.ratio(0.0005, 0.02);
            double seconds = ms < 150 && draw.chance(0.8) ? 1.1 : 5.1;
            Disturbance how = Disturbance.drawn(draw, PLAN_RATES_HZ[0], 0.8, 0.3);
            Light light = how.of().apply(t -> 0.001 + shape.progress(1000 * (t - start) / ms));
            return asPlansDo(shape + ", " + seconds + " s, noise " + noise + ", " + how.words(), 3, rateHz -> {
                Trace trace = draw.noisy(light, noise, 0).sample(rateHz, seconds);
                return List.of(new Figure(
                        ms, RiseTime.single(Recording.of(trace).decimated()).bounds(), RISE_LIMIT_MS));
            });
        });
    }

    @Test
    void risesAtAnyRateAndPolarityAndCutAnywhere() {
        sweep("Rise, any recording", 30, 0.4, draw -> {
            double ms = draw.ratio(2, 300);
            double fallMs = draw.ratio(2, 200);
            EdgeShape shape = draw.shape();
            double hold = Math.max(draw.between(0.6, 1.5), 4 * ms / 1000);
            double rateHz = draw.oneOf(1000, 2000, 5000, 10_000, 20_000);
            double noise = draw.ratio(0.0005, 0.02);
            double begins = draw.between(0, 2 * hold);
            double seconds = draw.between(6 * hold, 8 * hold);
            double gain = draw.chance(0.2) ? -1 : 1;
            double offset = draw.chance(0.2) ? draw.oneOf(-3, 3) : 0.01;
            Disturbance how = Disturbance.drawn(draw, rateHz, 0.6, 0.3);
            Light flashes = t -> {
                double since = (t + begins) % (2 * hold);
                return since < hold ? shape.progress(1000 * since / ms) : Math.pow(9, 1000 * (hold - since) / fallMs);
            };
            Light light = draw.noisy(how.of().apply(flashes), noise, 0).through(level -> offset + gain * level);
            String words = shape + " at " + rateHz + " Hz, hold " + hold + ", fall " + fallMs + ", noise " + noise
                    + ", gain " + gain + ", offset " + offset + ", " + how.words();
            return new Case(
                    words,
                    at(
                            rateHz,
                            hz -> RiseTime.measure(Recording.of(light.sample(hz, seconds))).stream()
                                    .map(edge -> new Figure(ms, edge.bounds(), RISE_LIMIT_MS))
                                    .toList()));
        });
    }

    @Test
    void flickerAsThePlansRecordIt() {
        sweep("Flicker, as the plans sample", 2, 0.95, draw -> flicker(draw, PLAN_RATES_HZ[0]));
    }

    @Test
    void flickerAtAnyRate() {
        sweep("Flicker, any recording", 10, 0.2, draw -> flicker(draw, draw.oneOf(1000, 2000, 5000, 10_000)));
    }

    /** Up to 20 Hz the weight is 1. Dips have tones of their own in the band, and with PWM make more, so those are fast. */
    private static Case flicker(Draw draw, double rateHz) {
        double db = draw.between(-70, -30);
        double hz = draw.between(3.5, 20);
        double noise = draw.ratio(0.0005, 0.01);
        PulsedSensor pwm = draw.pwm(200, rateHz);
        Light gray = ((Light) t -> 1).ripple(hz, Math.sqrt(2) * Math.pow(10, db / 20));
        boolean pulsed = draw.chance(0.8);
        Light light = pulsed ? pwm.behind(gray) : gray.dips(draw.between(100, 360), draw.between(0.1, 0.8), 1);
        DoubleFunction<List<Figure>> measure = rate -> {
            Recording recording =
                    Recording.of(draw.noisy(light, noise, 0).sample(rate, 20)).decimated();
            return List.of(new Figure(
                    db, JeitaFlicker.mean(JeitaFlicker.measure(recording)).bounds(), FLICKER_LIMIT_DB));
        };
        String words = hz + " Hz at " + rateHz + " Hz, noise " + noise + ", " + (pulsed ? pwm : "dips");
        return rateHz == PLAN_RATES_HZ[0] ? asPlansDo(words, 3, measure) : new Case(words, at(rateHz, measure));
    }

    @Test
    void grayToGrayAsThePlansRecordIt() {
        sweep("Gray-to-gray, as the plans sample", 4, 0.95, draw -> grayToGray(draw, PLAN_RATES_HZ[0], 0));
    }

    @Test
    void grayToGrayOnEightBitsOrDimmedByDuty() {
        sweep("Gray-to-gray, 8 bits or dimmed by duty", 1, 0.4, draw -> grayToGray(draw, PLAN_RATES_HZ[0], 0.7));
    }

    @Test
    void grayToGrayAtAnyRate() {
        sweep(
                "Gray-to-gray, any recording",
                12,
                0.4,
                draw -> grayToGray(draw, draw.oneOf(10_000, 11_111, 20_000), 0.15));
    }

    /** Twenty repeats between two grays, to and fro. The mean of their times stands for that of the matrix. */
    private static Case grayToGray(Draw draw, double rateHz, double hardShare) {
        int low = (int) draw.oneOf(63, 95, 127, 159, 191, 223);
        int high = (int) Math.min(255, low + 32 * draw.oneOf(1, 2, 4));
        double ms = draw.ratio(1, 12);
        double deltaPq = draw.between(0, 30);
        boolean pointed = draw.chance(0.5);
        EdgeShape shape = draw.shape();
        Response response = pointed ? Response.pointed(ms, deltaPq) : Response.bumped(shape, ms, deltaPq);
        double noise = draw.ratio(0.0005, 0.01);
        Disturbance how = Disturbance.drawn(draw, rateHz, 0.7, 0.3);
        // Holds of 250 ms keep time with the frames. One pair would also keep time with a beat, as the loop cannot.
        double growth = draw.chance(0.5) && !how.beats() ? 0 : 0.001;
        double[] starts = IntStream.rangeClosed(0, 42)
                .mapToDouble(step -> step * (0.25 + growth * step))
                .toArray();
        double dimmingHz = draw.chance(hardShare) ? draw.ratio(1000, 4000) : 0;
        double code = draw.chance(hardShare) ? 0.85 : 1e-4;
        Light pixels = toAndFro(starts, response, GrayLoop.nits(low), GrayLoop.nits(high));
        Light light = dimmingHz > 0 ? byDuty(pixels, dimmingHz) : how.of().apply(pixels);
        String words = low + "-" + high + (pointed ? " pointed" : " " + shape) + " at " + rateHz + " Hz, growth "
                + growth + ", noise " + noise + ", code " + code + ", "
                + (dimmingHz > 0 ? "dimmed at " + dimmingHz : how.words());
        DoubleFunction<List<Figure>> measure = hz -> {
            Trace trace = draw.noisy(light, 0.02, noise)
                    .through(level -> code * Math.rint(level / code))
                    .sample(hz, starts[42]);
            List<Transition> both =
                    GrayToGray.measure(Recording.of(trace).decimated(), ProbeUnit.NITS).transitions().stream()
                            .filter(one -> one.repeats() >= GrayToGray.REPEATS)
                            .toList();
            List<Figure> figures = new ArrayList<>();
            if (both.size() == 2) {
                both.forEach(one -> figures.add(new Figure(deltaPq, one.deltaPqBounds(), 15, 4)));
                figures.add(new Figure(
                        ms, Bounds.mean(both.stream().map(Transition::msBounds).toList()), 5, 0.5));
            }
            return figures;
        };
        return rateHz == PLAN_RATES_HZ[0] ? asPlansDo(words, 2, measure) : new Case(words, at(rateHz, measure));
    }

    /** Black first, as in the loop. */
    private static Light toAndFro(double[] starts, Response response, double... nits) {
        return t -> {
            int step = Math.max(0, -Arrays.binarySearch(starts, t + 1e-7) - 2);
            double since = 1000 * (t - starts[step]);
            return step == 0
                    ? 0
                    : since > 120 ? nits[step % 2] : response.nits(nits[1 - step % 2], nits[step % 2], since);
        };
    }

    /** A backlight that gives each level by the width of its pulses. */
    private static Light byDuty(Light pixels, double hz) {
        return t -> {
            double level = pixels.at(t);
            return level == 0 ? 0 : level * new PulsedSensor(hz, level / 300, 1, 0, 20_000).at(t);
        };
    }
}
