package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.records.people.Refused;
import com.lumaline.records.people.SignIn;
import com.lumaline.stations.FaultCode;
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
                                                say("review.nothing-is-parked"),
                                                message -> Line.of(message.serial(), message.refusal())
                                                        .button(() -> open(message), 26, 74))
                                        .screen(
                                                Layouts.title(
                                                        say("review.refused-by-mes"), say("review.touch-one-to-send")),
                                                Layouts.button(say("office.back"), back))));
    }

    private void open(ParkedMessages.Parked message) {
        office.pane()
                .confirm(
                        say("review.mes-refused-message", message.serial()),
                        say("review.send-it-again", message.refusal()),
                        List.of(
                                Layouts.button(say("review.send-again"), () -> retry(message))
                                        .in(Tone.ACCENT),
                                Layouts.button(say("review.acknowledge"), () -> acknowledge(message)),
                                Layouts.button(say("office.back"), this::show)));
    }

    private void retry(ParkedMessages.Parked message) {
        SignIn by = office.by();
        office.pane()
                .act(
                        () -> {
                            office.station().parked().retry(by, message).ifPresent(again -> {
                                throw Refused.notPossible(
                                        FaultCode.MESSAGE_REFUSED,
                                        "It was refused again. %s".formatted(again.refusal()));
                            });
                            return say("review.message-about-is-no", message.serial());
                        },
                        this::show);
    }

    private void acknowledge(ParkedMessages.Parked message) {
        office.withReason(
                say("review.why-can-mes"),
                (by, reason) -> {
                    office.station().parked().acknowledge(by, message, reason);
                    return say("review.refusal-about-is-acknowledged", message.serial());
                },
                this::show);
    }
}
