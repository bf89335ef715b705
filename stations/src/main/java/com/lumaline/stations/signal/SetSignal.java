package com.lumaline.stations.signal;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.Optional;

/** A signal that Lumaline sets. It keeps track of what is on the link, and of a release that is still owed. */
final class SetSignal implements SignalControl {
    private final Source source;
    private final double masteringMinNits;
    private final Duration relock;
    private final Duration metadataRelock;
    private Optional<Signal> sent = Optional.empty();
    private boolean releaseOwed;

    SetSignal(Source source, Settings table) {
        this.source = source;
        masteringMinNits = table.find("mastering_min")
                .map(given -> given.number(0, 6.5535))
                .orElse(0.0);
        relock = Durations.millis(table, "relock_ms", 2000);
        metadataRelock = Durations.millis(table, "metadata_ms", 500);
    }

    @Override
    public Instrument identity() {
        return source.identity();
    }

    @Override
    public boolean controlsLink() {
        return true;
    }

    @Override
    public void checkReady() {
        release();
        source.check();
    }

    @Override
    public Duration send(Signal signal) {
        Optional<Signal> before = sent;
        if (before.equals(Optional.of(signal))) {
            return Duration.ZERO;
        }
        sent = Optional.empty();
        releaseOwed = true;
        source.set(signal, InfoFrame.of(signal, masteringMinNits), before.isEmpty());
        sent = Optional.of(signal);
        return before.map(Signal::transfer).equals(Optional.of(signal.transfer())) ? metadataRelock : relock;
    }

    @Override
    public void release() {
        sent = Optional.empty();
        if (!releaseOwed) {
            return;
        }
        try {
            source.release();
        } catch (StationFault fault) {
            throw new StationFault(
                    fault.code(), "The test signal could not be switched off. " + fault.problem(), fault.remedy());
        }
        releaseOwed = false;
    }

    @Override
    public void close() {
        source.close();
    }
}
