package com.lumaline.run.light;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The line plan with every default, on good and bad panels with each habit alone and with seeded mixtures. Every good unit
 * passes, every bad one fails the check that its defect breaks, and at most 1 % get no verdict.
 */
class HabitMatrixTest {
    private static final int MIXTURES = Integer.getInteger("lumaline.mixtures", 14);

    /** @param fails the checks that it must fail, with spaces between them; none for a good unit */
    private record Case(String name, String fails, RunRecord record) {}

    @Test
    void onTheSimulatedBench() {
        List<String> habits = List.of("WAKE BLANK BANNER GLOW BOOST TONE PWM NOISE SLOWBLACK".split(" "));
        Map<String, String> panels = new TreeMap<>(Map.of(
                "DEMO-%s", "",
                "DEMO-HDR400-%s", "",
                "DEMO-HDR1000-%s", "",
                "DEMO-TB400-%s", "",
                "DEMO-%sDIM-", "center-patch flash",
                "DEMO-%sSAG-", "center-patch",
                "DEMO-%sBLACK-", "corner-box",
                "DEMO-%sHALO-", "tunnel",
                "DEMO-%sGAMUT-", "gamut-p3",
                "DEMO-%sSLOW-", "rise-time"));
        panels.put("DEMO-%sPOWER-", "flash");
        panels.put("DEMO-TB400-%sBLACK-", "corner-box tunnel");
        List<Case> cases = new ArrayList<>();
        Trial trial = Trial.simulated();
        // A run here costs three times as much as one on the other monitor.
        for (List<String> mixture : mixtures(habits, MIXTURES / 3)) {
            panels.forEach((form, fails) -> {
                String serial = form.formatted(String.join("-", mixture) + "-") + (cases.size() + 1);
                cases.add(new Case(serial, fails, trial.run("line", serial)));
            });
        }
        judge(cases);
    }

    @Test
    void onAMonitorThatSharesNothingWithIt() {
        Map<String, BiConsumer<AwkwardMonitor, Random>> habits = new TreeMap<>(Map.of(
                "wake", (unit, random) -> unit.wakeSeconds = random.nextDouble(1, 15),
                "sdr-first", (unit, random) -> unit.sdrSeconds = random.nextDouble(1, 6),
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
        List<Case> cases = new ArrayList<>();
        for (List<String> mixture : mixtures(List.copyOf(habits.keySet()), MIXTURES)) {
            for (boolean controlsLink : List.of(true, false)) {
                awkwardPanels().forEach((panel, spoil) -> {
                    Random random = new Random(31L * cases.size() * cases.size());
                    AwkwardBench bench = new AwkwardBench(random.nextLong());
                    bench.controlsLink = controlsLink;
                    mixture.forEach(habit -> habits.get(habit).accept(bench.monitor, random));
                    String name = cases.size() + " " + panel + " " + mixture + (controlsLink ? "" : ", fixed signal");
                    cases.add(new Case(name, spoil.apply(bench.monitor), bench.run("line")));
                });
            }
        }
        judge(cases);
    }

    /** Each makes the monitor so, and gives the checks that it must then fail. */
    private static Map<String, Function<AwkwardMonitor, String>> awkwardPanels() {
        return new TreeMap<>(Map.of(
                "good", unit -> "",
                "good after a boost",
                        unit -> {
                            unit.patchNits = seconds -> 640 + 120 * Math.exp(-seconds / 2);
                            return "";
                        },
                "bad black",
                        unit -> {
                            unit.blackNits = 0.115;
                            return "corner-box tunnel";
                        },
                "dim",
                        unit -> {
                            unit.patchNits = seconds -> 580;
                            return "center-patch";
                        },
                "slow sag",
                        unit -> {
                            unit.patchNits = seconds -> 560 + 110 * Math.exp(-seconds / 4);
                            return "center-patch";
                        },
                "sudden sag",
                        unit -> {
                            unit.patchNits = seconds -> seconds < 0.7 ? 680 : 560;
                            return "center-patch";
                        },
                "weak supply",
                        unit -> {
                            unit.fullScreenNits = seconds -> seconds < 0.3 ? 660 : 520;
                            return "flash";
                        }));
    }

    /** Each habit alone, all together, and then some of them by chance. */
    private static List<List<String>> mixtures(List<String> habits, int byChance) {
        List<List<String>> mixtures =
                new ArrayList<>(habits.stream().map(List::of).toList());
        mixtures.add(habits);
        Random random = new Random(12);
        IntStream.range(0, byChance)
                .mapToObj(turn ->
                        habits.stream().filter(habit -> random.nextInt(5) < 2).toList())
                .filter(mixture -> !mixture.isEmpty())
                .forEach(mixtures::add);
        return mixtures;
    }

    private static void judge(List<Case> cases) {
        assertThat(cases.stream()
                        .filter(each -> each.record.outcome().isVerdict() || each.fails.isEmpty())
                        .filter(each -> each.record.outcome() != (each.fails.isEmpty() ? Outcome.PASS : Outcome.FAIL)
                                || !String.join(" ", Trial.failed(each.record)).equals(each.fails))
                        .map(HabitMatrixTest::told))
                .as("good units without a PASS, and wrong verdicts, of %d", cases.size())
                .isEmpty();
        assertThat(cases.stream()
                        .filter(each -> !each.record.outcome().isVerdict())
                        .map(HabitMatrixTest::told))
                .as("no verdict, of %d", cases.size())
                .hasSizeLessThanOrEqualTo(cases.size() / 100);
    }

    private static String told(Case each) {
        return "\n" + each.name + ": " + each.record.outcome() + " " + each.record.reason();
    }
}
