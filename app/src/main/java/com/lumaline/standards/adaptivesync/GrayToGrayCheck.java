package com.lumaline.standards.adaptivesync;

import com.lumaline.analysis.waveform.Bounds;
import com.lumaline.analysis.waveform.GrayToGray;
import com.lumaline.analysis.waveform.Transition;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The average gray-to-gray time (7.5.1.2) and the overshoot of every transition (7.5.1.1). */
public final class GrayToGrayCheck {
    public static final Requirement AVERAGE = Requirement.measured("g2g-average", "Average gray-to-gray", "7.5.1.2");
    public static final Requirement OVERSHOOT =
            Requirement.measured("g2g-overshoot", "Overshoot and undershoot", "7.5.1.1");

    private static final int REPEATS = GrayToGray.REPEATS;
    private static final String TIME = "g2g-time";
    private static final String TIME_AT_MOST = "g2g-time-at-most";
    private static final String DELTA_PQ = "g2g-delta-pq";
    private static final String COUNT = "g2g-repeats";
    private static final String PQ_UNIT = "Delta-PQ";

    /** Table 2-2: a row for each starting code, a column for each final code, and 0 where there is no limit. */
    private static final int[][] TOLERANCES = {
        {0, 0, 18, 18, 18, 18, 18, 18, 15},
        {0, 0, 15, 15, 18, 18, 18, 18, 10},
        {0, 0, 0, 13, 15, 15, 15, 18, 10},
        {0, 0, 20, 0, 10, 15, 15, 15, 10},
        {0, 0, 20, 20, 0, 10, 10, 10, 10},
        {0, 0, 20, 20, 15, 0, 8, 10, 10},
        {0, 0, 30, 20, 20, 13, 0, 8, 10},
        {0, 0, 30, 20, 20, 20, 12, 0, 5},
        {0, 0, 30, 30, 20, 20, 10, 10, 0}
    };

    private record Pair(int from, int to) {
        String variant() {
            return from + "-" + to;
        }
    }

    private static final List<Pair> PAIRS = GrayToGray.CODES.stream()
            .flatMap(from -> GrayToGray.CODES.stream().map(to -> new Pair(from, to)))
            .filter(pair -> pair.from() != pair.to() && pair.to() != GrayToGray.UNMEASURED_CODE)
            .toList();

    private GrayToGrayCheck() {}

    /** The Delta-PQ that a transition between two codes of the matrix may show. One that ends in black has none. */
    public static Optional<Limit> tolerance(int from, int to) {
        int codes = TOLERANCES[GrayToGray.CODES.indexOf(from)][GrayToGray.CODES.indexOf(to)];
        return codes == 0 ? Optional.empty() : Optional.of(new Limit(Comparison.AT_MOST, codes, PQ_UNIT));
    }

    /** Transitions as they are stored. */
    public static List<Reading> readings(List<Transition> transitions, double seconds) {
        List<Reading> readings = new ArrayList<>();
        for (Transition one : transitions) {
            String variant = new Pair(one.from(), one.to()).variant();
            readings.add(Reading.of(one.atMost() ? TIME_AT_MOST : TIME, variant, seconds, one.ms(), "ms"));
            readings.add(Reading.of(DELTA_PQ, variant, seconds, one.deltaPq(), PQ_UNIT));
            readings.add(Reading.of(COUNT, variant, seconds, one.repeats(), ""));
            readings.addAll(ErrorBound.readings(Reading.of(TIME, variant, seconds, one.ms(), "ms"), one.msBounds()));
            readings.addAll(ErrorBound.readings(
                    Reading.of(DELTA_PQ, variant, seconds, one.deltaPq(), PQ_UNIT), one.deltaPqBounds()));
        }
        return readings;
    }

