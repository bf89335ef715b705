package com.lumaline.stations.probe;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Two probes, or two ways to use one. It acts as the first, and offers both. */
record ProbePair(WaveformProbe first, WaveformProbe second) implements WaveformProbe {
    @Override
    public Instrument prepare() {
        return first.prepare();
    }

    @Override
    public Ability ability() {
        return first.ability();
    }

    @Override
    public List<Double> fixedRatesHz(Duration length, double leastHz) {
        return first.fixedRatesHz(length, leastHz);
    }

    @Override
    public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
        return first.record(length, rateHz, stimulus, stop);
    }

    @Override
    public List<WaveformProbe> alternatives() {
        return Stream.concat(first.alternatives().stream(), second.alternatives().stream())
                .toList();
    }

    @Override
    public void close() {
        first.close();
        second.close();
    }
}
