package com.lumaline.run.light;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.patterns.player.Surface;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import com.lumaline.stations.BenchClock;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import com.lumaline.stations.bench.Accessories;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Simulation;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Light;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.signal.Signal;
import com.lumaline.stations.signal.SignalControl;
import com.lumaline.stations.sim.Xyz;
import com.lumaline.stations.thermometer.Thermometer;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An {@link AwkwardMonitor} before the real runner, on a clock that moves only when something takes time. */
final class AwkwardBench {
    private static final Size SIZE = new Size(96, 54);

    /** A picture and when it was drawn. */
    record Drawn(double seconds, Frame frame) {}

    final AwkwardMonitor monitor;
    final List<Drawn> drawn = new ArrayList<>();

    /** When each reading began. */
    final List<Double> readings = new ArrayList<>();

    /** Lines of the station file. Without any, every wait is the default. */
    List<String> keys = List.of();

    /** False for {@code driver = "fixed"}. */
    boolean controlsLink = true;

    DoublePredicate meterFailsAt = seconds -> false;
    DoublePredicate playerDiesAt = seconds -> false;
    DoublePredicate unpluggedAt = seconds -> false;
    DoubleUnaryOperator roomAt = seconds -> 21;
    UnaryOperator<byte[]> edid = bytes -> bytes;
    UnaryOperator<String> profile = text -> text;

    double now;
    Trial trial;

    /** Only for its EDIDs, and because a virtual clock needs a simulation. */
    private final Bench demo = Trial.simulatedBench();

    private Optional<Signal> signal = Optional.empty();
    private boolean playerDead;
    private Place probe = Place.CENTRE;

    AwkwardBench(long seed) {
        monitor = new AwkwardMonitor(seed);
    }

    RunRecord run(String plan) {
        String[] file = Stream.concat(Stream.of("name = 'awkward'", "simulated = true"), keys.stream())
                .toArray(String[]::new);
        Optional<WaveformProbe> fast = plan.equals("line") ? Optional.empty() : Optional.of(new Probe());
        trial = new Trial(new Bench(
                StationFile.simulated(Table.of(file)).orElseThrow(),
                new Time(),
                new Screen(),
                new Link(),
                new Meter(new Sensor(), LocalDate.MAX, OptionalDouble.of(0.001)),
                new Room(),
                new Accessories(
                        fast, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()),
                Optional.of(people())));
        return trial.withProfile(profile).run(plan, "DEMO-000001");
    }

    private Simulation people() {
        return (Simulation) java.lang.reflect.Proxy.newProxyInstance(
                Simulation.class.getClassLoader(), new Class<?>[] {Simulation.class}, (self, method, arguments) -> {
                    if (method.getName().equals("moveProbe")) {
                        probe = (Place) arguments[0];
                        new Screen().show(drawn.get(drawn.size() - 1).frame());
                    }
                    return method.invoke(demo.simulation().orElseThrow(), arguments);
                });
    }

    private final class Time implements BenchClock {
        @Override
        public Duration elapsed() {
            return Duration.ofNanos(Math.round(1e9 * now));
        }

        @Override
        public void sleep(Duration length, StopSignal stop) {
            now += length.toNanos() / 1e9;
        }
    }

    private final class Screen implements Display {
        @Override
        public byte[] edid() {
            if (unpluggedAt.test(now)) {
                throw new StationFault("No display is connected.", "Plug the unit in.");
            }
            return edid.apply(demo.display().edid());
        }

        @Override
        public void awaitUnit(StopSignal stop) {
            for (int tenths = 0; tenths < 200 && unpluggedAt.test(now); tenths++) {
                now += 0.1;
            }
        }

        @Override
        public Surface prepare() {
            playerDead = false;
            return new Surface(SIZE, 10, 0, "test");
        }

        @Override
        public void show(Frame frame) {
            swaps();
            drawn.add(new Drawn(now, frame));
            monitor.show(now, probe.colourIn(frame), frame.colourAt(0, 0));
        }

        @Override
        public void play(Sequence sequence) {
            show(sequence.first());
        }

        @Override
        public SwapLog swaps() {
            playerDead |= playerDiesAt.test(now);
            if (playerDead) {
                throw new StationFault("The pattern player failed.", "Start again.");
            }
            return SwapLog.of(new long[0]);
        }

        @Override
        public void blank() {
            monitor.show(now, Rgb.BLACK, Rgb.BLACK);
        }

        @Override
        public void close() {}
    }

    private final class Link implements SignalControl {
        @Override
        public Instrument identity() {
            return new Instrument("signal", "test", "", "");
        }

        @Override
        public boolean controlsLink() {
            return controlsLink;
        }

        /** No least wait, which is the hardest setting. */
        @Override
        public Duration send(Signal next) {
            if (controlsLink && !signal.equals(Optional.of(next))) {
                monitor.changeSignal(now);
            }
            signal = Optional.of(next);
            return Duration.ZERO;
        }

        @Override
        public void release() {
            signal = Optional.empty();
        }
    }

    private final class Sensor implements Colorimeter {
        @Override
        public Instrument prepare() {
            return new Instrument("colorimeter", "test", "", "");
        }

        @Override
        public Light read() {
            if (meterFailsAt.test(now)) {
                throw new StationFault("The colorimeter gave no answer.", "Check its cable.");
            }
            double began = now;
            readings.add(began);
            now += monitor.readingSeconds(began);
            Xyz seen = monitor.read(began, now);
            return new Light(seen.x(), seen.y(), seen.z(), false);
        }

        @Override
        public OptionalDouble floorNits() {
            return OptionalDouble.empty();
        }

        @Override
        public void close() {}
    }

    private final class Room implements Thermometer {
        @Override
        public Instrument identity() {
            return new Instrument("thermometer", "test", "", "");
        }

        @Override
        public double celsius() {
            double celsius = roomAt.applyAsDouble(now);
            if (Double.isNaN(celsius)) {
                throw new StationFault("The thermometer gave no answer.", "Check its cable.");
            }
            return celsius;
        }

        @Override
        public void close() {}
    }

    /** A rise with a time constant of 20 ms, whatever the monitor does. */
    private final class Probe implements WaveformProbe {
        @Override
        public Instrument prepare() {
            return new Instrument(ROLE, "test", "", "");
        }

        @Override
        public Ability ability() {
            return new Ability(1000, 500, Duration.ofSeconds(6), true);
        }

        @Override
        public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
            stimulus.run();
            float[] levels = new float[(int) length.toMillis()];
            for (int i = 0; i < levels.length; i++) {
                levels[i] = (float) (680 * (1 - Math.exp(-Math.max(0, i - 150) / 20.0)) + Math.sin((double) i * i));
            }
            return new Trace(rateHz, levels);
        }

        @Override
        public void close() {}
    }
}
