package com.lumaline.kiosk.parts;

import java.awt.Font;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JPasswordField;
import javax.swing.JTextField;

/** A question that is answered on a real keyboard, with an input method or the clipboard if need be. */
public final class TypedAnswer {
    private TypedAnswer() {}

    public static JComponent of(
            Words words, CharSequence question, boolean secret, Consumer<String> done, Runnable cancel) {
        JTextField field = secret ? new JPasswordField() : new JTextField();
        // A logical font, since only that falls back to others for whatever is typed.
        field.setFont(new Font(Font.DIALOG, Font.PLAIN, Math.round(Type.HEADING.size())));
        field.setBackground(Tone.BACKGROUND.colour());
        field.addActionListener(event -> done.accept(field.getText()));
        field.addHierarchyListener(event -> {
            if (field.isShowing()) {
                field.requestFocusInWindow();
            }
        });
        Card card = new Card("insets 32, fillx, wrap 2, gap 8 20", "[grow, fill, sg][grow, fill, sg]", "");
        card.add(new Text(Type.HEADING, () -> question), "span");
        card.add(field, "span, h 64!");
        card.add(new TouchButton(Type.STRONG, words.of("cancel"), cancel).onKey(KeyEvent.VK_ESCAPE));
        card.add(new TouchButton(Type.STRONG, words.of("keys.done"), () -> done.accept(field.getText()))
                .in(Tone.ACCENT));
        JPanel view = Theme.panel("insets 120 0 0 0, fillx", "[center]", "");
        view.add(card, "w 0:900:900");
        return view;
    }

    // The released forms, which take plain strings.

    public static JComponent of(Words words, String question, boolean secret, Consumer<String> done, Runnable cancel) {
        return of(words, (CharSequence) question, secret, done, cancel);
    }
}
