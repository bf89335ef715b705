package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.bench.Simulation;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Waiting for a scan. */
final class ScanView {
    private static final int OWED_SHOWN = 8;

    private ScanView() {}

    /** @param owed present at a certification station, which shows those in place of the simulated units */
    static JComponent of(
            List<Simulation.Sample> samples, Optional<Map<String, UnitStanding>> owed, OperatorFlow flow, Words words) {
        boolean known = flow.operator().isPresent();
        JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 10", "[grow, fill]", "[grow, fill][]");
        Card invitation = new Card("insets 12 24 20 24, fill, wrap 1, gap 4", "[grow, fill]", "push[][][]16[]push");
        invitation.add(
                new Symbol(() -> known ? Symbol.Form.BARCODE : Symbol.Form.BADGE, () -> Tone.TRACE), "h 40:110:");
        invitation.add(new Text(Type.TITLE, words.of(known ? "scan.title" : "scan.badge")).centred());
        invitation.add(new Text(Type.BODY, words.of(known ? "scan.hint" : "scan.badge-hint"))
                .centred()
                .in(Tone.MUTED));
        JPanel buttons = Theme.panel("insets 0, align center, gap 10", "[300!, fill]", "");
        buttons.add(new TouchButton(Type.STRONG, words.of("scan.keyboard"), () -> flow.enter(new Stage.Typing())));
        if (flow.badged()) {
            buttons.add(new TouchButton(Type.STRONG, words.of("sign-out"), flow::signOut));
        }
        invitation.add(buttons);
        view.add(invitation);
        if (owed.isPresent()) {
            view.add(waiting(owed.get(), words));
        } else if (known && !samples.isEmpty()) {
            JPanel units = Theme.panel("insets 0, fillx, wrap 4, gap 10", "[grow, fill, sg]", "");
            units.add(new Text(Type.BODY, words.of("scan.samples")).in(Tone.MUTED), "span");
            for (Simulation.Sample sample : samples) {
                units.add(
                        new TouchButton(
                                Type.STRONG,
                                () -> sample.serial() + "\n" + words.say("sample." + sample.description()),
                                () -> flow.scanned(sample.serial())),
                        "h 76!");
            }
            view.add(units);
        }
        return view;
    }

    /** They are not buttons: the unit that is on the bench must be scanned. */
    private static JComponent waiting(Map<String, UnitStanding> owed, Words words) {
        JPanel units = Theme.panel(
                "insets 0, fillx, wrap 4, gap 10",
                "[0:0:, grow, fill, sg][0:0:, grow, fill, sg][0:0:, grow, fill, sg][0:0:, grow, fill, sg]",
                "");
        units.add(new Text(Type.STRONG, () -> words.say("scan.owed", owed.size())), "span");
        owed.entrySet().stream().limit(OWED_SHOWN).forEach(unit -> {
            UnitEvent debt = unit.getValue().debts().get(0);
            Card card = new Card("insets 6 14 6 14, fill, wrap 1, gap 0", "[0:0:, grow, fill]", "");
            card.add(new Text(Type.STRONG, unit::getKey));
            card.add(new Text(Type.BODY, words.of("plan." + debt.plan())).in(Tone.MUTED));
            card.add(new Text(
                            Type.SMALL,
                            () -> debt.station() + ", "
                                    + debt.at()
                                            .toLocalDateTime()
                                            .truncatedTo(ChronoUnit.MINUTES)
                                            .toString()
                                            .replace('T', ' '))
                    .in(Tone.MUTED));
            units.add(card, "h 92!");
        });
        return units;
    }
}
