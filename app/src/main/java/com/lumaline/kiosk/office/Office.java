package com.lumaline.kiosk.office;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.kiosk.parts.Worker;
import com.lumaline.records.people.DemoAccount;
import com.lumaline.records.people.Person;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.search.Catalog;
import com.lumaline.reports.LabelCheck;
import com.lumaline.workstation.Workstation;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The one sign-in that the review, quality and export pages share. It lives on the event thread. */
public final class Office {
    private final Workstation station;
    private final Worker worker;
    private final Pane pane;
    private Optional<SignIn> signIn = Optional.empty();
    private Consumer<UUID> labels = run -> {};
    private boolean plantWide;
    private boolean atDesk;

    /** @param worker a thread of the office's own, so that a long search holds up no scan */
    public Office(Workstation station, Words words, Worker worker, Predicate<String> isSerial) {
        this.station = station;
        this.worker = worker;
        this.pane = new Pane(words, worker, isSerial);
    }

    /** One that always has the whole plant in view. */
    public static Office ofDesk(Workstation desk, Words words, Worker worker) {
        Office office = new Office(desk, words, worker, text -> false);
        office.atDesk = true;
        return office;
    }

    boolean atDesk() {
        return atDesk;
    }

    public Workstation station() {
        return station;
    }

    public Pane pane() {
        return pane;
    }

    /** The latest sign-in. Whether it still holds is checked below the screens, at each use. */
    public SignIn by() {
        return signIn.orElseThrow();
    }

    public Catalog catalog() {
        return station.catalog(by(), plantWide());
    }

    public boolean hasPlant() {
        return atDesk || station.uplink().plant().isPresent();
    }

    /** Whether the screens show every station's runs, from the plant database, rather than this one's. */
    public boolean plantWide() {
        return atDesk || plantWide;
    }

    void look(boolean atThePlant) {
        plantWide = atThePlant;
    }

    /** Decisions about units hold for the whole plant. Other acts are on this station's own runs, so they are not offered while the plant is in view. */
    public boolean may(Right right) {
        return (!plantWide()
                        || right == Right.REVIEW
                        || right == Right.EXPORT
                        || right == Right.DISPOSE
                        || (atDesk && right == Right.MANAGE_PEOPLE))
                && signIn.filter(present -> present.may(right)).isPresent();
    }

    /** Asks for a reason, does something with it off the event thread, and goes back. */
    public void withReason(CharSequence hint, BiFunction<SignIn, String, ? extends CharSequence> act, Runnable back) {
        SignIn by = by();
        pane.ask(hint, reason -> pane.act(() -> act.apply(by, reason), back), back);
    }

    /** What is to be done with a label's code that is scanned on these pages. */
    public void onLabel(Consumer<UUID> open) {
        labels = open;
    }

    boolean takesLabel(String scanned) {
        Optional<UUID> run = LabelCheck.runIn(scanned).filter(code -> signedIn());
        run.ifPresent(labels);
        return run.isPresent();
    }

    public void touch() {
        signIn.ifPresent(SignIn::touch);
    }

    /** Ends a sign-in that has been idle too long, and says whether it did. */
    public boolean lapse() {
        boolean lapsed = signIn.filter(present -> !present.active()).isPresent();
        if (lapsed) {
            signOut();
        }
        return lapsed;
    }

    boolean signedIn() {
        return signIn.filter(SignIn::active).isPresent();
    }

    void signOut() {
        signIn.ifPresent(leaving -> worker.submit(
                () -> {
                    station.people().signOut(leaving);
                    return leaving;
                },
                left -> {},
                problem -> {}));
        signIn = Optional.empty();
        plantWide = false;
        pane.show(Layouts.message(""));
    }

    void askWho(Runnable then) {
        List<DemoAccount> demo = station.people().demoAccounts();
        pane.load(
                () -> station.people().all().stream()
                        .filter(person -> person.role().has(Right.REVIEW))
                        .toList(),
                people -> {
                    Wording hint =
                            demo.isEmpty() ? say("office.for-supervisors-and-auditors") : say("office.touch-name-demo");
                    if (people.isEmpty()) {
                        pane.show(Layouts.message(say(
                                "office.nobody-can-sign", station.dataFolder().toAbsolutePath())));
                    } else {
                        pane.offer(
                                Layouts.title(say("office.sign-in"), hint),
                                people,
                                person -> Wording.joined(
                                        "\n",
                                        person.name(),
                                        secretOf(person).orElse(Wording.named("role", person.role()))),
                                person -> askSecret(person, then));
                    }
                });
    }

    private Optional<Wording> secretOf(Person person) {
        return station.people().demoAccounts().stream()
                .filter(demo -> demo.person().equals(person))
                .map(demo -> say("office.secret-is", demo.secret()))
                .findFirst();
    }

    private void askSecret(Person person, Runnable then) {
        pane.askSecret(
                secretOf(person).orElse(say("office.secret-of", person.name())),
                secret -> {
                    askSecret(person, then);
                    pane.attempt(() -> station.people().signIn(person.name(), secret), admitted -> {
                        signIn = Optional.of(admitted);
                        then.run();
                    });
                },
                () -> askWho(then));
    }

    // The released forms, which take plain strings.

    public void withReason(String hint, BiFunction<SignIn, String, String> act, Runnable back) {
        withReason((CharSequence) hint, act, back);
    }
}