    /** The stored transitions. One that lacks a figure is left out. */
    public static List<Transition> transitions(List<Reading> readings) {
        List<Transition> transitions = new ArrayList<>();
        for (Pair pair : PAIRS) {
            String variant = pair.variant();
            List<Reading> own = readings.stream()
                    .filter(reading -> reading.variant().equals(variant))
                    .toList();
            Map<String, Double> figures =
                    own.stream().collect(Collectors.toMap(Reading::test, Reading::value, Math::max));
            boolean atMost = figures.containsKey(TIME_AT_MOST);
            Double ms = figures.get(atMost ? TIME_AT_MOST : TIME);
            Double deltaPq = figures.get(DELTA_PQ);
            Double repeats = figures.get(COUNT);
            if (ms != null && deltaPq != null && repeats != null) {
                transitions.add(new Transition(
                        pair.from(),
                        pair.to(),
                        ms,
                        atMost,
                        deltaPq,
                        repeats.intValue(),
                        ErrorBound.ofHighest(own, TIME).orElse(Bounds.none(ms)),
                        ErrorBound.ofHighest(own, DELTA_PQ).orElse(Bounds.none(deltaPq))));
            }
        }
        return transitions;
    }

    /** The mean time of one or more transitions. */
    public static double averageMs(List<Transition> transitions) {
        return transitions.stream().mapToDouble(Transition::ms).average().orElseThrow();
    }

    public static Bounds averageBounds(List<Transition> transitions) {
        return Bounds.mean(transitions.stream().map(Transition::msBounds).toList());
    }

    /** The overshoot, after the average where the tier limits it. Short of 64 times 20 repeats there is no verdict. */
    public static List<Check> judge(SyncTier tier, List<Reading> readings) {
        List<Transition> transitions = transitions(readings);
        long enough =
                transitions.stream().filter(one -> one.repeats() >= REPEATS).count();
        String tooFew = enough + " of " + PAIRS.size() + " transitions were recorded " + REPEATS + " times or more.";
        return Stream.concat(
                        tier.averageGrayToGray().map(limit -> average(transitions, limit)).stream(),
                        Stream.of(overshoot(transitions)))
                .map(check -> enough == PAIRS.size()
                        ? check
                        : new Check(check.requirement(), CheckOutcome.INCOMPLETE, check.value(), check.limit(), tooFew))
                .toList();
    }

    private static Check average(List<Transition> transitions, Limit limit) {
        if (transitions.isEmpty()) {
            return AVERAGE.incomplete(limit, "");
        }
        long bounds = transitions.stream().filter(Transition::atMost).count();
        String note = bounds == 0 ? "" : "An upper bound: " + bounds + " edges are faster than the recording resolves.";
        return ErrorBound.applied(AVERAGE.judge(averageMs(transitions), limit, note), averageBounds(transitions));
    }

    /** The transition with the worst outcome, and then the least margin, stands for all. */
    private static Check overshoot(List<Transition> transitions) {
        List<Check> each =
                transitions.stream().flatMap(one -> overshoot(one).stream()).toList();
        long over = each.stream()
                .filter(check -> !check.passed() && !ErrorBound.undecided(check))
                .count();
        return each.stream()
                .max(Comparator.comparing(Check::outcome).thenComparing(GrayToGrayCheck::excess))
                .map(worst -> new Check(
                        OVERSHOOT,
                        worst.outcome(),
                        worst.value(),
                        worst.limit(),
                        over + " of " + each.size() + " over their limit; the worst is " + worst.note()))
                .orElseGet(() -> OVERSHOOT.incomplete(null, ""));
    }

    /** The overshoot of one transition, where it has a limit. */
    public static Optional<Check> overshoot(Transition one) {
        return tolerance(one.from(), one.to())
                .map(limit -> OVERSHOOT.judge(one.deltaPq(), limit, "gray " + one.from() + " to " + one.to() + "."))
                .map(check -> ErrorBound.applied(check, one.deltaPqBounds()));
    }

    private static double excess(Check check) {
        Double value = check.value();
        Limit limit = check.limit();
        return value == null || limit == null ? 0 : -limit.margin(value);
    }
}
