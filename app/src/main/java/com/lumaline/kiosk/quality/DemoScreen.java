package com.lumaline.kiosk.quality;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.stations.StopSignal;
import com.lumaline.workstation.demo.DemoWeek;
import java.util.List;
import javax.swing.SwingUtilities;

/** Fills the demo with a week of runs. It does so on the bench's thread, so that no other test can come between. */
final class DemoScreen {
    private final Office office;
    private final Worker bench;
    private final StopSignal closing;
    private final TouchButton fill =
            Layouts.button(say("quality.run-week"), this::fill).in(Tone.ACCENT);
    private final Card card = new Card("insets 16 80 16 80, fill", "[grow, fill]", "[grow, fill]");
    private Wording state = say("quality.simulated-units-go");

    DemoScreen(Office office, Worker bench, StopSignal closing) {
        this.office = office;
        this.bench = bench;
        this.closing = closing;
        card.add(new Text(Type.STRONG, () -> state).centred().in(Tone.MUTED));
    }

    void show() {
        office.pane()
                .show(Layouts.screen(
                        Layouts.title(say("quality.fill-demo"), say("quality.so-that-there")), card, List.of(fill)));
    }

    private void fill() {
        tell(say("quality.testing-week-units"), false);
        bench.submit(
                () -> DemoWeek.fill(
                        office.station(),
                        DemoWeek.USUAL_UNITS_A_SHIFT,
                        done -> SwingUtilities.invokeLater(
                                () -> tell(say("quality.testing-week-units-of", Math.round(100 * done)), false)),
                        closing),
                runs -> tell(say("quality.added-runs-see", runs), true),
                problem -> tell(Wording.fault(problem), true));
    }

    private void tell(Wording text, boolean done) {
        state = text;
        fill.setEnabled(done);
        card.repaint();
    }
}
