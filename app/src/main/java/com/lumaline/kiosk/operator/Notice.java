package com.lumaline.kiosk.operator;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Wording;
import com.lumaline.run.Warning;
import com.lumaline.stations.FaultCode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that the operator should know, shown above the page.
 *
 * @param key the headline, in the operator's language
 * @param detail the particulars, in English
 * @param names what fills the headline's places, and those of {@code detailKey}
 * @param detailKey what stands for the particulars in the other languages; empty if they stay English
 */
public record Notice(String key, String detail, List<String> names, Optional<FaultCode> code, String detailKey) {
    public Notice(String key, String detail, List<String> names, Optional<FaultCode> code) {
        this(key, detail, names, code, "");
    }

    public Notice(String key, String detail, List<String> names) {
        this(key, detail, names, Optional.empty());
    }

    public Notice(String key, String detail) {
        this(key, detail, List.of());
    }

    public static Notice of(String key, FaultCode code, String detail) {
        return new Notice(key, detail, List.of(), Optional.of(code));
    }

    public static Notice of(String key, RuntimeException problem) {
        return of(key, FaultCode.of(problem), Objects.requireNonNullElse(problem.getMessage(), problem.toString()));
    }

    /** One whose particulars are the kiosk's own words. */
    static Notice worded(String key, String detailKey, Object... names) {
        return new Notice(
                key,
                say(detailKey, names).toString(),
                Stream.of(names).map(String::valueOf).toList(),
                Optional.empty(),
                detailKey);
    }

    /** The record keeps a warning in English, but the operator must learn where a sample goes. */
    static Notice of(Warning warning) {
        return new Notice(
                "notice." + warning.kind(),
                warning.message(),
                List.of(),
                Optional.empty(),
                warning.kind() == Warning.Kind.SAMPLE_SENT ? "detail.sample-sent" : "");
    }

    Wording particulars() {
        return detailKey.isEmpty()
                ? Wording.fault(code, detail)
                : Wording.orRecorded(say(detailKey, names.toArray()), detail);
    }

    /** In English, for whoever reads it elsewhere. */
    public String withCode() {
        return code.map(known -> detail + " (" + known.id() + ")").orElse(detail);
    }
}
