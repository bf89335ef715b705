package com.lumaline.records.format;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standards.Limit;
import java.io.IOException;
import java.time.DateTimeException;
import java.util.function.Function;

/**
 * Teaches Jackson the stored forms. A key never changes its meaning, and a new format only adds keys. So a record of any
 * format is read by the keys that this release knows.
 */
public final class RecordFormat {
    /** The format that this release writes. A record without a number is of format 1. */
    private static final int NUMBER = 3;

    private static final String NUMBER_KEY = "format";

    /** A record that cannot be read because a later release wrote it. It is not damaged. */
    public static final class TooNew extends JsonMappingException {
        TooNew(JsonParser parser, String why) {
            super(parser, why);
        }
    }

    private RecordFormat() {}

    public static SimpleModule module() {
        SimpleModule module = new SimpleModule();
        add(module, RunStart.class, start -> numbered(StartFormat.write(start)), StartFormat::read);
        add(module, RunRecord.class, record -> numbered(ResultFormat.write(record)), ResultFormat::read);
        add(module, Limit.class, ResultFormat::write, ResultFormat::limit);
        return module;
    }

    private static ObjectNode numbered(ObjectNode body) {
        return StartFormat.object().put(NUMBER_KEY, NUMBER).setAll(body);
    }

    private static <T> void add(
            SimpleModule module, Class<T> type, Function<T, ObjectNode> writer, Function<Fields, T> reader) {
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator out, SerializerProvider context) throws IOException {
                writer.apply(value).serialize(out, context);
            }
        });
        module.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                JsonNode json = context.readTree(parser);
                try {
                    return reader.apply(new Fields("record", json));
                } catch (IllegalArgumentException | DateTimeException e) {
                    int number = json.path(NUMBER_KEY).asInt(1);
                    throw number > NUMBER
                            ? new TooNew(parser, "it is of format " + number + ", and " + e.getMessage())
                            : JsonMappingException.from(parser, e.getMessage(), e);
                }
            }
        });
    }

    /** Text that a stored result holds exactly if one of its instruments has this serial, in every format. */
    public static String instrumentWithSerial(String serial) {
        return "\"serial\":" + JsonNodeFactory.instance.textNode(serial) + ",\"detail\":";
    }
}
