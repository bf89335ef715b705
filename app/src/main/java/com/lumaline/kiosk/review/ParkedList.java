package com.lumaline.kiosk.review;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.records.people.Refused;
import com.lumaline.records.people.SignIn;
import com.lumaline.workstation.ParkedMessages;
import java.util.List;

/** The messages that the MES refused, each of which can be sent again or given up. */
record ParkedList(Office office, Runnable back) {
    void show() {
        office.pane()
                .load(
                        office.station().parked()::all,
                        all -> office.pane()
                                .show(new Pager<>(
                                                all,
                                                1,
                                                Pager.ROWS,
                                                "Nothing is parked.",
                                                message -> Line.of(message.serial(), message.refusal())
                                                        .button(() -> open(message), 26, 74))
                                        .screen(
                                                Layouts.title(
                                                        "Refused by the MES",
                                                        "Touch one to send it again, or to acknowledge it."),
                                                Layouts.button("Back", back))));
    }

    private void open(ParkedMessages.Parked message) {
        office.pane()
                .confirm(
                        "The MES refused a message about %s".formatted(message.serial()),
                        "%s\nSend it again once the cause is mended. If you acknowledge it, the MES never gets it."
                                .formatted(message.refusal()),
                        List.of(
                                Layouts.button("Send again", () -> retry(message))
                                        .in(Tone.ACCENT),
                                Layouts.button("Acknowledge", () -> acknowledge(message)),
                                Layouts.button("Back", this::show)));
    }

    private void retry(ParkedMessages.Parked message) {
        SignIn by = office.by();
        office.pane()
                .act(
                        () -> {
                            office.station().parked().retry(by, message).ifPresent(again -> {
                                throw Refused.notPossible("It was refused again. %s".formatted(again.refusal()));
                            });
                            return "The message about %s is no longer parked.".formatted(message.serial());
                        },
                        this::show);
    }

    private void acknowledge(ParkedMessages.Parked message) {
        office.withReason(
                "Why can the MES do without it?",
                (by, reason) -> {
                    office.station().parked().acknowledge(by, message, reason);
                    return "The refusal about %s is acknowledged.".formatted(message.serial());
                },
                this::show);
    }
}
