package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.StandingWords;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.records.people.Refused;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.search.Catalog;
import com.lumaline.reports.LabelCheck;
import com.lumaline.reports.Labels;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.stations.Calibration;
import com.lumaline.stations.FaultCode;
import com.lumaline.workstation.Workstation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** One stored run: its checks, readings, plots and circumstances, and what a supervisor can do about it. */
record RunScreen(Office office, RunLists lists, RunRecord record, List<RunPlot> plots, Runnable back) {
    private static final int LINES = 9;

    private enum Tab {
        CHECKS,
        READINGS,
        PLOTS,
        DETAILS
    }

    static void open(Office office, RunLists lists, UUID id, Runnable back) {
        Catalog catalog = office.catalog();
        office.pane()
                .load(
                        () -> {
                            RunRecord record = catalog.find(id).orElseThrow();
                            return new RunScreen(office, lists, record, RunPlot.of(record, catalog), back);
                        },
                        screen -> screen.show(Tab.CHECKS));
    }

    /** Opens the run whose code is on a label, from any station, and says whether that label still stands. */
    static void openLabel(Office office, RunLists lists, UUID id) {
        SignIn by = office.by();
        Workstation station = office.station();
        office.pane()
                .load(
                        () -> {
                            by.require(Right.REVIEW);
                            LabelCheck check = station.checkLabel(id)
                                    .orElseThrow(() -> Refused.notPossible(
                                            FaultCode.NO_SUCH_RUN, "No run " + id + " is known here."));
                            Catalog catalog =
                                    station.catalog(by, station.runs().find(id).isEmpty());
                            return Map.entry(
                                    check,
                                    new RunScreen(
                                            office,
                                            lists,
                                            check.record(),
                                            RunPlot.of(check.record(), catalog),
                                            lists::search));
                        },
                        opened -> {
                            opened.getValue().show(Tab.CHECKS);
                            office.pane()
                                    .tell(
                                            StandingWords.of(opened.getKey()),
                                            opened.getKey().stands() ? Tone.PASS : Tone.WARNING);
                        });
    }

    private void show(Tab chosen) {
        RunStart run = record.start();
        JPanel top = Theme.panel("insets 0, fill, gap 8, nogrid", "", "[grow, fill]");
        top.add(
                Layouts.title(
                        Wording.joined("  ", Wording.outcome(record.outcome().name()), run.serial()),
                        say("review.plan", run.claim(), run.plan(), Layouts.time(run.startedAt()))),
                "growx, pushx");
        for (Tab tab : Tab.values()) {
            top.add(
                    Layouts.button(Wording.named("tab", tab), () -> show(tab))
                            .in(tab == chosen ? Tone.ACCENT : Tone.RAISED),
                    "w 116!");
        }
        Pager<?> pager = switch (chosen) {
            case CHECKS -> checks();
            case READINGS ->
                new Pager<>(
                        record.readings(),
                        1,
                        LINES,
                        say("review.nothing-was-read"),
                        reading -> line(reading).plain(38, 22, 12, 28));
            case PLOTS -> new Pager<>(plots, 2, 1, say("review.this-run-has-no"), RunPlot::view);
            case DETAILS -> new Pager<>(details(), 1, LINES, "", line -> line.plain(20, 80));
        };
        office.pane().show(pager.screen(top, actions(() -> show(chosen))));
    }

    /** What went wrong comes first, then what has a figure. */
    private Pager<Line> checks() {
        List<Line> lines = record.checks().stream()
                .sorted(Comparator.comparing(Check::passed).thenComparing(check -> check.limit() == null))
                .map(check -> Line.of(
                        Symbol.of(check::outcome),
                        Wording.title(check),
                        check.shownValue(),
                        check.shownValue().isEmpty()
                                ? check.note()
                                : say("review.needs-margin", String.valueOf(check.limit()), check.shownMargin())))
                .toList();
        boolean judged = record.outcome().isVerdict();
        Pager<Line> pager = new Pager<>(
                lines, 1, judged ? LINES : LINES - 2, say("review.nothing-was-read"), line -> line.plain(38, 18, 44));
        return judged
                ? pager
                : pager.under(Wording.joined(
                        ": ", say("review.no-verdict"), Wording.fault(record.faultCode(), record.reason())));
    }

    private static Line line(Reading reading) {
        Chromaticity colour = reading.colour();
        return Line.of(
                (reading.test() + " " + reading.variant()).strip(),
                reading.belowFloor()
                        ? say("review.below-floor")
                        : Figures.significant(reading.value(), 5) + " " + Figures.unit(reading.unit()),
                Figures.fixed(reading.seconds(), 1) + " s",
                colour == null ? "" : "x " + Figures.fixed(colour.x(), 4) + ", y " + Figures.fixed(colour.y(), 4));
    }

