package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Filters;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.StandingWords;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.RunRow;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Question;
import com.lumaline.records.people.Right;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Field;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.Outcome;
import com.lumaline.run.Purpose;
import com.lumaline.run.plans.Plans;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standing.UnitStanding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Lists of runs: a search, the queue of failed units, and one unit's history. */
final class RunLists {
    /** A list that is read from the store a page at a time. */
    private record Listing(
            Supplier<JComponent> top,
            Function<Optional<RunRow>, Catalog.Page> read,
            Function<RunRow, CharSequence> remark,
            Wording none,
            Optional<Runnable> recall) {
        Listing(
                Supplier<JComponent> top,
                Function<Optional<RunRow>, Catalog.Page> read,
                Function<RunRow, CharSequence> remark,
                Wording none) {
            this(top, read, remark, none, Optional.empty());
        }
    }

    /** A page of runs, and how their units stand now. */
    private record Found(Catalog.Page page, Known units) {}

    /** What a run's own outcome does not tell of its unit. */
    private static final Set<UnitStanding.State> FLAGGED =
            Set.of(UnitStanding.State.HELD, UnitStanding.State.SCRAPPED, UnitStanding.State.OWES_TEST);

    private final Office office;
    private final Filters filters;

    RunLists(Office office) {
        this.office = office;
        this.filters = Filters.ofAnyTime(office);
    }

    void search() {
        Catalog catalog = office.catalog();
        RunFilter runs = filters.runs();
        show(
                new Listing(
                        () -> Layouts.across(filters.runButtons(this::search)),
                        after -> catalog.search(runs, after, Theme.rows(Pager.ROWS)),
                        RunLists::productAndOperator,
                        Wording.joined(
                                " ",
                                say("review.no-run-matches"),
                                office.station().bench().simulated() ? say("review.under-quality-demo") : ""),
                        Optional.<Runnable>of(new Recall(office, runs, this::search)::begin)
                                .filter(recall ->
                                        runs.values().containsKey(Field.INSTRUMENT) && office.may(Right.DISPOSE))),
                List.of());
    }

    void runsOf(String station) {
        filters.reset();
        filters.set(Field.STATION, station);
        search();
    }

    void failed() {
        Catalog catalog = office.catalog();
        show(
                new Listing(
                        () -> queueTop(
                                say("review.failed-units"),
                                say("review.each-waits-for-retest"),
                                say("review.on-hold"),
                                this::onHold,
                                this::failed),
                        after -> catalog.failedUnits(RunFilter.ALL, after, Theme.rows(Pager.ROWS)),
                        RunLists::firstMiss,
                        say("review.no-failed-unit")),
                List.of());
    }

    void passesOf(String model) {
        Catalog catalog = office.catalog();
        RunFilter passes = RunFilter.ALL
                .with(Field.MODEL, model)
                .with(Field.OUTCOME, Outcome.PASS.name())
                .with(Field.PLAN, Plans.LINE.name());
        show(
                new Listing(
                        () -> Layouts.title(say("review.passed-line-tests", model), say("review.touch-one-then")),
                        after -> catalog.search(passes, after, Theme.rows(Pager.ROWS)),
                        RunLists::productAndOperator,
                        say("review.no-unit-of-this-model")),
                List.of());
    }

    /** @param behind the last row of each page before this one */
    private void show(Listing listing, List<RunRow> behind) {
        office.pane().load(() -> read(listing, behind), found -> {
            Catalog.Page page = found.page();
            List<JComponent> lines = page.runs().stream()
                    .map(run -> line(
                            run,
                            listing.remark().apply(run),
                            flag(found.units().unit(run.serial())),
                            () -> show(listing, behind)))
                    .toList();
            TouchButton newer =
                    Layouts.button(say("review.newer"), () -> show(listing, behind.subList(0, behind.size() - 1)));
            TouchButton older = Layouts.button(
                    say("review.older"),
                    () -> show(
                            listing,
                            Stream.concat(behind.stream(), page.next().stream()).toList()));
            newer.setEnabled(!behind.isEmpty());
            older.setEnabled(page.next().isPresent());
            List<JComponent> actions = new ArrayList<>(List.of(
                    newer,
                    new Text(Type.BODY, () -> say("review.page", behind.size() + 1))
                            .centred()
                            .in(Tone.MUTED),
                    older));
            listing.recall()
                    .ifPresent(recall -> actions.add(
                            0,
                            Layouts.button(say("review.hold-these-units"), recall)
                                    .in(Tone.ACCENT)));
            office.pane()
                    .show(Layouts.screen(
                            listing.top().get(),
                            lines.isEmpty()
                                    ? Layouts.message(listing.none())
                                    : Pager.grid(lines, 1, Math.max(lines.size(), Theme.rows(Pager.ROWS))),
                            actions));
        });
    }

