package com.lumaline.reports.chart;

import com.lumaline.records.Disk;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A picture under a title that gives the result. */
public final class Chart {
    static final int WIDTH = 1400;
    static final int TOP = 50;
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    private static final int MARGIN = 20;

    private final BufferedImage image;
    private final Graphics2D pen;

    Chart(String title, int height) {
        image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
        pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, WIDTH, height);
        Font font = font();
        pen.setFont(font.deriveFont(20f));
        float room = (WIDTH - 2f * MARGIN) / Math.max(1, pen.getFontMetrics().stringWidth(title));
        pen.setFont(font.deriveFont(20 * Math.min(1, room)));
        text(title, MARGIN, 32, LEFT, Ink.TEXT);
        pen.setFont(font.deriveFont(14f));
    }

    private static Font font() {
        try (InputStream file = Typeface.REGULAR.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The font that ships with Lumaline cannot be read", e);
        }
    }

    /** @param anchor the share of the text that lies left of {@code x} */
    void text(String text, double x, double baseline, double anchor, Color colour) {
        pen.setColor(colour);
        pen.drawString(text, (float) (x - anchor * pen.getFontMetrics().stringWidth(text)), (float) baseline);
    }

    void draw(Shape shape, Color colour, boolean dashed) {
        pen.setColor(colour);
        pen.setStroke(new BasicStroke(
                1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {6, 4} : null, 0));
        pen.draw(shape);
    }

    void fill(Shape shape, Color colour) {
        pen.setColor(colour);
        pen.fill(shape);
    }

    /** @throws com.lumaline.input.InputException if the file cannot be written */
    public void save(Path png) {
        Disk.produce(png, out -> {
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                ImageIO.write(image, "png", stream);
            }
        });
    }
}
