package com.lumaline.workstation.demo;

import com.lumaline.stations.Instrument;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Light;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** A simulated meter whose sensitivity changes. */
record AgingMeter(Colorimeter sound, DoubleSupplier gain) implements Colorimeter {
    @Override
    public Instrument prepare() {
        return sound.prepare();
    }

    @Override
    public Light read() {
        Light light = sound.read();
        double now = gain.getAsDouble();
        return new Light(now * light.bigX(), now * light.nits(), now * light.bigZ(), light.belowFloor());
    }

    @Override
    public OptionalDouble floorNits() {
        return sound.floorNits();
    }

    @Override
    public void close() {
        sound.close();
    }
}
