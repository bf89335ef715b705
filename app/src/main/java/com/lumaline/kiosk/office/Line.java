package com.lumaline.kiosk.office;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import java.awt.Insets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import net.miginfocom.swing.MigLayout;

/** One line of a list: a symbol, if it has one, and its cells, the first of them in heavy type. */
public record Line(Optional<Symbol> symbol, List<? extends CharSequence> cells) {
    public static Line of(CharSequence... cells) {
        return new Line(Optional.empty(), List.of(cells));
    }

    public static Line of(Symbol symbol, CharSequence... cells) {
        return new Line(Optional.of(symbol), List.of(cells));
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
            CharSequence cell = cells.get(i);
            ground.add(new Text(i == 0 ? first : Type.BODY, () -> cell).in(i < 2 ? Tone.TEXT : Tone.MUTED));
        }
        return ground;
    }

    // The released forms, which take plain strings.

    public static Line of(String... cells) {
        return of((CharSequence[]) cells);
    }

    public static Line of(Symbol symbol, String... cells) {
        return of(symbol, (CharSequence[]) cells);
    }
}
