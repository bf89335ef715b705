package com.lumaline.kiosk.office;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import java.awt.Insets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import net.miginfocom.swing.MigLayout;

/**
 * One line of a list: a symbol, if it has one, and its cells, the first of them in heavy type.
 *
 * @param wordings the cells as they are shown, which may follow the kiosk's language
 * @param flag a word or two on yellow at the line's end; empty for none
 */
public record Line(
        Optional<Symbol> symbol, List<String> cells, List<? extends CharSequence> wordings, CharSequence flag) {
    public Line(Optional<Symbol> symbol, List<String> cells, List<? extends CharSequence> wordings) {
        this(symbol, cells, wordings, "");
    }

    public Line(Optional<Symbol> symbol, List<String> cells) {
        this(symbol, cells, cells);
    }

    public static Line of(CharSequence... cells) {
        return worded(Optional.empty(), cells);
    }

    public static Line of(Symbol symbol, CharSequence... cells) {
        return worded(Optional.of(symbol), cells);
    }

    private static Line worded(Optional<Symbol> symbol, CharSequence... cells) {
        return new Line(symbol, Stream.of(cells).map(CharSequence::toString).toList(), List.of(cells));
    }

    public Line flagged(CharSequence word) {
        return new Line(symbol, cells, wordings, word);
    }

    /** @param shares the cells' widths against each other */
    public JComponent button(Runnable action, int... shares) {
        TouchButton button = Layouts.button("", action).in(Tone.SURFACE);
        button.setMargin(new Insets(0, 0, 0, 0));
        return fill(button, Type.STRONG, shares);
    }

    /** A line that is only to be read. */
    public JComponent plain(int... shares) {
        return fill(new Card("", "", ""), Type.BODY, shares);
    }

    private JComponent fill(JComponent ground, Type first, int[] shares) {
        String columns = Arrays.stream(shares)
                .mapToObj(share -> "[0:0:, grow " + share + ", fill]")
                .collect(Collectors.joining());

        ground.setLayout(new MigLayout(
                "insets 4 16 4 16, fill, gap 14",
                (symbol.isPresent() ? "[28!, fill]" : "") + columns,
                "[0:0:, grow, fill]"));
        symbol.ifPresent(ground::add);
        for (int i = 0; i < cells.size(); i++) {
            CharSequence cell = wordings.get(i);
            Text text = new Text(i == 0 ? first : Type.BODY, () -> cell).in(i < 2 ? Tone.TEXT : Tone.MUTED);
            ground.add(i == cells.size() - 1 && !flag.isEmpty() ? withFlag(text) : text);
        }
        return ground;
    }

    /** The flag takes its room from the last cell, so that the others stay in line with the rest of the list. */
    private JComponent withFlag(Text last) {
        Card badge = new Card(() -> Tone.WARNING, "insets 0 8 0 8, fill", "[grow, fill]", "[grow, fill]");
        badge.add(new Text(Type.BODY, () -> flag).centred().in(Tone.WARNING.ink()));
        JComponent both = Theme.panel("insets 0, fill, gap 8", "[0:0:, grow, fill][130!, fill]", "[0:0:, grow]");
        both.add(last, "growy");
        both.add(badge, "h 36!");
        return both;
    }

    // The released forms, which take plain strings.

    public static Line of(String... cells) {
        return of((CharSequence[]) cells);
    }

    public static Line of(Symbol symbol, String... cells) {
        return of(symbol, (CharSequence[]) cells);
    }
}
