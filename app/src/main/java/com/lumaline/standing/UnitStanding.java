package com.lumaline.standing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a unit's events add up to. This is the one answer to "may this unit ship?". */
public final class UnitStanding {
    public static final UnitStanding UNTESTED = of(List.of());

    /** Where several apply, the first counts. */
    public enum State {
        SCRAPPED("Scrapped"),
        /** By a supervisor, or by a conflict. It is not tested until a supervisor decides. */
        HELD("On hold"),
        FAILED("Failed"),
        /** It was sampled, or stopped after a miss, and that plan has given no verdict since. */
        OWES_TEST("Owes a test"),
        /** The only one in which it may ship. */
        PASSED("Passed"),
        /** A supervisor's decision has set its earlier results aside. */
        RETEST_DUE("To be retested"),
        UNTESTED("Not tested");

        private final String title;

        State(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** Whether it keeps a pass from getting a PASS label. */
        public boolean bars() {
            return compareTo(PASSED) < 0;
        }
    }

    /** The label that a run's verdict calls for. */
    public enum LabelDue {
        PASS,
        REJECT,
        /** The run passed, and the unit still may not ship. */
        HOLD,
        /** A later verdict or a decision has overtaken the run. */
        NONE
    }

    private final List<UnitEvent> events;

    // Each by plan.
    private final Map<String, UnitEvent> passed = new LinkedHashMap<>();
    private final Map<String, UnitEvent> failed = new LinkedHashMap<>();
    private final Map<String, UnitEvent> owed = new LinkedHashMap<>();
    private final Map<String, Integer> failuresInARow = new LinkedHashMap<>();
    private final Set<String> failedSinceDecision = new HashSet<>();
    private final Set<String> undecided = new HashSet<>();

    /** The scrap, hold or conflict that no decision has followed. */
    private Optional<UnitEvent> stop = Optional.empty();

    private Optional<UnitEvent> conflict = Optional.empty();
    private boolean setAside;

    private UnitStanding(List<UnitEvent> events) {
        this.events = withOneEventForEachRun(events);
        this.events.forEach(this::apply);
    }

    /** @param events oldest first */
    public static UnitStanding of(List<UnitEvent> events) {
        return new UnitStanding(events);
    }

    /** A run without a verdict takes the place of its beginning, since after a power cut its end is dated much later. */
    private static List<UnitEvent> withOneEventForEachRun(List<UnitEvent> events) {
        List<UnitEvent> kept = new ArrayList<>(events);
        for (UnitEvent begun : events) {
            if (begun.type() == UnitEvent.Type.BEGUN) {
                events.stream()
                        .filter(end -> end.isRun() && end.id().equals(begun.id()))
                        .findFirst()
                        .ifPresent(end -> {
                            if (end.isVerdict()) {
                                kept.remove(begun);
                            } else {
                                kept.remove(end);
                                kept.set(kept.indexOf(begun), end);
                            }
                        });
            }
        }
        return List.copyOf(kept);
    }

    private void apply(UnitEvent event) {
        switch (event.type()) {
            case PASSED, FAILED -> verdict(event);
            case STOPPED, STOPPED_AFTER_MISS, BEGUN, SAMPLE_SENT -> {
                if (event.sample() || event.type() != UnitEvent.Type.STOPPED) {
                    owed.putIfAbsent(event.plan(), event);
                }
            }
            case HOLD, CONFLICT -> {
                stop = state() == State.SCRAPPED ? stop : Optional.of(event);
                conflict = event.type() == UnitEvent.Type.CONFLICT ? Optional.of(event) : conflict;
            }
            case RETEST, REWORK, SCRAP, RELEASE -> decision(event);
        }
    }

    private void verdict(UnitEvent event) {
        String plan = event.plan();
        owed.remove(plan);
        if (event.type() == UnitEvent.Type.PASSED) {
            passed.put(plan, event);
            failed.remove(plan);
            failuresInARow.remove(plan);
        } else {
            passed.remove(plan);
            failed.put(plan, event);
            failuresInARow.merge(plan, 1, Integer::sum);
            failedSinceDecision.add(plan);
            undecided.add(plan);
        }
    }

    private void decision(UnitEvent event) {
        UnitEvent.Type type = event.type();
        if (type == UnitEvent.Type.REWORK || (type == UnitEvent.Type.RETEST && stop.isPresent())) {
            passed.clear();
            setAside = true;
        }
        if (type == UnitEvent.Type.REWORK) {
            failed.clear();
            owed.clear();
        }
        if (type != UnitEvent.Type.RELEASE) {
            undecided.clear();
        }
        failedSinceDecision.clear();
        conflict = Optional.empty();
        stop = type == UnitEvent.Type.SCRAP ? Optional.of(event) : Optional.empty();
    }

