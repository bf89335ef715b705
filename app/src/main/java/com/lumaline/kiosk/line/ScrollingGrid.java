package com.lumaline.kiosk.line;

import com.lumaline.kiosk.parts.Theme;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Objects;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Cells of one size that are replaced now and then. The place that was scrolled to and the focus stay. */
final class ScrollingGrid {
    private static final int GAP = 8;

    private final JPanel grid = new JPanel();
    private final JScrollPane view;

    ScrollingGrid() {
        JPanel top = Theme.panel("insets 0, fillx", "[0:0:, grow, fill]", "");
        top.add(grid);
        grid.setOpaque(false);
        view = new JScrollPane(top, JScrollPane.VERTICAL_SCROLLBAR_AS_NEEDED, JScrollPane.HORIZONTAL_SCROLLBAR_NEVER);
        view.setBorder(null);
        view.getVerticalScrollBar().setUnitIncrement(Theme.px(24));
    }

    JComponent view() {
        return view;
    }

    int columnsFor(int leastWidth) {
        return Math.max(1, view.getWidth() / Theme.px(leastWidth + GAP));
    }

    /** In the design's pixels, if so many rows are to be seen at once. */
    int heightFor(int rows) {
        return (int) ((view.getHeight() + Theme.px(GAP)) * 100L / Theme.px(100) / rows) - GAP - 2;
    }

    void show(List<JComponent> cells, int columns, int height) {
        int focused = List.of(grid.getComponents())
                .indexOf(Objects.requireNonNullElse(
                        KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner(), grid));
        grid.removeAll();
        grid.setLayout(new GridLayout(0, columns, Theme.px(GAP), Theme.px(GAP)));
        for (JComponent cell : cells) {
            cell.setPreferredSize(new Dimension(1, Theme.px(height)));
            cell.addFocusListener(new FocusAdapter() {
                @Override
                public void focusGained(FocusEvent event) {
                    if (event.getCause() != FocusEvent.Cause.UNKNOWN) {
                        grid.scrollRectToVisible(cell.getBounds());
                    }
                }
            });
            grid.add(cell);
        }
        if (focused >= 0 && focused < cells.size()) {
            cells.get(focused).requestFocusInWindow();
        }
        view.validate();
        view.repaint();
    }
}
