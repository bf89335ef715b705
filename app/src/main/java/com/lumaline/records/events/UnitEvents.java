package com.lumaline.records.events;

import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.search.Timeline;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Plans;
import com.lumaline.standing.UnitEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Reads units' events. */
public final class UnitEvents {
    /** The kinds of act that bear on a unit's standing, as SQL. */
    public static final String ACTS =
            "kind IN ('DISPOSED', 'RELEASED', 'HELD', 'CONFLICT_FOUND', 'SAMPLE_SENT', 'CERTIFICATION_BEGUN')";

    private UnitEvents() {}

    static Map<String, List<Timeline.Event<UnitEvent>>> read(Handle handle, List<String> serials, boolean simulated) {
        if (serials.isEmpty()) {
            return Map.of();
        }
        String among = " = ANY (?) AND (simulated = " + simulated + " AND ";
        Object wanted = serials.toArray(String[]::new);
        List<Found<String, UnitEvent>> found = new ArrayList<>();
        for (RunRow run : RunRow.select(handle, "serial" + among + RunRow.PRODUCTION + ") IS TRUE", wanted)
                .list()) {
            found.add(Found.of(run.serial(), of(handle, run), run));
        }
        for (StoredEntry act : StoredEntry.select(handle, "subject" + among + ACTS + ") IS TRUE", wanted)) {
            found.add(Found.of(act.entry().subject(), of(act), act));
        }
        return Found.placed(handle, found);
    }

    /** Those of some units that have a second run or any act, real or simulated. */
    static Set<String> withMoreThanOneRun(Handle handle, List<String> serials) {
        Object wanted = serials.stream().distinct().toArray(String[]::new);
        Set<String> once = new HashSet<>();
        Set<String> more = new HashSet<>();
        handle.select("SELECT serial FROM run WHERE serial = ANY (?)", wanted)
                .mapTo(String.class)
                .filter(serial -> !once.add(serial))
                .forEach(more::add);
        handle.select("SELECT subject FROM entry WHERE subject = ANY (?) AND (" + ACTS + ") IS TRUE", wanted)
                .mapTo(String.class)
                .forEach(more::add);
        return more;
    }

    /** The units that were held or made to owe a test since some time. Their standing says whether they still are. */
    public static Set<String> madeToWait(Handle handle, boolean simulated, long sinceMillis) {
        Set<String> serials = new LinkedHashSet<>();
        for (Kind kind : List.of(Kind.HELD, Kind.CONFLICT_FOUND, Kind.SAMPLE_SENT, Kind.CERTIFICATION_BEGUN)) {
            serials.addAll(handle.select(
                            "SELECT subject FROM entry WHERE kind = ? AND simulated = ? AND at_ms >= ?",
                            kind.name(),
                            simulated,
                            sinceMillis)
                    .mapTo(String.class)
                    .list());
        }
        return serials;
    }

    /** The same for all time, with the certifications that earlier releases left without a verdict. */
    static Set<String> everWaiting(Handle handle, boolean simulated) {
        Set<String> serials = madeToWait(handle, simulated, Long.MIN_VALUE);
        String noVerdict = "outcome IN ('INVALID', 'ABORTED') AND " + RunRow.PRODUCTION;
        handle.select(
                        "SELECT DISTINCT plan, model, firmware FROM facet WHERE simulated = ? AND plan <> ? AND "
                                + noVerdict,
                        simulated,
                        Plans.LINE.name())
                .map((row, context) -> List.<Object>of(row.getString(1), row.getString(2), row.getString(3), simulated))
                .list()
                .forEach(product -> serials.addAll(handle.select(
                                "SELECT serial FROM run WHERE plan = ? AND model = ? AND firmware = ? AND simulated = ? AND ("
                                        + noVerdict + ") IS TRUE",
                                product.toArray())
                        .mapTo(String.class)
                        .list()));
        return serials;
    }

    static UnitEvent of(Handle handle, RunRow run) {
        UnitEvent.Type type = switch (run.outcome()) {
            case PASS -> UnitEvent.Type.PASSED;
            case FAIL -> UnitEvent.Type.FAILED;
            case INVALID, ABORTED ->
                afterMiss(handle, run) ? UnitEvent.Type.STOPPED_AFTER_MISS : UnitEvent.Type.STOPPED;
        };
        return new UnitEvent(
                type,
                run.id(),
                run.plan(),
                run.purpose() == Purpose.SAMPLE,
                run.startedAt(),
                run.station(),
                run.operator(),
                run.reason());
    }

    /** Of a record that cannot be read, nobody can say that it had missed nothing. */
    private static boolean afterMiss(Handle handle, RunRow run) {
        return !run.plan().equals(Plans.LINE.name())
                && StoredRuns.result(handle, run.id())
                        .flatMap(StoredEntry::soundRecord)
                        .map(RunRecord::brokenOffAfterMiss)
                        .orElse(true);
    }

    /** @param stored of one of the {@link #ACTS} */
    public static UnitEvent of(StoredEntry stored) {
        Act act = stored.act();
        UnitEvent.Type type = switch (act.kind()) {
            case RELEASED -> UnitEvent.Type.RELEASE;
            case SAMPLE_SENT -> UnitEvent.Type.SAMPLE_SENT;
            case CERTIFICATION_BEGUN -> UnitEvent.Type.BEGUN;
            case CONFLICT_FOUND -> UnitEvent.Type.CONFLICT;
            case DISPOSED ->
                switch (act.detail("disposition")) {
                    case "RETEST" -> UnitEvent.Type.RETEST;
                    case "REWORK" -> UnitEvent.Type.REWORK;
                    case "SCRAP" -> UnitEvent.Type.SCRAP;
                    default -> UnitEvent.Type.HOLD;
                };
            default -> UnitEvent.Type.HOLD;
        };
        return new UnitEvent(
                type,
                type == UnitEvent.Type.CONFLICT || type == UnitEvent.Type.BEGUN
                        ? UUID.fromString(act.detail("run"))
                        : stored.entry().id(),
                act.detail("plan"),
                false,
                act.at(),
                act.detail("station"),
                act.actor(),
                act.reasonWithCodes());
    }
}
