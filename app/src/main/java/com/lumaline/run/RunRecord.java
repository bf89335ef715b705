package com.lumaline.run;

import com.lumaline.standards.Check;
import com.lumaline.standards.Reading;
import com.lumaline.stations.FaultCode;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished run. Every label, report and export is made from this, as it was stored.
 *
 * @param reason why it is not a pass; empty for a pass
 * @param remedy what to do about a fault of the station
 * @param attachments the SHA-256, in hex, of each waveform and photograph that is stored with it, by name
 * @param rules the edition of the rules that judged it
 */
public record RunRecord(
        RunStart start,
        OffsetDateTime finishedAt,
        Outcome outcome,
        String reason,
        String remedy,
        Conditions conditions,
        List<Reading> readings,
        List<Check> checks,
        Map<String, String> findings,
        Map<String, String> attachments,
        String rules) {
    /**
     * The rules that this release judges by. Raise the edition whenever the same readings could get other checks, and add
     * it to the table in docs/audit.md.
     */
    public static final String RULES = "edition 2";

    /** The finding that holds the id of the highest DisplayHDR tier that the readings support. */
    public static final String HIGHEST_TIER = "highest_tier";

    /** The finding that says which mode was tested, where the claim has two. */
    public static final String MODE = "mode";

    /** The finding that names the product family which shares a certificate. */
    public static final String FAMILY = "family";

    /** The start of the findings, numbered from 1, that each tell why a test was run again or broken off. */
    public static final String REPEAT = "repeat_";

    /** The finding that says that the unit changed its EDID along with its signal. */
    public static final String EDID_CHANGE = "edid_change";

    /** The finding that holds the id of the {@link FaultCode} of a run without a verdict. */
    public static final String CODE = "code";

    /** The finding that names who took the run over from its operator. */
    public static final String TAKEN_OVER_BY = "taken_over_by";

    /** The finding of a certification without a verdict, that holds the ids of the checks that it had missed by then. */
    static final String MISSED_SO_FAR = "missed_so_far";

    private static final String UNFINISHED = "The station stopped before this run had finished.";

    /** One that today's rules judged. */
    public RunRecord(
            RunStart start,
            OffsetDateTime finishedAt,
            Outcome outcome,
            String reason,
            String remedy,
            Conditions conditions,
            List<Reading> readings,
            List<Check> checks,
            Map<String, String> findings,
            Map<String, String> attachments) {
        this(start, finishedAt, outcome, reason, remedy, conditions, readings, checks, findings, attachments, RULES);
    }

    /** The ending of a run that a crash or a power cut left without one. */
    public static RunRecord foundUnfinished(RunStart start, OffsetDateTime now) {
        return new RunRecord(
                start,
                now,
                Outcome.ABORTED,
                UNFINISHED,
                "Test the unit again.",
                Conditions.UNKNOWN,
                List.of(),
                List.of(),
                Map.of(CODE, FaultCode.UNFINISHED.id()),
                Map.of());
    }

    /** The findings that tell what befell the run, each a sentence or two, with the repeats in their order. */
    public List<String> remarks() {
        return Stream.concat(
                        Stream.ofNullable(findings.get(EDID_CHANGE)),
                        Stream.iterate(1, number -> findings.containsKey(REPEAT + number), number -> number + 1)
                                .map(number -> findings.getOrDefault(REPEAT + number, "")))
                .toList();
    }

    /** Whether a certification was broken off after it had missed a limit. After a power cut nobody can say that it had not. */
    public boolean brokenOffAfterMiss() {
        return (start.certifying() || start.preCheck())
                && (findings.containsKey(MISSED_SO_FAR) || reason.equals(UNFINISHED));
    }

    /** The operator, and whoever took the run over. */
    public String operators() {
        return start.operator()
                + Optional.ofNullable(findings.get(TAKEN_OVER_BY))
                        .map(names -> ", then " + names)
                        .orElse("");
    }

    /** Why there is no verdict. None for a verdict, a run from before there were codes, or a later release's code. */
    public Optional<FaultCode> faultCode() {
        return Optional.ofNullable(findings.get(CODE)).flatMap(FaultCode::withId);
    }

    public String reasonAndRemedy() {
        return (reason + " " + remedy).strip();
    }
}
