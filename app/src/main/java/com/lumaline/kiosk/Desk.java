package com.lumaline.kiosk;

import com.lumaline.kiosk.export.ExportPage;
import com.lumaline.kiosk.line.LinePage;
import com.lumaline.kiosk.line.Links;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.kiosk.quality.DeskQuality;
import com.lumaline.kiosk.review.DeskReview;
import com.lumaline.workstation.Workstation;
import com.lumaline.workstation.desk.LineSurvey;
import java.awt.AWTEvent;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;

/** The running desk: the supervisor's pages in a window of an office PC. */
public final class Desk implements AutoCloseable {
    /** A pointer needs less room than a gloved finger. */
    private static final double SCALE = 0.8;

    /** In the design's pixels. A screen with more lines than this calls for has smaller pixels, rather than more room. */
    private static final double USUAL_LINES = 1200;

    /** In the design's pixels: what stands above and below a list, and one of its rows. */
    private static final int AROUND_A_LIST = 242;

    private static final int ROW = 62;
    private static final int IDLE_LOOK_MILLIS = 1000;

    private final Worker officeWorker = new Worker("office");
    private final Worker lineWorker = new Worker("line");
    private final JFrame frame = new JFrame("Lumaline desk");
    private final JPanel holder = new JPanel(new BorderLayout());
    private final Office office;
    private final LinePage line;
    private final Header header;
    private final AWTEventListener use;
    private final Timer idleWatch = new Timer(IDLE_LOOK_MILLIS, event -> lookForIdleness());

    private Desk(Workstation desk, LineSurvey survey, Runnable leave) {
        Words words = new Words(desk.bench().station().language());
        Wording.use(words, frame);
        office = Office.ofDesk(desk, words, officeWorker);
        DeskReview review = new DeskReview(office);
        DeskQuality quality = new DeskQuality(office);
        line = new LinePage(survey::read, lineWorker, new Links(review, quality, this::bringForward, this::showLine));
        List<Page> pages = List.of(line, review.page(), quality.page(), ExportPage.of(office));
        header = new Header(desk.bench(), words, pages, this::show, frame::repaint);
        for (int i = 0; i < pages.size(); i++) {
            Page page = pages.get(i);
            frame.getRootPane()
                    .registerKeyboardAction(
                            event -> show(page),
                            KeyStroke.getKeyStroke(KeyEvent.VK_F1 + i, 0),
                            JComponent.WHEN_IN_FOCUSED_WINDOW);
        }
        holder.setOpaque(false);
        JPanel content = new JPanel(new MigLayout(
                "insets 10 16 14 16, fill, wrap 1, gap 10", "[0:0:, grow, fill]", "[][0:0:, grow, fill]"));
        content.add(header.view());
        content.add(holder);
        content.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                Theme.stretchLists(100 * (content.getHeight() - Theme.px(AROUND_A_LIST)) / Theme.px(ROW * Pager.ROWS));
            }
        });
        frame.setContentPane(content);
        use = event -> office.touch();
        Toolkit.getDefaultToolkit().addAWTEventListener(use, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.KEY_EVENT_MASK);
        idleWatch.start();
        showLine();
        openWindow(leave);
    }

    /** @param leave is run when a person closes the window */
    public static Desk open(Workstation desk, LineSurvey survey, Runnable leave) {
        return CompletableFuture.supplyAsync(
                        () -> {
                            Theme.installForDesk(Math.max(SCALE, screen().height / USUAL_LINES));
                            return new Desk(desk, survey, leave);
                        },
                        SwingUtilities::invokeLater)
                .join();
    }

    private static Rectangle screen() {
        return GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    }

    private void openWindow(Runnable leave) {
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                leave.run();
            }
        });
        frame.setMinimumSize(new Dimension(Theme.px(Theme.DESIGN_SIZE.width), Theme.px(Theme.DESIGN_SIZE.height)));
        frame.setBounds(screen());
        frame.setExtendedState(JFrame.MAXIMIZED_BOTH);
        frame.setVisible(true);
        frame.requestFocus();
    }

    private void lookForIdleness() {
        if (office.lapse()) {
            showLine();
        }
    }

    private void showLine() {
        show(line);
    }

    private void show(Page page) {
        bringForward(page);
        page.shown();
    }

    private void bringForward(Page page) {
        // So that the keys have somewhere to go once the page that has the focus is gone.
        holder.requestFocusInWindow();
        holder.removeAll();
        holder.add(page.view());
        holder.revalidate();
        header.refresh(page, false);
        frame.repaint();
    }

    /** Waits for a decision that is being recorded. Not for the event thread. */
    @Override
    public void close() {
        CompletableFuture.runAsync(
                        () -> {
                            Toolkit.getDefaultToolkit().removeAWTEventListener(use);
                            idleWatch.stop();
                            line.stop();
                            frame.dispose();
                        },
                        SwingUtilities::invokeLater)
                .join();
        officeWorker.close();
        lineWorker.close();
    }
}
