package com.lumaline.kiosk.line;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Page;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.quality.Overview;
import com.lumaline.records.StoreException;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.workstation.desk.LineState;
import com.lumaline.workstation.desk.StationState;
import java.awt.Insets;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Timer;
import net.miginfocom.swing.MigLayout;

/** The line as it is now. It needs no sign-in, so that it can stay on a screen all day. */
public final class LinePage implements Page {
    private static final int TICK_MILLIS = 500;

    /** A line of many stations is read less often, so that a desk keeps the plant busy for at most a tenth of the time. */
    private static final int REST_FACTOR = 9;

    private static final Duration LEAST_REST = Duration.ofSeconds(2);

    /** A plant that hangs must not leave the line looking well. */
    private static final Duration OVERDUE = Duration.ofSeconds(30);

    private static final int CONCERN_HEIGHT = 96;
    private static final int CHART_HEIGHT = 200;

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private final Supplier<LineState> survey;
    private final Worker worker;
    private final Links links;
    private final ScrollingGrid stations = new ScrollingGrid();
    private final ScrollingGrid concerns = new ScrollingGrid();
    private final JPanel view =
            Theme.panel("insets 0, fill, wrap 2, gap 16 8, hidemode 3", "[0:0:, grow, fill][470:29%:29%, fill]", "");
    private final Card outage = new Card(
            () -> Tone.FAIL, "insets 6 24 6 24, fill, gap 24", "[25%!, fill][0:0:, grow, fill]", "[0:0:, grow, fill]");
    private final Timer timer = new Timer(TICK_MILLIS, event -> tick());
    private Optional<LineState> line = Optional.empty();
    private CharSequence problem = "";
    private boolean reading;
    private long beganNanos;
    private long tookNanos;
    private long dueNanos = System.nanoTime();

    /** @param worker a thread of the page's own */
    public LinePage(Supplier<LineState> survey, Worker worker, Links links) {
        this.survey = survey;
        this.worker = worker;
        this.links = links;
        outage.add(new Text(Type.HEADING, () -> say("line.plant-cannot-be-read")));
        outage.add(new Text(Type.BODY, () -> problem));
        outage.setVisible(false);
        view.add(outage, "span, h 84!");
        view.add(heading(say("review.line"), this::summary), "h 64!");
        view.add(heading(say("line.needs-supervisor"), () -> say("line.click-one-to-deal")), "h 64!");
        view.add(stations.view(), "growy, pushy, h 0:0:");
        view.add(concerns.view(), "growy, h 0:0:");
        stations.view().addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                lay();
            }
        });
        timer.start();
    }

    private static JComponent heading(Wording title, Supplier<CharSequence> detail) {
        JPanel heading = Theme.panel("insets 0 8 0 8, fill, wrap 1, gap 0", "[grow, fill]", "");
        heading.add(new Text(Type.HEADING, () -> title));
        heading.add(new Text(Type.BODY, detail::get).in(Tone.MUTED));
        return heading;
    }

    private CharSequence summary() {
        return line.<CharSequence>map(now -> {
                    long units = now.stations().stream()
                            .mapToLong(StationState::units)
                            .sum();
                    long passed = now.stations().stream()
                            .mapToLong(StationState::passedFirst)
                            .sum();
                    return say(
                            "line.as-of-stations",
                            TIME.format(now.at()),
                            now.stations().size(),
                            units,
                            Overview.percent(passed, units));
                })
                .orElse(problem.isEmpty() ? say("line.reading-plant") : "");
    }

    @Override
    public String key() {
        return "page.line";
    }

    @Override
    public JComponent view() {
        return view;
    }

    @Override
    public void shown() {
        dueNanos = System.nanoTime();
    }

    public void stop() {
        timer.stop();
    }

    private void tick() {
        long now = System.nanoTime();
        if (reading && problem.isEmpty() && now - beganNanos > OVERDUE.toNanos()) {
            problem = say("line.it-has-given", OVERDUE.toSeconds());
            lay();
        } else if (!reading && view.isShowing() && now - dueNanos >= 0) {
            reading = true;
            beganNanos = now;
            worker.submit(
                    () -> {
                        // Caught here, so that an outage does not fill the log.
                        try {
                            return Map.entry(Optional.of(survey.get()), "");
                        } catch (StoreException away) {
                            return Map.entry(Optional.<LineState>empty(), Wording.fault(away));
                        }
                    },
                    read -> took(read.getKey(), read.getValue()),
                    failure -> took(Optional.empty(), Wording.fault(failure)));
        }
    }

    private void took(Optional<LineState> read, CharSequence why) {
        long now = System.nanoTime();
        // One slow reading, as the first is, does not slow the next.
        long usual = Math.min(tookNanos, now - beganNanos);
        tookNanos = now - beganNanos;
        dueNanos = now + Math.max(LEAST_REST.toNanos(), Math.min(OVERDUE.toNanos(), REST_FACTOR * usual));
        reading = false;
        line = read.or(() -> line);
        problem = why;
        lay();
    }

    private void lay() {
        List<Concerns.Concern> open = new ArrayList<>();
        outage.setVisible(!problem.isEmpty());
        line.ifPresent(now -> {
            open.addAll(Concerns.of(now, links));
            layStations(now);
        });
        concerns.show(
                open.isEmpty() && line.isPresent() && problem.isEmpty()
                        ? List.of(Layouts.message(say("line.nothing-does")))
                        : open.stream().map(LinePage::row).toList(),
                1,
                CONCERN_HEIGHT);
        view.repaint();
    }

    /** Where they do not all fit, those in trouble come first. */
    private void layStations(LineState now) {
        List<StationState> all = new ArrayList<>(now.stations());
        if (all.isEmpty()) {
            stations.show(List.of(Layouts.message(say("line.no-station-has-been"))), 1, StationCard.HEIGHT);
            return;
        }
        int columns = Math.min(Math.max(2, all.size()), stations.columnsFor(StationCard.WIDTH));
        int room = stations.heightFor(Math.floorDiv(all.size() - 1, columns) + 1);
        if (room < StationCard.HEIGHT) {
            all.sort(Comparator.comparing(station -> station.condition().compareTo(StationState.Condition.NOT_READY) > 0
                    && !station.drift().drifting()));
        }
        boolean charts = room >= StationCard.HEIGHT + CHART_HEIGHT;
        stations.show(
                all.stream()
                        .map(station -> new StationCard(station, now.at(), !problem.isEmpty())
                                .view(
                                        links.toChart(station, now.charted(station)),
                                        charts ? now.charted(station) : Optional.empty()))
                        .toList(),
                columns,
                charts ? room : StationCard.HEIGHT);
    }

    private static JComponent row(Concerns.Concern concern) {
        JComponent row = concern.open()
                .<JComponent>map(open -> {
                    TouchButton button = Layouts.button("", open).in(Tone.SURFACE);
                    button.setMargin(new Insets(0, 0, 0, 0));
                    return button;
                })
                .orElseGet(() -> new Card("", "", ""));
        row.setLayout(new MigLayout(
                "insets 8 16 8 16, fill, gap 14 0", "[28!, fill][0:0:, grow, fill]", "[][0:0:, grow, fill]"));
        row.add(Symbol.of(() -> concern.stops() ? CheckOutcome.FAIL : CheckOutcome.INVALID), "spany 2, growy");
        row.add(new Text(Type.STRONG, concern::title), "wrap");
        row.add(new Text(Type.BODY, concern::detail).in(Tone.MUTED));
        return row;
    }
}
