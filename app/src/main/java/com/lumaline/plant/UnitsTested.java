package com.lumaline.plant;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.run.Conditions;
import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.Waiver;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standing.UnitStanding;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;

/** A run in the shape of IPC-CFX's UnitsTested message, in its envelope. */
final class UnitsTested {
    private static final String NAME = "CFX.Production.TestAndInspection.UnitsTested";

    private UnitsTested() {}

    /** @param standing the unit's, with this run as the last thing that its station did */
    static byte[] of(RunRecord record, UnitStanding standing) {
        RunStart run = record.start();
        CfxEnvelope envelope = CfxEnvelope.of(NAME, run.id(), record.finishedAt(), run.station());
        ObjectNode body =
                envelope.body().put("TransactionId", run.id().toString()).put("TestMethod", "Automated");
        envelope.person("Tester", run.operator());
        Optional<String> bar = bar(record, standing);
        Optional<String> waiver = Optional.ofNullable(run.waiver()).map(Waiver::inWords);
        sampling(body.putObject("SamplingInformation"), run.purpose());
        ArrayNode tests = body.putArray("TestedUnits")
                .addObject()
                .put("UnitIdentifier", run.serial())
                .put("UnitPositionNumber", 1)
                .put("OverallResult", result(bar.isEmpty() ? record.outcome() : barred(run, standing)))
                .putArray("Tests");
        // The first test stands for the run as a whole, so that one with no checks still says why.
        ObjectNode whole = test(tests, record, run.plan(), result(record.outcome()))
                .put("TestProcedure", run.claim() + ": " + String.join("; ", run.specifications()))
                .put(
                        "Comments",
                        ((run.simulated() ? "SIMULATED. " : "") + run.model() + ", firmware " + run.firmware() + ". "
                                        + record.reason()
                                        + bar.map(why -> "DO NOT SHIP: it " + why)
                                                .orElse("") + takenOver(record)
                                        + waiver.map(text -> " Temperature waiver: " + text)
                                                .orElse(""))
                                .strip())
                .put("Error", record.outcome().isVerdict() ? null : record.reasonAndRemedy());
        room(whole.putArray("TestConditions"), record.conditions());
        if (record.outcome().isVerdict()) {
            record.checks().forEach(check -> check(tests, record, check));
        }
        return envelope.bytes();
    }

    /** Why a pass does not let the unit ship: what its station knew at the scan, or has learnt since. */
    private static Optional<String> bar(RunRecord record, UnitStanding standing) {
        if (record.outcome() != Outcome.PASS) {
            return Optional.empty();
        }
        return standing.state().bars()
                ? Optional.of(standing.explanation())
                : Optional.of(record.start().admitted().bar()).filter(why -> !why.isEmpty());
    }

    /** A unit that only waits for a test or a decision has no result yet, and must not be sent to repair. */
    private static Outcome barred(RunStart run, UnitStanding standing) {
        return run.admitted().standsFailed()
                        || !standing.failures().isEmpty()
                        || standing.state() == UnitStanding.State.SCRAPPED
                ? Outcome.FAIL
                : Outcome.ABORTED;
    }

    private static String takenOver(RunRecord record) {
        return record.findings().containsKey(RunRecord.TAKEN_OVER_BY) ? " Tested by " + record.operators() + "." : "";
    }

    /** "One unit in so many" is none of the statistical plans that CFX names, and knows no lot. */
    private static void sampling(ObjectNode information, Purpose purpose) {
        if (purpose == Purpose.SAMPLE) {
            information.put("SamplingMethod", "FixedSample").put("SampleSize", 1);
        } else {
            information.put("SamplingMethod", "NoSampling");
        }
    }

    private static void check(ArrayNode tests, RunRecord record, Check check) {
        String result = switch (check.outcome()) {
            case PASS -> "Passed";
            case FAIL -> "Failed";
            case NOT_JUDGED -> "Skipped";
            case INCOMPLETE, INVALID -> "Error";
        };
        ObjectNode test = test(tests, record, check.id(), result)
                .put("TestProcedure", check.requirement().clause())
                .put("Comments", check.note());
        ArrayNode measurements = test.putArray("Measurements");
        Limit limit = check.limit();
        if (limit != null && check.value() != null) {
            measurements
                    .addObject()
                    .put("$type", "CFX.Structures.NumericMeasurement, CFX")
                    .put("UniqueIdentifier", id(record, check.id() + " value"))
                    .put("MeasurementName", check.id())
                    .put("Result", result)
                    .putObject("MeasuredValue")
                    .put("Value", check.value())
                    .put("ValueUnits", limit.unit())
                    .put("ExpectedValueUnits", limit.unit())
                    .put(
                            limit.comparison().wantsMore() ? "MinimumAcceptableValue" : "MaximumAcceptableValue",
                            limit.value());
        }
    }

    private static ObjectNode test(ArrayNode tests, RunRecord record, String name, String result) {
        return tests.addObject()
                .put("UniqueIdentifier", id(record, name))
                .put("TestName", name)
                .put("TestStartTime", CfxEnvelope.time(record.start().startedAt()))
                .put("TestEndTime", CfxEnvelope.time(record.finishedAt()))
                .put("Result", result);
    }

    private static void room(ArrayNode conditions, Conditions of) {
        double[] celsius = of.room().stream()
                .mapToDouble(Conditions.Temperature::celsius)
                .sorted()
                .toArray();
        int count = celsius.length;
        if (count > 0) {
            conditions
                    .addObject()
                    .put("$type", "CFX.Structures.Temperature, CFX")
                    .put("MeanValue", Arrays.stream(celsius).sum() / count)
                    .put("MedianValue", (celsius[(count - 1) / 2] + celsius[count / 2]) / 2)
                    .put("MaxValue", celsius[count - 1])
                    .put("MinValue", celsius[0]);
        }
    }

    private static String result(Outcome outcome) {
        return switch (outcome) {
            case PASS -> "Passed";
            case FAIL -> "Failed";
            case INVALID -> "Error";
            case ABORTED -> "Aborted";
        };
    }

    private static String id(RunRecord record, String part) {
        return UUID.nameUUIDFromBytes((record.start().id() + " " + part).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}
