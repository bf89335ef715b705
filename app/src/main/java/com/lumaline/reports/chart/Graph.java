package com.lumaline.reports.chart;

import com.lumaline.reports.pdf.Axis;
import com.lumaline.reports.pdf.Ink;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** Two axes and a grid in a part of a chart, and lines in the units of those axes. */
final class Graph {
    private final Chart chart;
    private final Rectangle2D frame;
    private final Axis across;
    private final Axis up;

    Graph(Chart chart, Rectangle2D area, String caption, Axis across, Axis up) {
        this.chart = chart;
        this.across = across;
        this.up = up;
        frame = new Rectangle2D.Double(
                area.getX() + 75, area.getY() + 30, area.getWidth() - 105, area.getHeight() - 75);
        chart.text(caption, frame.getX(), frame.getY() - 12, Chart.LEFT, Ink.TEXT);
        chart.text(up.title(), frame.getX() - 8, frame.getY() - 12, Chart.RIGHT, Ink.MUTED);
        chart.text(across.title(), frame.getMaxX(), frame.getMaxY() + 38, Chart.RIGHT, Ink.MUTED);
        for (double tick : across.ticks()) {
            line(tick, up.low(), tick, up.high(), Ink.RULE, false);
            chart.text(across.label(tick), x(tick), frame.getMaxY() + 20, Chart.CENTRE, Ink.MUTED);
        }
        for (double tick : up.ticks()) {
            line(across.low(), tick, across.high(), tick, Ink.RULE, false);
            chart.text(up.label(tick), frame.getX() - 8, y(tick) + 5, Chart.RIGHT, Ink.MUTED);
        }
    }

    void line(double fromX, double fromY, double toX, double toY, Color colour, boolean dashed) {
        chart.draw(new Line2D.Double(x(fromX), y(fromY), x(toX), y(toY)), colour, dashed);
    }

    /** A dashed line right across, named at its right end. */
    void level(double value, String name, Color colour) {
        line(across.low(), value, across.high(), value, colour, true);
        chart.text(name, frame.getMaxX() - 4, y(value) - 5, Chart.RIGHT, colour);
    }

    void curve(double[] xs, double[] ys, Color colour) {
        Path2D path = new Path2D.Double();
        path.moveTo(x(xs[0]), y(ys[0]));
        for (int i = 1; i < xs.length; i++) {
            path.lineTo(x(xs[i]), y(ys[i]));
        }
        chart.draw(path, colour, false);
    }

    void dot(double atX, double atY, Color colour) {
        chart.fill(new Ellipse2D.Double(x(atX) - 4, y(atY) - 4, 8, 8), colour);
    }

    private double x(double value) {
        return frame.getX() + across.share(value) * frame.getWidth();
    }

    private double y(double value) {
        return frame.getMaxY() - up.share(value) * frame.getHeight();
    }
}
