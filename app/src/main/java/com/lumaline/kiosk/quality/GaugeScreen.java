package com.lumaline.kiosk.quality;

import com.lumaline.firmware.profile.Profiles;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.operator.OperatorFlow;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.quality.GaugeRr;
import com.lumaline.quality.GaugeStudy;
import com.lumaline.records.Kind;
import com.lumaline.records.people.People;
import com.lumaline.records.people.Person;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.search.Catalog;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JComponent;

/** Sets up a gauge study, follows it, and shows and records what it found. */
final class GaugeScreen {
    private static final int MOST_UNITS = 10;
    private static final int MOST_OPERATORS = 3;
    private static final int LINES = 9;
    private static final List<CheckOutcome> WORST_FIRST =
            List.of(CheckOutcome.FAIL, CheckOutcome.INVALID, CheckOutcome.PASS, CheckOutcome.INCOMPLETE);

    /** The detail of a recorded study that lists its runs. Every other detail is a check's finding. */
    private static final String RUNS = "runs";

    private final Office office;
    private final OperatorFlow flow;
    private final Set<String> serials = new LinkedHashSet<>();
    private final Set<String> operators = new LinkedHashSet<>();
    private int rounds = 3;

    GaugeScreen(Office office, OperatorFlow flow) {
        this.office = office;
        this.flow = flow;
    }

    void show() {
        flow.study().ifPresentOrElse(this::follow, this::listPast);
    }

    private void listPast() {
        Catalog catalog = office.catalog();
        Instant soon = office.station().clock().instant().plusSeconds(60);
        office.pane().load(() -> new ArrayList<>(catalog.acts(Instant.EPOCH, soon, Kind.STUDY_RECORDED)), studies -> {
            Collections.reverse(studies);
            office.pane()
                    .show(new Pager<>(
                                    studies,
                                    1,
                                    Pager.ROWS,
                                    "No study has been recorded.",
                                    study -> Line.of(study.subject(), study.actor(), Layouts.time(study.at()))
                                            .button(
                                                    () -> result(
                                                            study.subject(),
                                                            study.details(),
                                                            Layouts.button("Back", this::show)),
                                                    55,
                                                    25,
                                                    20))
                            .screen(
                                    Layouts.title(
                                            "Gauge R&R",
                                            "How much of the scatter comes from the station and its operators, and how much from the units."),
                                    ifAllowed(Layouts.button("New study", this::setUp))));
        });
    }

    private void setUp() {
        TouchButton begin = Layouts.button("Begin", () -> {
            flow.follow(
                    Optional.of(new GaugeStudy(List.copyOf(serials), List.copyOf(operators), rounds, new Random())));
            show();
        });
        begin.in(Tone.ACCENT).setEnabled(serials.size() > 1 && operators.size() > 1);
        TouchButton unit = Layouts.button(
                "Add a unit", () -> office.pane().askCode("Scan or type the serial", this::addUnit, this::setUp));
        TouchButton operator = Layouts.button("Add an operator", this::chooseOperator);
        unit.setEnabled(serials.size() < MOST_UNITS);
        operator.setEnabled(operators.size() < MOST_OPERATORS);
        office.pane()
                .show(Layouts.screen(
                        Layouts.title(
                                "New gauge study",
                                "At least two of each. Ten units that span the usual range, three operators and three rounds are best."),
                        Layouts.across(List.of(
                                Layouts.message("Units: " + serials.size() + "\n" + String.join("\n", serials)),
                                Layouts.message(
                                        "Operators: " + operators.size() + "\n" + String.join("\n", operators)))),
                        List.of(
                                Layouts.button(
                                        "Clear",
                                        () -> change(() -> {
                                            serials.clear();
                                            operators.clear();
                                        })),
                                unit,
                                operator,
                                Layouts.button(rounds + " rounds", () -> change(() -> rounds = rounds == 3 ? 2 : 3)),
                                begin)));
    }

    private void change(Runnable change) {
        change.run();
        setUp();
    }

    private void addUnit(String typed) {
        String serial = typed.strip();
        Profiles profiles = office.station().intake().profiles();
        if (profiles.covering(serial).isEmpty()
                || !serials.stream().allMatch(other -> profiles.covering(other).equals(profiles.covering(serial)))) {
            office.pane().warn("The units of a study must all be of one product that this station knows.");
        } else {
            change(() -> serials.add(serial));
        }
    }

