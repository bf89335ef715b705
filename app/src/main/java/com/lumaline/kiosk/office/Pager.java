package com.lumaline.kiosk.office;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A list that turns by the page, since a gloved finger cannot work a scroll bar. */
public final class Pager<T> {
    /** As many buttons as fit between a kiosk screen's top strip and its actions. A desk has {@link Theme#rows more}. */
    public static final int ROWS = 6;

    private final List<T> items;
    private final int columns;
    private final int rows;
    private final Function<T, JComponent> cell;
    private final JPanel view = new JPanel(new BorderLayout());
    private final TouchButton earlier = Layouts.button(say("office.previous"), () -> turn(-1));
    private final TouchButton later = Layouts.button(say("office.next"), () -> turn(1));
    private Optional<JComponent> note = Optional.empty();
    private int page;
    private final Text place = new Text(Type.BODY, () -> say("office.of", page + 1, pages()))
            .centred()
            .in(Tone.MUTED);

    /** @param none what is said if there are no items */
    public Pager(List<T> items, int columns, int rows, CharSequence none, Function<T, JComponent> cell) {
        this.items = items;
        this.columns = columns;
        this.rows = rows == 1 ? 1 : Theme.rows(rows);
        this.cell = cell;
        view.setOpaque(false);
        if (items.isEmpty()) {
            view.add(Layouts.message(none));
        } else {
            turn(0);
        }
    }

    /** Puts a card of text above the list on every page. */
    public Pager<T> under(CharSequence text) {
        Card card = new Card("insets 6 16 6 16, fill", "[0:0:, grow, fill]", "[0:0:, grow, fill]");
        card.add(new Text(Type.BODY, () -> text));
        note = Optional.of(card);
        return this;
    }

    /** The whole screen, with the buttons that turn the pages after any others. */
    public JComponent screen(JComponent top, JComponent... actions) {
        List<JComponent> buttons = new ArrayList<>(List.of(actions));
        if (pages() > 1) {
            buttons.addAll(List.of(earlier, place, later));
        }
        return Layouts.screen(
                top, note.map(card -> Layouts.underTiles(List.of(card), view)).orElse(view), buttons);
    }

    /** Rows of one height, whatever their number. */
    public static JComponent grid(List<JComponent> cells, int columns, int rows) {
        JPanel grid = new JPanel(new GridLayout(rows, columns, Theme.px(8), Theme.px(rows > ROWS ? 4 : 6)));
        grid.setOpaque(false);
        cells.forEach(grid::add);
        IntStream.range(cells.size(), rows * columns).forEach(spare -> grid.add(Theme.panel("", "", "")));
        return grid;
    }

    private int pages() {
        return Math.floorDiv(items.size() - 1, rows * columns) + 1;
    }

    private void turn(int by) {
        page += by;
        earlier.setEnabled(page > 0);
        later.setEnabled(page + 1 < pages());
        view.removeAll();
        view.add(grid(
                items.stream()
                        .skip((long) page * rows * columns)
                        .limit((long) rows * columns)
                        .map(cell)
                        .toList(),
                columns,
                rows));
        view.revalidate();
        view.repaint();
        place.repaint();
    }

    // The released forms, which take plain strings.

    public Pager(List<T> items, int columns, int rows, String none, Function<T, JComponent> cell) {
        this(items, columns, rows, (CharSequence) none, cell);
    }
}
