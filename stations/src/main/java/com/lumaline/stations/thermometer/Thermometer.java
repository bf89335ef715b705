package com.lumaline.stations.thermometer;

import com.lumaline.input.Settings;
import com.lumaline.stations.Drivers;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.InstrumentLabel;
import com.lumaline.stations.link.SerialLink;
import java.util.Map;

/** The room's thermometer. It connects on first use, and again after a {@link StationFault}. */
public interface Thermometer extends AutoCloseable {
    /** The thermometer that the {@code [thermometer]} table describes. Nothing is opened yet. */
    static Thermometer of(Settings table) {
        String shared = InstrumentLabel.KEYS + " timeout_s " + SerialLink.KEYS;
        String driver = Drivers.choose(table, Map.of("xy-md02", shared + " address", "tmu", shared));
        return new LabelledThermometer(
                driver.equals("tmu") ? new Tmu(SerialLink.of(table, Tmu.PORT), table) : XyMd02.of(table),
                InstrumentLabel.in(table));
    }

    Instrument identity();

    double celsius();

    @Override
    void close();
}
