package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Destinations;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.StandingWords;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Question;
import com.lumaline.records.people.Decisions;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.search.Catalog;
import com.lumaline.reports.Dossier;
import com.lumaline.reports.shift.ShiftReport;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** One unit: how it stands, all that happened to it at any station, and what a supervisor can do about it. */
record UnitScreen(Office office, RunLists lists, String serial, Runnable back) {
    private record Story(Known known, Catalog.UnitHistory inView) {}

    private record Row(OffsetDateTime at, Supplier<JComponent> line) {}

    void show() {
        Catalog catalog = office.catalog();
        office.pane()
                .load(
                        () -> new Story(
                                office.station().standings().ask(Question.ofUnits(List.of(serial))),
                                catalog.history(serial)),
                        story -> {
                            UnitStanding unit = story.known.unit(serial);
                            office.pane()
                                    .show(new Pager<>(
                                                    rows(unit, story.inView),
                                                    1,
                                                    Pager.ROWS,
                                                    say("review.nothing-is-known"),
                                                    row -> row.line.get())
                                            .screen(
                                                    Layouts.title(
                                                            say("review.history-of", serial), StandingWords.of(unit)),
                                                    actions(
                                                            unit,
                                                            story.known
                                                                    .contact()
                                                                    .outage())));
                            if (story.known.contact().outage()) {
                                office.pane()
                                        .warn(Wording.orRecorded(
                                                Wording.joined(
                                                        "\n",
                                                        say("unit.plant-away"),
                                                        story.known.contact().note()),
                                                story.known.contact().note()));
                            }
                        });
    }

    /** Newest first. What bears on the standing keeps the order in which it counts, and the rest is fitted in by its date. */
    private List<Row> rows(UnitStanding unit, Catalog.UnitHistory inView) {
        Map<UUID, RunRow> runs = new LinkedHashMap<>();
        inView.runs().forEach(run -> runs.put(run.id(), run));
        List<Row> rows = new ArrayList<>();
        for (UnitEvent event : unit.events()) {
            RunRow run = event.isRun() ? runs.remove(event.id()) : null;
            rows.add(0, new Row(event.at(), () -> run == null ? line(event) : lists.line(run, this::show)));
        }
        Stream.concat(
                        runs.values().stream().map(run -> new Row(run.startedAt(), () -> lists.line(run, this::show))),
                        inView.acts().stream()
                                .filter(act -> act.kind() == Kind.REPRINTED || act.kind() == Kind.RUN_UNKNOWN)
                                .map(act -> new Row(
                                        act.at(),
                                        () -> line(
                                                act.actor(),
                                                Wording.keyOrRecorded("act." + act.kind(), ShiftReport.name(act)),
                                                act.at(),
                                                "",
                                                act.detail("reason")))))
                .forEach(other -> rows.add(
                        (int) rows.stream()
                                .takeWhile(row -> row.at.isAfter(other.at))
                                .count(),
                        other));
        return rows;
    }

    private static JComponent line(UnitEvent event) {
        Wording where =
                Wording.joined(", ", event.station().isEmpty() ? "" : say("review.at", event.station()), event.plan());
        return line(event.person(), Wording.named("event", event.type()), event.at(), where, event.reason());
    }

    private static JComponent line(
            String who, Wording what, OffsetDateTime at, CharSequence where, CharSequence remark) {
        return RunLists.row(
                        new Symbol(() -> Symbol.Form.EMPTY_CIRCLE, () -> Tone.TRACE),
                        who,
                        what,
                        Layouts.time(at),
                        where,
                        remark)
                .plain(RunLists.shares());
    }

    private JComponent[] actions(UnitStanding unit, boolean outage) {
        List<JComponent> actions = new ArrayList<>(List.of(Layouts.button(say("office.back"), back)));
        if (office.may(Right.EXPORT) && !unit.events().isEmpty()) {
            actions.add(Layouts.button(
                    say("review.dossier"),
                    () -> Destinations.choose(office, "exports", this::saveDossier, this::show)));
        }
        if (office.may(Right.DISPOSE) && (outage || !unit.events().isEmpty())) {
            actions.add(Layouts.button(say("review.release"), () -> new Releases(office).release(serial, this::show)));
            if (unit.state() != UnitStanding.State.HELD && unit.state() != UnitStanding.State.SCRAPPED) {
                actions.add(Layouts.button(say("review.hold"), this::hold));
            }
            if (unit.state().bars()) {
                actions.add(Layouts.button(
                                say("review.decide"), () -> DecisionSteps.begin(office, serial, this::show, this::show))
                        .in(Tone.ACCENT));
            }
        }
        return actions.toArray(JComponent[]::new);
    }

    private void hold() {
        office.withReason(
                say("review.why-is-it-held"),
                (by, reason) -> {
                    office.station().decisions().hold(by, serial, Decisions.Grounds.of(reason));
                    return say("review.is-on-hold", serial);
                },
                this::show);
    }

    private void saveDossier(Path folder) {
        SignIn by = office.by();
        Path file = folder.resolve(Dossier.fileName(serial));
        office.pane()
                .load(
                        say("review.writing-leave-drive", file.getFileName()),
                        () -> office.station().saveDossier(by, serial, file),
                        gaps -> office.pane()
                                .show(Layouts.screen(
                                        Layouts.title(
                                                say("review.dossier-is-saved"),
                                                gaps.isEmpty()
                                                        ? say("review.it-is-recorded")
                                                        : say("review.it-may-not", gaps)),
                                        Layouts.message(file.toString()),
                                        List.of(Layouts.button(say("office.back"), this::show)))));
    }
}