    private List<Line> details() {
        RunStart run = record.start();
        List<Line> lines = new ArrayList<>(List.of(
                Line.of(say("review.product"), say("review.firmware", run.model(), run.firmware())),
                Line.of(
                        say("review.tested-by"),
                        say("review.at-with-rules", record.operators(), run.station(), run.software(), record.rules())),
                Line.of(
                        say("review.profile"),
                        (run.profile().file() + " " + run.admitted().profileRevision()).strip()),
                Line.of(say("review.purpose"), Wording.named("kind", run.purpose())),
                Line.of(say("review.run"), run.id().toString())));
        record.conditions().room().stream()
                .findFirst()
                .ifPresent(room -> lines.add(
                        Line.of(say("review.room"), say("review.c-at-start", Figures.fixed(room.celsius(), 1)))));
        Optional.ofNullable(run.waiver())
                .ifPresent(waiver -> lines.add(Line.of(
                        say("review.waiver"),
                        say("review.waiver-by", Waivers.range(waiver.window()), waiver.grantedBy(), waiver.reason()))));
        run.warnings()
                .forEach(warning -> lines.add(Line.of(
                        say("review.warning"),
                        Wording.orRecorded(
                                Wording.joined(
                                        "\n", Wording.keyOrRecorded("notice." + warning.kind(), ""), warning.message()),
                                warning.message()))));
        record.remarks().forEach(remark -> lines.add(Line.of(say("review.note"), remark)));
        record.conditions()
                .instruments()
                .forEach(instrument -> lines.add(Line.of(
                        Wording.instrument(instrument.role()),
                        Wording.joined(
                                " ", instrument.model(), instrument.serial(), calibration(instrument.calibration())))));
        return lines;
    }

    private static Wording calibration(Calibration held) {
        return Wording.orRecorded(
                Wording.joined(
                        ", ",
                        held.date()
                                .<CharSequence>map(day -> say("review.calibrated", day))
                                .orElse(""),
                        held.due()
                                .<CharSequence>map(day -> say("review.due", day))
                                .orElse(""),
                        held.certificate().isEmpty() ? "" : say("review.calibration-certificate", held.certificate())),
                held.inWords());
    }

    private JComponent[] actions(Runnable here) {
        RunStart run = record.start();
        List<JComponent> actions = new ArrayList<>(List.of(
                Layouts.button(say("office.back"), back),
                Layouts.button(say("review.history"), () -> lists.history(run.serial(), here))));
        if (Labels.getsLabel(record) && office.may(Right.REPRINT)) {
            actions.add(Layouts.button(
                    say("review.reprint-label"),
                    () -> office.withReason(say("review.why-is-it-reprinted"), this::reprint, here)));
        }
        if (Labels.getsLabel(record) && record.outcome() == Outcome.FAIL && office.may(Right.DISPOSE)) {
            actions.add(
                    Layouts.button(say("review.decide"), () -> DecisionSteps.begin(office, run.serial(), here, back))
                            .in(Tone.ACCENT));
        }
        if (record.outcome() == Outcome.PASS && !run.certifying() && !run.preCheck() && office.may(Right.CALIBRATE)) {
            actions.add(Layouts.button(say("review.make-golden"), () -> confirmGolden(here)));
        }
        return actions.toArray(JComponent[]::new);
    }

    private Wording reprint(SignIn by, String reason) {
        Labels.Delivery delivery =
                office.station().labels().reprint(by, record.start().id(), reason);
        return delivery.fault()
                .map(fault -> say("review.reprint-is-logged", Wording.fault(fault)))
                .orElse(delivery.filed() ? say("review.label-was-saved") : say("review.label-was-sent"));
    }

    private void confirmGolden(Runnable here) {
        RunStart run = record.start();
        SignIn by = office.by();
        Supplier<Wording> set = () -> {
            office.station().supervision().setGolden(by, run.id());
            return say("review.is-now-golden", run.serial(), run.model());
        };
        office.pane()
                .confirm(
                        say("review.make-golden-unit", run.serial()),
                        say("review.it-takes-place", run.model()),
                        List.of(
                                Layouts.button(say("office.back"), here),
                                Layouts.button(
                                                say("review.yes-make-it-golden"),
                                                () -> office.pane().act(set::get, here))
                                        .in(Tone.ACCENT)));
    }
}
