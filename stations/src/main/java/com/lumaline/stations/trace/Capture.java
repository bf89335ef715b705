package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One row of a file from the Open Source Response Time Tool (OSRTT): a short capture of one change of gray. */
public record Capture(int from, int to, Trace trace) {
    /** The highest reading of the tool's sensor. */
    public static final double FULL_SCALE = 65_520;

    private static final int LEADING_CELLS = 4;
    private static final int LIMIT_BYTES = 64 << 20;
    private static final int LEAST_CELLS = 100;
    private static final int HIGHEST_GRAY = 1023;
    /** A row that starts with a number, or one that is spoilt at its start and goes on as samples. */
    private static final Pattern SAMPLES =
            Pattern.compile("[\"\\s\uFEFF]*+\\d++[\" ]*+[,;\\t]|[^,;\\t]*+([,;\\t][\" ]*+\\d++[\" ]*+){20}");

    /** Whether a file has rows of gray, gray, microseconds, count and samples, rather than a row for each sample. */
    public static boolean areIn(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (TextLines lines = new TextLines(file)) {
            return areIn(lines.head());
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    static boolean areIn(List<String> head) {
        return head.stream()
                .filter(line -> !isRemark(line))
                .limit(1)
                .map(Capture::cells)
                .anyMatch(cells -> cells.length > LEAST_CELLS
                        && Stream.of(cells)
                                        .limit(LEAST_CELLS)
                                        .filter(cell -> cell.matches("\\d+"))
                                        .count()
                                > LEAST_CELLS / 2);
    }

    /** A title, a row of headings, or the settings of the run, which the tool's program adds as JSON. */
    private static boolean isRemark(String line) {
        return !SAMPLES.matcher(line).lookingAt();
    }

    /** The rows that change the gray, in order. Those of steady levels are left out. */
    public static List<Capture> read(Path file) {
        List<Capture> captures = new ArrayList<>();
        try (TextLines lines = new TextLines(file)) {
            InputFile.requireWithin(file, LIMIT_BYTES);
            lines.forEach((number, chars, from, to) -> {
                String line = new String(chars, from, to - from);
                if (!isRemark(line)) {
                    captures.add(parse(file.toString(), number, cells(line)));
                }
            });
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        return captures.stream()
                .filter(capture -> capture.from() != capture.to())
                .toList();
    }

    /** A spreadsheet may have grouped the digits, or given each number decimals. */
    private static String[] cells(String line) {
        return line.replaceAll("(?<=\\d)\\.0{1,2}(?!\\d)|(?<=\"\\d{1,3}),(?=\\d{3}\")", "")
                .replaceAll("[\" \uFEFF\u001A]", "")
                .split("[,;\t]");
    }

    private static Capture parse(String source, long line, String[] cells) {
        int[] numbers = new int[cells.length];
        for (int i = 0; i < cells.length; i++) {
            try {
                numbers[i] = Integer.parseInt(cells[i]);
            } catch (NumberFormatException e) {
                throw new InputException(source, line, "column " + (i + 1) + " is not a whole number.");
            }
        }
        if (numbers.length <= LEADING_CELLS
                || Math.max(numbers[0], numbers[1]) > HIGHEST_GRAY
                || numbers[2] <= 0
                || numbers[3] <= 0) {
            throw new InputException(source, line, "a row is two grays, microseconds, a count and the samples.");
        }
        float[] levels = new float[Math.min(numbers[3], numbers.length - LEADING_CELLS)];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = numbers[LEADING_CELLS + i];
        }
        return new Capture(numbers[0], numbers[1], new Trace(1e6 * numbers[3] / numbers[2], levels));
    }
}
