package com.lumaline.stations.bench;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.player.Surface;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.signal.Signal;
import com.lumaline.stations.signal.SignalControl;
import com.lumaline.stations.thermometer.Thermometer;
import java.time.Duration;
import java.util.OptionalDouble;

/** Stands where a desk has no instrument. */
final class NoInstrument implements Colorimeter, Thermometer, SignalControl {
    private static StationFault absent() {
        return new StationFault(FaultCode.INSTRUMENT_MISSING, "A desk has no bench.", "Test the unit at a station.");
    }

    @Override
    public Instrument prepare() {
        throw absent();
    }

    @Override
    public Light read() {
        throw absent();
    }

    @Override
    public Instrument identity() {
        throw absent();
    }

    @Override
    public double celsius() {
        throw absent();
    }

    @Override
    public Duration send(Signal signal) {
        throw absent();
    }

    @Override
    public OptionalDouble floorNits() {
        return OptionalDouble.empty();
    }

    @Override
    public boolean controlsLink() {
        return false;
    }

    @Override
    public void release() {}

    @Override
    public void close() {}

    /** The same for the unit's screen. */
    static final class Screen implements Display {
        @Override
        public byte[] edid() {
            throw absent();
        }

        @Override
        public Surface prepare() {
            throw absent();
        }

        @Override
        public void show(Frame frame) {
            throw absent();
        }

        @Override
        public void play(Sequence sequence) {
            throw absent();
        }

        @Override
        public SwapLog swaps() {
            throw absent();
        }

        @Override
        public void blank() {}

        @Override
        public void close() {}
    }
}
