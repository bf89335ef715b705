package com.lumaline.stations.meter;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.link.SerialSetup;
import com.lumaline.stations.probe.WaveformProbe;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The Colorimetry Research CR-100. It has no shutter and needs no zero calibration. */
final class Cr100 implements Colorimeter {
    static final SerialSetup PORT = new SerialSetup(115_200, "8N1", true);

    private static final double FLOOR_NITS = 0.0007;

    private final Channel channel;
    private final CrWire wire;
    private final int multiplier;
    private final Optional<Integer> matrix;
    private final Optional<Double> syncHz;
    private final CrFilters filters;
    private String firmware = "";
    private String model = "";

    Cr100(Link link, Settings table) {
        channel = new Channel("Colorimeter", link);
        multiplier = table.find("exposure_multiplier")
                .map(given -> given.integer(1, 50))
                .orElse(1);
        matrix = table.find("matrix").map(given -> given.integer(0, 255));
        filters = CrFilters.of(table);
        syncHz = table.find("sync_hz").map(given -> given.number(10, 10_000));
        wire = new CrWire(
                channel,
                Durations.seconds(table, "timeout_s", 10 + 0.5 * multiplier),
                Durations.millis(table, "pause_ms", 50));
    }

    /** It is powered by its port, so it keeps its settings for as long as that stays open. */
    @Override
    public Instrument prepare() {
        return channel.reconnecting(() -> {
            if (!channel.isOpen()) {
                model = wire.model();
                firmware = wire.read("RC Firmware");
                setUp();
            }
            List<String> selected = filters.select(wire);
            return new Instrument(
                    "colorimeter",
                    model,
                    wire.read("RC ID"),
                    "firmware " + firmware
                            + matrix.map(slot -> ", matrix " + slot).orElse(", no matrix")
                            + (selected.isEmpty() ? "" : ", filters " + String.join(" + ", selected)));
        });
    }

    private void setUp() {
        wire.setIfKnown("SM Mode 0");
        wire.setIfKnown("SM ExposureMode 0");
        wire.setIfKnown("SM RangeMode 0");
        wire.set("SM ExposureX " + multiplier);
        if (syncHz.isPresent()) {
            wire.set("SM SyncMode 2");
            wire.set("SM SyncFreq " + Durations.plain(syncHz.get()));
        } else {
            wire.setIfKnown("SM SyncMode 0");
        }
        if (matrix.isPresent()) {
            wire.set("SM UserCalibMode 1");
            wire.set("SM Matrix " + matrix.get());
        } else {
            wire.setIfKnown("SM UserCalibMode 0");
        }
    }

    @Override
    public Light read() {
        if (!wire.measure(() -> {})) {
            return new Light(0, 0, 0, true);
        }
        double[] xyz = wire.numbers(wire.twice(() -> wire.read("RM XYZ")), 3);
        return new Light(xyz[0], xyz[1], xyz[2], false);
    }

    @Override
    public OptionalDouble floorNits() {
        return OptionalDouble.of(FLOOR_NITS);
    }

    @Override
    public Optional<WaveformProbe> asProbe() {
        return Optional.of(CrWaveform.EDGES.of(this, wire).or(CrWaveform.FLICKER.of(this, wire)));
    }

    @Override
    public void close() {
        channel.close();
    }
}
