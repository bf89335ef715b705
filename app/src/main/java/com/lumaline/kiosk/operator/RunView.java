package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import java.awt.BorderLayout;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** A test under way: the pattern in miniature, the step, the time left, and each reading against its limit. */
final class RunView extends JPanel {
    private static final int REFRESH_MILLIS = 100;
    private static final int PROGRESS_STEPS = 1000;

    private final LiveRun run;
    private final Words words;
    private final boolean simulated;
    private final JProgressBar bar = new JProgressBar(0, PROGRESS_STEPS);
    private final JPanel lower = new JPanel(new BorderLayout());
    private final JComponent plot;
    private final CheckList checks;
    private final Timer timer = new Timer(REFRESH_MILLIS, event -> refresh());
    private Optional<LiveRun.Question> asking = Optional.empty();

    RunView(LiveRun run, Words words, boolean simulated) {
        super(new MigLayout("insets 0, fill, gap 10", "[grow, fill][46%!, fill]", "[grow, fill][]"));
        this.run = run;
        this.words = words;
        this.simulated = simulated;
        this.plot = new LivePlot(run, words);
        this.checks = new CheckList(words);
        setOpaque(false);
        lower.setOpaque(false);
        lower.add(plot);
        Card now = new Card(
                "insets 18, fill, gap 18 6",
                "[256!, fill][grow, fill]",
                "[144!, fill]14[10!, fill]6[34!, fill]2[grow, fill]");
        JPanel titles = Theme.panel("insets 0, fill, wrap 1, gap 0", "[grow, fill]", "[][grow, fill][]");
        titles.add(new Text(Type.STRONG, run.order()::serial).in(Tone.MUTED));
        titles.add(new Text(Type.HEADING, this::step));
        titles.add(new Text(Type.STRONG, this::timeLeft).in(Tone.TRACE));
        now.add(new Miniature(
                () -> run.latest().flatMap(latest -> latest.progress().frame())));
        now.add(titles, "wrap");
        now.add(bar, "span");
        now.add(new Text(Type.STRONG, this::waiting).in(Tone.WARNING), "span");
        now.add(lower, "span, h 0:0:");
        add(now, "span 1 2");
        add(checks.view(), "wrap, h 0:0:");
        add(new TouchButton(Type.HEADING, this::stopWord, run::pressStop));
    }

    @Override
    public void addNotify() {
        super.addNotify();
        timer.start();
    }

    @Override
    public void removeNotify() {
        timer.stop();
        super.removeNotify();
    }

    private void refresh() {
        run.latest().ifPresent(latest -> {
            double planned = latest.progress().left().toMillis();
            double gone = planned == 0 ? 0 : 1 - left(latest).toMillis() / planned;
            bar.setValue((int) (PROGRESS_STEPS
                    * (latest.progress().done() + (1 - latest.progress().done()) * gone)));
            checks.show(latest.checks());
        });
        if (!run.question().equals(asking)) {
            asking = run.question();
            lower.removeAll();
            lower.add(
                    asking.map(question -> PromptView.of(question, run, words)).orElse(plot));
            lower.revalidate();
        }
        repaint();
    }

    private String step() {
        return run.latest()
                .map(latest -> latest.progress().step())
                .map(step -> words.find(List.of("step." + step.id(), "check." + step.id()))
                        .orElse(step.title()))
                .orElse(words.say("step.prepare"));
    }

    private String waiting() {
        return run.latest()
                .flatMap(latest -> latest.progress().waitingFor())
                .map(wait -> words.say("wait." + wait))
                .orElse("");
    }

    private String timeLeft() {
        return run.latest()
                .map(this::left)
                .map(left -> words.say(
                        "run.left",
                        String.format(
                                Locale.ROOT,
                                "%d:%02d",
                                left.plusMillis(999).toMinutes(),
                                left.plusMillis(999).toSecondsPart())))
                .orElse("");
    }

    /** A real bench reports only between waits, so the screen counts down by itself. */
    private Duration left(LiveRun.Snapshot latest) {
        Duration left = latest.progress()
                .left()
                .minusNanos(simulated || asking.isPresent() ? 0 : System.nanoTime() - latest.atNanos());
        return left.isNegative() ? Duration.ZERO : left;
    }

    private String stopWord() {
        if (run.stop().isRaised()) {
            return words.say("stop.stopping");
        }
        return words.say(run.awaitsConfirmation() ? "stop.confirm" : "stop");
    }
}
