package com.lumaline.kiosk;

import com.lumaline.cli.Jvm;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.patterns.kms.Port;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A kiosk on an X screen of its own, used as a person with a scanner would use it. */
public final class KioskDriver implements AutoCloseable {
    private final Xvfb screen;
    private final Process process;
    private final PrintWriter orders;
    private final BufferedReader answers;

    public KioskDriver(Size size, Object... args) {
        screen = new Xvfb(size, 24);
        ProcessBuilder builder = Jvm.of(KioskPuppet.class, args).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("DISPLAY", screen.display());
        builder.command().add(1, "-D" + Port.ROOT_PROPERTY + "=" + System.getProperty(Port.ROOT_PROPERTY, "/"));
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        orders = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
        answers = process.inputReader(StandardCharsets.UTF_8);
        await("Lumaline");
    }

    public void scan(String serial) {
        type(serial + "\n");
    }

    public void type(String keys) {
        ask("type", keys);
    }

    /** Presses a key that types nothing, by its {@code KeyEvent} code. */
    public void key(int code) {
        ask("key", String.valueOf(code));
    }

    /** Waits for the button with this text, then presses it. */
    public void press(String button) {
        Eventually.holds(
                "there is a button " + button, () -> ask("press", button).equals("true"));
    }

    public void doublePress(String button) {
        Eventually.holds(
                "there is a button " + button, () -> ask("double-press", button).equals("true"));
    }

    /** Presses a button whenever it is there, until some text on the screen starts with this. */
    public void pressUntil(String button, String text) {
        Eventually.holds("the screen shows " + text, () -> {
            ask("press", button);
            return texts().stream().anyMatch(shown -> shown.startsWith(text));
        });
    }

    /** Presses these buttons one after another. */
    public void pressAll(String... buttons) {
        Stream.of(buttons).forEach(this::press);
    }

    /** Waits for a prompt of the on-screen keyboard, and answers it on the real one. */
    public void answer(String prompt, String text) {
        await(prompt);
        scan(text);
    }

    /** Whether the program ends by itself within a minute. It may do so before it can answer, so no answer is read. */
    public boolean endsAfterPressing(String button) {
        Eventually.holds(
                "there is a button " + button, () -> ask("offers", button).equals("true"));
        orders.println("press " + button);
        return !process.onExit()
                .completeOnTimeout(process, 60, TimeUnit.SECONDS)
                .join()
                .isAlive();
    }

    /** Every text on the screen. */
    public List<String> texts() {
        return List.of(ask("texts", "").split("\t"));
    }

    /** Waits until some text on the screen starts with this. */
    public void await(String text) {
        try {
            Eventually.holds(
                    "the screen shows " + text, () -> texts().stream().anyMatch(shown -> shown.startsWith(text)));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "; it shows " + texts(), e);
        }
    }

    /** The shorter side, in pixels, of the smallest button in view. */
    public int smallestButton() {
        return Integer.parseInt(ask("smallest-button", ""));
    }

    public void photograph(Path png) {
        ask("photograph", png.toString());
    }

    private String ask(String verb, String object) {
        orders.println(verb + " " + object.replace("\n", "\\n").replace("\t", "\\t"));
        try {
            return Objects.requireNonNull(answers.readLine(), "The kiosk has ended");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends the kiosk as a TERM signal does. */
    @Override
    public void close() throws IOException {
        process.toHandle().destroy();
        process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join().destroyForcibly();
        screen.close();
    }
}
