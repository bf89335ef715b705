package com.lumaline.workstation.setup;

import java.util.List;
import java.util.stream.Stream;

/** Something to say: the key of its words, and what fills their places. */
public record Phrase(String key, List<String> details) {
    static Phrase of(String key, Object... details) {
        return new Phrase(
                "setup." + key, Stream.of(details).map(String::valueOf).toList());
    }

    /** Text that is the same in every language. */
    static Phrase plain(String text) {
        return of("plain", text);
    }
}
