package com.lumaline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Rgb;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.meter.MeterKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every fault at every step of the line plan, on a good unit and on the unit that this step alone would fail. */
class FaultMatrixTest {
    private static final String GOOD = "DEMO-000001";
    private static final String NEXT = "DEMO-000002";
    private static final String BEFORE_THE_RUN = "before";
    private static final Map<String, String> FAILING = new TreeMap<>(Map.of(
            "signal-check", "DEMO-DIM-1",
            "center-patch", "DEMO-DIM-1",
            "full-white", "DEMO-POWER-1",
            "corner-box", "DEMO-BLACK-1",
            "tunnel", "DEMO-HALO-1",
            "gamut", "DEMO-GAMUT-1",
            "rise-time", "DEMO-SLOW-1",
            "closing-check", "DEMO-BLACK-1"));
    private static final Map<String, RunRecord> UNDISTURBED = new ConcurrentHashMap<>();

    private record Trial(Mishap mishap, String step, String serial, int seed) {
        @Override
        public String toString() {
            return mishap.name() + " at " + step + " of " + serial + ", seed " + seed;
        }
    }

    private record Result(Trial trial, boolean tookEffect, RunRecord faulty, RunRecord next) {}

    /** Enough to cover the timeouts that the faults cause. More would starve the JIT compiler. */
    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newFixedThreadPool(4);

    private static List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        BiConsumer<Mishap, String> add = (mishap, step) -> Stream.of(GOOD, FAILING.getOrDefault(step, "DEMO-DIM-1"))
                .forEach(serial -> trials.add(new Trial(mishap, step, serial, trials.size())));
        Mishap.ofTheTmu().forEach(mishap -> add.accept(mishap, BEFORE_THE_RUN));
        Mishap.anywhere().forEach(mishap -> FAILING.keySet().forEach(step -> add.accept(mishap, step)));
        Mishap.ofTheScope()
                .forEach(mishap -> Collections.nCopies(8, "rise-time").forEach(step -> add.accept(mishap, step)));
        return trials;
    }

    private static Result carryOut(Trial trial) {
        try (FaultRig rig = trial.mishap.rig().get()) {
            Random random = new Random(new SplittableRandom(trial.seed).nextLong());
            AtomicReference<Mishap.Struck> struck = new AtomicReference<>();
            rig.onStep = step -> {
                if (step.equals(trial.step)) {
                    struck.set(trial.mishap.striker().strike(rig, random, step));
                }
            };
            rig.onStep.accept(BEFORE_THE_RUN);
            RunRecord faulty = rig.run(trial.serial);
            assertThat(struck.get())
                    .as("the step was reached: %s", faulty.reason())
                    .isNotNull();
            assertThat(rig.display.shown.centre()).isEqualTo(Rgb.BLACK);
            boolean tookEffect = struck.get().tookEffect().getAsBoolean();
            struck.get().mend().run();
            rig.onStep = step -> {};
            if (trial.step.equals(BEFORE_THE_RUN)) {
                Eventually.holds(
                        "the thermometer has spoken",
                        () -> catchThrowableOfType(
                                        StationFault.class, rig.bench().thermometer()::celsius)
                                == null);
            }
            return new Result(trial, tookEffect, faulty, rig.run(NEXT));
        }
    }

    private static RunRecord undisturbed(String serial) {
        return UNDISTURBED.computeIfAbsent(serial, unit -> {
            try (FaultRig rig = new FaultRig(MeterKind.CA_410)) {
                RunRecord record = rig.run(unit);
                assertThat(record.outcome())
                        .as(record.reason())
                        .isEqualTo(unit.matches("DEMO-\\d+") ? Outcome.PASS : Outcome.FAIL);
                return record;
            }
        });
    }

    private static void assertTrueVerdict(RunRecord record) {
        RunRecord truth = undisturbed(record.start().serial());
        assertThat(record.outcome()).as(record.reason()).isEqualTo(truth.outcome());
        assertThat(record.checks()).zipSatisfy(truth.checks(), (check, expected) -> {
            assertThat(check.outcome()).as(check.id()).isEqualTo(expected.outcome());
            if (expected.value() != null) {
                assertThat(check.value()).as(check.id()).isCloseTo(expected.value(), withinPercentage(1));
            }
        });
    }

    private static void judge(Result result) {
        Mishap mishap = result.trial.mishap;
        if (result.faulty.outcome() == Outcome.INVALID && !mishap.harmless()) {
            assertThat(result.faulty.reason())
                    .as("%s", result.trial)
                    .containsPattern(mishap.cause())
                    .doesNotContain("internal error");
            assertThat(result.faulty.remedy()).isNotBlank();
        } else {
            assertTrueVerdict(result.faulty);
        }
        assertTrueVerdict(result.next);
    }

    @TestFactory
    Stream<DynamicTest> noFaultGivesAWrongVerdictOrSpoilsTheNextUnit() {
        List<Trial> trials = trials();
        List<Future<Result>> results = trials.stream()
                .map(trial -> threads.submit(() -> carryOut(trial)))
                .toList();
        return Stream.concat(
                trials.stream()
                        .map(trial -> DynamicTest.dynamicTest(trial.toString(), () -> {
                            try {
                                judge(results.get(trial.seed).get(2, TimeUnit.MINUTES));
                            } catch (AssertionError | ExecutionException e) {
                                throw new AssertionError(trial + ": " + e.getMessage(), e);
                            }
                        })),
                Stream.of(DynamicTest.dynamicTest("the faults took effect", () -> {
                    Set<String> struck = new HashSet<>();
                    int count = 0;
                    for (Future<Result> future : results) {
                        if (future.get().tookEffect) {
                            struck.add(future.get().trial.mishap.name());
                            count++;
                        }
                    }
                    assertThat(count).isGreaterThan(1000);
                    assertThat(struck)
                            .containsAll(trials.stream()
                                    .map(trial -> trial.mishap.name())
                                    .toList());
                })));
    }
}
