package com.lumaline.kiosk.quality;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.firmware.profile.Profiles;
import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.operator.OperatorFlow;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Wording;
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
                        () -> GaugeResults.listPast(
                                office, ifAllowed(Layouts.button(say("quality.new-study"), this::setUp))));
    }

    private void setUp() {
        TouchButton begin = Layouts.button(say("quality.begin"), () -> {
            flow.follow(
                    Optional.of(new GaugeStudy(List.copyOf(serials), List.copyOf(operators), rounds, new Random())));
            show();
        });
        begin.in(Tone.ACCENT).setEnabled(serials.size() > 1 && operators.size() > 1);
        TouchButton unit = Layouts.button(
                say("quality.add-unit"),
                () -> office.pane().askCode(say("review.scan-or-type"), this::addUnit, this::setUp));
        TouchButton operator = Layouts.button(say("quality.add-operator"), this::chooseOperator);
        unit.setEnabled(serials.size() < MOST_UNITS);
        operator.setEnabled(operators.size() < MOST_OPERATORS);
        office.pane()
                .show(Layouts.screen(
                        Layouts.title(say("quality.new-gauge-study"), say("quality.at-least-two")),
                        Layouts.across(List.of(
                                Layouts.message(say("quality.units", serials.size(), String.join("\n", serials))),
                                Layouts.message(
                                        say("quality.operators", operators.size(), String.join("\n", operators))))),
                        List.of(
                                Layouts.button(
                                        say("quality.clear"),
                                        () -> change(() -> {
                                            serials.clear();
                                            operators.clear();
                                        })),
                                unit,
                                operator,
                                Layouts.button(
                                        say("quality.rounds", rounds),
                                        () -> change(() -> rounds = rounds == 3 ? 2 : 3)),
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
            office.pane().warn(say("quality.units-of-study"));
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
                                .offer(
                                        Layouts.title(say("quality.who-takes-part"), say("office.touch-one")),
                                        names,
                                        name -> name,
                                        name -> change(() -> operators.add(name)),
                                        Layouts.button(say("office.back"), this::setUp)));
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
                            say("quality.abandon-study"),
                            say("quality.its-trials-stay"),
                            say("quality.yes-abandon-it"),
                            end,
                            this::show);
            office.pane()
                    .show(Layouts.screen(
                            Layouts.title(
                                    say("quality.gauge-study-under"),
                                    say(
                                            "quality.of-trials-are-done",
                                            study.runs().size(),
                                            study.length())),
                            Layouts.message(say("quality.next-tests-test", next.operator(), next.serial())),
                            List.of(ifAllowed(Layouts.across(List.of(
                                    Theme.panel("", "", ""),
                                    Layouts.button(say("quality.abandon-study-too"), abandon)))))));
            return;
        }
        Map<String, String> found = GaugeResults.of(study);
        String name = GaugeResults.name(study);
        SignIn by = office.by();
        Supplier<Wording> record = () -> {
            office.station().supervision().recordStudy(by, name, found);
            return say("quality.study-is-recorded");
        };
        GaugeResults.show(
                office,
                name,
                found,
                ifAllowed(Layouts.button(
                                say("quality.record-study"), () -> office.pane().act(record::get, end))
                        .in(Tone.ACCENT)));
    }

    private JComponent[] ifAllowed(JComponent action) {
        return office.may(Right.CALIBRATE) ? new JComponent[] {action} : new JComponent[0];
    }
}
