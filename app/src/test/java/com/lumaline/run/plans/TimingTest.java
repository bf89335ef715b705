package com.lumaline.run.plans;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Reading;
import com.lumaline.stations.BenchClock;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Accessories;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.meter.Colorimeter;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.signal.Signal;
import com.lumaline.stations.signal.SignalControl;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;

/** When patterns really appear, as the display and the signal control see them. */
class TimingTest {
    /** A picture at the time that it was shown. */
    private record Shown(double seconds, Rgb centre, boolean moving, Signal signal) {}

    private final Bench simulated = Trial.simulatedBench();
    private final List<Shown> shown = new ArrayList<>();
    private boolean blank;
    private Signal signal = Signal.SDR;

    @Test
    void theCertificationPlanKeepsEveryTimeOfTheSpecification() {
        RunRecord record = new Trial(watched(simulated.clock(), Duration.ZERO)).run("displayhdr", "DEMO-000001");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(blank).as("the screen is left black").isTrue();
        // The grays that witness the light come between tests, before a lead-in.
        List<Shown> patterns = new ArrayList<>();
        List<String> held = new ArrayList<>();
        for (int i = 3; held.size() < 18; i++) {
            Rgb centre = shown.get(i).centre();
            if (!centre.equals(Rgb.gray(Pq.code(20)))) {
                patterns.add(shown.get(i));
                held.add((centre.equals(Rgb.BLACK) ? "black " : "lit ")
                        + Math.round(shown.get(i + 1).seconds() - shown.get(i).seconds()));
            }
        }
        assertThat(String.join(", ", held))
                .isEqualTo("lit 1800, black 60, lit 1800, black 60, " + "lit 2, black 10, ".repeat(5)
                        + "black 60, lit 1800, black 60, black 5");
        assertThat(patterns.get(0).centre()).isEqualTo(Rgb.gray(581));
        assertThat(shown).filteredOn(Shown::moving).containsExactly(patterns.get(2));
        assertThat(shown.stream().map(Shown::signal))
                .containsSubsequence(
                        patterns.get(17).signal(), Signal.hdr10(new Hdr10Metadata(Primaries.BT2020, 96, 96, 26)));
        assertThat(patterns.get(17).signal())
                .isEqualTo(Signal.hdr10(new Hdr10Metadata(Primaries.BT2020, 600, 600, 60)));
        List<Reading> patch = Reading.select(record.readings(), "center-patch");
        for (int minute = 0; minute < 30; minute++) {
            assertThat(patch.get(minute).seconds() - patterns.get(2).seconds() - 60 * minute)
                    .isBetween(0.0, 5.0);
        }
    }

    @Test
    void aReadingThatEndsOutsideItsWindowMakesTheRunInvalid() {
        RunRecord record =
                new Trial(watched(simulated.clock(), Duration.ofMillis(4600))).run("displayhdr", "DEMO-000001");
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("A center-patch reading ended", "time window");
        assertThat(blank).as("the screen is left black").isTrue();
    }

    @Test
    void aPanelThatLagsIsNeverReadOnThePictureBefore() {
        Display slow = simulated.display();
        Deque<Runnable> late = new ArrayDeque<>();
        AtomicReference<Duration> due = new AtomicReference<>(Duration.ZERO);
        Display lagging = (Display) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Display.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("show")) {
                        return method.invoke(slow, arguments);
                    }
                    due.set(simulated.clock().elapsed().plusMillis(450));
                    late.add(() -> slow.show((Frame) arguments[0]));
                    return null;
                });
        Colorimeter meter = Tap.on(Colorimeter.class, simulated.meter().driver(), (method, argument) -> {
            while (!late.isEmpty() && simulated.clock().elapsed().compareTo(due.get()) >= 0) {
                late.remove().run();
            }
        });
        RunRecord record = new Trial(bench(simulated.clock(), lagging, simulated.signal(), meter, false))
                .run("line", "DEMO-000001");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
    }

    private Bench watched(BenchClock clock, Duration slower) {
        BiConsumer<Frame, Boolean> note = (frame, moving) ->
                shown.add(new Shown(clock.elapsed().toNanos() / 1e9, frame.centre(), moving, signal));
        Display display = Tap.on(Display.class, simulated.display(), (method, argument) -> {
            blank = method.equals("blank");
            if (method.equals("show") || method.equals("play")) {
                note.accept(
                        argument instanceof Sequence sequence ? sequence.first() : (Frame) argument,
                        method.equals("play"));
            }
        });
        SignalControl control = Tap.on(
                SignalControl.class,
                simulated.signal(),
                (method, argument) -> signal = argument instanceof Signal sent ? sent : signal);
        Colorimeter meter = Tap.on(
                Colorimeter.class,
                simulated.meter().driver(),
                (method, argument) -> clock.sleep(method.equals("read") ? slower : Duration.ZERO, new StopSignal()));
        return bench(clock, display, control, meter, true);
    }

    private Bench bench(BenchClock clock, Display display, SignalControl control, Colorimeter meter, boolean probe) {
        Accessories none = new Accessories(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
        return new Bench(
                simulated.station(),
                clock,
                display,
                control,
                new Meter(meter, LocalDate.MAX, simulated.meter().floorNits()),
                simulated.thermometer(),
                probe ? simulated.accessories() : none,
                simulated.simulation());
    }
}
