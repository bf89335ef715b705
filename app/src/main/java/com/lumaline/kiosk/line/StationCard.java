package com.lumaline.kiosk.line;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.plant.StationStatus;
import com.lumaline.quality.Capability;
import com.lumaline.quality.ControlChart;
import com.lumaline.quality.Overview;
import com.lumaline.records.RunRow;
import com.lumaline.reports.pdf.Axis;
import com.lumaline.run.Outcome;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.workstation.desk.StationState;
import java.awt.Insets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** One station's column of the line. A click on it leads to the station's control chart. */
final class StationCard {
    /** The least size of a card, in the design's pixels. */
    static final int WIDTH = 330;

    static final int HEIGHT = 372;

    private static final int CALIBRATION_NOTICE_DAYS = 14;
    private static final int CHARTED_UNITS = 100;
    private static final String UNKNOWN = "–";
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private final StationState station;
    private final ZonedDateTime now;
    private final boolean plantAway;
    private final boolean stale;
    private final JPanel facts = Theme.panel("insets 0, fillx, wrap 2, gap 10 5", "[112!, fill][0:0:, grow, fill]", "");

    /** @param plantAway whether all of this is old news */
    StationCard(StationState station, ZonedDateTime now, boolean plantAway) {
        this.station = station;
        this.now = now;
        this.plantAway = plantAway;
        this.stale = plantAway
                || station.condition() == StationState.Condition.SILENT
                || station.condition() == StationState.Condition.CLOSED;
    }

    JComponent view(Runnable open, Optional<Capability> charted) {
        TouchButton card = Layouts.button("", open).in(Tone.SURFACE);
        card.setMargin(new Insets(0, 0, 0, 0));
        card.setLayout(new MigLayout("insets 12 16 12 16, fillx, wrap 1, gap 8", "[0:0:, grow, fill]", ""));
        card.add(new Text(Type.HEADING, station::name));
        Tone ground = plantAway ? Tone.NEUTRAL : ground();
        Card badge = new Card(() -> ground, "insets 0 12 0 12, fill", "[grow, fill]", "[grow, fill]");
        badge.add(new Text(Type.STRONG, () -> plantAway ? say("line.not-known") : condition())
                .centred()
                .in(ground.ink()));
        card.add(badge, "h 44!");
        results();
        upkeep();
        fact(
                say("quality.drift"),
                station.drift()
                        .worst()
                        .map(StationCard::title)
                        .orElse(station.drift().checks().isEmpty() ? say("line.too-few-units") : say("review.none")),
                station.drift().drifting());
        card.add(facts);
        charted.ifPresent(check -> {
            card.add(new Text(Type.SMALL, () -> title(check)).in(Tone.MUTED), "gaptop 10");
            card.add(chart(check.chart().orElseThrow()), "grow, pushy, h 0:0:");
        });
        return card;
    }

    static Wording title(Capability check) {
        return Wording.title(check.checkId(), check.title());
    }

    private Wording condition() {
        return switch (station.condition()) {
            case SILENT -> say("line.silent-for", length(station.quiet()));
            case STOPPED -> say("line.stopped");
            case NOT_READY -> say("line.not-ready");
            case TESTING -> station.drift().drifting() ? say("line.testing-and-drifting") : say("line.testing");
            case READY -> station.drift().drifting() ? say("line.ready-and-drifting") : say("line.ready");
            case SENDING ->
                station.drift().drifting() ? say("line.sending-results-and-drifting") : say("line.sending-results");
            case CLOSED -> say("line.closed-for", length(station.quiet()));
        };
    }

    private Tone ground() {
        return switch (station.condition()) {
            case SILENT, STOPPED, NOT_READY -> Tone.FAIL;
            case TESTING, READY, SENDING -> station.drift().drifting() ? Tone.WARNING : Tone.PASS;
            case CLOSED -> Tone.NEUTRAL;
        };
    }

    private void results() {
        fact(say("line.last-unit"), station.lastRun().map(RunRow::serial).orElse(UNKNOWN), false);
        fact(
                say("line.its-result"),
                station.lastRun()
                        .<CharSequence>map(run -> {
                            ZonedDateTime at = run.startedAt().atZoneSameInstant(now.getZone());
                            return say(
                                    "line.at",
                                    Wording.outcome(run.outcome().name()),
                                    at.toLocalDate().equals(now.toLocalDate())
                                            ? TIME.format(at)
                                            : Layouts.time(at.toOffsetDateTime()));
                        })
                        .orElse(UNKNOWN),
                station.lastRun().filter(run -> run.outcome() != Outcome.PASS).isPresent());
        fact(
                say("line.shift-yield"),
                station.units() == 0
                        ? UNKNOWN
                        : say(
                                "line.of",
                                Overview.percent(station.passedFirst(), station.units()),
                                station.passedFirst(),
                                station.units()),
                false);
    }

