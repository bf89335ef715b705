package com.lumaline.records.people;

import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.StoreException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Signing in and out, and managing who may. Methods that write to the store, and {@link #signIn}, which hashes for a
 * good part of a second, are not for the event thread. Every refusal is a {@link Refused}.
 */
public final class People {
    private static final int TRIES = 5;
    private static final Duration LOCK_OUT = Duration.ofMinutes(15);

    private final Ledger ledger;
    private final Roster roster;
    private final boolean simulated;
    private final Map<Person, List<Instant>> unrecordedFailures = new HashMap<>();
    private final List<SignIn> signedIn = new CopyOnWriteArrayList<>();

    public People(Ledger ledger, Roster roster, boolean simulated) {
        this.ledger = ledger;
        this.roster = roster;
        this.simulated = simulated;
    }

    /** Empty on a real station. */
    public List<DemoAccount> demoAccounts() {
        return simulated ? DemoAccount.ALL : List.of();
    }

    /** Everyone who can sign in, the demo accounts first. */
    public List<Person> all() {
        return Stream.concat(demoAccounts().stream().map(DemoAccount::person), roster.all().stream())
                .toList();
    }

    /** Whether testing at the kiosk needs a sign-in. Until an operator is enrolled it does not; the demo's is not enrolled. */
    public boolean badgeRequired() {
        return roster.all().stream().anyMatch(person -> person.role() == Role.OPERATOR);
    }

    /** Signs in the operator whose badge this is. Absent, with nothing recorded, if the scan is nobody's badge. */
    public Optional<SignIn> badge(String scanned) {
        String badge = scanned.strip();
        return roster.wearing(badge)
                .or(() -> demoAccounts().stream()
                        .filter(demo -> demo.person().role() == Role.OPERATOR
                                && demo.secret().equals(badge))
                        .map(DemoAccount::person)
                        .findFirst())
                .map(this::admit);
    }

    /** Signs in a supervisor or an auditor. Five wrong secrets in a row lock that person out for 15 minutes. */
    public synchronized SignIn signIn(String name, String secret) {
        Refused wrong = new Refused(Refused.Why.WRONG_SECRET, "The name or the secret is wrong.");
        Person person = all().stream()
                .filter(known -> known.role() != Role.OPERATOR && known.isCalled(name))
                .findFirst()
                .orElseThrow(() -> wrong);
        boolean right = demoAccounts().contains(new DemoAccount(person, secret))
                || roster.credentialOf(person)
                        .filter(stored -> stored.matches(secret))
                        .isPresent();
        try {
            requireNotLockedOut(person, recordedFailures(person));
            if (right) {
                return admit(person);
            }
            ledger.add(Kind.SIGN_IN_FAILED, "", person.name(), simulated, Map.of());
            throw wrong;
        } catch (StoreException broken) {
            return admitToLeave(person, right, broken).orElseThrow(() -> wrong);
        }
    }

    /** A store that has failed can be put right only from outside the kiosk. Wrong secrets are then counted in memory. */
    private Optional<SignIn> admitToLeave(Person person, boolean rightSecret, StoreException broken) {
        if (!person.role().has(Right.LEAVE_KIOSK)) {
            throw broken;
        }
        List<Instant> failures = unrecordedFailures.computeIfAbsent(person, first -> new ArrayList<>());
        requireNotLockedOut(person, failures);
        if (!rightSecret) {
            failures.add(0, ledger.clock().instant());
            return Optional.empty();
        }
        failures.clear();
        LoggerFactory.getLogger(People.class).warn("{} signed in, and the store could not record it", person.name());
        return Optional.of(new SignIn(person, ledger.clock(), Optional.of(String.valueOf(broken.getMessage()))));
    }

    /** Since the last sign-in or enrolment, newest first. */
    private List<Instant> recordedFailures(Person person) {
        long cleared = ledger.last(person.name(), simulated, Kind.SIGNED_IN, Kind.ENROLLED)
                .map(Act::position)
                .orElse(0L);
        return ledger.latest(Kind.SIGN_IN_FAILED, person.name(), simulated, TRIES).stream()
                .filter(failure -> failure.position() > cleared)
                .map(failure -> failure.at().toInstant())
                .toList();
    }

    /** A failure from the future, left by a clock that was wrong, locks nobody out. */
    private void requireNotLockedOut(Person person, List<Instant> failures) {
        if (failures.size() >= TRIES) {
            Duration left =
                    Duration.between(ledger.clock().instant(), failures.get(0).plus(LOCK_OUT));
            if (left.compareTo(Duration.ZERO) > 0 && left.compareTo(LOCK_OUT.multipliedBy(2)) < 0) {
                throw new Refused(
                        Refused.Why.LOCKED_OUT,
                        person.name() + " is locked out after " + TRIES + " wrong secrets. Try again in "
                                + (left.minusNanos(1).toMinutes() + 1) + " min.");
            }
        }
    }

    private SignIn admit(Person person) {
        ledger.add(Kind.SIGNED_IN, person.name(), person.name(), simulated, Map.of());
        SignIn signIn = new SignIn(person, ledger.clock(), Optional.empty());
        signedIn.add(signIn);
        return signIn;
    }

    /** Ends a sign-in and records that, once. Also for one that has lapsed. */
    public void signOut(SignIn signIn) {
        signIn.end();
        if (signedIn.remove(signIn)) {
            String name = signIn.person().name();
            ledger.add(Kind.SIGNED_OUT, name, name, simulated, Map.of());
        }
    }

    /** Enrols a person, or gives one a new role or secret. An operator's secret is the badge. */
    public Person enrol(SignIn by, String name, Role role, String secret) {
        Person person = roster.enrol(by.require(Right.MANAGE_PEOPLE), name, role, secret);
        endSignIns(person);
        return person;
    }

    public void retire(SignIn by, String name) {
        endSignIns(roster.retire(by.require(Right.MANAGE_PEOPLE), name));
    }

    private void endSignIns(Person person) {
        signedIn.stream()
                .filter(signIn -> signIn.person().isCalled(person.name()))
                .forEach(this::signOut);
    }
}
