package com.lumaline.stations.link;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The log of every byte to and from the instruments, which is off unless this logger is set to TRACE. An event's two
 * arguments are the instrument with its place, and an {@link Event}.
 */
public final class WireLog {
    /** What happened on a link, with the mark that it has in a transcript. */
    public enum Kind {
        OPENED("+"),
        SENT(">"),
        RECEIVED("<"),
        FAILED("!"),
        CLOSED("-");

        private final String mark;

        Kind(String mark) {
            this.mark = mark;
        }

        public String mark() {
            return mark;
        }
    }

    /** @param text the bytes, one to a character, or the words of a failure */
    public record Event(Kind kind, String text) {}

    private WireLog() {}

    public static Logger logger() {
        return LoggerFactory.getLogger("lumaline.wire");
    }
}
