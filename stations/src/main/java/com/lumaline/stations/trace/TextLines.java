package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Streams the lines of a text file of any length, in whichever encoding and with whichever line ends it was saved. */
final class TextLines implements AutoCloseable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final long LIMIT_BYTES = 4L << 30;

    /** Takes one line, which is valid only during the call. */
    interface Visitor {
        void line(long number, char[] chars, int from, int to);
    }

    private final String source;
    private final InputStream in;
    private final byte[] head;
    private final Charset charset;
    private final Reader reader;
    private Optional<char[]> leftOver = Optional.of(new char[0]);
    private long total;

    TextLines(Path file) throws IOException {
        source = file.toString();
        if (Files.size(file) > LIMIT_BYTES) {
            throw tooLarge();
        }
        in = Files.newInputStream(file);
        try {
            head = in.readNBytes(HEAD_BYTES);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        // Outside ASCII only the micro sign matters, and the Western code pages all have it where Latin-1 does.
        Charset marked = InputFile.charsetOf(head);
        boolean legacy = marked.equals(StandardCharsets.UTF_8)
                && new String(head, marked).replaceFirst("\uFFFD\\z", "").contains("\uFFFD");
        charset = legacy ? StandardCharsets.ISO_8859_1 : marked;
        reader = new InputStreamReader(bytes(), charset);
    }

    /** The first bytes, by which a file that is not text is known. */
    byte[] headBytes() {
        return head;
    }

    /** The file from its first byte, for one that is read in place of the lines. */
    InputStream bytes() {
        return new SequenceInputStream(new ByteArrayInputStream(head), in);
    }

    /** The first lines, enough to tell the layout from. */
    List<String> head() {
        List<String> lines =
                new String(head, charset).replace("\uFEFF", "").lines().toList();
        return head.length == HEAD_BYTES && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** Visits every line that is not empty, from the first. Can be called once. */
    void forEach(Visitor visitor) throws IOException {
        Block block = newBlock();
        for (long number = 1; fill(block); ) {
            number = block.forEach(number, visitor);
        }
    }

    Block newBlock() {
        return new Block(source);
    }

    /** Puts the next lines in a block, unless the file has ended. */
    boolean fill(Block block) throws IOException {
        if (leftOver.isEmpty()) {
            return false;
        }
        leftOver = block.fill(leftOver.get(), reader);
        total += block.length();
        if (total > LIMIT_BYTES) {
            throw tooLarge();
        }
        return true;
    }

    private InputException tooLarge() {
        return new InputException(source, "larger than the limit of " + (LIMIT_BYTES >> 30) + " GiB.");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
