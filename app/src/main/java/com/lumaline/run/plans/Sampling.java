package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.Recording;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How fast a plan has a probe sample, so that PWM does not fold down into what is measured. */
record Sampling(WaveformProbe probe, WaveformProbe.Ability ability) {
    /** That of the data logger in Adaptive-Sync Table 3-1. */
    private static final double WANTED_HZ = 100_000;

    /** No backlight is known to pulse faster, so a faster sensor needs no faster sampling. */
    private static final double FASTEST_PWM_HZ = 40_000;

    /** A steep filter is taken to be flat up to this share of the frequency at which it closes. */
    private static final double FLAT_SHARE = 0.8;

    static Sampling of(WaveformProbe probe) {
        return new Sampling(probe, probe.ability());
    }

    /** The fastest change of light that reaches the samples truly. */
    double followsHz() {
        return Math.min(ability.bandwidthHz(), FLAT_SHARE * ability.filterHz());
    }

    private double neededHz() {
        return 2 * Math.min(FASTEST_PWM_HZ, Math.min(ability.bandwidthHz(), ability.filterHz()));
    }

    boolean fastEnough() {
        return ability.rateHz() >= neededHz();
    }

    /** @throws StationFault if the probe samples too slowly for its sensor */
    void require() {
        if (!fastEnough()) {
            throw new StationFault(
                    FaultCode.INSTRUMENT_UNFIT,
                    "The waveform probe samples at " + Durations.plain(ability.rateHz()) + " Hz, and its sensor needs "
                            + Durations.plain(neededHz()) + " Hz, or PWM would be aliased.",
                    "Use a faster logger, or one with an anti-alias filter and state its filter_hz in the station file.");
        }
    }

    double rateHz() {
        double fastest = Math.min(WANTED_HZ, ability.rateHz());
        return filtered() ? Math.min(fastest, Math.max(Recording.KEPT_RATE_HZ, 2 * ability.filterHz())) : fastest;
    }

    private boolean filtered() {
        return 2 * ability.filterHz() <= Math.min(WANTED_HZ, ability.rateHz());
    }

    /** The rate to use, and then others. A sensor lets some harmonics of PWM through, and another rate folds them elsewhere. */
    List<Double> ratesHz(Duration length) {
        double fastest = rateHz();
        if (filtered()) {
            return List.of(fastest);
        }
        List<Double> fixed = probe.fixedRatesHz(length, fastest);
        if (!fixed.isEmpty()) {
            // What one rate folds down, a rate that divides it folds to the same place.
            return Stream.concat(
                            Stream.of(fastest),
                            fixed.stream()
                                    .filter(hz -> hz > fastest && fixed.get(0) % hz != 0)
                                    .limit(2))
                    .toList();
        }
        return DoubleStream.of(1, 0.931, 0.873)
                .map(share -> share * fastest)
                .filter(hz -> hz == fastest || hz >= Math.max(neededHz(), Recording.KEPT_RATE_HZ))
                .boxed()
                .toList();
    }

    /** What is measured and stored of a probe's samples. */
    Recording kept(Trace samples) {
        return kept(samples, 0);
    }

    /** The same with a dark level taken off. The samples are used up. */
    Recording kept(Trace samples, float dark) {
        float[] levels = samples.levels();
        for (int i = 0; dark != 0 && i < levels.length; i++) {
            levels[i] -= dark;
        }
        return Recording.of(samples, ability.filterHz())
                .withFullScale(ability.fullScale() - dark)
                .decimated();
    }
}
