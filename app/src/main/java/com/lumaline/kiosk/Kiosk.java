package com.lumaline.kiosk;

import com.lumaline.kiosk.operator.Notice;
import com.lumaline.kiosk.operator.OperatorFlow;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.quality.GaugeStudy;
import com.lumaline.quality.StudyFile;
import com.lumaline.workstation.StatusReporter;
import com.lumaline.workstation.Workstation;
import java.awt.AWTError;
import java.awt.Dimension;
import java.awt.GraphicsConfiguration;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import org.slf4j.LoggerFactory;

/** The running kiosk. */
public final class Kiosk implements AutoCloseable {
    /** The most of a desktop that the demo's window takes. */
    private static final double DEMO_SHARE = 0.92;

    /** Swing cannot draw at this depth, and finds that out only as a window opens. */
    static final int UNIT_DEPTH = 30;

    private final Worker bench;
    private final Worker lookup;
    private final Worker printing = new Worker("printing");
    private final Worker speaker = new Worker("speaker");
    private final Worker office = new Worker("office");
    private final Worker status = new Worker("status");
    private final KioskWindow window;
    private final StatusReporter reporter;

    private Kiosk(Workstation station, String operator, Optional<GaugeStudy> study) {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        double fit =
                Math.min(screen.getWidth() / Theme.DESIGN_SIZE.width, screen.getHeight() / Theme.DESIGN_SIZE.height);
        // Below 1 a button would be under 64 pixels.
        Theme.install(Math.max(1, station.bench().simulated() ? DEMO_SHARE * fit : fit));
        bench = new Worker("bench");
        lookup = new Worker("lookup");
        OperatorFlow flow = new OperatorFlow(station, operator, bench, lookup, printing, speaker);
        study.ifPresent(open -> flow.follow(study));
        StatusWatch watch = new StatusWatch(station, flow::running, bench, status, printing);
        reporter = new StatusReporter(station);
        watch.onChange(() -> reporter.fault(watch.notice().map(Notice::withCode).orElse("")));
        window = new KioskWindow(station, flow, watch, bench, office);
        reporter.start();
    }

    /** Why no window can be opened here, if none can. */
    public static Optional<String> whyNoScreen() {
        try {
            if (GraphicsEnvironment.isHeadless()) {
                return Optional.of("there is no display, or this Java has no desktop support.");
            }
            Toolkit.getDefaultToolkit().getScreenSize();
            GraphicsConfiguration screen = GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getDefaultScreenDevice()
                    .getDefaultConfiguration();
            if (screen.getColorModel().getPixelSize() == UNIT_DEPTH) {
                return Optional.of(
                        "DISPLAY names a screen of depth 30, which is for the unit. Set it to the kiosk's own"
                                + " screen, of depth 24.");
            }
            screen.createCompatibleVolatileImage(1, 1).flush();
            return Optional.empty();
        } catch (AWTError | LinkageError | RuntimeException e) {
            return Optional.of("DISPLAY must name a running screen of depth 24 (" + e.getMessage() + ").");
        }
    }

    public static Kiosk open(Workstation station, String operator) {
        // Before the first scan, which would otherwise test a unit of the study as production.
        Optional<GaugeStudy> study =
                new StudyFile(station.dataFolder(), station.bench().simulated()).read(station.runs());
        return CompletableFuture.supplyAsync(() -> new Kiosk(station, operator, study), SwingUtilities::invokeLater)
                .join();
    }

    /** What to do when a person leaves the kiosk. */
    public void onLeave(Runnable action) {
        SwingUtilities.invokeLater(() -> window.onLeave(action));
    }

    /** Stops any run, and waits until it is recorded and its paperwork is done. Not for the event thread. */
    @Override
    public void close() {
        onEventThread(window::windDown);
        bench.close();
        onEventThread(window::dispose);
        reporter.close();
        lookup.close();
        status.close();
        printing.close();
        office.close();
        speaker.close();
    }

    private static void onEventThread(Runnable action) {
        try {
            SwingUtilities.invokeAndWait(action);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (InvocationTargetException e) {
            LoggerFactory.getLogger(Kiosk.class).warn("The window did not close cleanly", e);
        }
    }
}
