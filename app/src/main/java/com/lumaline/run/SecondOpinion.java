package com.lumaline.run;

import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Judges a stored verdict again from its raw readings. */
public final class SecondOpinion {
    /** Platforms may differ in the last bits of a power or a logarithm. */
    private static final double SAME_WITHIN = 1e-9;

    private SecondOpinion() {}

    /** Where the record disagrees with its own evidence, each as a clause. A run without a verdict claims nothing. */
    public static List<String> on(RunRecord record, Plan plan) {
        if (!record.outcome().isVerdict()) {
            return List.of();
        }
        Optional<Evidence> evidence = Evidence.of(record);
        if (evidence.isEmpty()) {
            return List.of("it has a verdict and no evidence");
        }
        List<Check> again = ClaimChecks.with(plan, record.start().purpose(), evidence.get());
        List<String> doubts = new ArrayList<>();
        Outcome outcome = Ending.of(record.start(), again).outcome();
        if (outcome != record.outcome()) {
            doubts.add("it says " + record.outcome() + ", and its readings give " + outcome);
        }
        for (Check stored : record.checks()) {
            if (again.stream().noneMatch(check -> agree(stored, check))) {
                doubts.add("its check " + stored.id() + " does not follow from its readings");
            }
        }
        roomDoubt(record).ifPresent(doubts::add);
        return doubts;
    }

    /** Where the record contradicts itself, each as a clause. No edition of the rules could have written that. */
    public static List<String> contradictions(RunRecord record) {
        if (!record.outcome().isVerdict()) {
            return List.of();
        }
        List<String> found = new ArrayList<>();
        if (record.outcome() == Outcome.PASS && CheckOutcome.of(record.checks()) != CheckOutcome.PASS) {
            found.add("it says PASS, and not all of its own checks passed");
        }
        if (record.outcome() == Outcome.FAIL && CheckOutcome.of(record.checks()) != CheckOutcome.FAIL) {
            found.add("it says FAIL, and its own checks do not");
        }
        roomDoubt(record).ifPresent(found::add);
        return found;
    }

    private static Optional<String> roomDoubt(RunRecord record) {
        return Optional.ofNullable(record.conditions().window())
                .filter(window -> record.conditions().room().stream()
                        .anyMatch(
                                room -> room.celsius() < window.lowCelsius() || room.celsius() > window.highCelsius()))
                .map(window -> "it has a verdict, though the room was outside " + window);
    }

    private static boolean agree(Check stored, Check again) {
        Double was = stored.value();
        Double is = again.value();
        return stored.id().equals(again.id())
                && stored.outcome() == again.outcome()
                && Objects.equals(stored.limit(), again.limit())
                && (Objects.equals(was, is)
                        || (was != null && is != null && Math.abs(was - is) <= SAME_WITHIN * Math.abs(was)));
    }
}
