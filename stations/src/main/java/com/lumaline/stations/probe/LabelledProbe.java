package com.lumaline.stations.probe;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.InstrumentLabel;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.List;

/** A probe with what the station file says about it. */
record LabelledProbe(WaveformProbe probe, InstrumentLabel label) implements WaveformProbe {
    @Override
    public Instrument prepare() {
        return label.on(probe.prepare());
    }

    @Override
    public Ability ability() {
        return probe.ability();
    }

    @Override
    public List<Double> fixedRatesHz(Duration length, double leastHz) {
        return probe.fixedRatesHz(length, leastHz);
    }

    @Override
    public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
        return probe.record(length, rateHz, stimulus, stop);
    }

    @Override
    public void close() {
        probe.close();
    }
}
