package com.lumaline.kiosk.review;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.people.Right;
import com.lumaline.records.search.Catalog;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.JComponent;

/** Lifting what the rules hold: a unit at its retest limit, on hold or scrapped, a withdrawn certificate, a line that has stopped, and a clock in doubt. */
record Releases(Office office) {
    private static final Duration SHOWN = Duration.ofDays(30);

    void show() {
        Catalog catalog = office.catalog();
        Instant now = office.station().clock().instant();
        office.pane()
                .load(
                        () -> new ArrayList<>(catalog.acts(
                                now.minus(SHOWN),
                                now.plusSeconds(60),
                                Kind.RELEASED,
                                Kind.CERTIFICATE_REOPENED,
                                Kind.REFUSAL_ACKNOWLEDGED,
                                Kind.LINE_RESUMED,
                                Kind.CLOCK_CONFIRMED)),
                        acts -> {
                            Collections.reverse(acts);
                            JComponent[] actions = {
                                Layouts.button(
                                        "Release a unit",
                                        () -> office.pane()
                                                .askCode(
                                                        "Scan or type the serial",
                                                        serial -> release(serial, this::show),
                                                        this::show)),
                                Layouts.button("Certificates", new Certificates(office, this::show)::show),
                                Layouts.button("Refused by the MES", new ParkedList(office, this::show)::show),
                                Layouts.button("Resume the line", this::resume),
                                Layouts.button("Confirm the clock", this::confirmClock)
                            };
                            // The last two are about this station alone.
                            List<JComponent> offered = new ArrayList<>(
                                    List.of(actions).subList(0, office.plantWide() ? 3 : actions.length));
                            if (!office.station().uplink().hasMes()) {
                                offered.remove(2);
                            }
                            office.pane()
                                    .show(new Pager<>(
                                                    acts,
                                                    1,
                                                    Pager.ROWS,
                                                    "Nothing was released in the last " + SHOWN.toDays() + " days.",
                                                    act -> Line.of(
                                                                    subject(act),
                                                                    act.actor(),
                                                                    Layouts.time(act.at()),
                                                                    act.detail("reason"))
                                                            .plain(24, 20, 18, 38))
                                            .screen(
                                                    Layouts.title(
                                                            "Releases",
                                                            "A release allows a held unit one more test. Resume restarts a line that failures have stopped."),
                                                    office.may(Right.DISPOSE)
                                                            ? offered.toArray(JComponent[]::new)
                                                            : new JComponent[] {actions[1]}));
                        });
    }

    private static String subject(Act act) {
        return switch (act.kind()) {
            case LINE_RESUMED -> "The line";
            case CLOCK_CONFIRMED -> "The clock";
            case REFUSAL_ACKNOWLEDGED -> "%s, not sent to the MES".formatted(act.subject());
            default -> act.subject();
        };
    }

    private void confirmClock() {
        office.pane().load(office.station()::clockDoubt, doubt -> {
            if (doubt.isEmpty()) {
                show();
                office.pane().warn("The clock is not in doubt.");
                return;
            }
            Runnable confirm = () -> office.withReason(
                    "Why is the clock right?",
                    (by, reason) -> {
                        office.station().confirmClock(by, reason);
                        return "Testing may go on.";
                    },
                    this::show);
            office.pane()
                    .confirm(
                            "Is this station's clock right?",
                            doubt.get() + "\nConfirming it ends any waiver, and the golden unit is due again.",
                            "It is right",
                            confirm,
                            this::show);
        });
    }

    void release(String serial, Runnable back) {
        office.withReason(
                "Why is it released?",
                (by, reason) -> {
                    office.station().supervision().release(by, serial, reason);
                    return serial + " is released.";
                },
                back);
    }

    private void resume() {
        office.withReason(
                "What was the cause?",
                (by, reason) -> {
                    office.station().supervision().resume(by, reason);
                    return "Testing may go on.";
                },
                this::show);
    }
}
