package com.lumaline.stations.bench;

import com.lumaline.stations.BenchClock;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.scanner.BarcodeScanner;
import com.lumaline.stations.signal.SignalControl;
import com.lumaline.stations.thermometer.Thermometer;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;

/** Everything that a run can touch. It is used by one thread at a time, the printers, the scanner and the EDID aside. */
public record Bench(
        Station station,
        BenchClock clock,
        Display display,
        SignalControl signal,
        Meter meter,
        Thermometer thermometer,
        Accessories accessories,
        Optional<Simulation> simulation)
        implements AutoCloseable {

    public Bench {
        if (simulation.isEmpty() && !clock.equals(BenchClock.REAL)) {
            throw new IllegalArgumentException("Only a simulated bench may have a virtual clock");
        }
    }

    /** For a desk. Every use of an instrument is a fault of the station, so no unit can get a verdict. */
    public static Bench absent(Station station) {
        NoInstrument none = new NoInstrument();
        return new Bench(
                station,
                BenchClock.REAL,
                new NoInstrument.Screen(),
                none,
                new Meter(none, LocalDate.MAX, OptionalDouble.empty()),
                none,
                new Accessories(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()),
                Optional.empty());
    }

    public boolean simulated() {
        return simulation.isPresent();
    }

    @Override
    public void close() {
        display.close();
        signal.close();
        meter.driver().close();
        accessories
                .positions()
                .fixed()
                .values()
                .forEach(further -> further.driver().close());
        thermometer.close();
        accessories.probe().ifPresent(WaveformProbe::close);
        accessories.scanner().ifPresent(BarcodeScanner::close);
    }
}
