package com.lumaline.records.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.run.Admitted;
import com.lumaline.run.GoldenValues;
import com.lumaline.run.Purpose;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunStart;
import com.lumaline.run.Waiver;
import com.lumaline.run.Warning;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The stored form of a run's start. */
final class StartFormat {
    private StartFormat() {}

    static ObjectNode write(RunStart run) {
        ObjectNode json = object().put("id", run.id().toString())
                .put("serial", run.serial())
                .put("model", run.model())
                .put("firmware", run.firmware())
                .put("claim", run.claim())
                .put("plan", run.plan())
                .put("certifying", run.certifying());
        run.specifications().forEach(json.putArray("specifications")::add);
        ArrayNode certificates = json.putArray("qualified_by");
        run.qualifiedBy()
                .forEach(certificate -> certificates
                        .addObject()
                        .put("run", certificate.run().toString())
                        .put("claim", certificate.claim())
                        .put("started_at", time(certificate.startedAt())));
        json.put("station", run.station())
                .put("operator", run.operator())
                .put("simulated", run.simulated())
                .put("started_at", time(run.startedAt()))
                .put("software", run.software());
        json.putObject("profile")
                .put("file", run.profile().file())
                .put("text", run.profile().text())
                .put("expected_edid", run.profile().expectedEdid());
        ArrayNode warnings = json.put("purpose", Terms.of(run.purpose())).putArray("warnings");
        run.warnings()
                .forEach(warning -> warnings.addObject()
                        .put("kind", Terms.of(warning.kind()))
                        .put("message", warning.message()));
        json.set("waiver", orNull(run.waiver(), StartFormat::write));
        json.set("golden", orNull(run.golden(), StartFormat::write));
        if (!run.admitted().equals(Admitted.UNKNOWN)) {
            json.set("admitted", write(run.admitted()));
        }
        return json;
    }

    static RunStart read(Fields run) {
        Fields profile = run.at("profile");
        return new RunStart(
                run.id("id"),
                run.text("serial"),
                run.text("model"),
                run.text("firmware"),
                run.text("claim"),
                run.text("plan"),
                run.flag("certifying"),
                run.list("specifications", Fields::text),
                run.list(
                        "qualified_by",
                        held -> new RunStart.Certificate(held.id("run"), held.text("claim"), held.time("started_at"))),
                run.text("station"),
                run.text("operator"),
                run.flag("simulated"),
                run.time("started_at"),
                run.text("software"),
                new ProfileSource(profile.text("file"), profile.text("text"), profile.text("expected_edid")),
                Terms.read(run.at("purpose"), Purpose.values(), Terms::of),
                run.list("warnings", StartFormat::warning),
                run.orNull("waiver", StartFormat::waiver),
                run.orNull("golden", StartFormat::golden),
                run.find("admitted").map(StartFormat::admitted).orElse(Admitted.UNKNOWN));
    }

    private static ObjectNode write(Admitted admitted) {
        ObjectNode json = object().put("profile_revision", admitted.profileRevision());
        ArrayNode earlier = json.putArray("earlier");
        admitted.earlier()
                .forEach(attempt -> earlier.addObject()
                        .put("id", attempt.id().toString())
                        .put("what", attempt.what())
                        .put("plan", attempt.plan())
                        .put("at", time(attempt.at()))
                        .put("station", attempt.station())
                        .put("person", attempt.person())
                        .put("reason", attempt.reason()));
        return json.put("bar", admitted.bar())
                .put("stands_failed", admitted.standsFailed())
                .put("sample_for", admitted.sampleFor());
    }

    private static Admitted admitted(Fields admitted) {
        return new Admitted(
                admitted.text("profile_revision"),
                admitted.list(
                        "earlier",
                        attempt -> new Admitted.Attempt(
                                attempt.id("id"),
                                attempt.text("what"),
                                attempt.text("plan"),
                                attempt.time("at"),
                                attempt.text("station"),
                                attempt.text("person"),
                                attempt.text("reason"))),
                admitted.text("bar"),
                admitted.flag("stands_failed"),
                admitted.text("sample_for"));
    }

    /** A later release may warn of more. Its message still says what. */
    private static Warning warning(Fields warning) {
        return new Warning(
                Terms.find(warning.at("kind"), Warning.Kind.values(), Terms::of).orElse(Warning.Kind.OTHER),
                warning.text("message"));
    }

    private static ObjectNode write(Waiver waiver) {
        ObjectNode json = object().set("window", write(waiver.window()));
        return json.put("expires_at", time(waiver.expiresAt()))
                .put("granted_by", waiver.grantedBy())
                .put("reason", waiver.reason());
    }

    private static Waiver waiver(Fields waiver) {
        return new Waiver(
                window(waiver.at("window")),
                waiver.time("expires_at"),
                waiver.text("granted_by"),
                waiver.text("reason"));
    }

    private static ObjectNode write(GoldenValues golden) {
        ObjectNode json = object().put("run", golden.run().toString());
        golden.values().forEach(json.putObject("values")::put);
        return json.put("tolerance_percent", golden.tolerancePercent());
    }

    private static GoldenValues golden(Fields golden) {
        return new GoldenValues(
                golden.id("run"), golden.map("values", Fields::number), golden.number("tolerance_percent"));
    }

    static ObjectNode write(RoomWindow window) {
        return object().put("low_celsius", window.lowCelsius()).put("high_celsius", window.highCelsius());
    }

    static RoomWindow window(Fields window) {
        return new RoomWindow(window.number("low_celsius"), window.number("high_celsius"));
    }

    static String time(OffsetDateTime time) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static <T> JsonNode orNull(@Nullable T value, Function<T, ObjectNode> writer) {
        return value == null ? JsonNodeFactory.instance.nullNode() : writer.apply(value);
    }
}
