package com.lumaline.run.plans;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Hdr10Metadata;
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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        List<String> held = new ArrayList<>();
        for (int i = 2; i < 21; i++) {
            held.add((shown.get(i).centre().equals(Rgb.BLACK) ? "black " : "lit ")
                    + Math.round(shown.get(i + 1).seconds() - shown.get(i).seconds()));
        }
        assertThat(String.join(", ", held))
                .isEqualTo("lit 1800, lit 1, black 60, lit 1800, lit 1, black 60, " + "lit 2, black 10, ".repeat(5)
                        + "black 60, lit 1800, black 60");
        // The grays that prove the meter is not stuck come between tests, before a lead-in.
        shown.removeIf(picture -> picture.centre().equals(Rgb.gray(400)));
        assertThat(shown.get(2).centre()).isEqualTo(Rgb.gray(581));
        assertThat(shown).filteredOn(Shown::moving).containsExactly(shown.get(4));
        assertThat(shown.get(19).signal()).isEqualTo(Signal.hdr10(new Hdr10Metadata(Primaries.BT2020, 600, 600, 60)));
        assertThat(shown.get(21).signal()).isEqualTo(Signal.hdr10(new Hdr10Metadata(Primaries.BT2020, 96, 96, 26)));
        List<Reading> patch = Reading.select(record.readings(), "center-patch");
        for (int minute = 0; minute < 30; minute++) {
            assertThat(patch.get(minute).seconds() - shown.get(4).seconds() - 60 * minute)
                    .isBetween(0.0, 5.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"1600, flash", "4600, center-patch"})
    void aReadingThatEndsOutsideItsWindowMakesTheRunInvalid(int slowerMillis, String test) {
        RunRecord record =
                new Trial(watched(simulated.clock(), Duration.ofMillis(slowerMillis))).run("displayhdr", "DEMO-000001");
        assertThat(record.outcome()).isEqualTo(Outcome.INVALID);
        assertThat(record.reason()).contains("A " + test + " reading ended", "time window");
        assertThat(blank).as("the screen is left black").isTrue();
    }

    /** Only that no wait is cut short is asserted: how long a loaded machine adds is no fault of the plan. */
    @Test
    void onTheRealClockNoWaitIsCutShort() {
        RunRecord record = new Trial(watched(BenchClock.REAL, Duration.ofMillis(50))).run("line", "DEMO-000001");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(record.readings()).hasSize(11).hasSameSizeAs(shown);
        for (int i = 1; i < shown.size(); i++) {
            boolean limited = record.readings().get(i - 1).test().matches("center-patch|flash|corner-box|tunnel");
            assertThat(shown.get(i).seconds() - shown.get(i - 1).seconds())
                    .isGreaterThanOrEqualTo(limited ? 0.55 : 0.225);
        }
    }

    @Test
    void coloursAndGraysAreReadOnceTheyStandStillAndLuminancesAfterTheFullWait() {
        List<Reading> readings = new Trial(watched(simulated.clock(), Duration.ZERO))
                .run("line", "DEMO-000001")
                .readings();
        // The meter takes 150 ms: the wait is 500 ms and one reading, or 125 ms and two.
        assertThat(IntStream.range(1, 9).map(i -> (int) Math.round(
                        1000 * (readings.get(i).seconds() - readings.get(i - 1).seconds()))))
                .containsExactly(425, 650, 650, 650, 650, 425, 425, 425);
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
        return bench(clock, display, control, meter, !clock.equals(BenchClock.REAL));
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
