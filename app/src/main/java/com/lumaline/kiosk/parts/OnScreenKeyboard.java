package com.lumaline.kiosk.parts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Letters, digits and the marks that serials have, for when a barcode is damaged. */
public final class OnScreenKeyboard {
    private static final List<String> ROWS = List.of("1234567890-", "QWERTYUIOP/", "ASDFGHJKL_.", "ZXCVBNM+:# ");
    private static final int LONGEST = 64;

    private final StringBuilder typed = new StringBuilder();
    private final JPanel view =
            Theme.panel("insets 0, fill, wrap 1, gap 10", "[grow, fill]", "[96!, fill][grow, fill][76!, fill]");
    private boolean small;

    /** @param shown what is shown for the text so far, which may be a hint or a row of dots */
    public OnScreenKeyboard(Words words, UnaryOperator<String> shown, Consumer<String> done, Runnable cancel) {
        Card field = new Card("insets 8 24 8 24, fill", "[grow, fill]", "[grow, fill]");
        field.add(new Text(Type.TITLE, () -> shown.apply(typed.toString()))
                .centred()
                .in(() -> typed.isEmpty() ? Tone.MUTED : Tone.TEXT));
        JPanel keys = Theme.panel("insets 0, fill, wrap 11, gap 8", "[grow, fill, sg]", "[grow, fill]");
        for (char key : String.join("", ROWS).toCharArray()) {
            Supplier<String> letter = () -> String.valueOf(small ? Character.toLowerCase(key) : key);
            keys.add(new TouchButton(
                    key == ' ' ? Type.BODY : Type.HEADING,
                    () -> key == ' ' ? words.say("keys.space") : letter.get(),
                    edit(() -> typed.append(typed.length() < LONGEST ? letter.get() : ""))));
        }
        JPanel commands = Theme.panel("insets 0, fill, gap 8", "[grow, fill, sg]", "[grow, fill]");
        commands.add(new TouchButton(Type.STRONG, words.of("cancel"), cancel));
        commands.add(new TouchButton(Type.STRONG, () -> small ? "ABC" : "abc", edit(() -> small = !small)));
        commands.add(new TouchButton(
                Type.STRONG, words.of("keys.erase"), edit(() -> typed.setLength(Math.max(0, typed.length() - 1)))));
        commands.add(new TouchButton(Type.STRONG, words.of("keys.done"), () -> done.accept(typed.toString()))
                .in(Tone.ACCENT));
        view.add(field);
        view.add(keys);
        view.add(commands);
    }

    public JComponent view() {
        return view;
    }

    private Runnable edit(Runnable change) {
        return () -> {
            change.run();
            view.repaint();
        };
    }
}
