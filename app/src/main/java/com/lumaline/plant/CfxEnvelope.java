package com.lumaline.plant;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.UUID;

/** The envelope of an IPC-CFX message. */
record CfxEnvelope(ObjectNode json, ObjectNode body) {
    static CfxEnvelope of(String name, UUID id, OffsetDateTime at, String station) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("MessageName", name)
                .put("Version", "1.0")
                .put("TimeStamp", time(at))
                .put("UniqueID", id.toString())
                .put("Source", station)
                .putNull("Target")
                .putNull("RequestID");
        // The SDK's reader looks for a type only in an object's first property.
        return new CfxEnvelope(json, json.putObject("MessageBody").put("$type", name + ", CFX"));
    }

    static String time(OffsetDateTime time) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    }

    void person(String role, String name) {
        body.putObject(role).put("OperatorIdentifier", name).put("ActorType", "Human");
    }

    byte[] bytes() {
        return json.toString().getBytes(StandardCharsets.UTF_8);
    }
}
