package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.StandingWords;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.reports.LabelCheck;
import com.lumaline.run.RunStart;
import com.lumaline.standing.UnitStanding;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Whether a label that was scanned still stands. It is set apart from a verdict, so that nobody takes it for one. */
final class LabelView {
    private LabelView() {}

    static JComponent of(LabelCheck check, OperatorFlow flow, Words words) {
        RunStart run = check.record().start();
        boolean mayShip = check.due() == UnitStanding.LabelDue.PASS && check.stands();
        Tone tone = mayShip ? Tone.PASS : check.stands() ? Tone.WARNING : Tone.ALERT;
        Card card = new Card("insets 18 44 18 44, fill, gap 30 6", "[120!, fill][grow, fill]", "push[][][][]push");
        card.add(
                new Symbol(() -> mayShip ? Symbol.Form.TICK_IN_CIRCLE : Symbol.Form.MARK_IN_TRIANGLE, () -> tone),
                "span 1 4, h 120!");
        card.add(
                new Text(Type.TITLE, words.of(check.stands() ? "label.stands." + check.due() : "label.void")).in(tone),
                "wrap");
        card.add(new Text(Type.HEADING, run::serial), "wrap");
        card.add(
                new Text(
                                Type.STRONG,
                                () -> String.join(
                                        "   |   ",
                                        words.say("outcome." + check.record().outcome()),
                                        run.claim(),
                                        run.station(),
                                        run.startedAt().toLocalDate().toString()))
                        .in(Tone.MUTED),
                "wrap");
        card.add(new Text(Type.STRONG, () -> StandingWords.why(check)), "h 30:96:96");
        JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 10", "[grow, fill]", "[grow, fill][72!, fill]");
        view.add(card);
        view.add(new TouchButton(Type.STRONG, words.of("verdict.next-button"), () -> flow.enter(new Stage.Idle())));
        return view;
    }
}
