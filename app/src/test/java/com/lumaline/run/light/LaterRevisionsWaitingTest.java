package com.lumaline.run.light;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The later revisions on the monitor that shares nothing with the simulated bench, with each of its habits  and with many at once. */
class LaterRevisionsWaitingTest {
    private static final int SEEDS = Integer.getInteger("lumaline.mixtures", 1);

    private static final Map<String, BiConsumer<AwkwardMonitor, Random>> HABITS = new TreeMap<>(Map.of(
            "blank",
                    (unit, random) -> {
                        unit.blankAfterSeconds = random.nextDouble(0, 1.5);
                        unit.blankSeconds = random.nextDouble(0.3, 4);
                    },
            "banner", (unit, random) -> unit.bannerSeconds = random.nextDouble(1, 6),
            "held-backlight", (unit, random) -> unit.backlightHoldSeconds = random.nextDouble(1, 20),
            "latency", (unit, random) -> unit.latencySeconds = random.nextDouble(0.05, 0.4),
            "sleep", (unit, random) -> unit.sleepSeconds = random.nextDouble(0.3, 1),
            "noise", (unit, random) -> unit.noise = random.nextDouble(0.005, 0.015),
            "slow-black", (unit, random) -> unit.darkReadingSeconds = random.nextDouble(1, 8),
            "slow-meter", (unit, random) -> unit.readingSeconds = random.nextDouble(0.3, 0.8)));

    /** A black of 0.115 misses 0.1, and under a white of 680 it is 12.5 stops. */
    @ParameterizedTest
    @CsvSource({
        "1.1, line, 0.03, ''",
        "1.1, line, 0.115, dual-corner-black",
        "1.2, line, 0.03, ''",
        "1.1, displayhdr, 0.03, ''",
        "1.1, displayhdr, 0.115, dual-corner-black dimming-5"
    })
    void aUnitGetsItsTrueVerdict(String revision, String plan, double blackNits, String failing) {
        Set<String> together = new TreeSet<>(HABITS.keySet());
        together.remove(plan.equals("line") ? "" : "sleep");
        List<Set<String>> mixtures = new ArrayList<>(List.of(together));
        HABITS.keySet().forEach(habit -> mixtures.add(Set.of(habit)));
        List<String> wrong = new ArrayList<>();
        for (int seed = 0; seed < SEEDS * mixtures.size(); seed++) {
            Random random = new Random(31L * seed * seed);
            AwkwardBench bench = new AwkwardBench(random.nextLong());
            bench.profile = text -> "displayhdr_revision = '" + revision + "'\n" + text;
            bench.monitor.blackNits = blackNits;
            Set<String> mixture = mixtures.get(seed % mixtures.size());
            mixture.forEach(habit -> HABITS.get(habit).accept(bench.monitor, random));
            RunRecord record = bench.run(plan);
            if (!record.outcome().isVerdict()
                    || !String.join(" ", Trial.failed(record)).equals(failing)) {
                wrong.add(seed + " " + mixture + ": " + record.outcome() + " " + record.reason() + "\n");
            }
        }
        assertThat(wrong).isEmpty();
    }

    @Test
    void aFlashWhoseOneSlowReadingBeganBeforeTheUnitWokeIsTakenAgain() {
        AwkwardBench bench = new AwkwardBench(1);
        bench.profile = text -> "displayhdr_revision = '1.1'\n" + text;
        bench.monitor.sleepSeconds = 0.9;
        bench.monitor.darkReadingSeconds = 2;
        RunRecord record = bench.run("displayhdr");
        assertThat(record.outcome()).as(record.reason()).isEqualTo(Outcome.PASS);
        assertThat(Reading.select(record.readings(), "retaken-flash")).hasSize(1);
        assertThat(Reading.select(record.readings(), "flash")).hasSize(5);
    }
}
