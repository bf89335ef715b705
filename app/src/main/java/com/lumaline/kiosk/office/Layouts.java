package com.lumaline.kiosk.office;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import java.awt.event.KeyEvent;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The few arrangements that the office's screens are made of. */
public final class Layouts {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private Layouts() {}

    /** A screen: a strip at the top, the body, and a row of buttons if there are any. */
    public static JComponent screen(JComponent top, JComponent body, List<? extends JComponent> actions) {
        JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 8", "[0:0:, grow, fill]", "");
        view.add(top, "h 64!");
        view.add(body, "grow, pushy, h 0:0:");
        if (!actions.isEmpty()) {
            view.add(across(actions), "h 64!");
        }
        return view;
    }

    public static JComponent title(CharSequence title, CharSequence detail) {
        JPanel view = Theme.panel("insets 0 8 0 8, fill, wrap 1, gap 0", "[grow, fill]", "");
        view.add(new Text(Type.HEADING, () -> title));
        view.add(new Text(Type.BODY, () -> detail).in(Tone.MUTED));
        return view;
    }

    /** Side by side, in equal widths. */
    public static JComponent across(List<? extends JComponent> parts) {
        JPanel view = Theme.panel("insets 0, fill, gap 8", "[0:0:, grow, fill, sg]", "[0:0:, grow, fill]");
        parts.forEach(view::add);
        return view;
    }

    public static TouchButton button(CharSequence text, Runnable action) {
        TouchButton button = new TouchButton(Type.BODY, () -> text, action);
        return switch (text instanceof Wording wording ? wording.key() : "") {
            case "office.back" -> button.onKey(KeyEvent.VK_ESCAPE);
            case "office.previous", "review.newer" -> button.onKey(KeyEvent.VK_PAGE_UP);
            case "office.next", "review.older" -> button.onKey(KeyEvent.VK_PAGE_DOWN);
            default -> button;
        };
    }

    /** A button that shows a setting above its name. It stands out once it is set. */
    public static TouchButton setting(
            CharSequence name, Optional<? extends CharSequence> value, CharSequence otherwise, Runnable action) {
        return new TouchButton(
                        Type.BODY,
                        () -> Wording.joined("\n", value.isPresent() ? value.get() : otherwise, name),
                        action)
                .in(value.isPresent() ? Tone.ACCENT : Tone.RAISED);
    }

    /** A few sentences in the middle of a card. */
    public static JComponent message(CharSequence text) {
        Card card = new Card("insets 16 80 16 80, fill", "[grow, fill]", "[grow, fill]");
        card.add(new Text(Type.STRONG, () -> text).centred().in(Tone.MUTED));
        return card;
    }

    /** A figure under its name, above what it means. */
    public static JComponent tile(CharSequence name, CharSequence figure, CharSequence meaning, Tone tone) {
        Card card = new Card("insets 8 16 8 16, fill, wrap 1, gap 0", "[grow, fill]", "[][][grow, fill]");
        card.add(new Text(Type.SMALL, () -> name).in(Tone.MUTED));
        card.add(new Text(Type.HEADING, () -> figure).in(tone));
        card.add(new Text(Type.SMALL, () -> meaning).in(Tone.MUTED));
        return card;
    }

    /** A row of tiles above a larger part. */
    public static JComponent underTiles(List<JComponent> tiles, JComponent rest) {
        JPanel view =
                Theme.panel("insets 0, fill, wrap 1, gap 8", "[0:0:, grow, fill]", "[116!, fill][0:0:, grow, fill]");
        view.add(across(tiles));
        view.add(rest);
        return view;
    }

    public static JComponent titled(CharSequence title, JComponent content) {
        Card card = new Card("insets 10 16 10 16, fill, wrap 1, gap 4", "[0:0:, grow, fill]", "[][0:0:, grow, fill]");
        card.add(new Text(Type.STRONG, () -> title));
        card.add(content);
        return card;
    }

    /** Such as "Supervisor". */
    public static String name(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }

    public static String time(OffsetDateTime time) {
        return TIME.format(time);
    }

    // The released forms, which take plain strings.

    public static JComponent title(String title, String detail) {
        return title((CharSequence) title, (CharSequence) detail);
    }

    public static TouchButton button(String text, Runnable action) {
        return button((CharSequence) text, action);
    }

    public static TouchButton setting(String name, Optional<String> value, String otherwise, Runnable action) {
        return setting((CharSequence) name, value, (CharSequence) otherwise, action);
    }

    public static JComponent message(String text) {
        return message((CharSequence) text);
    }

    public static JComponent tile(String name, String figure, String meaning, Tone tone) {
        return tile((CharSequence) name, (CharSequence) figure, (CharSequence) meaning, tone);
    }

    public static JComponent titled(String title, JComponent content) {
        return titled((CharSequence) title, content);
    }
}
