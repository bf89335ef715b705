package com.lumaline.stations.meter;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.link.SerialSetup;
import com.lumaline.stations.meter.KleinWire.Sample;
import com.lumaline.stations.probe.WaveformProbe;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The Klein K-10A. A changed byte looks like any other number, so a reading is the middle of samples that agree. */
final class K10a implements Colorimeter {
    static final SerialSetup PORT = new SerialSetup(9600, "8N1", false);

    /** The bottom of its lowest range. Klein's own figure is not public, so a station may set a lower floor. */
    private static final double FLOOR_NITS = 0.001;

    private static final double AGREEMENT = 0.03;
    private static final double DARK_NOISE_NITS = 0.005;
    private static final int ATTEMPTS = 3;
    private static final double DARK_NITS = 1;
    private static final int DARK_SAMPLES = 20;
    private static final double DIM_NITS = 5;
    private static final int DIM_SAMPLES = 10;

    /** A long reading is not taken again for a stray or two, since the second would end too late for a timed test. */
    private static final int ONE_STRAY_IN = 10;

    private final Channel channel;
    private final KleinWire wire;
    private final int slot;
    private final int samples;
    private KleinMatrix matrix = KleinMatrix.FACTORY;
    private @Nullable Sample lastSample;
    private Light lastLight = new Light(0, 0, 0, false);

    K10a(Link link, Settings table) {
        channel = new Channel("Colorimeter", link);
        wire = new KleinWire(channel, Durations.seconds(table, "timeout_s", 3));
        slot = table.find("matrix").map(given -> given.integer(0, 96)).orElse(0);
        samples = table.find("samples").map(given -> given.integer(3, 25)).orElse(3);
    }

    @Override
    public Instrument prepare() {
        return channel.reconnecting(() -> {
            boolean fresh = !channel.isOpen();
            if (fresh) {
                wire.endStream();
            }
            List<String> identity = wire.identify();
            wire.set("L0");
            if (fresh) {
                wire.set("J8");
                matrix = slot == 0 ? KleinMatrix.FACTORY : stored();
            }
            return new Instrument(
                    "colorimeter", identity.get(0), identity.get(1), "matrix " + slot + " (" + matrix.name() + ")");
        });
    }

    private KleinMatrix stored() {
        return KleinMatrix.in(wire.matrixRecord(slot))
                .orElseThrow(() -> channel.fault(
                        FaultCode.INSTRUMENT_SETTINGS,
                        "has no matrix in slot " + slot,
                        "Correct matrix under [colorimeter] in the station file."));
    }

    @Override
    public Light read() {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<Sample> taken = newSamples();
            if (taken.isEmpty()) {
                // A stuck meter repeats its last sample, not the last mean. This lets the caller see the repeat.
                return lastLight;
            }
            Sample middle = middle(taken);
            if (taken.stream().filter(sample -> !agree(sample, middle)).count() <= taken.size() / ONE_STRAY_IN) {
                lastSample = taken.get(taken.size() - 1);
                lastLight = matrix.apply(middle.x(), middle.y(), middle.z());
                return lastLight;
            }
        }
        throw channel.unsteady(
                "gave samples that disagree with each other",
                "Check its cable, and that the probe and the picture are steady.");
    }

    /** As many as the light calls for, less any at the start that only repeat the end of the last reading. */
    private List<Sample> newSamples() {
        List<Sample> fresh = new ArrayList<>();
        for (int count = 1; ; count++) {
            Sample next = wire.sample();
            if (!fresh.isEmpty() || !next.equals(lastSample)) {
                fresh.add(next);
            }
            boolean enough =
                    fresh.isEmpty() ? count >= wanted(next) : count >= wanted(middle(fresh)) && fresh.size() >= samples;
            if (enough) {
                return fresh;
            }
        }
    }

    /** After ArgyllCMS, which goes from 20 in the dark to 4 at 20 cd/m². Klein's 32 would take 4 of a test's 5 s. */
    private int wanted(Sample light) {
        double strongest = Math.max(light.y(), Math.max(light.x(), light.z()));
        return Math.max(samples, strongest < DARK_NITS ? DARK_SAMPLES : strongest < DIM_NITS ? DIM_SAMPLES : 0);
    }

    private static Sample middle(List<Sample> taken) {
        return new Sample(middleMean(taken, Sample::x), middleMean(taken, Sample::y), middleMean(taken, Sample::z), 0);
    }

    /** The mean of the middle half: it quiets noise nearly as a mean does, and ignores a stray as a median does. */
    private static double middleMean(List<Sample> taken, ToDoubleFunction<Sample> part) {
        int cut = (taken.size() + 1) / 4;
        return taken.stream()
                .mapToDouble(part)
                .sorted()
                .skip(cut)
                .limit(taken.size() - 2L * cut)
                .average()
                .orElseThrow();
    }

    static double median(List<Sample> taken, ToDoubleFunction<Sample> part) {
        double[] sorted = taken.stream().mapToDouble(part).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static boolean agree(Sample one, Sample middle) {
        double apart = Math.abs(one.x() - middle.x()) + Math.abs(one.y() - middle.y()) + Math.abs(one.z() - middle.z());
        return apart <= AGREEMENT * Math.abs(middle.x() + middle.y() + middle.z()) + 3 * DARK_NOISE_NITS;
    }

    @Override
    public OptionalDouble floorNits() {
        return OptionalDouble.of(FLOOR_NITS);
    }

    @Override
    public Optional<WaveformProbe> asProbe() {
        return Optional.of(new KleinFlicker(this, wire, () -> matrix));
    }

    @Override
    public void close() {
        channel.close();
    }
}
