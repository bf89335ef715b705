package com.lumaline.stations.link;

import com.lumaline.stations.link.WireLog.Event;
import com.lumaline.stations.link.WireLog.Kind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** What passed on one instrument's link, as text: a line for each event, with its time, its mark and its bytes. */
public final class Transcript {
    private static final int MOST_CHARACTERS = 8 << 20;

    private record Line(double seconds, Kind kind, StringBuilder text) {}

    private final String title;
    private final List<Line> lines = new ArrayList<>();
    private int characters;

    public Transcript(String title) {
        this.title = title;
    }

    /** A reply comes in pieces, which are joined up to the end of a line. */
    public synchronized void add(double seconds, Event event) {
        characters += event.text().length() + 1;
        if (characters > MOST_CHARACTERS) {
            return;
        }
        Line last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
        if (last != null
                && event.kind() == Kind.RECEIVED
                && last.kind == Kind.RECEIVED
                && "\r\n".indexOf(last.text.charAt(last.text.length() - 1)) < 0) {
            last.text.append(event.text());
        } else {
            lines.add(new Line(seconds, event.kind(), new StringBuilder(event.text())));
        }
    }

    /** @param filter is given the title, and each event's text before it is escaped */
    public synchronized String text(UnaryOperator<String> filter) {
        StringBuilder text = new StringBuilder("# " + filter.apply(title).replaceAll("\\p{Cc}", " ") + "\n")
                .append("# Seconds, then: + opened, > sent, < received, ! failed, - closed.\n");
        for (Line line : lines) {
            text.append(String.format(
                                    Locale.ROOT,
                                    "%.3f %s %s",
                                    line.seconds,
                                    line.kind.mark(),
                                    escaped(filter.apply(line.text.toString())))
                            .stripTrailing())
                    .append('\n');
        }
        return text.append(characters > MOST_CHARACTERS ? "# The rest is left out.\n" : "")
                .toString();
    }

    /** A space at the end is escaped too, since editors drop it. */
    private static String escaped(String bytes) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < bytes.length(); i++) {
            char next = bytes.charAt(i);
            boolean plain = (next > ' ' && next <= '~') || (next == ' ' && i < bytes.length() - 1);
            text.append(
                    switch (next) {
                        case '\r' -> "\\r";
                        case '\n' -> "\\n";
                        case '\\' -> "\\\\";
                        default ->
                            plain
                                    ? String.valueOf(next)
                                    : "\\x" + HexFormat.of().toHexDigits((byte) next);
                    });
        }
        return text.toString();
    }
}
