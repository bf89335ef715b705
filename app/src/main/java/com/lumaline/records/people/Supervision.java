package com.lumaline.records.people;

import com.lumaline.records.Disposition;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredHistory;
import com.lumaline.records.events.Standings;
import com.lumaline.run.Outcome;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Waiver;
import com.lumaline.stations.FaultCode;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.LoggerFactory;

/**
 * What a supervisor can do. Each act needs a sign-in with the right, is in the ledger when its method returns, and
 * otherwise throws {@link Refused}. None changes a verdict: only a new test can pass a unit.
 */
public final class Supervision {
    public static final Duration LONGEST_WAIVER = Duration.ofDays(7);

    private static final int LONGEST_REASON = 500;

    private final Ledger ledger;
    private final StoredHistory history;

    private final Decisions decisions;

    /** For a station that stands alone. */
    public Supervision(StoredHistory history) {
        this(
                history,
                new Decisions(
                        history.ledger(),
                        history.simulated(),
                        new Standings(history.ledger().source(), history.simulated()),
                        () -> Codes.USUAL,
                        ""));
    }

    public Supervision(StoredHistory history, Decisions decisions) {
        this.ledger = history.ledger();
        this.history = history;
        this.decisions = decisions;
    }

    /** Decides about the unit of one of this station's failed runs. {@link Decisions} takes any station's, and codes. */
    public void dispose(SignIn by, UUID run, Disposition disposition, String reason) {
        decisions.decide(by.require(Right.DISPOSE), find(run).start(), disposition, reason);
    }

    /** Allows one more verdict on a unit that has reached its retest limit, is on hold or was scrapped. */
    public void release(SignIn by, String serial, String reason) {
        decisions.release(by, serial, reason);
    }

    /** Lets testing go on after too many failures in a row. The count starts again. */
    public void resume(SignIn by, String reason) {
        add(Kind.LINE_RESUMED, by.require(Right.DISPOSE), "", Map.of("reason", reason(reason)));
    }

    /**
     * Widens the room window for runs that start within some time from now, in place of any earlier waiver. It never
     * applies to the adaptive-sync plan.
     *
     * @param window within {@link Waiver#WIDEST}
     * @param length at most {@link #LONGEST_WAIVER}
     */
    public Waiver waive(SignIn by, RoomWindow window, Duration length, String reason) {
        String actor = by.require(Right.WAIVE);
        if (!(window.lowCelsius() >= Waiver.WIDEST.lowCelsius()
                && window.lowCelsius() < window.highCelsius()
                && window.highCelsius() <= Waiver.WIDEST.highCelsius())) {
            throw Refused.notPossible(FaultCode.WAIVER_TOO_WIDE, "A waiver must lie within " + Waiver.WIDEST + ".");
        }
        if (length.compareTo(Duration.ofMinutes(1)) < 0 || length.compareTo(LONGEST_WAIVER) > 0) {
            throw Refused.notPossible(
                    FaultCode.WAIVER_TOO_WIDE, "A waiver lasts from a minute to " + LONGEST_WAIVER.toDays() + " days.");
        }
        OffsetDateTime expiry = ZonedDateTime.now(ledger.clock())
                .plus(length)
                .toOffsetDateTime()
                .truncatedTo(ChronoUnit.SECONDS);
        add(
                Kind.WAIVER_GRANTED,
                actor,
                "",
                Map.of(
                        "low_celsius", Double.toString(window.lowCelsius()),
                        "high_celsius", Double.toString(window.highCelsius()),
                        "expires_at", DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(expiry),
                        "reason", reason(reason)));
        return history.waiver().orElseThrow();
    }

    public void withdrawWaiver(SignIn by, String reason) {
        add(Kind.WAIVER_WITHDRAWN, by.require(Right.WAIVE), "", Map.of("reason", reason(reason)));
    }

    /** The waiver in force, for anyone to see. */
    public Optional<Waiver> waiver() {
        return history.waiver().filter(waiver -> waiver.holdsAt(ledger.clock().instant()));
    }

    /**
     * Makes the unit of a passed line run its model's golden unit, with that run's values as the stored ones. While
     * the rules refuse production for want of a golden unit, a study run can supply them.
     */
    public void setGolden(SignIn by, UUID run) {
        String actor = by.require(Right.CALIBRATE);
        RunRecord record = find(run);
        if (record.outcome() != Outcome.PASS
                || record.start().certifying()
                || record.start().preCheck()
                || record.checks().stream().noneMatch(check -> check.value() != null && check.limit() != null)) {
            throw Refused.notPossible(
                    FaultCode.NOT_GOLDEN,
                    "A golden unit's values must come from a line test that measured light and passed.");
        }
        add(
                Kind.GOLDEN_SET,
                actor,
                record.start().model(),
                Map.of("run", run.toString(), "serial", record.start().serial()));
    }

    /** The run that holds the stored values of a model's golden unit, for anyone to see. */
    public Optional<RunRecord> golden(String model) {
        return history.golden(model);
    }

    /** Keeps what a gauge study found, such as its runs' ids and its figures. */
    public void recordStudy(SignIn by, String name, Map<String, String> findings) {
        add(Kind.STUDY_RECORDED, by.require(Right.CALIBRATE), name, findings);
    }

    /** To be called before a real station's kiosk closes. */
    public void leaveKiosk(SignIn by) {
        String actor = by.require(Right.LEAVE_KIOSK);
        try {
            add(Kind.KIOSK_LEFT, actor, "", Map.of());
        } catch (StoreException e) {
            // A full disk can be put right only from outside the kiosk.
            LoggerFactory.getLogger(Supervision.class)
                    .error("{} left the kiosk, and the store could not record it", actor, e);
        }
    }

    /** A reason as it is recorded. */
    public static String reason(String typed) {
        String reason = typed.replaceAll("\\p{Cc}", " ").strip();
        if (reason.isEmpty() || reason.length() > LONGEST_REASON) {
            throw Refused.notPossible(
                    FaultCode.NO_REASON, "Give a reason, in at most " + LONGEST_REASON + " characters.");
        }
        return reason;
    }

    private RunRecord find(UUID run) {
        return history.runs()
                .find(run)
                .filter(record -> record.start().simulated() == history.simulated())
                .orElseThrow(() -> Refused.notPossible(FaultCode.NO_SUCH_RUN, "This station has no run " + run + "."));
    }

    private void add(Kind kind, String actor, String subject, Map<String, String> details) {
        ledger.add(kind, actor, subject, history.simulated(), details);
    }
}
