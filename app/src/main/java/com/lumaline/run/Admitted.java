package com.lumaline.run;

import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/**
 * What was known of a unit when its run was admitted.
 *
 * @param profileRevision as {@code ProfileSource.revision} gives it
 * @param earlier its latest runs and decisions, oldest first
 * @param bar why a pass would still not let it ship, to follow its serial; empty if a pass would
 * @param standsFailed that reason is a failure, and not a test that it owes
 * @param sampleFor the plan that it is to take at a certification station; empty if none
 */
public record Admitted(
        String profileRevision, List<Attempt> earlier, String bar, boolean standsFailed, String sampleFor) {
    /** For a record of a release that kept none of this. */
    public static final Admitted UNKNOWN = new Admitted("", List.of(), "", false, "");

    private static final int MOST_EARLIER = 20;

    /**
     * An earlier run or decision.
     *
     * @param what in words, such as "Failed"
     * @param plan empty for a decision
     */
    public record Attempt(
            UUID id, String what, String plan, OffsetDateTime at, String station, String person, String reason) {}

    static Admitted of(Order order, UUID run, String station, OffsetDateTime now) {
        List<UnitEvent> events = order.standing().events();
        Function<UnitEvent.Type, UnitEvent> own = type -> new UnitEvent(
                type,
                run,
                type == UnitEvent.Type.PASSED
                        ? order.plan().name()
                        : order.sampleFor().orElseThrow(),
                false,
                now,
                station,
                order.operator(),
                "");
        UnitStanding ifPassed = (order.sampleFor().isPresent()
                        ? order.standing().then(own.apply(UnitEvent.Type.SAMPLE_SENT))
                        : order.standing())
                .then(own.apply(UnitEvent.Type.PASSED));
        return new Admitted(
                order.profile().source().revision(),
                events.stream()
                        .skip(Math.max(0, events.size() - MOST_EARLIER))
                        .map(event -> new Attempt(
                                event.id(),
                                event.type().title(),
                                event.plan(),
                                event.at(),
                                event.station(),
                                event.person(),
                                event.reason()))
                        .toList(),
                ifPassed.state().bars() ? ifPassed.explanation() : "",
                !ifPassed.failures().isEmpty(),
                order.sampleFor().orElse(""));
    }
}
