package com.lumaline.stations.sim;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.SplittableRandom;

/**
 * A simulated fast probe at the centre of the screen. It gives volts, with an offset and noise as a real one does.
 *
 * @param filtered whether it is read by a logger that filters and records for long, or by a scope that does neither
 *     and so aliases PWM
 */
record Photodiode(Fixture fixture, VirtualClock clock, boolean filtered) implements WaveformProbe {
    private static final double BANDWIDTH_HZ = 200_000;
    private static final double FILTER_HZ = 5000;
    private static final double VOLTS_PER_NIT = 0.0015;
    private static final double OFFSET_VOLTS = 0.01;
    private static final double NOISE_VOLTS = 5e-5;

    @Override
    public Instrument prepare() {
        return new Instrument("waveform probe", "simulated photodiode", "", filtered ? "filter at 5000 Hz" : "");
    }

    @Override
    public Ability ability() {
        return filtered
                ? new Ability(2 * FILTER_HZ, BANDWIDTH_HZ, Duration.ofHours(1), false, FILTER_HZ)
                : new Ability(100_000, BANDWIDTH_HZ, Duration.ofSeconds(12), false);
    }

    @Override
    public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
        Duration began = clock.elapsed();
        double beganSeconds = clock.seconds();
        double before = fixture.panel().light().y();
        stimulus.run();
        float[] levels = new float[(int) Math.ceil(length.toNanos() / 1e9 * rateHz)];
        // A mean over 0.44 periods of the bandwidth passes half the power there.
        double apertureSeconds = filtered ? 1 / rateHz : 0.44 / BANDWIDTH_HZ;
        new PanelResponse(fixture.panel(), before)
                .sample(levels, beganSeconds, rateHz, apertureSeconds, fixture.noise());
        SplittableRandom noise = new SplittableRandom(fixture.noise().nextLong());
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (float) (OFFSET_VOLTS + VOLTS_PER_NIT * levels[i] + NOISE_VOLTS * noise.nextGaussian());
        }
        clock.sleep(began.plus(length).minus(clock.elapsed()), stop);
        return new Trace(rateHz, levels);
    }

    @Override
    public void close() {
        // It holds nothing open.
    }
}
