package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.office.Pane;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.people.DemoAccount;
import com.lumaline.records.people.People;
import com.lumaline.records.people.Person;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.Roster;
import com.lumaline.records.people.SignIn;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Adding and retiring people. */
record PeopleList(Office office) {
    void show() {
        People people = office.station().people();
        List<Person> demo =
                people.demoAccounts().stream().map(DemoAccount::person).toList();
        office.pane()
                .load(
                        () -> people.all().stream()
                                .filter(person -> !demo.contains(person))
                                .toList(),
                        enrolled -> office.pane()
                                .show(new Pager<>(
                                                enrolled,
                                                2,
                                                Pager.ROWS,
                                                say("review.nobody-is-enrolled"),
                                                person -> Line.of(person.name(), Wording.named("role", person.role()))
                                                        .button(() -> open(person), 65, 35))
                                        .screen(
                                                Layouts.title(
                                                        say("review.people"), say("review.once-operator-is-enrolled")),
                                                Layouts.button(say("review.add-person"), this::askName))));
    }

    private void open(Person person) {
        SignIn by = office.by();
        Supplier<Wording> retire = () -> {
            office.station().people().retire(by, person.name());
            return say("review.is-retired", person.name());
        };
        Runnable confirm = () -> office.pane()
                .confirm(
                        say("review.retire", person.name()),
                        say("review.retired-person-cannot"),
                        say("review.yes-retire"),
                        () -> office.pane().act(retire::get, this::show),
                        () -> open(person));
        office.pane()
                .show(Layouts.screen(
                        Layouts.title(person.name(), Wording.named("role", person.role())),
                        Layouts.message(
                                person.role() == Role.OPERATOR
                                        ? say("review.is-enrolled-and-signs", person.name())
                                        : say("review.is-enrolled-and-signs-in-with", person.name())),
                        List.of(
                                Layouts.button(say("office.back"), this::show),
                                Layouts.button(
                                        person.role() == Role.OPERATOR
                                                ? say("review.new-badge")
                                                : say("review.new-secret"),
                                        () -> askSecret(person.name(), person.role())),
                                Layouts.button(say("review.retire-too"), confirm))));
    }

    private void askName() {
        office.pane()
                .ask(
                        say("review.person-name"),
                        name -> {
                            if (name.isBlank()) {
                                office.pane().warn(say("review.type-name"));
                            } else {
                                askRole(name.strip());
                            }
                        },
                        this::show);
    }

    private void askRole(String name) {
        office.pane()
                .offer(
                        Layouts.title(say("review.role-of", name), say("review.name-that-is-enrolled")),
                        List.of(Role.values()),
                        role -> Wording.joined(
                                "\n",
                                Wording.named("role", role),
                                switch (role) {
                                    case OPERATOR -> say("review.tests-and-signs");
                                    case SUPERVISOR -> say("review.may-do-everything");
                                    case AUDITOR -> say("review.may-look-and-export");
                                }),
                        role -> askSecret(name, role),
                        Layouts.button(say("office.back"), this::askName));
    }

    private void askSecret(String name, Role role) {
        Pane pane = office.pane();
        SignIn by = office.by();
        Consumer<String> enrol = secret -> pane.act(
                () -> say(
                        "review.is-enrolled",
                        office.station().people().enrol(by, name, role, secret).name()),
                this::show);
        if (role == Role.OPERATOR) {
            pane.askCode(say("review.scan-or-type-badge"), enrol, this::show);
            return;
        }
        pane.askSecret(
                say("review.secret-of-or-more", Roster.SHORTEST_SECRET),
                first -> {
                    if (Roster.isTooShort(first)) {
                        askSecret(name, role);
                        pane.warn(say("review.that-is-too"));
                    } else {
                        pane.askSecret(
                                say("review.same-again"),
                                second -> {
                                    if (first.equals(second)) {
                                        enrol.accept(first);
                                    } else {
                                        askSecret(name, role);
                                        pane.warn(say("review.two-differ-type"));
                                    }
                                },
                                this::show);
                    }
                },
                this::show);
    }
}
