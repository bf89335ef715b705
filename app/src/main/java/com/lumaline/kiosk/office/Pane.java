package com.lumaline.kiosk.office;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.OnScreenKeyboard;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.TextSource;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.TypedAnswer;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.kiosk.parts.Worker;
import java.awt.BorderLayout;
import java.awt.Component;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;

/** The part of a page in which screens follow one another. Whatever takes time is done off the event thread. */
public final class Pane {
    private static final int ARMS_AFTER_MILLIS = 500;

    private final Words words;
    private final Worker worker;
    private final Predicate<String> isSerial;
    private final JPanel holder = new JPanel(new BorderLayout());
    private final JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 6, hidemode 3", "[0:0:, grow, fill]", "");
    private final Card banner;
    private CharSequence news = "";
    private Tone tone = Tone.PASS;
    private Predicate<String> scans = scan -> false;
    private long screens;
    private boolean acting;

    Pane(Words words, Worker worker, Predicate<String> isSerial) {
        this.words = words;
        this.worker = worker;
        this.isSerial = isSerial;
        banner = new Card(() -> tone, "insets 2 16 2 16, fill", "[grow, fill]", "[grow, fill]");
        banner.add(new Text(Type.BODY, () -> news).in(() -> tone.ink()));
        banner.setVisible(false);
        holder.setOpaque(false);
        view.add(banner, "h 56!");
        view.add(holder, "grow, pushy, h 0:0:");
    }

    JComponent view() {
        return view;
    }

    boolean takes(String scanned) {
        return scans.test(scanned);
    }

    public void show(JComponent screen) {
        screens++;
        scans = scan -> false;
        banner.setVisible(false);
        if (Theme.atDesk()) {
            // Tab then starts at the new screen, and a key that is still down presses nothing on it.
            holder.requestFocusInWindow();
        }
        holder.removeAll();
        holder.add(screen);
        view.revalidate();
        view.repaint();
    }

    /** Shows what was looked up, unless the person has gone elsewhere meanwhile. */
    public <T> void load(Supplier<T> work, Consumer<T> then) {
        load(say("office.reading-records"), work, then);
    }

    public <T> void load(CharSequence meanwhile, Supplier<T> work, Consumer<T> then) {
        show(Layouts.message(meanwhile));
        long screen = screens;
        worker.submit(
                work,
                result -> {
                    if (screen == screens) {
                        boolean told = banner.isVisible();
                        then.accept(result);
                        banner.setVisible(told || banner.isVisible());
                    }
                },
                problem -> {
                    if (screen == screens) {
                        show(Layouts.message(Wording.fault(problem)));
                    }
                });
    }

    /** Changes something. A refusal leaves the screen as it is, and a second press meanwhile does nothing. */
    public <T> void attempt(Supplier<T> work, Consumer<T> then) {
        if (acting) {
            return;
        }
        acting = true;
        long screen = screens;
        worker.submit(
                work,
                result -> {
                    acting = false;
                    if (screen == screens) {
                        then.accept(result);
                    }
                },
                problem -> {
                    acting = false;
                    warn(Wording.fault(problem));
                });
    }

    /** @param work returns what to tell the person once it is done */
    public void act(TextSource work, Runnable then) {
        attempt(work::get, done -> {
            then.run();
            tell(done, Tone.PASS);
        });
    }

    public void warn(CharSequence text) {
        tell(text, Tone.WARNING);
    }

    /** Asks for text on the on-screen keyboard. A real keyboard works too, but a serial is no answer. */
    public void ask(CharSequence hint, Consumer<String> done, Runnable cancel) {
        ask(hint, false, isSerial.negate(), done, cancel);
    }

    public void askSecret(CharSequence hint, Consumer<String> done, Runnable cancel) {
        ask(hint, true, isSerial.negate(), done, cancel);
    }

    /** Asks for something that can be scanned or typed. */
    public void askCode(CharSequence hint, Consumer<String> done, Runnable cancel) {
        ask(hint, false, scan -> true, done, cancel);
    }

