package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.stations.bench.Simulation;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Waiting for a scan. */
final class ScanView {
    private ScanView() {}

    static JComponent of(List<Simulation.Sample> samples, OperatorFlow flow, Words words) {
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
        if (known && !samples.isEmpty()) {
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
}
