package com.lumaline.kiosk.parts;

import com.lumaline.reports.pdf.Quantities;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Sets plain text in a box: wrapped, and smaller if it must be, but never cut and never read as HTML. */
final class Typesetter {
    static final float LEADING = 1.28f;

    private static final float SMALLEST = 6;

    private Typesetter() {}

    /** @param align 0 for left, 0.5 for centred, 1 for right */
    static void draw(Graphics2D pen, String text, Type type, Rectangle box, float align) {
        if (text.isBlank() || box.width <= 0) {
            return;
        }
        Font font = type.fontFor(text.replace('\n', ' '));
        List<TextLayout> lines = wrap(pen, text, font, box.width);
        while (lines.size() * LEADING * font.getSize2D() > box.height + 1 && font.getSize2D() > SMALLEST) {
            font = font.deriveFont(font.getSize2D() * 0.93f);
            lines = wrap(pen, text, font, box.width);
        }
        float pitch = LEADING * font.getSize2D();
        float baseline = box.y + (box.height - lines.size() * pitch) / 2 + pitch / 2 + 0.36f * font.getSize2D();
        for (TextLayout line : lines) {
            line.draw(pen, box.x + align * (box.width - line.getVisibleAdvance()), baseline);
            baseline += pitch;
        }
    }

    static List<TextLayout> wrap(Graphics2D pen, String text, Font font, int width) {
        List<TextLayout> lines = new ArrayList<>();
        for (String paragraph : text.lines().filter(line -> !line.isBlank()).toList()) {
            AttributedString styled = new AttributedString(paragraph, Map.of(TextAttribute.FONT, font));
            LineBreakMeasurer measurer = new LineBreakMeasurer(styled.getIterator(), pen.getFontRenderContext());
            while (measurer.getPosition() < paragraph.length()) {
                int start = measurer.getPosition();
                int end = measurer.nextOffset((float) width);
                lines.add(measurer.nextLayout((float) width, Quantities.breakAt(paragraph, start, end), false));
            }
        }
        return lines;
    }
}
