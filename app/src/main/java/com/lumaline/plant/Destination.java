package com.lumaline.plant;

import com.lumaline.records.Source;
import org.jdbi.v3.core.Handle;

/** Somewhere that the outbox sends to. */
interface Destination {
    /** Its name in messages and JSON, and that of its bookmark's file. */
    String name();

    /**
     * Sends the next part of the ledger, up to a position at most.
     *
     * @return the bookmark after it; the same one if there was nothing to send
     * @throws NotDelivered if it has to be tried again later
     */
    Bookmark sendNext(Source store, Bookmark from, long upTo);

    /** Offers a parked run once more. */
    default Bookmark sendAgain(Source store, Bookmark bookmark, String run) {
        return bookmark;
    }

    /** Finds out whether it is there, sending no result, and says what was found. */
    String reach();

    /** How many results and decisions after a position it has still to get. */
    long waiting(Handle store, long position);
}
