package com.lumaline.kiosk.parts;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** A label. It takes the room that the layout gives it and fits its text to that. */
public final class Text extends JComponent {
    private final Type type;
    private final TextSource text;
    private Supplier<Tone> tone = () -> Tone.TEXT;
    private float align;

    public Text(Type type, Supplier<String> text) {
        this(type, (TextSource) text::get);
    }

    /** One line high, unless the layout says otherwise. */
    public Text(Type type, TextSource text) {
        this.type = type;
        this.text = text;
        setPreferredSize(new Dimension(Theme.px(40), (int) Math.ceil(Typesetter.LEADING * type.size())));
    }

    public Text in(Tone fixed) {
        return in(() -> fixed);
    }

    public Text in(Supplier<Tone> changing) {
        tone = changing;
        return this;
    }

    public Text centred() {
        align = 0.5f;
        return this;
    }

    public Text right() {
        align = 1;
        return this;
    }

    public String text() {
        return Wording.shownOn(this, text.get());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D pen = Theme.pen(graphics);
        pen.setColor(tone.get().colour());
        Typesetter.draw(pen, text(), type, new Rectangle(getSize()), align);
        pen.dispose();
    }
}
