package com.lumaline.records.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A stored JSON value. Keys that are not asked for are ignored, since a later release may have added them. One that is
 * missing or of another type is an {@link IllegalArgumentException}.
 *
 * @param key under which it stands, for messages
 */
record Fields(String key, JsonNode json) {
    Fields at(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException("it has no " + name));
    }

    Optional<Fields> find(String name) {
        return Optional.ofNullable(json.get(name))
                .filter(value -> !value.isNull())
                .map(value -> new Fields(name, value));
    }

    <T> @Nullable T orNull(String name, Function<Fields, T> reader) {
        return find(name).map(reader).orElse(null);
    }

    String text() {
        return checked(JsonNode::isTextual, "a text").textValue();
    }

    String text(String name) {
        return at(name).text();
    }

    /** JSON has no NaN or infinity, so those are stored as words. */
    double number() {
        return json.isTextual()
                ? Double.parseDouble(json.textValue())
                : checked(JsonNode::isNumber, "a number").doubleValue();
    }

    double number(String name) {
        return at(name).number();
    }

    boolean flag(String name) {
        return at(name).checked(JsonNode::isBoolean, "true or false").booleanValue();
    }

    UUID id(String name) {
        return UUID.fromString(text(name));
    }

    OffsetDateTime time(String name) {
        return OffsetDateTime.parse(text(name));
    }

    <T> List<T> list(String name, Function<Fields, T> reader) {
        List<T> values = new ArrayList<>();
        at(name).checked(JsonNode::isArray, "a list").forEach(item -> values.add(reader.apply(new Fields(name, item))));
        return values;
    }

    <T> Map<String, T> map(String name, Function<Fields, T> reader) {
        Map<String, T> values = new LinkedHashMap<>();
        at(name).checked(JsonNode::isObject, "a table")
                .properties()
                .forEach(item -> values.put(item.getKey(), reader.apply(new Fields(name, item.getValue()))));
        return values;
    }

    private JsonNode checked(Predicate<JsonNode> fits, String wanted) {
        if (!fits.test(json)) {
            throw new IllegalArgumentException("its " + key + " is not " + wanted);
        }
        return json;
    }
}
