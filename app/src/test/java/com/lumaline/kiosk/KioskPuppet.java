package com.lumaline.kiosk;

import com.lumaline.cli.Main;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.patterns.Eventually;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.SwingUtilities;

/** Runs the real program in a JVM of its own, and works its window with real X events as {@link KioskDriver} asks. */
public final class KioskPuppet {
    private final Robot robot = new Robot();

    public KioskPuppet() throws AWTException {
        robot.setAutoWaitForIdle(false);
    }

    public static void main(String[] args) throws AWTException, IOException {
        new Thread(() -> Main.main(args), "product").start();
        Eventually.holds("the kiosk is up", () -> !showing().isEmpty());
        KioskPuppet puppet = new KioskPuppet();
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream answers = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (String line = orders.readLine(); line != null; line = orders.readLine()) {
            String[] order = line.split(" ", 2);
            answers.println(puppet.obey(order[0], order[1].replace("\\n", "\n").replace("\\t", "\t"))
                    .replace("\n", " "));
        }
        System.exit(0);
    }

    public String obey(String verb, String object) throws IOException {
        switch (verb) {
            case "type" -> object.chars().forEach(this::type);
            case "key" -> {
                robot.keyPress(Integer.parseInt(object));
                robot.keyRelease(Integer.parseInt(object));
            }
            case "press", "double-press" -> {
                Optional<Rectangle> button = onEventThread(() -> showing().stream()
                        // Until it is laid out, a new button is not where it will be.
                        .filter(part ->
                                presses(part, object) && part.getParent().isValid())
                        .map(part -> new Rectangle(part.getLocationOnScreen(), part.getSize()))
                        .findFirst());
                button.ifPresent(bounds -> press(bounds, verb.equals("press") ? 1 : 2));
                return String.valueOf(button.isPresent());
            }
            case "offers" -> {
                return onEventThread(() -> String.valueOf(showing().stream().anyMatch(part -> presses(part, object))));
            }
            case "photograph" -> {
                robot.waitForIdle();
                ImageIO.write(
                        robot.createScreenCapture(
                                new Rectangle(Toolkit.getDefaultToolkit().getScreenSize())),
                        "png",
                        new File(object));
            }
            case "smallest-button" -> {
                return onEventThread(() -> String.valueOf(showing().stream()
                        .filter(TouchButton.class::isInstance)
                        .map(part -> ((TouchButton) part).getVisibleRect())
                        .mapToInt(seen -> Math.min(seen.width, seen.height))
                        .min()
                        .orElse(0)));
            }
            default -> {
                return onEventThread(() -> showing().stream()
                        .map(part -> part instanceof Text text
                                ? text.text()
                                : part instanceof TouchButton touch ? touch.text() : "")
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("\t")));
            }
        }
        return "";
    }

    /** A button is known by its text or any line of that, or by a cell of it if it is a line of a list. */
    private static boolean presses(Component part, String name) {
        return part instanceof TouchButton touch
                ? touch.isEnabled()
                        && (touch.text().equals(name) || touch.text().lines().anyMatch(name::equals))
                : part instanceof Text text
                        && text.getParent() instanceof TouchButton
                        && text.text().equals(name);
    }

    private void press(Rectangle bounds, int times) {
        robot.mouseMove((int) bounds.getCenterX(), (int) bounds.getCenterY());
        for (int i = 0; i < times; i++) {
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
        }
        robot.waitForIdle();
    }

    /** On the American layout that Xvfb has. */
    private void type(int character) {
        int shifted = "<>^()_:".indexOf(character);
        boolean shift = shifted >= 0 || Character.isUpperCase(character);
        int key = KeyEvent.getExtendedKeyCodeForChar(shifted >= 0 ? ",.690-;".charAt(shifted) : character);
        if (shift) {
            robot.keyPress(KeyEvent.VK_SHIFT);
        }
        robot.keyPress(key);
        robot.keyRelease(key);
        if (shift) {
            robot.keyRelease(KeyEvent.VK_SHIFT);
        }
    }

    private static List<Component> showing() {
        return Arrays.stream(Window.getWindows())
                .flatMap(KioskPuppet::tree)
                .filter(Component::isShowing)
                .toList();
    }

    private static Stream<Component> tree(Component top) {
        return top instanceof Container parent
                ? Stream.concat(
                        Stream.of(top), Arrays.stream(parent.getComponents()).flatMap(KioskPuppet::tree))
                : Stream.of(top);
    }

    private static <T> T onEventThread(Supplier<T> look) {
        return CompletableFuture.supplyAsync(look, SwingUtilities::invokeLater).join();
    }
}
