package com.lumaline.kiosk;

import com.lumaline.kiosk.doctor.DoctorPage;
import com.lumaline.kiosk.export.ExportPage;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.OfficePage;
import com.lumaline.kiosk.operator.OperatorFlow;
import com.lumaline.kiosk.operator.OperatorPage;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.kiosk.quality.QualityPage;
import com.lumaline.kiosk.review.ReviewPage;
import com.lumaline.run.Intake;
import com.lumaline.stations.StopSignal;
import com.lumaline.workstation.Workstation;
import com.lumaline.workstation.doctor.Doctor;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;

/** The frame: header, pages and status bar. It fills a real station's screen, and is a window in the demo. */
final class KioskWindow {
    private static final int IDLE_LOOK_MILLIS = 1000;

    private final JFrame frame = new JFrame("Lumaline");
    private final Words words;
    private final JPanel pageHolder = new JPanel(new BorderLayout());
    private final OperatorFlow flow;
    private final StatusWatch watch;
    private final OperatorPage operatorPage;
    private final Header header;
    private final WedgeScanner scanner = new WedgeScanner(this::scanned);
    private final boolean demo;
    private final Intake intake;
    private final Office office;
    private final StopSignal closing = new StopSignal();
    private final Timer idleWatch = new Timer(IDLE_LOOK_MILLIS, event -> lookForIdleness());
    private final AWTEventListener touches = event -> touched();
    private Runnable leave = () -> {};
    private Page front;

    KioskWindow(Workstation station, OperatorFlow flow, StatusWatch watch, Worker bench, Worker officeWorker) {
        this.flow = flow;
        this.words = new Words(station.bench().station().language());
        Wording.use(words, frame);
        this.demo = station.bench().simulated();
        this.watch = watch;
        operatorPage =
                new OperatorPage(flow, words, station.bench().simulation(), watch::notice, watch::lasting, watch::owed);
        front = operatorPage;
        intake = station.intake();
        office = new Office(station, words, officeWorker, this::isSerial);
        List<Page> pages = List.of(
                operatorPage,
                ReviewPage.of(office, this::measure, () -> leave.run()),
                QualityPage.of(office, flow, bench, closing),
                ExportPage.of(office),
                new DoctorPage(
                        new Doctor(station.bench(), station.uplink(), station.clock(), Optional.of(station.storage())),
                        bench,
                        flow::running,
                        words));
        header = new Header(station.bench(), words, pages, this::bringForward, frame::repaint);
        pageHolder.setOpaque(false);
        JPanel content = new JPanel(new MigLayout(
                "insets 10 16 14 16, fill, wrap 1, gap 10", "[0:0:, grow, fill]", "[][0:0:, grow, fill][]"));
        content.add(header.view());
        content.add(pageHolder);
        content.add(StatusBar.of(watch, flow, words));
        frame.setContentPane(content);
        flow.onChange(() -> {
            watch.runsChanged();
            refresh();
        });
        watch.onChange(this::refresh);
        bringForward(operatorPage);
        show();
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(scanner);
        station.bench()
                .accessories()
                .scanner()
                .ifPresent(serial -> serial.listen(text -> SwingUtilities.invokeLater(() -> scanned(text))));
        Toolkit.getDefaultToolkit().addAWTEventListener(touches, AWTEvent.MOUSE_EVENT_MASK);
        idleWatch.start();
        watch.start();
    }

    private void show() {
        Rectangle screen = frame.getGraphicsConfiguration().getBounds();
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        // An input method would hold back the scanner's keys as the start of a word.
        frame.enableInputMethods(false);
        frame.setFocusTraversalKeysEnabled(false);
        if (demo) {
            frame.setSize(
                    Math.min(screen.width, Theme.px(Theme.DESIGN_SIZE.width)),
                    Math.min(screen.height, Theme.px(Theme.DESIGN_SIZE.height)));
            frame.setLocationRelativeTo(null);
        } else {
            frame.setUndecorated(true);
            frame.setBounds(screen);
            frame.getGraphicsConfiguration().getDevice().setFullScreenWindow(frame);
            keepKeyboard();
        }
        frame.setVisible(true);
        frame.requestFocus();
    }

    /**
     * With no window manager nobody hands the focus back after another program has had it. Keys then follow the pointer,
     * which may be on the unit's screen.
     */
    private void keepKeyboard() {
        frame.addWindowFocusListener(new WindowAdapter() {
            @Override
            public void windowLostFocus(WindowEvent event) {
                // Only a window manager can maximise.
                if (!frame.getToolkit().isFrameStateSupported(JFrame.MAXIMIZED_BOTH)) {
                    frame.requestFocus();
                }
            }
        });
    }

    /** Only the demo's window can simply be closed. On a real station a supervisor leaves by the review page. */
    void onLeave(Runnable action) {
        leave = action;
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                if (demo) {
                    action.run();
                }
            }
        });
    }

    private void touched() {
        flow.touch();
        // Work at the operator's page must not keep a supervisor signed in.
        if (!front.equals(operatorPage)) {
            office.touch();
        }
    }

    private void lookForIdleness() {
        if (office.lapse() && front instanceof OfficePage) {
            bringForward(operatorPage);
        }
    }

    private boolean isSerial(String text) {
        return text.length() <= Intake.LONGEST_SERIAL
                && !intake.profiles().covering(text).isEmpty();
    }

    private void measure(String serial) {
        bringForward(operatorPage);
        flow.measureOnly(serial, office.by().person().name());
    }

    private void scanned(String sent) {
        String text = ScanCode.read(sent, this::isSerial);
        touched();
        if (!front.takes(text) && (!text.isBlank() || front.equals(operatorPage))) {
            bringForward(operatorPage);
            flow.scanned(text);
        }
    }

    private void bringForward(Page page) {
        if (!page.equals(front) || pageHolder.getComponentCount() == 0) {
            front = page;
            pageHolder.removeAll();
            pageHolder.add(page.view());
            page.shown();
            pageHolder.revalidate();
            refresh();
        }
    }

    private void refresh() {
        header.refresh(front, flow.running());
        operatorPage.refresh();
        frame.repaint();
    }

    /** Takes no more scans, and stops any run. */
    void windDown() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(scanner);
        Toolkit.getDefaultToolkit().removeAWTEventListener(touches);
        idleWatch.stop();
        closing.raise();
        watch.stop();
        flow.abandon();
    }

    void dispose() {
        frame.dispose();
    }
}
