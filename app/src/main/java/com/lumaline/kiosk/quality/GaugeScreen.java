package com.lumaline.kiosk.quality;

import com.lumaline.firmware.profile.Profiles;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.operator.OperatorFlow;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.quality.GaugeStudy;
import com.lumaline.records.people.People;
import com.lumaline.records.people.Person;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** Sets up a gauge study, follows it, and shows and records what it found. */
final class GaugeScreen {
    private static final int MOST_UNITS = 10;
    private static final int MOST_OPERATORS = 3;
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
        flow.study()
                .ifPresentOrElse(
                        this::follow,
                        () -> GaugeResults.listPast(office, ifAllowed(Layouts.button("New study", this::setUp))));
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
        Map<String, String> found = GaugeResults.of(study);
        String name = study.runs().get(0).start().model() + ", " + study.length() + " trials";
        SignIn by = office.by();
        Supplier<String> record = () -> {
            office.station().supervision().recordStudy(by, name, found);
            return "The study is recorded.";
        };
        GaugeResults.show(
                office,
                name,
                found,
                ifAllowed(Layouts.button("Record the study", () -> office.pane().act(record, end))
                        .in(Tone.ACCENT)));
    }

    private JComponent[] ifAllowed(JComponent action) {
        return office.may(Right.CALIBRATE) ? new JComponent[] {action} : new JComponent[0];
    }
}
