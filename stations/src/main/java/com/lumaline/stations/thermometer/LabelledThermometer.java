package com.lumaline.stations.thermometer;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.InstrumentLabel;

/** A thermometer with what the station file says about it. */
record LabelledThermometer(Thermometer thermometer, InstrumentLabel label) implements Thermometer {
    @Override
    public Instrument identity() {
        return label.on(thermometer.identity());
    }

    @Override
    public double celsius() {
        return thermometer.celsius();
    }

    @Override
    public void close() {
        thermometer.close();
    }
}
