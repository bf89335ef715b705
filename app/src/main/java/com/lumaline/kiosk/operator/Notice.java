package com.lumaline.kiosk.operator;

import com.lumaline.stations.FaultCode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Something that the operator should know, shown above the page.
 *
 * @param key the headline, in the operator's language
 * @param detail the particulars, in English
 * @param names what fills the headline's places
 */
public record Notice(String key, String detail, List<String> names, Optional<FaultCode> code) {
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

    /** In English, for whoever reads it elsewhere. */
    public String withCode() {
        return code.map(known -> detail + " (" + known.id() + ")").orElse(detail);
    }
}
