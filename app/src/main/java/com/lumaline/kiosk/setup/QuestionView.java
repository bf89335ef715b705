package com.lumaline.kiosk.setup;

import com.lumaline.kiosk.doctor.FindingRow;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.OnScreenKeyboard;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.setup.Phrase;
import com.lumaline.workstation.setup.Question;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Lays out one moment of the set-up. Each call makes new components. */
public record QuestionView(Words words, Consumer<String> answer, Runnable back) {
    private static final int MOST_IN_A_COLUMN = 4;

    public JComponent asking(Question question, List<Finding> findings) {
        JPanel view = page(question.text());
        if (!question.problem().isEmpty()) {
            Card card =
                    new Card(() -> Tone.WARNING, "insets 6 18 6 18, fill", "[0:0:, grow, fill]", "[0:0:, grow, fill]");
            card.add(new Text(Type.BODY, () -> words.explain(question.code(), question.problem()))
                    .in(Tone.WARNING.ink()));
            view.add(card, "h 84!");
        }
        if (question.choices().isEmpty()) {
            view.add(
                    new OnScreenKeyboard(words, typed -> typed.isEmpty() ? question.usual() : typed, answer, back)
                            .view(),
                    "pushy, growy, h 0:0:");
        } else if (findings.isEmpty()) {
            view.add(choices(question, 1 + (question.choices().size() - 1) / MOST_IN_A_COLUMN), "pushy, growy, h 0:0:");
        } else {
            view.add(rows(findings), "pushy, growy, h 0:0:");
            view.add(choices(question, question.choices().size()), "h 80!");
        }
        return view;
    }

    public JComponent waiting(Phrase doing, List<Finding> findings) {
        JPanel view = page(doing);
        view.add(findings.isEmpty() ? Theme.panel("", "", "") : rows(findings), "pushy, growy, h 0:0:");
        return view;
    }

    private JPanel page(Phrase text) {
        JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 8", "[0:0:, grow, fill]", "");
        view.add(new Text(Type.HEADING, () -> say(text).lines().findFirst().orElse("")), "h 44!");
        view.add(
                new Text(Type.BODY, () -> say(text).lines().skip(1).collect(Collectors.joining(" "))).in(Tone.MUTED),
                "h 30!");
        return view;
    }

    private JComponent choices(Question question, int columns) {
        JPanel buttons =
                Theme.panel("insets 0, fillx, gap 10, wrap " + columns, "[0:0:, grow, fill, sg]", "[64:112:112, fill]");
        for (int at = 0; at < question.choices().size(); at++) {
            Phrase label = question.choices().get(at);
            String number = String.valueOf(at + 1);
            buttons.add(new TouchButton(Type.STRONG, () -> say(label), () -> answer.accept(number))
                    .in(number.equals(question.usual()) ? Tone.ACCENT : Tone.RAISED));
        }
        return buttons;
    }

    private JComponent rows(List<Finding> findings) {
        Card rows = new Card(
                "insets 10 18 10 18, fillx, wrap 3, gap 14 2", "[28!, fill][190!, fill][0:0:, grow, fill]", "[fill]");
        findings.forEach(finding -> FindingRow.add(rows, finding, words));
        return rows;
    }

    private String say(Phrase phrase) {
        return words.say(phrase.key(), phrase.details().toArray());
    }
}