    private Found read(Listing listing, List<RunRow> behind) {
        Catalog.Page page = listing.read().apply(behind.stream().reduce((earlier, later) -> later));
        List<String> serials =
                page.runs().stream().map(RunRow::serial).distinct().toList();
        return new Found(page, office.station().standings().ask(Question.ofUnits(serials)));
    }

    private static CharSequence flag(UnitStanding unit) {
        return FLAGGED.contains(unit.state()) ? Wording.named("state", unit.state()) : "";
    }

    void onHold() {
        office.pane()
                .load(
                        () -> office.station().standings().waiting(),
                        units -> office.pane()
                                .show(new Pager<>(
                                                List.copyOf(units.entrySet()),
                                                1,
                                                Pager.ROWS,
                                                say("review.no-unit-is-on-hold"),
                                                unit -> Line.of(
                                                                unit.getKey(),
                                                                Wording.named(
                                                                        "state",
                                                                        unit.getValue()
                                                                                .state()),
                                                                StandingWords.of(unit.getValue()))
                                                        .button(() -> history(unit.getKey(), this::onHold), 22, 14, 64))
                                        .screen(queueTop(
                                                say("review.on-hold"),
                                                say("review.held-in-conflict"),
                                                say("review.failed-units"),
                                                this::failed,
                                                this::onHold))));
    }

    private JComponent queueTop(Wording title, Wording detail, Wording other, Runnable toOther, Runnable here) {
        JPanel top = Theme.panel("insets 0, fill, gap 8, nogrid", "", "[grow, fill]");
        top.add(Layouts.title(title, detail), "growx, pushx");
        top.add(Layouts.button(other, toOther), "w 170!");
        top.add(
                Layouts.button(
                        say("review.find-unit"),
                        () -> office.pane()
                                .askCode(say("review.scan-or-type"), serial -> history(serial.strip(), here), here)),
                "w 170!");
        return top;
    }

    void history(String serial, Runnable back) {
        new UnitScreen(office, this, serial, back).show();
    }

    JComponent line(RunRow run, Runnable back) {
        return line(run, productAndOperator(run), "", back);
    }

    private JComponent line(RunRow run, CharSequence remark, CharSequence flag, Runnable back) {
        Symbol symbol = symbol(run.outcome());
        Wording outcome = Wording.outcome(run.outcome().name());
        String time = Layouts.time(run.startedAt());
        Runnable open = () -> RunScreen.open(office, this, run.id(), back);
        return row(symbol, run.serial(), outcome, time, office.plantWide() ? run.station() : "", remark)
                .flagged(flag)
                .button(open, shares());
    }

    /** A desk has the width to give the station a column. */
    static Line row(
            Symbol symbol, String subject, CharSequence what, String time, CharSequence where, CharSequence remark) {
        return Theme.atDesk()
                ? Line.of(symbol, subject, what, time, where, remark)
                : Line.of(symbol, subject, what, time, Wording.joined("\n", where, remark));
    }

    static int[] shares() {
        return Theme.atDesk() ? new int[] {20, 11, 14, 12, 43} : new int[] {25, 13, 18, 44};
    }

    private static CharSequence firstMiss(RunRow run) {
        String first = run.firstMiss();
        return first.equals(run.reason()) ? first : say("review.and-more", first);
    }

    private static Wording productAndOperator(RunRow run) {
        return Wording.joined(
                ", ",
                run.model(),
                run.firmware(),
                run.operator(),
                run.plan().equals(Plans.LINE.name()) ? "" : run.plan(),
                run.retest() ? say("review.a-retest") : "",
                run.purpose() == Purpose.PRODUCTION
                        ? ""
                        : Wording.keyOrRecorded(
                                "kind." + run.purpose(), run.purpose().name().toLowerCase(Locale.ROOT)));
    }

    private static Symbol symbol(Outcome outcome) {
        return Symbol.of(() -> switch (outcome) {
            case PASS -> CheckOutcome.PASS;
            case FAIL -> CheckOutcome.FAIL;
            case INVALID -> CheckOutcome.INVALID;
            case ABORTED -> CheckOutcome.INCOMPLETE;
        });
    }
}
