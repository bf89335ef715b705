package com.lumaline.run.stimuli;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Rgb;
import com.lumaline.stations.Instrument;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The line of text of the subtitle flicker test. VESA's tool sets it in Segoe UI, which is not free. */
public final class Caption {
    public static final Instrument FACE =
            new Instrument("subtitle typeface", "Roboto Regular, 64 px", "", "in place of Segoe UI, without smoothing");

    private static final String FONT = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";
    private static final String TEXT = "This is a subtitle text string for testing";
    private static final double EM_PIXELS = 64;
    private static final int BASELINE = 69;
    private static final int HEIGHT = 86;

    private Caption() {}

    /** Its lit pixels, from the top left of the text's box. The boxes' colour means nothing. */
    public static List<Box> letters() {
        Shape outline = outline();
        BufferedImage image =
                new BufferedImage((int) outline.getBounds2D().getMaxX() + 2, HEIGHT, BufferedImage.TYPE_BYTE_BINARY);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fill(outline);
        pen.dispose();
        List<Box> runs = new ArrayList<>();
        for (int row = 0; row < HEIGHT; row++) {
            int[] lit = image.getRaster().getSamples(0, row, image.getWidth(), 1, 0, (int[]) null);
            int start = 0;
            for (int column = 0; column < lit.length; column++) {
                if (lit[column] == 0) {
                    if (column > start) {
                        runs.add(new Box(start, row, column - start, 1, Rgb.BLACK));
                    }
                    start = column + 1;
                }
            }
        }
        return runs;
    }

    private static Shape outline() {
        Path2D line = new Path2D.Double();
        try (InputStream in = Objects.requireNonNull(Caption.class.getResourceAsStream(FONT), FONT);
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            double scale = EM_PIXELS / font.getUnitsPerEm();
            double x = 0;
            for (int character : TEXT.codePoints().toArray()) {
                int id = font.getUnicodeCmapLookup().getGlyphId(character);
                GlyphData glyph = font.getGlyph().getGlyph(id);
                if (glyph != null) {
                    line.append(
                            glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, x, BASELINE)),
                            false);
                }
                x += scale * font.getAdvanceWidth(id);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line;
    }
}
