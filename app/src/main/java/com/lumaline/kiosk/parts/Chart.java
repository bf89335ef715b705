package com.lumaline.kiosk.parts;

import com.lumaline.reports.pdf.Axis;
import java.awt.BasicStroke;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JComponent;

/** A graph with round axes and a legend. It is described first, and painted whenever it is shown. */
public final class Chart extends JComponent {
    private record Key(CharSequence name, Tone tone) {}

    private final Axis across;
    private final Axis up;
    private final List<Consumer<Graphics2D>> layers = new ArrayList<>();
    private final List<Key> legend = new ArrayList<>();
    private CharSequence acrossName;
    private CharSequence upName;
    private Optional<DoubleFunction<String>> slotNames = Optional.empty();

    public Chart(Axis across, Axis up) {
        this.across = across;
        this.up = up;
        acrossName = across.title();
        upName = up.title();
    }

    /** In place of the axes' own titles, which cannot change their language. */
    public void nameAxes(CharSequence bottom, CharSequence side) {
        acrossName = bottom;
        upName = side;
    }

    /** Labels the middle of the slot that starts at each tick along the bottom, in place of the tick's number. */
    public void nameSlots(DoubleFunction<String> names) {
        slotNames = Optional.of(names);
    }

    public void key(CharSequence name, Tone tone) {
        legend.add(new Key(name, tone));
    }

    /** One unit among thousands still gets a bar that can be seen. */
    public void bar(double from, double to, double height, Tone tone) {
        add("", tone, pen -> {
            double tall = height > 0 ? Math.max(Theme.px(4), y(0) - y(height)) : 0;
            pen.fill(new Rectangle2D.Double(x(from), y(0) - tall, Math.max(1, x(to) - x(from) - 1), tall));
        });
    }

    public void dot(double x, double y, double size, Tone tone) {
        double side = Theme.px(size);
        add("", tone, pen -> pen.fill(new Ellipse2D.Double(x(x) - side / 2, y(y) - side / 2, side, side)));
    }

    /** An empty name leaves the line out of the legend. */
    public void line(CharSequence name, double[] xs, double[] ys, Tone tone) {
        add(name, tone, pen -> {
            Path2D path = new Path2D.Double();
            path.moveTo(x(xs[0]), y(ys[0]));
            IntStream.range(1, xs.length).forEach(i -> path.lineTo(x(xs[i]), y(ys[i])));
            pen.setStroke(new BasicStroke(Theme.px(2), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            pen.draw(path);
        });
    }

    /** A dashed line across the graph. */
    public void level(CharSequence name, double y, Tone tone) {
        add(name, tone, pen -> dashed(pen, new Line2D.Double(x(across.low()), y(y), x(across.high()), y(y))));
    }

    /** A dashed line up the graph. */
    public void post(CharSequence name, double x, Tone tone) {
        add(name, tone, pen -> dashed(pen, new Line2D.Double(x(x), y(up.low()), x(x), y(up.high()))));
    }

    private void add(CharSequence name, Tone tone, Consumer<Graphics2D> drawing) {
        layers.add(pen -> {
            pen.setColor(tone.colour());
            drawing.accept(pen);
        });
        if (!name.isEmpty()) {
            key(name, tone);
        }
    }

    private static void dashed(Graphics2D pen, Shape line) {
        pen.setStroke(new BasicStroke(
                Theme.px(2),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                new float[] {Theme.px(8), Theme.px(6)},
                0));
        pen.draw(line);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D pen = Theme.pen(graphics);
        pen.setFont(Type.SMALL.fontFor("cd/m² ≥" + shown(upName) + shown(acrossName)
                + legend.stream().map(key -> shown(key.name())).collect(Collectors.joining())));
        for (double tick : up.ticks()) {
            pen.setColor(Tone.RAISED.colour());
            pen.draw(new Line2D.Double(x(across.low()), y(tick), x(across.high()), y(tick)));
            write(pen, up.label(tick), x(across.low()) - Theme.px(8), y(tick) + Theme.px(5), 1);
        }
        for (double tick : across.ticks()) {
            double baseline = y(up.low()) + Theme.px(20);
            if (slotNames.isEmpty()) {
                write(pen, across.label(tick), x(tick), baseline, 0.5);
            } else if (tick < across.high()) {
                write(pen, slotNames.get().apply(tick), x(tick + 0.5), baseline, 0.5);
            }
        }
        write(pen, shown(acrossName), x(across.high()), getHeight() - Theme.px(4), 1);
        write(pen, shown(upName), 0, Theme.px(15), 0);
        int right = getWidth();
        for (Key key : legend) {
            write(pen, shown(key.name()), right, Theme.px(15), 1);
            right -= pen.getFontMetrics().stringWidth(shown(key.name())) + Theme.px(36);
            pen.setColor(key.tone().colour());
            pen.fillRect(right + Theme.px(14), Theme.px(8), Theme.px(16), Theme.px(3));
        }
        layers.forEach(layer -> layer.accept(pen));
        pen.dispose();
    }

    private String shown(CharSequence text) {
        return Wording.shownOn(this, text);
    }

    private static void write(Graphics2D pen, String text, double x, double baseline, double align) {
        pen.setColor(Tone.MUTED.colour());
        pen.drawString(text, (float) (x - align * pen.getFontMetrics().stringWidth(text)), (float) baseline);
    }

    private double x(double value) {
        return Theme.px(60) + across.share(value) * (getWidth() - Theme.px(60 + 22));
    }

    private double y(double value) {
        return Theme.px(32) + (1 - up.share(value)) * (getHeight() - Theme.px(32 + 44));
    }

    // The released forms, which take plain strings.

    public void key(String name, Tone tone) {
        key((CharSequence) name, tone);
    }

    public void line(String name, double[] xs, double[] ys, Tone tone) {
        line((CharSequence) name, xs, ys, tone);
    }

    public void level(String name, double y, Tone tone) {
        level((CharSequence) name, y, tone);
    }

    public void post(String name, double x, Tone tone) {
        post((CharSequence) name, x, tone);
    }
}
