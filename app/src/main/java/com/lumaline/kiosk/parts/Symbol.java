package com.lumaline.kiosk.parts;

import com.lumaline.standards.CheckOutcome;
import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** A shape that says what a colour says, for those who cannot tell the colours or read the words. */
public final class Symbol extends JComponent {
    /** What is drawn. The outlines differ as well as the marks inside them. */
    public enum Form {
        TICK_IN_CIRCLE,
        CROSS_IN_OCTAGON,
        MARK_IN_TRIANGLE,
        SQUARE_IN_SQUARE,
        EMPTY_CIRCLE,
        BARCODE,
        BADGE
    }

    private static final int[] BARS = {
        3, 2, 6, 2, 2, 4, 8, 2, 3, 5, 2, 2, 7, 3, 2, 2, 5, 4, 3, 2, 8, 2, 2, 3, 6, 2, 3, 2, 3
    };

    private final Supplier<Form> form;
    private final Supplier<Tone> tone;

    public Symbol(Supplier<Form> form, Supplier<Tone> tone) {
        this.form = form;
        this.tone = tone;
    }

    public static Symbol of(Supplier<CheckOutcome> outcome) {
        return new Symbol(
                () -> switch (outcome.get()) {
                    case PASS -> Form.TICK_IN_CIRCLE;
                    case FAIL -> Form.CROSS_IN_OCTAGON;
                    case INVALID -> Form.MARK_IN_TRIANGLE;
                    case NOT_JUDGED, INCOMPLETE -> Form.EMPTY_CIRCLE;
                },
                () -> switch (outcome.get()) {
                    case PASS -> Tone.PASS;
                    case FAIL -> Tone.ALERT;
                    case INVALID -> Tone.WARNING;
                    case NOT_JUDGED, INCOMPLETE -> Tone.NEUTRAL;
                });
    }

    /** Every form is drawn on a square of 100 by 100. */
    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D pen = Theme.pen(graphics);
        double side = Math.min(getWidth(), getHeight());
        pen.translate((getWidth() - side) / 2, (getHeight() - side) / 2);
        pen.scale(side / 100, side / 100);
        pen.setColor(tone.get().colour());
        Shape circle = new Ellipse2D.Double(2, 2, 96, 96);
        pen.fill(
                switch (form.get()) {
                    case TICK_IN_CIRCLE -> cut(circle, stroke(27, 52, 44, 68, 74, 35));
                    case CROSS_IN_OCTAGON ->
                        cut(
                                path(30, 2, 70, 2, 98, 30, 98, 70, 70, 98, 30, 98, 2, 70, 2, 30),
                                stroke(32, 32, 68, 68),
                                stroke(68, 32, 32, 68));
                    case MARK_IN_TRIANGLE ->
                        cut(
                                path(50, 4, 100, 92, 0, 92),
                                stroke(50, 38, 50, 61),
                                new Ellipse2D.Double(43.5, 72, 13, 13));
                    case SQUARE_IN_SQUARE ->
                        cut(
                                new RoundRectangle2D.Double(4, 4, 92, 92, 22, 22),
                                new RoundRectangle2D.Double(31, 31, 38, 38, 6, 6));
                    case EMPTY_CIRCLE -> cut(circle, new Ellipse2D.Double(13, 13, 74, 74));
                    case BARCODE -> barcode();
                    case BADGE ->
                        cut(
                                new RoundRectangle2D.Double(14, 2, 72, 96, 14, 14),
                                new RoundRectangle2D.Double(39, 10, 22, 6, 6, 6),
                                new Ellipse2D.Double(37, 27, 26, 26),
                                new RoundRectangle2D.Double(27, 58, 46, 27, 22, 22));
                });
        pen.dispose();
    }

    private static Shape barcode() {
        Path2D bars = new Path2D.Double();
        int x = 0;
        for (int i = 0; i < BARS.length; x += BARS[i++]) {
            if (i % 2 == 0) {
                bars.append(new Rectangle2D.Double(x, 18, BARS[i], 64), false);
            }
        }
        return bars;
    }

    private static Shape cut(Shape ground, Shape... holes) {
        Area area = new Area(ground);
        Arrays.stream(holes).map(Area::new).forEach(area::subtract);
        return area;
    }

    private static Shape stroke(double... points) {
        return new BasicStroke(11, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(path(points));
    }

    private static Shape path(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo(points[i], points[i + 1]);
        }
        return path;
    }
}
