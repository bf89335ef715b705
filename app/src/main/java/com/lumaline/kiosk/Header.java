package com.lumaline.kiosk;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.stations.bench.Bench;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The station's name, the mark of a simulated bench, the way to other pages and the language. */
final class Header {
    private final JPanel view = Theme.panel("insets 0, fillx, gap 10, nogrid", "", "[64!]");
    private final Map<Page, TouchButton> buttons = new LinkedHashMap<>();

    Header(Bench bench, Words words, List<Page> pages, Consumer<Page> choose, Runnable languageChanged) {
        view.add(new Text(Type.HEADING, () -> "Lumaline"), "w 140!");
        view.add(new Text(Type.STRONG, bench.station()::name).in(Tone.MUTED), "growx, pushx");
        if (bench.simulated()) {
            Card badge = new Card(() -> Tone.SIMULATED, "insets 0 12 0 12, fill", "[grow, fill]", "[grow, fill]");
            badge.add(new Text(Type.BODY, words.of("simulated")).centred());
            view.add(badge, "w 150!, h 38!, gapright 8");
        }
        for (Page page : pages) {
            TouchButton button = new TouchButton(Type.BODY, words.of(page.key()), () -> choose.accept(page));
            buttons.put(page, button);
            view.add(button, Theme.atDesk() ? "w 128!" : "w 112!");
        }
        Runnable nextLanguage = () -> {
            words.nextLanguage();
            languageChanged.run();
        };
        view.add(new TouchButton(Type.BODY, words.of("language"), nextLanguage).in(Tone.SURFACE), "w 112!");
    }

    JComponent view() {
        return view;
    }

    /** No other page can be opened while a test runs. */
    void refresh(Page front, boolean running) {
        buttons.forEach((page, button) ->
                button.in(page.equals(front) ? Tone.ACCENT : Tone.SURFACE).setEnabled(!running || page.equals(front)));
    }
}
