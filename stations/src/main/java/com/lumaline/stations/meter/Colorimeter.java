package com.lumaline.stations.meter;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.probe.WaveformProbe;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** A meter of luminance and colour. Whatever keeps it from a reading that can be trusted is a {@link StationFault}. */
public interface Colorimeter extends AutoCloseable {
    /** Connects if need be, does any zero calibration that is due, and says which meter this is. */
    Instrument prepare();

    /** Takes a new reading of the light that falls on the probe from now on. */
    Light read();

    /** The least luminance that the maker says it measures, where that is known. */
    OptionalDouble floorNits();

    /** How long a calibration that needs a person lasts, if it lapses. Known once the meter is prepared. */
    default Optional<Duration> calibrationLasts() {
        return Optional.empty();
    }

    /** The meter as a waveform probe, if it can be one. The two share a port, which only the meter closes. */
    default Optional<WaveformProbe> asProbe() {
        return Optional.empty();
    }

    @Override
    void close();
}