    private void upkeep() {
        Optional<StationStatus> status = station.status();
        // A station that is cut off may have any backlog by now.
        Optional<StationStatus.Sending> sending = status.filter(
                        said -> station.condition() != StationState.Condition.SILENT)
                .map(StationStatus::sending);
        fact(
                say("line.backlog"),
                sending.<CharSequence>map(StationCard::backlog).orElse(UNKNOWN),
                sending.filter(said -> said.parked() > 0 || !said.problem().isEmpty())
                        .isPresent());
        Optional<StationStatus.Golden> golden = station.presentStatus().map(StationStatus::golden);
        fact(
                say("line.golden-check"),
                golden.<CharSequence>map(StationCard::golden).orElse(UNKNOWN),
                golden.filter(said -> said != StationStatus.Golden.PASSED && said != StationStatus.Golden.NOT_ASKED)
                        .isPresent());
        fact(
                say("line.calibration"),
                status.<CharSequence>map(said -> said.calibrationDue().equals(LocalDate.MAX)
                                ? say("line.no-due-date")
                                : say("review.due", said.calibrationDue()))
                        .orElse(UNKNOWN),
                status.filter(said -> dueSoon(said, now.toLocalDate())).isPresent());
        fact(
                say("line.disk"),
                status.<CharSequence>map(said -> say("line.gb-free", Figures.fixed(said.freeBytes() / 1e9, 1)))
                        .orElse(UNKNOWN),
                status.filter(said -> !said.storageProblem().isEmpty()).isPresent());
    }

    private static Wording backlog(StationStatus.Sending sending) {
        if (sending.parked() > 0) {
            return say("line.waiting-parked", sending.waiting(), sending.parked());
        }
        return sending.waiting() == 0 ? say("line.all-sent") : say("line.waiting", sending.waiting());
    }

    private static Wording golden(StationStatus.Golden golden) {
        return switch (golden) {
            case NOT_ASKED -> say("line.not-asked-for");
            case NONE_CHOSEN -> say("line.no-golden-unit");
            case DUE -> say("line.due");
            case FAILED -> say("quality.failed");
            case PASSED -> say("line.passed-this-shift");
        };
    }

    private void fact(Wording name, CharSequence value, boolean warning) {
        facts.add(new Text(Type.SMALL, () -> name).in(Tone.MUTED));
        facts.add(new Text(Type.BODY, () -> value).in(stale ? Tone.MUTED : warning ? Tone.WARNING : Tone.TEXT));
    }

    private JComponent chart(ControlChart control) {
        int count = control.values().length;
        int from = Math.max(0, count - CHARTED_UNITS);
        double[] units = IntStream.rangeClosed(1, count - from).asDoubleStream().toArray();
        double[] values = Arrays.copyOfRange(control.values(), from, count);
        Limit limit = control.limit();
        Chart chart = new Chart(
                Axis.around("", Arrays.stream(units)),
                Axis.around(
                        Figures.unit(limit.unit()),
                        DoubleStream.concat(
                                Arrays.stream(values).filter(limit::admits),
                                DoubleStream.of(
                                        limit.value(), control.baseline().mean()))));
        chart.nameAxes(say("axis.latest-units"), Figures.unit(limit.unit()));
        chart.level(say("review.limit"), limit.value(), Tone.ALERT);
        IntStream.range(0, values.length)
                .filter(unit -> limit.admits(values[unit]))
                .forEach(unit -> chart.dot(units[unit], values[unit], 5, stale ? Tone.NEUTRAL : Tone.TRACE));
        chart.line(
                say("quality.trend"),
                units,
                Arrays.copyOfRange(control.trend(), from, count),
                stale ? Tone.MUTED : station.drift().drifting() ? Tone.WARNING : Tone.TEXT);
        return chart;
    }

    static boolean dueSoon(StationStatus status, LocalDate today) {
        return !status.calibrationDue().isAfter(today.plusDays(CALIBRATION_NOTICE_DAYS));
    }

    static Wording length(Duration time) {
        if (time.toHours() >= 48) {
            return say("review.days", time.toDays());
        }
        return time.toHours() >= 2 ? say("review.h", time.toHours()) : say("line.min", time.toMinutes());
    }
}
