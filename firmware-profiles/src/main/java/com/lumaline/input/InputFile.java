package com.lumaline.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads a whole file under a size limit, as bytes or as text in whichever Unicode form it was saved. */
public final class InputFile {
    /** What stands for bytes that are not Unicode text. */
    static final String UNREADABLE = "\uFFFD";

    static final String NOT_UNICODE = "is not UTF-8 text, and its code page cannot be told. Save it as UTF-8.";

    private static final int SNIFFED_BYTES = 64;

    /** What people give in place of a table of text, by the bytes that such a file starts with. */
    private static final Map<String, String> NOT_TEXT = Map.of(
            "504b0304", "a workbook or a zip archive",
            "d0cf11e0", "an Excel workbook",
            "1f8b08", "a gzip archive",
            "5444536d", "a LabVIEW TDMS file",
            "664c6143", "a FLAC recording",
            "25504446", "a PDF document",
            "89504e47", "a PNG picture",
            "ffd8ff", "a JPEG picture");

    private InputFile() {}

    /** Refuses, by its name, a well-known kind of file that is not text. */
    public static void requireText(String source, byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        NOT_TEXT.forEach((signature, kind) -> {
            if (start.startsWith(signature)) {
                throw new InputException(source, "this is " + kind + ", and text is needed. Save the table as CSV.");
            }
        });
    }

    /** Counts what it reads, since pipes and the kernel's own files do not report a true size. */
    public static byte[] bytes(Path file, int limitBytes) {
        try (InputStream in = Files.newInputStream(file)) {
            requireWithin(file, limitBytes);
            byte[] bytes = in.readNBytes(limitBytes + 1);
            if (bytes.length > limitBytes) {
                throw tooLarge(file, limitBytes);
            }
            return bytes;
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** Refuses a file whose size is known to be over the limit, before any of it is read. */
    public static void requireWithin(Path file, long limitBytes) throws IOException {
        if (Files.size(file) > limitBytes) {
            throw tooLarge(file, limitBytes);
        }
    }

    /** As {@link #looseText}, for a file in which every letter counts. */
    public static String text(Path file, int limitBytes) {
        String text = looseText(file, limitBytes);
        if (text.contains(UNREADABLE)) {
            long line = 1
                    + text.chars()
                            .limit(text.indexOf(UNREADABLE))
                            .filter(c -> c == '\n')
                            .count();
            throw new InputException(file.toString(), line, "this " + NOT_UNICODE);
        }
        return text;
    }

    /**
     * Decodes UTF-8, UTF-16 or UTF-32, drops a byte-order mark and ends every line with LF. Letters of any other code
     * page come out as {@link #UNREADABLE}. They do no harm in a comment; a caller refuses them in text that it keeps.
     */
    public static String looseText(Path file, int limitBytes) {
        return looseText(bytes(file, limitBytes));
    }

    /** The same for bytes that have been read already. */
    public static String looseText(byte[] bytes) {
        return new String(bytes, charsetOf(bytes))
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replaceFirst("^\uFEFF+", "")
                .replaceFirst("\u001A\\z", "");
    }

    /** The encoding that the first bytes of a file show, by their byte-order mark or their zero bytes. */
    public static Charset charsetOf(byte[] head) {
        String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || mostlyZero(head, 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return start.startsWith("feff") || mostlyZero(head, 0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    private static boolean mostlyZero(byte[] head, int parity) {
        int pairs = Math.min(head.length, SNIFFED_BYTES) / 2;
        long zeros =
                IntStream.range(0, pairs).filter(i -> head[2 * i + parity] == 0).count();
        return 2 * zeros > pairs;
    }

    private static InputException tooLarge(Path file, long limitBytes) {
        String limit = limitBytes >= 1 << 20 ? (limitBytes >> 20) + " MiB" : (limitBytes >> 10) + " KiB";
        return new InputException(file.toString(), "larger than the limit of " + limit + ".");
    }
}
