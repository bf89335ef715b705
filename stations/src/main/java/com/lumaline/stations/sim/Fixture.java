package com.lumaline.stations.sim;

import com.lumaline.input.Spelling;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.stations.bench.Simulation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** The simulated place where a unit stands, and the room around it. */
final class Fixture implements Simulation {
    private static final double READING_SECONDS = 0.15;

    /** A meter takes its longer reading below this. */
    private static final double DARK_NITS = 1;

    /** The standard deviation of the light that reaches the probe, from one seating to the next. */
    private static final double SEATING = 0.003;

    private static final int UNITS_REMEMBERED = 100;

    private final VirtualClock clock;
    private DemoUnit unit = DemoUnit.withSerial("DEMO-1").orElseThrow();
    private VirtualPanel panel;
    private Random noise = new Random(0);
    private double roomCelsius = 21;
    private double seating = 1;
    private boolean hdmi;
    private boolean off;

    /** How often each of the latest units has been on the fixture, so that it sits and reads a little differently each time. */
    private final Map<String, Integer> mounts = new LinkedHashMap<>();

    Fixture(VirtualClock clock) {
        this.clock = clock;
        this.panel = new VirtualPanel(unit.design(), clock);
    }

    @Override
    public List<Sample> samples() {
        return List.of(
                new Sample("DEMO-000001", "good"),
                new Sample("DEMO-WAKE-BLANK-GLOW-1", "awkward"),
                new Sample("DEMO-TB400-1", "good-oled"),
                new Sample("DEMO-HOT-1", "hot-room"),
                new Sample("DEMO-DIM-1", "dim"),
                new Sample("DEMO-BLACK-1", "black"),
                new Sample("DEMO-GAMUT-1", "gamut"),
                new Sample("DEMO-SDR-1", "sdr"));
    }

    @Override
    public Map<String, String> profiles() {
        try (InputStream in = Objects.requireNonNull(Fixture.class.getResourceAsStream("profile.toml"))) {
            String template = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return Product.all().stream()
                    .collect(Collectors.toMap(
                            product -> Spelling.fold(product.model()) + ".toml", product -> product.profile(template)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public boolean mount(String serial) {
        Optional<DemoUnit> found = DemoUnit.withSerial(serial);
        unit = found.orElseGet(() -> DemoUnit.ordinary(serial));
        hdmi = false;
        off = false;
        panel = new VirtualPanel(unit.design(), clock);
        noise = new Random(new SplittableRandom(unit.seed() + mounts.merge(serial, 1, Integer::sum)).nextLong());
        if (mounts.size() > UNITS_REMEMBERED) {
            mounts.remove(mounts.keySet().iterator().next());
        }
        seating = 1 + SEATING * unit.design().spread * DemoUnit.sigmas(noise);
        return found.isPresent();
    }

    @Override
    public void useHdmi() {
        hdmi = true;
    }

    @Override
    public void useSecondMode(int maxHz) {
        unit.design().maxHz = maxHz;
        unit = new DemoUnit(unit.design(), DemoEdid.upTo(unit.edid(), maxHz), unit.seed());
    }

    @Override
    public boolean switchOff() {
        off = true;
        return true;
    }

    @Override
    public void moveProbe(Place place) {
        panel.moveProbe(place);
    }

    @Override
    public void setRoom(double celsius) {
        roomCelsius = celsius;
    }

    @Override
    public boolean looksRight() {
        return !unit.design().banding;
    }

    VirtualPanel panel() {
        return panel;
    }

    byte[] edid() {
        return hdmi ? DemoEdid.onHdmi(unit.edid()) : unit.edid().clone();
    }

    double mura() {
        return unit.design().mura;
    }

    Random noise() {
        return noise;
    }

    double roomCelsius() {
        return roomCelsius + unit.design().roomOffsetCelsius + 0.2 * Math.sin(clock.seconds() / 600);
    }

    /** The light that the meter gathers over the time of one reading. */
    Xyz measure() {
        PanelDesign design = unit.design();
        double seconds = panel.lightFor(READING_SECONDS).y() < DARK_NITS ? design.darkReadingSeconds : READING_SECONDS;
        Xyz light = panel.lightFor(seconds).times((off ? 0 : seating) * (1 + design.meterNoise * noise.nextGaussian()));
        clock.spend(Duration.ofNanos(Math.round(1e9 * seconds)));
        return light.plus(
                Xyz.of(Chromaticity.D65, design.strayNits + design.meterDarkNoiseNits * noise.nextGaussian()));
    }
}
