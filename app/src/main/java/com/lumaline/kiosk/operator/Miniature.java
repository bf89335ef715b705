package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Tone;
import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.Rgb;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** The picture that is on the unit, small. Lightness follows the codes, which keeps dark steps visible. */
final class Miniature extends JComponent {
    /** Code 712, about 600 cd/m², and all above it are this screen's white. */
    private static final double WHITE_CODE = 712;

    private static final double GAMMA = 2.2;

    private final Supplier<Optional<Frame>> frame;

    Miniature(Supplier<Optional<Frame>> frame) {
        this.frame = frame;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D pen = (Graphics2D) graphics.create();
        pen.setColor(colour(frame.get().map(Frame::background).orElse(Rgb.BLACK)));
        pen.fillRect(0, 0, getWidth(), getHeight());
        frame.get().ifPresent(shown -> {
            double across = (double) getWidth() / shown.size().width();
            double down = (double) getHeight() / shown.size().height();
            for (Box box : shown.boxes()) {
                pen.setColor(colour(box.colour()));
                pen.fill(new Rectangle2D.Double(
                        box.x() * across, box.y() * down, box.width() * across, box.height() * down));
            }
        });
        pen.setColor(Tone.NEUTRAL.colour());
        pen.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
        pen.dispose();
    }

    /** The hue is that of the light, taken from BT.2020 to this screen's BT.709 by the matrix of BT.2407. */
    static Color colour(Rgb codes) {
        double r = Pq.nits(codes.red());
        double g = Pq.nits(codes.green());
        double b = Pq.nits(codes.blue());
        double red = 1.6605 * r - 0.5876 * g - 0.0728 * b;
        double green = -0.1246 * r + 1.1329 * g - 0.0083 * b;
        double blue = -0.0182 * r - 0.1006 * g + 1.1187 * b;
        double most = Math.max(red, Math.max(green, blue));
        double level = Math.min(1, Math.max(codes.red(), Math.max(codes.green(), codes.blue())) / WHITE_CODE);
        return new Color(channel(red, most, level), channel(green, most, level), channel(blue, most, level));
    }

    private static float channel(double light, double most, double level) {
        return light <= 0 ? 0 : (float) (level * Math.pow(light / most, 1 / GAMMA));
    }
}
