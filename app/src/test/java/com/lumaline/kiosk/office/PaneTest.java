package com.lumaline.kiosk.office;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.patterns.Eventually;
import java.awt.Component;
import java.awt.Container;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class PaneTest {
    @Test
    void thePressThatOpensAConfirmationCannotAlsoAnswerIt() {
        List<String> answers = new CopyOnWriteArrayList<>();
        try (Worker worker = new Worker("office")) {
            Pane pane = new Pane(new Words(), worker, text -> false);
            onEventThread(() -> {
                pane.confirm("Sure?", "It is for good.", "Yes", () -> answers.add("yes"), () -> answers.add("back"));
                press(pane.view(), "Yes");
                press(pane.view(), "Back");
            });
            assertThat(answers).isEmpty();

            Eventually.holds("a later press is taken", () -> {
                onEventThread(() -> press(pane.view(), "Yes"));
                return !answers.isEmpty();
            });
        }
        assertThat(answers).containsExactly("yes");
    }

    @Test
    void thePressThatOpensAKeyboardTypesNothingOnIt() {
        List<String> reasons = new CopyOnWriteArrayList<>();
        try (Worker worker = new Worker("office")) {
            Pane pane = new Pane(new Words(), worker, text -> false);
            onEventThread(() -> {
                pane.ask("Why?", reasons::add, () -> {});
                press(pane.view(), "0");
            });

            Eventually.holds("later presses are taken", () -> {
                onEventThread(() -> Stream.of("A", "OK").forEach(key -> press(pane.view(), key)));
                return !reasons.isEmpty();
            });
        }
        assertThat(reasons).containsExactly("A");
    }

    private static void press(Component part, String name) {
        if (part instanceof TouchButton button && button.text().equals(name)) {
            button.doClick(0);
        } else if (part instanceof Container parent) {
            Stream.of(parent.getComponents()).forEach(child -> press(child, name));
        }
    }

    private static void onEventThread(Runnable action) {
        CompletableFuture.runAsync(action, SwingUtilities::invokeLater).join();
    }
}
