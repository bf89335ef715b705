package com.lumaline.records.format;

import static com.lumaline.records.format.StartFormat.object;
import static com.lumaline.records.format.StartFormat.orNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.run.Conditions;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.List;

/** The stored form of a finished run. */
final class ResultFormat {

    /** A check that is not judged is stored as incomplete, with a key beside it, so that earlier releases can read it. */
    private static final List<CheckOutcome> STORED_OUTCOMES =
            List.of(CheckOutcome.PASS, CheckOutcome.INCOMPLETE, CheckOutcome.FAIL, CheckOutcome.INVALID);

    /** Format 1 names no rules, and only their first edition wrote it. */
    private static final String RULES_OF_FORMAT_1 = "edition 1";

    private ResultFormat() {}

    static ObjectNode write(RunRecord record) {
        ObjectNode json = object().set("start", StartFormat.write(record.start()));
        json.put("finished_at", StartFormat.time(record.finishedAt()))
                .put("outcome", Terms.of(record.outcome()))
                .put("reason", record.reason())
                .put("remedy", record.remedy())
                .set("conditions", write(record.conditions()));
        record.readings().stream().map(ResultFormat::write).forEach(json.putArray("readings")::add);
        record.checks().stream().map(ResultFormat::write).forEach(json.putArray("checks")::add);
        record.findings().forEach(json.putObject("findings")::put);
        record.attachments().forEach(json.putObject("attachments")::put);
        return json.put("rules", record.rules());
    }

    static RunRecord read(Fields record) {
        return new RunRecord(
                StartFormat.read(record.at("start")),
                record.time("finished_at"),
                Terms.read(record.at("outcome"), Outcome.values(), Terms::of),
                record.text("reason"),
                record.text("remedy"),
                conditions(record.at("conditions")),
                record.list("readings", ResultFormat::reading),
                record.list("checks", ResultFormat::check),
                record.map("findings", Fields::text),
                record.map("attachments", Fields::text),
                record.find("rules").map(Fields::text).orElse(RULES_OF_FORMAT_1));
    }

    private static ObjectNode write(Conditions conditions) {
        ObjectNode json = object().put("edid", conditions.edid());
        json.set("window", orNull(conditions.window(), StartFormat::write));
        ArrayNode room = json.putArray("room");
        conditions
                .room()
                .forEach(read -> room.addObject().put("seconds", read.seconds()).put("celsius", read.celsius()));
        ArrayNode instruments = json.putArray("instruments");
        conditions.instruments().forEach(instrument -> instruments.add(InstrumentFormat.write(instrument)));
        return json.put("meter_floor_nits", conditions.meterFloorNits());
    }

    private static Conditions conditions(Fields conditions) {
        return new Conditions(
                conditions.text("edid"),
                conditions.orNull("window", StartFormat::window),
                conditions.list(
                        "room", read -> new Conditions.Temperature(read.number("seconds"), read.number("celsius"))),
                conditions.list("instruments", InstrumentFormat::read),
                conditions.orNull("meter_floor_nits", Fields::number));
    }

    private static ObjectNode write(Reading reading) {
        ObjectNode json = object().put("test", reading.test())
                .put("variant", reading.variant())
                .put("seconds", reading.seconds())
                .put("value", reading.value())
                .put("unit", reading.unit());
        json.set(
                "colour",
                orNull(reading.colour(), colour -> object().put("x", colour.x()).put("y", colour.y())));
        return json.put("below_floor", reading.belowFloor());
    }

    private static Reading reading(Fields reading) {
        return new Reading(
                reading.text("test"),
                reading.text("variant"),
                reading.number("seconds"),
                reading.number("value"),
                reading.text("unit"),
                reading.orNull("colour", colour -> new Chromaticity(colour.number("x"), colour.number("y"))),
                reading.flag("below_floor"));
    }

    private static ObjectNode write(Check check) {
        ObjectNode json = object();
        Requirement requirement = check.requirement();
        json.putObject("requirement")
                .put("id", requirement.id())
                .put("title", requirement.title())
                .put("clause", requirement.clause())
                .put("basis", Terms.of(requirement.basis()));
        json.put("outcome", Terms.of(check.outcome()))
                .put("value", check.value())
                .set("limit", orNull(check.limit(), ResultFormat::write));
        if (check.outcome() == CheckOutcome.NOT_JUDGED) {
            json.put("not_judged", true).put("unit", check.unit());
        }
        return json.put("note", check.note());
    }

    private static Check check(Fields check) {
        Fields requirement = check.at("requirement");
        Limit limit = check.orNull("limit", ResultFormat::limit);
        return new Check(
                new Requirement(
                        requirement.text("id"),
                        requirement.text("title"),
                        requirement.text("clause"),
                        Terms.read(requirement.at("basis"), Requirement.Basis.values(), Terms::of)),
                check.find("not_judged").isPresent()
                        ? CheckOutcome.NOT_JUDGED
                        : Terms.read(check.at("outcome"), STORED_OUTCOMES.toArray(CheckOutcome[]::new), Terms::of),
                check.orNull("value", Fields::number),
                limit,
                check.text("note"),
                check.find("unit").map(Fields::text).orElse(limit == null ? "" : limit.unit()));
    }

    static ObjectNode write(Limit limit) {
        return object().put("comparison", Terms.of(limit.comparison()))
                .put("value", limit.value())
                .put("unit", limit.unit());
    }

    static Limit limit(Fields limit) {
        return new Limit(
                Terms.read(limit.at("comparison"), Comparison.values(), Terms::of),
                limit.number("value"),
                limit.text("unit"));
    }
}
