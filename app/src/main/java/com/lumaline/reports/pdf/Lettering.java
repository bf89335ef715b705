package com.lumaline.reports.pdf;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Finds a font for every character, and measures and wraps text. A character that no font has is spelled out as
 * {@code [U+0E01]} rather than lost. For one thread at a time.
 */
public final class Lettering {
    /** A stretch of text in one font. */
    record Run(Typeface face, String text) {}

    private final Map<Typeface, TrueTypeFont> fonts = new EnumMap<>(Typeface.class);

    TrueTypeFont font(Typeface face) {
        return fonts.computeIfAbsent(face, wanted -> {
            try (InputStream in = wanted.open()) {
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
                // Ligatures would keep a serial from being found by a search.
                font.setEnableGsub(false);
                return font;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    List<Run> runs(String text, Typeface preferred) {
        List<Run> runs = new ArrayList<>();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(character -> {
            Optional<Typeface> face = Stream.of(preferred, Typeface.CHINESE)
                    .filter(candidate -> !Character.isISOControl(character) && glyph(candidate, character) != 0)
                    .findFirst();
            Run next = new Run(
                    face.orElse(preferred),
                    face.isPresent() ? Character.toString(character) : String.format("[U+%04X]", character));
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).face() == next.face()) {
                runs.set(last, new Run(next.face(), runs.get(last).text() + next.text()));
            } else {
                runs.add(next);
            }
        });
        return runs;
    }

    /** In the same unit as the size. */
    public double width(String text, Typeface face, double size) {
        return size
                * runs(text, face).stream()
                        .flatMapToDouble(
                                run -> run.text().codePoints().mapToDouble(character -> advance(run.face(), character)))
                        .sum();
    }

    /** Breaks at spaces other than those of a quantity, and inside a word that is wider than a line. */
    List<String> wrap(String text, Typeface face, double size, double width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        double used = 0;
        int taken = 0;
        for (int character : text.codePoints().toArray()) {
            double wide = width(Character.toString(character), face, size);
            if (used + wide > width && character != ' ' && !line.isEmpty()) {
                int start = taken - line.length();
                int end = line.lastIndexOf(" ") > 0 ? start + line.lastIndexOf(" ") + 1 : taken;
                int cut = Quantities.breakAt(text, start, end) - start;
                lines.add(line.substring(0, cut).strip());
                used = width(line.delete(0, cut).toString(), face, size);
            }
            line.appendCodePoint(character);
            taken += Character.charCount(character);
            used += wide;
        }
        lines.add(line.toString());
        return lines;
    }

    /** The shape of a line of text that starts at the origin, on its baseline, with y downwards. */
    public Shape outline(String text, Typeface face, double size) {
        Path2D shape = new Path2D.Double();
        double x = 0;
        try {
            for (Run run : runs(text, face)) {
                TrueTypeFont font = font(run.face());
                double scale = size / font.getUnitsPerEm();
                for (int character : run.text().codePoints().toArray()) {
                    GlyphData glyph = font.getGlyph().getGlyph(glyph(run.face(), character));
                    if (glyph != null) {
                        shape.append(
                                glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, 0)), false);
                    }
                    x += size * advance(run.face(), character);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return shape;
    }

    private int glyph(Typeface face, int character) {
        try {
            return font(face).getUnicodeCmapLookup().getGlyphId(character);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private double advance(Typeface face, int character) {
        try {
            return (double) font(face).getAdvanceWidth(glyph(face, character))
                    / font(face).getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