    /** Where badges are in use, only a badge shows who made a trial. */
    private void chooseOperator() {
        People people = office.station().people();
        office.pane()
                .load(
                        () -> people.badgeRequired()
                                ? people.all().stream()
                                        .filter(person -> person.role() == Role.OPERATOR)
                                        .map(Person::name)
                                        .toList()
                                : List.of("Operator A", "Operator B", "Operator C"),
                        names -> office.pane()
                                .choose(
                                        Layouts.title("Who takes part?", "Touch one."),
                                        names,
                                        name -> name,
                                        name -> change(() -> operators.add(name)),
                                        Layouts.button("Back", this::setUp)));
    }

    private void follow(GaugeStudy study) {
        Runnable end = () -> {
            flow.follow(Optional.empty());
            show();
        };
        if (study.next().isPresent()) {
            GaugeStudy.Trial next = study.next().orElseThrow();
            Runnable abandon = () -> office.pane()
                    .confirm(
                            "Abandon the study?",
                            "Its trials stay on record as runs, but a new study starts from the first.",
                            "Yes, abandon it",
                            end,
                            this::show);
            office.pane()
                    .show(Layouts.screen(
                            Layouts.title(
                                    "Gauge study under way",
                                    study.runs().size() + " of " + study.length()
                                            + " trials are done. They give no label and count in no yield."),
                            Layouts.message(
                                    "Next: " + next.operator() + " tests " + next.serial()
                                            + ".\nThe Test page says whose turn it is. Place the unit and the probe afresh for each trial."),
                            List.of(ifAllowed(Layouts.across(
                                    List.of(Theme.panel("", "", ""), Layouts.button("Abandon the study", abandon)))))));
            return;
        }
        Map<String, String> found = new TreeMap<>();
        study.findings()
                .forEach(finding -> found.put(
                        finding.title(),
                        finding.components()
                                .map(GaugeScreen::describe)
                                .orElse("No reading differed, so nothing can be said.")));
        found.put(
                RUNS,
                study.runs().stream().map(run -> run.start().id().toString()).collect(Collectors.joining(" ")));
        String name = study.runs().get(0).start().model() + ", " + study.length() + " trials";
        SignIn by = office.by();
        Supplier<String> record = () -> {
            office.station().supervision().recordStudy(by, name, found);
            return "The study is recorded.";
        };
        result(
                name,
                found,
                ifAllowed(Layouts.button("Record the study", () -> office.pane().act(record, end))
                        .in(Tone.ACCENT)));
    }

    private static String describe(GaugeRr study) {
        return Layouts.name(study.rating()) + ": R&R " + Figures.fixed(study.percentOfStudy(study.gauge()), 1)
                + " %, station " + Figures.fixed(study.percentOfStudy(study.repeatability()), 1)
                + " %, operators " + Figures.fixed(study.percentOfStudy(study.reproducibility()), 1)
                + " %, categories " + (study.categories() > 99 ? "> 99" : String.valueOf(study.categories()));
    }

    private void result(String name, Map<String, String> found, JComponent... actions) {
        List<Line> lines = new TreeMap<>(found)
                .entrySet().stream()
                        .filter(check -> !check.getKey().equals(RUNS))
                        .sorted(Comparator.comparing(check -> WORST_FIRST.indexOf(mark(check.getValue()))))
                        .map(check ->
                                Line.of(Symbol.of(() -> mark(check.getValue())), check.getKey(), check.getValue()))
                        .toList();
        office.pane()
                .show(new Pager<>(lines, 1, LINES, "No check had a value in every trial.", line -> line.plain(30, 70))
                        .screen(
                                Layouts.title(
                                        "Gauge R&R of " + name,
                                        "Shares of the study's variation. Under 10 % is acceptable, and over 30 % is not."),
                                actions));
    }

    /** A recorded study holds only the words of each finding, which start with its rating. */
    private static CheckOutcome mark(String finding) {
        return Arrays.stream(GaugeRr.Rating.values())
                .filter(rating -> finding.startsWith(Layouts.name(rating)))
                .map(rating -> switch (rating) {
                    case ACCEPTABLE -> CheckOutcome.PASS;
                    case MARGINAL -> CheckOutcome.INVALID;
                    case UNACCEPTABLE -> CheckOutcome.FAIL;
                })
                .findFirst()
                .orElse(CheckOutcome.INCOMPLETE);
    }

    private JComponent[] ifAllowed(JComponent action) {
        return office.may(Right.CALIBRATE) ? new JComponent[] {action} : new JComponent[0];
    }
}