    public State state() {
        if (stop.isPresent()) {
            return stop.get().type() == UnitEvent.Type.SCRAP ? State.SCRAPPED : State.HELD;
        }
        if (!failed.isEmpty()) {
            return State.FAILED;
        }
        if (!owed.isEmpty()) {
            return State.OWES_TEST;
        }
        if (!passed.isEmpty()) {
            return State.PASSED;
        }
        return setAside ? State.RETEST_DUE : State.UNTESTED;
    }

    /** Oldest first. */
    public List<UnitEvent> events() {
        return events;
    }

    /** The event that keeps the unit from shipping, if one does. */
    public Optional<UnitEvent> bar() {
        return stop.or(() -> failed.values().stream().findFirst())
                .or(() -> owed.values().stream().findFirst());
    }

    /** A conflict that no decision has followed. A scrapped unit can have one too, since a PASS label may be on it. */
    public Optional<UnitEvent> conflict() {
        return conflict;
    }

    /** Whether it waits for a supervisor or for a test that it owes. */
    public boolean waits() {
        return conflict.isPresent() || state() == State.HELD || state() == State.OWES_TEST;
    }

    /** The state in a sentence or two, to follow the serial. */
    public String explanation() {
        String alsoInConflict = conflict.filter(open -> !bar().equals(Optional.of(open)))
                .map(open -> " " + open.reason())
                .orElse("");
        return bar().map(event -> explain(event) + alsoInConflict).orElseGet(() -> switch (state()) {
            case PASSED -> "has passed, and may ship.";
            case RETEST_DUE -> "must be tested again.";
            default -> "has no verdict.";
        });
    }

    static String explain(UnitEvent event) {
        String when = " " + event.whereAndWhen();
        return switch (event.type()) {
            case SCRAP -> "was scrapped by " + event.person() + when + ".";
            case HOLD -> "was put on hold by " + event.person() + when + " (" + event.reason() + ").";
            case CONFLICT -> "is on hold. " + event.reason();
            case FAILED -> "failed the " + event.plan() + " plan" + when + ".";
            case BEGUN -> "owes the " + event.plan() + " plan, which began" + when + " and has not ended.";
            case STOPPED_AFTER_MISS -> "owes the " + event.plan() + " plan, which was broken off" + when + ".";
            default -> "owes the " + event.plan() + " plan: it became a sample" + when + ".";
        };
    }

    /** The label that may go on the unit now for one of its runs. */
    public LabelDue labelFor(UUID run) {
        if (passed.values().stream().anyMatch(pass -> pass.id().equals(run))) {
            return state() == State.PASSED ? LabelDue.PASS : LabelDue.HOLD;
        }
        return failed.values().stream().anyMatch(failure -> failure.id().equals(run)) ? LabelDue.REJECT : LabelDue.NONE;
    }

    boolean backs(UUID run) {
        return labelFor(run) == LabelDue.PASS;
    }

    /** Whether this run is a failure that stands, and that no supervisor has decided about. */
    public boolean awaitsDecision(UUID run) {
        return failed.values().stream()
                .anyMatch(failure -> failure.id().equals(run) && undecided.contains(failure.plan()));
    }

    /** The failures that stand, one for each plan. */
    public List<UnitEvent> failures() {
        return List.copyOf(failed.values());
    }

    /** What made the unit owe each plan that it owes. */
    public List<UnitEvent> debts() {
        return List.copyOf(owed.values());
    }

    /** A failure after which no retest is left. Each decision allows one more verdict. */
    public Optional<UnitEvent> atRetestLimit(int limit) {
        return failed.values().stream()
                .filter(failure -> failedSinceDecision.contains(failure.plan())
                        && failuresInARow.getOrDefault(failure.plan(), 0) > limit)
                .findFirst();
    }

    public boolean hasPassed(String plan) {
        return passed.containsKey(plan);
    }

    /** The passes that stand, one for each plan. */
    List<UnitEvent> passes() {
        return List.copyOf(passed.values());
    }

    /** As it was just before a run. */
    public UnitStanding before(UUID run) {
        return of(events.stream().takeWhile(event -> !event.id().equals(run)).toList());
    }

    public UnitStanding then(UnitEvent next) {
        return of(Stream.concat(events.stream(), Stream.of(next)).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnitStanding that && events.equals(that.events);
    }

    @Override
    public int hashCode() {
        return events.hashCode();
    }

    @Override
    public String toString() {
        return state() + " after " + events;
    }
}
