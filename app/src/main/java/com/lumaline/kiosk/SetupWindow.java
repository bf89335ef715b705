package com.lumaline.kiosk;

import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.kiosk.setup.QuestionView;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.StopSignal;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.setup.Dialogue;
import com.lumaline.workstation.setup.Phrase;
import com.lumaline.workstation.setup.Question;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;

/**
 * The set-up on the touch screen. X may have lit the unit too, and nothing tells yet which screen is the kiosk's, so each
 * screen gets the same window.
 */
public final class SetupWindow implements Dialogue, AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(20);

    /** The second half of a double tap must not answer the next question. */
    static final Duration BOUNCE = Duration.ofMillis(300);

    private final Words words = new Words();
    private final StopSignal ended;
    private final Runnable demo;
    private final List<JFrame> frames = new ArrayList<>();
    private final QuestionView views = new QuestionView(words, text -> reply(() -> Optional.of(text)), this::back);
    private final WedgeScanner scanner = new WedgeScanner(this::scanned);

    /** What the person did, to be carried out on the interview's thread. It gives the answer, if it is one. */
    private CompletableFuture<Supplier<Optional<String>>> pending = CompletableFuture.completedFuture(Optional::empty);

    private Deadline takesAnswers = Deadline.after(Duration.ZERO);
    private boolean typed;

    /** These two belong to the interview's thread, as the three above do to the event thread. */
    private List<Finding> findings = List.of();

    private Optional<Phrase> doing = Optional.empty();

    private SetupWindow(StopSignal ended, Runnable demo) {
        this.ended = ended;
        this.demo = demo;
        List<Rectangle> screens = Stream.of(
                        GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
                .map(screen -> screen.getDefaultConfiguration())
                .filter(screen -> screen.getColorModel().getPixelSize() != Kiosk.UNIT_DEPTH)
                .map(GraphicsConfiguration::getBounds)
                .toList();
        Dimension size = Collections.min(screens, Comparator.comparingInt(screen -> screen.width * screen.height))
                .getSize();
        Theme.install(Math.max(
                1, Math.min(size.getWidth() / Theme.DESIGN_SIZE.width, size.getHeight() / Theme.DESIGN_SIZE.height)));
        screens.stream().map(Rectangle::getLocation).distinct().forEach(corner -> {
            JFrame frame = new JFrame("Lumaline");
            frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
            frame.enableInputMethods(false);
            frame.setFocusTraversalKeysEnabled(false);
            frame.setUndecorated(true);
            frame.setBounds(new Rectangle(corner, size));
            frames.add(frame);
        });
        setVisible(true);
    }

    /**
     * @param ended makes the person seem to have left
     * @param demo runs the demo until it is left, while this window is hidden
     */
    public static SetupWindow open(StopSignal ended, Runnable demo) {
        return CompletableFuture.supplyAsync(() -> new SetupWindow(ended, demo), SwingUtilities::invokeLater)
                .join();
    }

    @Override
    public String ask(Question question) {
        List<Finding> shown = findings;
        findings = List.of();
        Optional<String> answer = Optional.empty();
        while (answer.isEmpty()) {
            CompletableFuture<Supplier<Optional<String>>> reply = new CompletableFuture<>();
            SwingUtilities.invokeLater(() -> {
                pending = reply;
                typed = question.choices().isEmpty();
                takesAnswers = Deadline.after(BOUNCE);
                show(() -> views.asking(question, shown));
            });
            while (!reply.isDone()) {
                ended.await(POLL);
                if (ended.isRaised()) {
                    throw new Left();
                }
            }
            answer = reply.join().get();
        }
        return answer.get();
    }

    @Override
    public void busy(Phrase doing) {
        findings = List.of();
        this.doing = Optional.of(doing);
        SwingUtilities.invokeLater(() -> show(() -> views.waiting(doing, List.of())));
    }

    @Override
    public void found(List<Finding> sofar) {
        findings = sofar;
        Phrase title = doing.orElseThrow();
        SwingUtilities.invokeLater(() -> show(() -> views.waiting(title, sofar)));
    }

    private void show(Supplier<JComponent> page) {
        for (JFrame frame : frames) {
            JPanel content = new JPanel(new MigLayout(
                    "insets 10 16 14 16, fill, wrap 1, gap 10", "[0:0:, grow, fill]", "[][0:0:, grow, fill]"));
            content.add(header());
            content.add(page.get());
            frame.setContentPane(content);
            frame.revalidate();
            frame.repaint();
        }
    }

    private JComponent header() {
        JPanel header = Theme.panel("insets 0, fillx, gap 10, nogrid", "", "[64!]");
        header.add(new Text(Type.HEADING, () -> "Lumaline"), "w 140!");
        header.add(new Text(Type.STRONG, words.of("setup.title")).in(Tone.MUTED), "growx, pushx");
        BiConsumer<String, Runnable> button = (key, action) -> {
            TouchButton made = new TouchButton(Type.BODY, words.of(key), action).in(Tone.SURFACE);
            made.setEnabled(!pending.isDone() || key.equals("language"));
            header.add(made, "w 132!");
        };
        button.accept("setup.back", this::back);
        button.accept("setup.demo", () -> reply(this::runDemo));
        button.accept(
                "setup.close",
                () -> reply(() -> {
                    throw new Left();
                }));
        button.accept("language", () -> {
            words.nextLanguage();
            frames.forEach(JFrame::repaint);
        });
        return header;
    }

    private void back() {
        reply(() -> {
            throw new Back();
        });
    }

    private void scanned(String sent) {
        if (typed) {
            pending.complete(() -> Optional.of(ScanCode.read(sent, text -> false)));
        }
    }

    private void reply(Supplier<Optional<String>> action) {
        if (takesAnswers.passed()) {
            pending.complete(action);
        }
    }

    private Optional<String> runDemo() {
        SwingUtilities.invokeLater(() -> setVisible(false));
        try {
            demo.run();
        } finally {
            SwingUtilities.invokeLater(() -> setVisible(true));
        }
        return Optional.empty();
    }

    private void setVisible(boolean visible) {
        KeyboardFocusManager keys = KeyboardFocusManager.getCurrentKeyboardFocusManager();
        keys.removeKeyEventDispatcher(scanner);
        frames.forEach(frame -> frame.setVisible(visible));
        if (visible) {
            keys.addKeyEventDispatcher(scanner);
            frames.get(0).requestFocus();
        }
    }

    @Override
    public void close() {
        SwingUtilities.invokeLater(() -> {
            setVisible(false);
            frames.forEach(JFrame::dispose);
        });
    }
}
