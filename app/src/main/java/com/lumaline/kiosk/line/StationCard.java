package com.lumaline.kiosk.line;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Chart;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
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
        badge.add(new Text(Type.STRONG, () -> plantAway ? "Not known" : condition())
                .centred()
                .in(ground.ink()));
        card.add(badge, "h 44!");
        results();
        upkeep();
        fact(
                "Drift",
                station.drift()
                        .worst()
                        .map(Capability::title)
                        .orElse(station.drift().checks().isEmpty() ? "Too few units" : "None"),
                station.drift().drifting());
        card.add(facts);
        charted.ifPresent(check -> {
            card.add(new Text(Type.SMALL, check::title).in(Tone.MUTED), "gaptop 10");
            card.add(chart(check.chart().orElseThrow()), "grow, pushy, h 0:0:");
        });
        return card;
    }

    private String condition() {
        return switch (station.condition()) {
            case SILENT -> "Silent for %s".formatted(length(station.quiet()));
            case STOPPED -> "Stopped";
            case NOT_READY -> "Not ready";
            case TESTING -> station.drift().drifting() ? "Testing, and drifting" : "Testing";
            case READY -> station.drift().drifting() ? "Ready, and drifting" : "Ready";
            case SENDING -> station.drift().drifting() ? "Sending results, and drifting" : "Sending results";
            case CLOSED -> "Closed for %s".formatted(length(station.quiet()));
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
        fact("Last unit", station.lastRun().map(RunRow::serial).orElse(UNKNOWN), false);
        fact(
                "Its result",
                station.lastRun()
                        .map(run -> {
                            ZonedDateTime at = run.startedAt().atZoneSameInstant(now.getZone());
                            return "%s at %s"
                                    .formatted(
                                            run.outcome(),
                                            at.toLocalDate().equals(now.toLocalDate())
                                                    ? TIME.format(at)
                                                    : Layouts.time(at.toOffsetDateTime()));
                        })
                        .orElse(UNKNOWN),
                station.lastRun().filter(run -> run.outcome() != Outcome.PASS).isPresent());
        fact(
                "Shift's yield",
                station.units() == 0
                        ? UNKNOWN
                        : "%s, %s of %s"
                                .formatted(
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
                "Backlog",
                sending.map(StationCard::backlog).orElse(UNKNOWN),
                sending.filter(said -> said.parked() > 0 || !said.problem().isEmpty())
                        .isPresent());
        Optional<StationStatus.Golden> golden = station.presentStatus().map(StationStatus::golden);
        fact(
                "Golden check",
                golden.map(StationCard::golden).orElse(UNKNOWN),
                golden.filter(said -> said != StationStatus.Golden.PASSED && said != StationStatus.Golden.NOT_ASKED)
                        .isPresent());
        fact(
                "Calibration",
                status.map(said -> said.calibrationDue().equals(LocalDate.MAX)
                                ? "No due date"
                                : "Due %s".formatted(said.calibrationDue()))
                        .orElse(UNKNOWN),
                status.filter(said -> dueSoon(said, now.toLocalDate())).isPresent());
        fact(
                "Disk",
                status.map(said -> "%s GB free".formatted(Figures.fixed(said.freeBytes() / 1e9, 1)))
                        .orElse(UNKNOWN),
                status.filter(said -> !said.storageProblem().isEmpty()).isPresent());
    }

    private static String backlog(StationStatus.Sending sending) {
        if (sending.parked() > 0) {
            return "%s waiting, %s parked".formatted(sending.waiting(), sending.parked());
        }
        return sending.waiting() == 0 ? "All sent" : "%s waiting".formatted(sending.waiting());
    }

    private static String golden(StationStatus.Golden golden) {
        return switch (golden) {
            case NOT_ASKED -> "Not asked for";
            case NONE_CHOSEN -> "No golden unit";
            case DUE -> "Due";
            case FAILED -> "Failed";
            case PASSED -> "Passed this shift";
        };
    }

    private void fact(String name, String value, boolean warning) {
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
                Axis.around("latest units", Arrays.stream(units)),
                Axis.around(
                        Figures.unit(limit.unit()),
                        DoubleStream.concat(
                                Arrays.stream(values).filter(limit::admits),
                                DoubleStream.of(
                                        limit.value(), control.baseline().mean()))));
        chart.level("Limit", limit.value(), Tone.ALERT);
        IntStream.range(0, values.length)
                .filter(unit -> limit.admits(values[unit]))
                .forEach(unit -> chart.dot(units[unit], values[unit], 5, stale ? Tone.NEUTRAL : Tone.TRACE));
        chart.line(
                "Trend",
                units,
                Arrays.copyOfRange(control.trend(), from, count),
                stale ? Tone.MUTED : station.drift().drifting() ? Tone.WARNING : Tone.TEXT);
        return chart;
    }

    static boolean dueSoon(StationStatus status, LocalDate today) {
        return !status.calibrationDue().isAfter(today.plusDays(CALIBRATION_NOTICE_DAYS));
    }

    static String length(Duration time) {
        if (time.toHours() >= 48) {
            return "%s days".formatted(time.toDays());
        }
        return time.toHours() >= 2 ? "%s h".formatted(time.toHours()) : "%s min".formatted(time.toMinutes());
    }
}
