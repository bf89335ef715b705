package com.lumaline.kiosk.review;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.office.Pane;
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
                                                "Nobody is enrolled.",
                                                person -> Line.of(person.name(), Layouts.name(person.role()))
                                                        .button(() -> open(person), 65, 35))
                                        .screen(
                                                Layouts.title(
                                                        "People",
                                                        "Once an operator is enrolled, testing needs a badge."),
                                                Layouts.button("Add a person", this::askName))));
    }

    private void open(Person person) {
        SignIn by = office.by();
        Supplier<String> retire = () -> {
            office.station().people().retire(by, person.name());
            return person.name() + " is retired.";
        };
        Runnable confirm = () -> office.pane()
                .confirm(
                        "Retire " + person.name() + "?",
                        "A retired person cannot sign in until enrolled again. Their runs and decisions stay on record.",
                        "Yes, retire",
                        () -> office.pane().act(retire, this::show),
                        () -> open(person));
        office.pane()
                .show(Layouts.screen(
                        Layouts.title(person.name(), Layouts.name(person.role())),
                        Layouts.message(person.name() + " is enrolled, and signs in "
                                + (person.role() == Role.OPERATOR ? "by badge." : "with a secret.")),
                        List.of(
                                Layouts.button("Back", this::show),
                                Layouts.button(
                                        person.role() == Role.OPERATOR ? "New badge" : "New secret",
                                        () -> askSecret(person.name(), person.role())),
                                Layouts.button("Retire", confirm))));
    }

    private void askName() {
        office.pane()
                .ask(
                        "The person's name",
                        name -> {
                            if (name.isBlank()) {
                                office.pane().warn("Type a name.");
                            } else {
                                askRole(name.strip());
                            }
                        },
                        this::show);
    }

    private void askRole(String name) {
        office.pane()
                .choose(
                        Layouts.title(
                                "The role of " + name,
                                "A name that is enrolled already gets this role in place of its own."),
                        List.of(Role.values()),
                        role -> Layouts.name(role) + "\n"
                                + switch (role) {
                                    case OPERATOR -> "Tests, and signs in by badge";
                                    case SUPERVISOR -> "May do everything";
                                    case AUDITOR -> "May look and export";
                                },
                        role -> askSecret(name, role),
                        Layouts.button("Back", this::askName));
    }

    private void askSecret(String name, Role role) {
        Pane pane = office.pane();
        SignIn by = office.by();
        Consumer<String> enrol = secret -> pane.act(
                () -> office.station().people().enrol(by, name, role, secret).name() + " is enrolled.", this::show);
        if (role == Role.OPERATOR) {
            pane.askCode("Scan or type the badge", enrol, this::show);
            return;
        }
        pane.askSecret(
                "A secret of " + Roster.SHORTEST_SECRET + " or more characters",
                first -> {
                    if (Roster.isTooShort(first)) {
                        askSecret(name, role);
                        pane.warn("That is too short. Type a longer secret.");
                    } else {
                        pane.askSecret(
                                "The same again",
                                second -> {
                                    if (first.equals(second)) {
                                        enrol.accept(first);
                                    } else {
                                        askSecret(name, role);
                                        pane.warn("The two differ. Type the secret again.");
                                    }
                                },
                                this::show);
                    }
                },
                this::show);
    }
}
