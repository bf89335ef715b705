package com.lumaline.run.plans;

import static com.lumaline.analysis.photo.Scenes.cells;
import static com.lumaline.analysis.photo.Scenes.flat;
import static com.lumaline.analysis.photo.Scenes.with;
import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.analysis.photo.Tripod;
import com.lumaline.patterns.adaptivesync.RefreshRange;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.run.Evidence;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Runner;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.FrameDrop;
import com.lumaline.standards.adaptivesync.Jitter;
import com.lumaline.standards.adaptivesync.SyncTier;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.signal.Signal;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The camera's steps alone, on a range so narrow that there are few photographs to take. */
class PhotoStepsTest {
    private final Bench bench = Trial.simulatedBench();
    private final Camera virtual = bench.accessories().camera().orElseThrow();
    private final List<Integer> speeds = new ArrayList<>();

    @TempDir
    private Path folder;

    /** The lens lets in twice the light, and the unit is at 280 cd/m², so ISO 100 gives white. */
    @Test
    void aWashedOutPictureLowersTheIsoAndAFlatFieldPassesAUnitWithMura() {
        Camera wideOpen =
                camera(iso -> virtual.take(2 * iso, () -> {}, new StopSignal()).orElseThrow(), false);
        RunRecord record = run("DEMO-MURA-1", session -> jitterAt25(session, wideOpen), PhotoStepsTest::jitter);
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(speeds).containsExactly(100, 50, 50, 50);
    }

    @Test
    void inHdrTheBoxIsDimmedForTheCameraAndAFixedRateStillFails() {
        RunRecord record = run(
                "DEMO-HDRFIXED-1",
                session -> {
                    SignalChange.to(
                            session,
                            Signal.hdr10(new HdrPatterns(session.surface().size())
                                    .testCard()
                                    .metadata()),
                            "HDR10");
                    steps(session, RefreshRange.of(50, 50), virtual).jitterInHdr();
                },
                readings -> jitter(readings.stream()
                        .map(one -> Reading.of(one.test().replace("hdr-", ""), one.variant(), 0, one.value(), ""))
                        .toList()));
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.FAIL);
        assertThat(record.reason()).contains("Jitter at 25");
    }

    @Test
    void aLongGapIsNotForgottenWhenTheNextPhotographIsWhole() throws IOException {
        DoubleBinaryOperator whole = cells(6, true, flat(60, 150));
        Deque<Camera.Photograph> film = new ArrayDeque<>();
        Tripod tripod = Tripod.careless(5);
        for (DoubleBinaryOperator scene : List.of(
                cells(1, false, flat(1, 150)), cells(6, true, with(flat(60, 150), 0, 22, 23, 24, 25, 26)), whole)) {
            film.add(new Camera.Photograph("a.jpg", Files.readAllBytes(tripod.shoot(scene, folder.resolve("a.jpg")))));
        }
        Function<Camera, RunRecord> frameDrop = camera -> run(
                "DEMO-000001",
                session -> steps(session, RefreshRange.of(48, 60), camera)
                        .frameDrop()
                        .action()
                        .run(),
                FrameDrop.MAXIMUM::judge);

        assertThat(frameDrop.apply(camera(iso -> film.getFirst(), false)).reason())
                .contains("does not state its exposure");
        RunRecord record = frameDrop.apply(camera(iso -> film.size() > 1 ? film.remove() : film.getFirst(), true));
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.FAIL);
        assertThat(record.checks().get(0).value()).isEqualTo(5);
        assertThat(record.attachments()).containsKeys("frame-drop-maximum.jpg", "frame-drop-maximum-second.jpg");
    }

    private static void jitterAt25(Session session, Camera camera) {
        SignalChange.to(session, Signal.SDR, "SDR");
        steps(session, RefreshRange.of(25, 25), camera).jitter().action().run();
    }

    private static Check jitter(List<Reading> readings) {
        return Jitter.judge(readings, VideoRate.FPS_25);
    }

    private static PhotoSteps steps(Session session, RefreshRange range, Camera camera) {
        return new PhotoSteps(new SyncBench(session, SyncTier.MEDIA_SYNC, range), camera);
    }

    private RunRecord run(String serial, Consumer<Session> action, Function<List<Reading>, Check> judge) {
        Plan whole = AdaptiveSyncPlan.FIRST_MODE;
        Plan part = (Plan) Proxy.newProxyInstance(
                Plan.class.getClassLoader(),
                new Class<?>[] {Plan.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "steps" ->
                        List.of(new Step("photos", "", Duration.ZERO, () -> action.accept((Session) arguments[0])));
                    case "judge" -> List.of(judge.apply(((Evidence) arguments[0]).readings()));
                    default -> method.invoke(whole, arguments);
                });
        Trial trial = new Trial(bench);
        return new Runner(bench, trial, Clock.systemUTC())
                .run(new Order(serial, Trial.demoProfile(), part, "tester"), trial, new StopSignal());
    }

    private Camera camera(IntFunction<Camera.Photograph> shutter, boolean exposureKnown) {
        return new Camera() {
            @Override
            public Instrument identity() {
                return virtual.identity();
            }

            @Override
            public boolean automatic() {
                return true;
            }

            @Override
            public boolean exposureKnown() {
                return exposureKnown;
            }

            @Override
            public Optional<Photograph> take(int iso, Runnable armed, StopSignal stop) {
                speeds.add(iso);
                return Optional.of(shutter.apply(iso));
            }
        };
    }
}
