package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;

/** Some whole lines of a file. Its buffer is used again for later ones. */
final class Block {
    private static final int LONGEST_LINE = 1 << 20;

    private static final int READ_CHARS = 1 << 17;

    private final String source;
    private char[] chars = new char[0];
    private int length;

    Block(String source) {
        this.source = source;
    }

    /**
     * Reads on to the end of a line, of the file, or of the longest line allowed.
     *
     * @param begun the start of a line that the block before left over
     * @return what this one leaves over, unless there is nothing more to be read
     */
    Optional<char[]> fill(char[] begun, Reader reader) throws IOException {
        length = 0;
        makeRoom(begun.length);
        System.arraycopy(begun, 0, chars, 0, begun.length);
        length = begun.length;
        while (length <= LONGEST_LINE) {
            makeRoom(READ_CHARS);
            int read = reader.read(chars, length, READ_CHARS);
            if (read < 0) {
                break;
            }
            int end = length + read;
            length = afterLastLine(end);
            if (length > 0) {
                return Optional.of(Arrays.copyOfRange(chars, length, end));
            }
            length = end;
        }
        return Optional.empty();
    }

    private void makeRoom(int more) {
        if (chars.length < length + more) {
            chars = Arrays.copyOf(chars, length + more + READ_CHARS / 8);
        }
    }

    /** A CR at the very end may be half of a CR LF. */
    private int afterLastLine(int end) {
        int after = chars[end - 1] == '\r' ? end - 1 : end;
        while (after > 0 && chars[after - 1] != '\n' && chars[after - 1] != '\r') {
            after--;
        }
        return after;
    }

    int length() {
        return length;
    }

    /** Visits each line that is not empty, and gives the number of the line after the block. */
    long forEach(long firstNumber, TextLines.Visitor visitor) {
        long number = firstNumber;
        int start = 0;
        while (start < length) {
            int end = lineEnd(start);
            if (end - start >= LONGEST_LINE) {
                throw new InputException(source, number, "longer than the limit of " + LONGEST_LINE + " characters.");
            }
            if (end > start) {
                visitor.line(number, chars, start, end);
            }
            number++;
            start = afterBreak(end);
        }
        return number;
    }

    /** Reads lines from number 0 on, and gives how many there are; or -1 on meeting one that is not plain. */
    long forEachPlain(PlainRows rows) {
        if (length >= LONGEST_LINE) {
            return -1;
        }
        long number = 0;
        for (int start = 0; start < length; number++) {
            int read = rows.read(number, chars, start, length);
            if (read < 0) {
                return -1;
            }
            start = afterBreak(lineEnd(read));
        }
        return number;
    }

    private int afterBreak(int end) {
        return end + 1 < length && chars[end] == '\r' && chars[end + 1] == '\n' ? end + 2 : end + 1;
    }

    private int lineEnd(int start) {
        for (int i = start; i < length; i++) {
            char c = chars[i];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                return i;
            }
        }
        return length;
    }
}
