package com.lumaline.stations;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.stations.link.Link;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The instrument's end of a transcript from {@code lumaline doctor --bundle}. It answers as the instrument did, at once,
 * and fails the test if the driver sends anything else than it did then.
 */
public final class Replay implements Link {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(x..|.)");

    private record Line(char mark, String bytes) {}

    private final Deque<Line> lines = new ArrayDeque<>();

    public Replay(String transcript) {
        transcript
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .forEach(line -> {
                    String[] parts = line.split(" ", 3);
                    lines.add(new Line(parts[1].charAt(0), parts.length < 3 ? "" : unescaped(parts[2])));
                });
    }

    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(
                        switch (escape.group(1).charAt(0)) {
                            case 'r' -> "\r";
                            case 'n' -> "\n";
                            case 'x' ->
                                String.valueOf((char)
                                        HexFormat.fromHexDigits(escape.group(1).substring(1)));
                            default -> escape.group(1);
                        }));
    }

    /** Whether the driver has still to send something that it sent then. */
    public boolean awaitsMore() {
        return lines.stream().anyMatch(line -> line.mark == '>');
    }

    @Override
    public String where() {
        return "a transcript";
    }

    @Override
    public void open() throws IOException {
        skip("<-");
        failIfItDid();
        assertThat(lines.poll()).as("The driver opens the link").isEqualTo(new Line('+', ""));
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        skip("<");
        failIfItDid();
        assertThat(new Line('>', new String(bytes, StandardCharsets.ISO_8859_1)))
                .isEqualTo(lines.poll());
    }

    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        failIfItDid();
        if (!next("<")) {
            Durations.pause(wait);
            return 0;
        }
        String bytes = lines.remove().bytes;
        int count = Math.min(buffer.length, bytes.length());
        System.arraycopy(TextEmulator.bytes(bytes), 0, buffer, 0, count);
        if (count < bytes.length()) {
            lines.push(new Line('<', bytes.substring(count)));
        }
        return count;
    }

    @Override
    public void close() {
        skip("<-");
    }

    private void failIfItDid() throws IOException {
        if (next("!")) {
            throw new IOException(lines.remove().bytes);
        }
    }

    private void skip(String marks) {
        while (next(marks)) {
            lines.remove();
        }
    }

    private boolean next(String marks) {
        return !lines.isEmpty() && marks.indexOf(lines.element().mark) >= 0;
    }
}
