package com.lumaline.kiosk.parts;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.KeyStroke;
import javax.swing.UIManager;

/** A button for a gloved finger. At a station it never takes the focus, so a scanner's Enter cannot press it. */
public final class TouchButton extends JButton {
    private final Type type;
    private final TextSource text;
    private Tone tone = Tone.RAISED;

    public TouchButton(Type type, Supplier<String> text, Runnable action) {
        this(type, (TextSource) text::get, action);
    }

    public TouchButton(Type type, TextSource text, Runnable action) {
        this.type = type;
        this.text = text;
        int least = Theme.px(UIManager.getInt("Lumaline.touchTarget"));
        setMinimumSize(new Dimension(least, least));
        setPreferredSize(new Dimension(least, least));
        setFocusable(Theme.atDesk());
        setRequestFocusEnabled(false);
        setRolloverEnabled(Theme.atDesk());
        registerKeyboardAction(event -> doClick(0), KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), WHEN_FOCUSED);
        addActionListener(event -> action.run());
    }

    public TouchButton in(Tone chosen) {
        tone = chosen;
        setBackground(chosen.colour());
        return this;
    }

    /** Lets a key press it from anywhere in the window. A station's keys all go to its scanner. */
    public TouchButton onKey(int keyCode) {
        registerKeyboardAction(event -> doClick(0), KeyStroke.getKeyStroke(keyCode, 0), WHEN_IN_FOCUSED_WINDOW);
        return this;
    }

    public String text() {
        return Wording.shownOn(this, text.get());
    }

    /** Lines after the first are a caption in smaller type. */
    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        Graphics2D pen = Theme.pen(graphics);
        if (hasFocus()) {
            int arc = Theme.px(UIManager.getInt("Lumaline.arc"));
            pen.setColor(Tone.TEXT.colour());
            pen.setStroke(new BasicStroke(2));
            pen.drawRoundRect(1, 1, getWidth() - 2, getHeight() - 2, arc, arc);
        }
        String[] parts = text().split("\n", 2);
        int pad = Theme.px(8);
        int width = getWidth() - 2 * pad;
        int height = Math.min(getHeight() - 2 * pad, parts.length == 1 ? getHeight() : Theme.px(72));
        int top = (getHeight() - height) / 2;
        int first = parts.length == 1 ? height : height * 11 / 20;
        pen.setColor((isEnabled() ? tone.ink() : Tone.NEUTRAL).colour());
        Typesetter.draw(pen, parts[0], type, new Rectangle(pad, top, width, first), 0.5f);
        if (parts.length > 1) {
            pen.setColor((tone == Tone.ACCENT ? Tone.TEXT : Tone.MUTED).colour());
            Typesetter.draw(pen, parts[1], Type.SMALL, new Rectangle(pad, top + first, width, height - first), 0.5f);
        }
        pen.dispose();
    }
}