    private void ask(
            CharSequence hint, boolean secret, Predicate<String> wanted, Consumer<String> done, Runnable cancel) {
        if (Theme.atDesk()) {
            showQuestion(TypedAnswer.of(words, hint, secret, done, cancel));
            return;
        }
        UnaryOperator<String> shown =
                typed -> typed.isEmpty() ? Wording.in(words, hint) : secret ? "•".repeat(typed.length()) : typed;
        showQuestion(new OnScreenKeyboard(words, shown, done, cancel).view());
        scans = scan -> {
            boolean taken = !scan.isBlank() && wanted.test(scan);
            if (taken) {
                done.accept(scan);
            }
            return taken;
        };
    }

    /** Asks before something that is costly to undo. Back is on the right, under the button that asked. */
    public void confirm(
            CharSequence question, CharSequence consequence, CharSequence yes, Runnable act, Runnable back) {
        confirm(
                question,
                consequence,
                List.of(Layouts.button(yes, act).in(Tone.FAIL), Layouts.button(say("office.back"), back)));
    }

    public void confirm(CharSequence question, CharSequence consequence, List<TouchButton> answers) {
        showQuestion(Layouts.screen(Layouts.title(question, ""), Layouts.message(consequence), answers));
    }

    /** Its buttons are dead at first, so that the second half of a double press answers nothing and types nothing. */
    private void showQuestion(JComponent screen) {
        enableButtons(screen, false);
        show(screen);
        Timer arming = new Timer(ARMS_AFTER_MILLIS, event -> enableButtons(screen, true));
        arming.setRepeats(false);
        arming.start();
    }

    private static void enableButtons(Component part, boolean enabled) {
        if (part instanceof TouchButton) {
            part.setEnabled(enabled);
        } else if (part instanceof JPanel panel) {
            Arrays.stream(panel.getComponents()).forEach(child -> enableButtons(child, enabled));
        }
    }

    /** Offers a choice as a grid of buttons. */
    public <T> void offer(
            JComponent top,
            List<T> options,
            Function<T, ? extends CharSequence> name,
            Consumer<T> chosen,
            JComponent... actions) {
        show(new Pager<>(
                        options,
                        3,
                        4,
                        say("office.there-is-nothing"),
                        option -> new TouchButton(Type.STRONG, () -> name.apply(option), () -> chosen.accept(option))
                                .in(Tone.SURFACE))
                .screen(top, actions));
    }

    public void tell(CharSequence text, Tone chosen) {
        news = text;
        tone = chosen;
        banner.setVisible(true);
        view.revalidate();
        view.repaint();
    }

    // The released forms, which take plain strings.

    public <T> void load(String meanwhile, Supplier<T> work, Consumer<T> then) {
        load((CharSequence) meanwhile, work, then);
    }

    public void warn(String text) {
        warn((CharSequence) text);
    }

    public void ask(String hint, Consumer<String> done, Runnable cancel) {
        ask((CharSequence) hint, done, cancel);
    }

    public void askSecret(String hint, Consumer<String> done, Runnable cancel) {
        askSecret((CharSequence) hint, done, cancel);
    }

    public void askCode(String hint, Consumer<String> done, Runnable cancel) {
        askCode((CharSequence) hint, done, cancel);
    }

    public void confirm(String question, String consequence, String yes, Runnable act, Runnable back) {
        confirm((CharSequence) question, (CharSequence) consequence, (CharSequence) yes, act, back);
    }

    public void confirm(String question, String consequence, List<TouchButton> answers) {
        confirm((CharSequence) question, (CharSequence) consequence, answers);
    }

    public void tell(String text, Tone chosen) {
        tell((CharSequence) text, chosen);
    }

    public void act(Supplier<String> work, Runnable then) {
        act((TextSource) work::get, then);
    }

    public <T> void choose(
            JComponent top, List<T> options, Function<T, String> name, Consumer<T> chosen, JComponent... actions) {
        offer(top, options, name, chosen, actions);
    }
}
