package com.lumaline.records;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import com.lumaline.records.format.RecordFormat;
import com.lumaline.stations.FaultCode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** JSON as the store has it. A run takes the form that {@link RecordFormat} gives it. Unknown keys are ignored. */
public final class RecordJson {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .addModule(RecordFormat.module())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .build();

    private RecordJson() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A record is always valid JSON", e);
        }
    }

    static Map<String, String> readDetails(String json) {
        Map<String, String> details = new TreeMap<>();
        read(json, JsonNode.class)
                .properties()
                .forEach(field -> details.put(field.getKey(), field.getValue().asText()));
        return details;
    }

    public static String writeIndented(Object value) {
        return MAPPER.valueToTree(value).toPrettyString() + "\n";
    }

    public static <T> T read(String json, Class<T> type) {
        return read(json, MAPPER.readerFor(type), type);
    }

    /** For a value from outside the store, in which no key may be absent or null. */
    public static <T> T readWhole(String json, Class<T> type) {
        return read(json, whole(type), type);
    }

    /** Reads JSON Lines from outside the store. */
    public static <T> MappingIterator<T> readLines(InputStream lines, Class<T> type) throws IOException {
        return whole(type).readValues(lines);
    }

    private static ObjectReader whole(Class<?> type) {
        return MAPPER.readerFor(type).with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
    }

    private static <T> T read(String json, ObjectReader reader, Class<T> type) {
        try {
            return Optional.ofNullable(type.cast(reader.readValue(json)))
                    .orElseThrow(() -> StoreException.damaged("A stored record is empty.", null));
        } catch (RecordFormat.TooNew e) {
            throw new StoreException(
                    FaultCode.STORE_TOO_NEW, "A record needs a later Lumaline: " + e.getOriginalMessage() + ".", e);
        } catch (JsonProcessingException e) {
            throw StoreException.damaged("A stored record is damaged: " + e.getOriginalMessage(), e);
        }
    }
}
