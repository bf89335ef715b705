package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.OnScreenKeyboard;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.bench.Simulation;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Shows the view of the flow's present stage, under any notice. */
public final class OperatorPage implements Page {
    private final OperatorFlow flow;
    private final Words words;
    private final List<Simulation.Sample> samples;
    private final boolean simulated;
    private final Supplier<Optional<Notice>> standingNotice;
    private final Supplier<Optional<Notice>> parked;
    private final Supplier<Optional<Map<String, UnitStanding>>> owed;
    private final JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 10, hidemode 3", "[grow, fill]", "");
    private final JPanel banners = Theme.panel("insets 0, fillx, wrap 1, gap 6", "[grow, fill]", "");
    private final JPanel stageHolder = new JPanel(new BorderLayout());
    private List<Notice> told = List.of();
    private List<Object> shown = List.of();

    /**
     * @param standingNotice what is wrong with the station, shown between tests when there is no other notice
     * @param parked a result that the MES refused, or a disk or backup that needs attention; it can stand for days, so every other notice comes before it
     */
    public OperatorPage(
            OperatorFlow flow,
            Words words,
            Optional<Simulation> simulation,
            Supplier<Optional<Notice>> standingNotice,
            Supplier<Optional<Notice>> parked) {
        this(flow, words, simulation, standingNotice, parked, Optional::empty);
    }

    /** @param owed for a certification station, the units that wait for it, longest first */
    public OperatorPage(
            OperatorFlow flow,
            Words words,
            Optional<Simulation> simulation,
            Supplier<Optional<Notice>> standingNotice,
            Supplier<Optional<Notice>> parked,
            Supplier<Optional<Map<String, UnitStanding>>> owed) {
        this.owed = owed;
        this.flow = flow;
        this.words = words;
        this.samples = simulation.map(Simulation::samples).orElse(List.of());
        this.simulated = simulation.isPresent();
        this.standingNotice = standingNotice;
        this.parked = parked;
        stageHolder.setOpaque(false);
        view.add(banners);
        view.add(stageHolder, "grow, pushy, h 0:0:");
        refresh();
    }

    @Override
    public String key() {
        return "page.test";
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public void shown() {
        flow.resume();
    }

    /** Brings the page up to date with the flow and with the station's state. */
    public void refresh() {
        List<Notice> notices = notices();
        if (!notices.equals(told)) {
            told = notices;
            banners.removeAll();
            notices.forEach(notice -> banners.add(banner(notice), height(notice, notices.size())));
        }
        banners.setVisible(!notices.isEmpty());
        List<Object> state = List.of(
                flow.stage(),
                flow.stage() instanceof Stage.Idle ? List.of(flow.operator(), flow.badged(), owed.get()) : "");
        if (!state.equals(shown)) {
            shown = state;
            stageHolder.removeAll();
            stageHolder.add(viewOf(flow.stage()));
        }
        view.revalidate();
        view.repaint();
    }

    /** A code's cause and remedy may stand above the English. */
    private static String height(Notice notice, int among) {
        if (among > 3) {
            return "h 56!";
        }
        return notice.code().isPresent() && among < 3 ? "h 96!" : "h 72!";
    }

    private JComponent banner(Notice notice) {
        Card banner = new Card(
                () -> Tone.WARNING,
                "insets 4 16 4 16, fill, gap 14",
                "[40!, fill][34%!, fill][grow, fill]",
                "[0:0:, grow, fill]");
        banner.add(new Symbol(() -> Symbol.Form.MARK_IN_TRIANGLE, () -> Tone.ON_LIGHT));
        banner.add(new Text(
                        Type.STRONG,
                        () -> words.say(notice.key(), notice.names().toArray()))
                .in(Tone.ON_LIGHT));
        banner.add(new Text(Type.BODY, notice::particulars).in(Tone.ON_LIGHT));
        return banner;
    }

    /** All that a scan or a run has to say, or else the first of what stands. */
    private List<Notice> notices() {
        if (!flow.notices().isEmpty()) {
            return flow.notices();
        }
        boolean between = flow.stage() instanceof Stage.Idle || flow.stage() instanceof Stage.Ready;
        boolean beforeScan = flow.stage() instanceof Stage.Idle || flow.stage() instanceof Stage.Ended;
        return standingNotice
                .get()
                .filter(standing -> between)
                .or(() -> beforeScan ? flow.turn() : Optional.empty())
                .or(() -> between ? flow.drift().or(parked) : Optional.empty())
                .stream()
                .toList();
    }

    private JComponent viewOf(Stage stage) {
        if (stage instanceof Stage.Ready ready) {
            return ReadyView.of(ready.order(), flow, words);
        }
        if (stage instanceof Stage.Running running) {
            return new RunView(running.run(), words, simulated);
        }
        if (stage instanceof Stage.Ended ended) {
            return new VerdictView(ended, flow, words).view();
        }
        if (stage instanceof Stage.LabelScanned label) {
            return LabelView.of(label.check(), flow, words);
        }
        if (stage instanceof Stage.Typing) {
            return new OnScreenKeyboard(
                            words,
                            typed -> typed.isEmpty()
                                    ? words.say(flow.operator().isPresent() ? "keys.title" : "keys.badge")
                                    : typed,
                            flow::scanned,
                            () -> flow.enter(new Stage.Idle()))
                    .view();
        }
        return ScanView.of(samples, owed.get(), flow, words);
    }
}
