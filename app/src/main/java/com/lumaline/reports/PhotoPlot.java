package com.lumaline.reports;

import com.lumaline.analysis.photo.FrameDropPhoto;
import com.lumaline.analysis.photo.JitterPair;
import com.lumaline.analysis.photo.Outline;
import com.lumaline.patterns.adaptivesync.Grid;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.reports.pdf.Ink;
import com.lumaline.reports.pdf.Typeface;
import com.lumaline.standards.Figures;
import com.lumaline.standards.adaptivesync.Jitter;
import com.lumaline.stations.camera.GrayImage;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.util.Map;
import javax.imageio.ImageIO;

/** A photograph with the screen and the zones that were found in it, for a person to check by eye. */
public final class PhotoPlot {
    private static final int WIDTH = 1400;
    private static final int TALLEST = 1400;
    private static final int CAPTION_HEIGHT = 110;
    private static final int MARGIN = 16;
    private static final int LINE_HEIGHT = 22;
    private static final Color FOUND = new Color(0x29A3FF);
    private static final Color OVER = new Color(0xFF8A00);
    private static final Color SECOND = new Color(0xE040FB);

    private final double scale;
    private final BufferedImage canvas;
    private final Graphics2D pen;
    private final String legend;
    private final Font font = font();

    private PhotoPlot(GrayImage photo, String legend) {
        this.legend = legend;
        scale = Math.min((double) WIDTH / photo.width(), (double) TALLEST / photo.height());
        int height = (int) Math.ceil(scale * photo.height());
        canvas = new BufferedImage(WIDTH, height + CAPTION_HEIGHT, BufferedImage.TYPE_INT_RGB);
        // Codes are copied as they are: Java would take a gray picture for linear light, and lighten it.
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < WIDTH && x / scale < photo.width(); x++) {
                canvas.setRGB(
                        x, y, 0x010101 * photo.at((int) (x / scale), Math.min(photo.height() - 1, (int) (y / scale))));
            }
        }
        pen = canvas.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setFont(font);
    }

    private static Font font() {
        try (InputStream file = Typeface.REGULAR.open()) {
            return Font.createFont(Font.TRUETYPE_FONT, file).deriveFont(16f);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException("The font that ships with Lumaline cannot be read", e);
        }
    }

    /** A photograph that could not be measured. */
    public static PhotoPlot of(GrayImage photo) {
        return new PhotoPlot(photo, "Nothing was measured.");
    }

    public static PhotoPlot of(GrayImage first, JitterPair pair, VideoRate rate) {
        PhotoPlot plot = new PhotoPlot(
                first,
                "Each figure is the second photograph's gray less the first's, in codes. Orange zones reach Table 9-2."
                        + " Purple borders step by that much in both photographs.");
        pair.zones().forEach(zone -> plot.outline(zone.outline(), FOUND, 1));
        plot.outline(pair.screen(), FOUND, 2);
        int columns = Grid.of(rate).columns();
        for (int border = 0; border < pair.standingSteps().size(); border++) {
            if (Jitter.isOver(pair, pair.standingSteps().get(border), rate)) {
                plot.leftEdge(
                        pair.zones().get(border + 1 + border / (columns - 1)).outline());
            }
        }
        for (JitterPair.Zone zone : pair.zones()) {
            boolean over = Jitter.isOver(pair, zone, rate);
            if (over) {
                plot.outline(zone.outline(), OVER, 4);
            }
            plot.label(
                    zone.outline(),
                    Figures.fixed(Math.round(10 * zone.difference()) / 10.0, 1),
                    over ? OVER : Color.WHITE);
        }
        return plot;
    }

    public static PhotoPlot of(GrayImage photo, FrameDropPhoto found) {
        PhotoPlot plot = new PhotoPlot(
                photo, "Blue is exposed once. Orange is as black as the gutters. Purple is exposed twice.");
        found.zones().forEach(zone -> plot.outline(zone.outline(), FOUND, 1));
        plot.outline(found.screen(), FOUND, 2);
        found.zones().stream()
                .filter(zone -> zone.mark() != FrameDropPhoto.Mark.EXPOSED)
                .forEach(zone ->
                        plot.outline(zone.outline(), zone.mark() == FrameDropPhoto.Mark.MISSING ? OVER : SECOND, 3));
        return plot;
    }

    /** Ends the drawing, with the verdict and the meaning of the colours under the photograph. */
    public byte[] png(String verdict) throws IOException {
        int top = canvas.getHeight() - CAPTION_HEIGHT;
        pen.setColor(Color.WHITE);
        pen.fillRect(0, top, WIDTH, CAPTION_HEIGHT);
        int next = paragraph(verdict, Ink.TEXT, top + LINE_HEIGHT + 6);
        paragraph(legend, Ink.MUTED, next);
        pen.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(canvas, "png", png);
        return png.toByteArray();
    }

    /** Gives the baseline of the line after it. */
    private int paragraph(String text, Color colour, int firstBaseline) {
        LineBreakMeasurer lines = new LineBreakMeasurer(
                new AttributedString(text, Map.of(TextAttribute.FONT, font)).getIterator(), pen.getFontRenderContext());
        pen.setColor(colour);
        int baseline = firstBaseline;
        for (; lines.getPosition() < text.length(); baseline += LINE_HEIGHT) {
            lines.nextLayout(WIDTH - 2f * MARGIN).draw(pen, MARGIN, (float) baseline);
        }
        return baseline;
    }

    private void outline(Outline outline, Color colour, int thickness) {
        pen.setColor(colour);
        pen.setStroke(new BasicStroke((float) thickness));
        pen.draw(path(outline));
    }

    private void leftEdge(Outline zone) {
        pen.setColor(SECOND);
        pen.setStroke(new BasicStroke(5));
        pen.draw(new Line2D.Double(
                scale * zone.topLeft().x(),
                scale * zone.topLeft().y(),
                scale * zone.bottomLeft().x(),
                scale * zone.bottomLeft().y()));
    }

    private void label(Outline zone, String text, Color ground) {
        Rectangle2D bounds = path(zone).getBounds2D();
        int width = pen.getFontMetrics().stringWidth(text);
        int left = (int) bounds.getCenterX() - width / 2;
        int middle = (int) bounds.getCenterY();
        pen.setColor(ground);
        pen.fillRoundRect(left - 4, middle - 11, width + 8, LINE_HEIGHT, 6, 6);
        pen.setColor(Ink.TEXT);
        pen.drawString(text, left, middle + 6);
    }

    private Path2D path(Outline outline) {
        Path2D path = new Path2D.Double();
        path.moveTo(
                scale * outline.bottomLeft().x(), scale * outline.bottomLeft().y());
        outline.corners().forEach(corner -> path.lineTo(scale * corner.x(), scale * corner.y()));
        path.closePath();
        return path;
    }
}
