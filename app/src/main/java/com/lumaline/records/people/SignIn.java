package com.lumaline.records.people;

import com.lumaline.stations.FaultCode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Proof that a person has signed in. Only {@link People} makes one. No method here touches the store. */
public final class SignIn {
    private final Person person;
    private final Clock clock;
    private final Optional<String> storeFailure;
    private Instant touchedAt;
    private boolean ended;

    /** @param storeFailure why the store could not record it, which leaves only the right to leave the kiosk */
    SignIn(Person person, Clock clock, Optional<String> storeFailure) {
        this.storeFailure = storeFailure;
        this.person = person;
        this.clock = clock;
        this.touchedAt = clock.instant();
    }

    public Person person() {
        return person;
    }

    /** False for good once it has been idle too long, or the person has signed out or been retired. */
    public synchronized boolean active() {
        // Setting the clock back must not stretch a sign-in.
        ended |= Duration.between(touchedAt, clock.instant())
                        .abs()
                        .compareTo(person.role().idleLimit())
                >= 0;
        return !ended;
    }

    /** To be called on each touch, key or scan. Nothing else keeps a sign-in alive, so a page that refreshes does not. */
    public synchronized void touch() {
        if (active()) {
            touchedAt = clock.instant();
        }
    }

    public boolean may(Right right) {
        return active() && person.role().has(right) && (storeFailure.isEmpty() || right == Right.LEAVE_KIOSK);
    }

    /** Returns the person's name, for the record, or throws {@link Refused}. */
    public String require(Right right) {
        if (!active()) {
            throw new Refused(Refused.Why.SIGNED_OUT, person.name() + " is no longer signed in. Sign in again.");
        }
        if (!person.role().has(right)) {
            throw new Refused(Refused.Why.NO_RIGHT, person.name() + " may not do this. It needs a supervisor.");
        }
        if (!may(right)) {
            throw Refused.notPossible(FaultCode.STORE_FAILED, storeFailure.orElse(""));
        }
        return person.name();
    }

    synchronized void end() {
        ended = true;
    }
}
