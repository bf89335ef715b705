package com.lumaline.kiosk.operator;

import com.lumaline.records.people.People;
import com.lumaline.records.people.SignIn;
import java.util.Optional;

/** Who is at the operator's page. Any thread may ask; those methods that say so are for the look-up thread. */
final class Attendance {
    private final People people;
    private final String unnamed;
    private volatile Optional<SignIn> signIn = Optional.empty();
    private volatile boolean badgeRequired;

    /** @param unnamed the name on the records while no badge is required and nobody has signed in */
    Attendance(People people, String unnamed) {
        this.people = people;
        this.unnamed = unnamed;
        this.badgeRequired = people.badgeRequired();
    }

    /** Absent while a badge must be scanned first. */
    Optional<String> name() {
        return badged().or(() -> badgeRequired ? Optional.empty() : Optional.of(unnamed));
    }

    Optional<String> badged() {
        return signIn.filter(SignIn::active).map(active -> active.person().name());
    }

    void touch() {
        signIn.ifPresent(SignIn::touch);
    }

    /** For the look-up thread. Takes in who has been enrolled or retired, and records a sign-in that has lapsed. */
    void review() {
        badgeRequired = people.badgeRequired();
        if (badged().isEmpty()) {
            signOut();
        }
    }

    /** For the look-up thread. False if the scan is nobody's badge. */
    boolean admit(String scanned) {
        review();
        Optional<SignIn> next = people.badge(scanned);
        if (next.isPresent()) {
            signOut();
            signIn = next;
        }
        return next.isPresent();
    }

    /** For the look-up thread. */
    void signOut() {
        Optional<SignIn> leaving = signIn;
        signIn = Optional.empty();
        leaving.ifPresent(people::signOut);
    }
}
