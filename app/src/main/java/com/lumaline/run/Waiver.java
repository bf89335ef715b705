package com.lumaline.run;

import com.lumaline.stations.bench.Station;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;

/** A supervisor's leave to test in a room that is outside the usual window. */
public record Waiver(RoomWindow window, OffsetDateTime expiresAt, String grantedBy, String reason) {
    /** No waiver reaches beyond this. */
    public static final RoomWindow WIDEST = new RoomWindow(15, 30);

    public String inWords() {
        return window + ", by " + grantedBy + ": " + reason;
    }

    public boolean holdsAt(Instant moment) {
        return moment.isBefore(expiresAt.toInstant());
    }

    /** Only the window around 21 °C is the station's to set. One that a specification fixes cannot be waived. */
    static boolean appliesTo(Plan plan, Station station) {
        return plan.room(station).equals(Optional.of(RoomWindow.around21(station.roomToleranceCelsius())));
    }

    RoomWindow widen(RoomWindow usual) {
        return new RoomWindow(
                Math.min(usual.lowCelsius(), window.lowCelsius()), Math.max(usual.highCelsius(), window.highCelsius()));
    }
}
