package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.Wording;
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
                                        say("review.release-unit"),
                                        () -> office.pane()
                                                .askCode(
                                                        say("review.scan-or-type"),
                                                        serial -> release(serial, this::show),
                                                        this::show)),
                                Layouts.button(say("review.certificates"), new Certificates(office, this::show)::show),
                                Layouts.button(say("review.refused-by-mes"), new ParkedList(office, this::show)::show),
                                Layouts.button(say("review.resume-line"), this::resume),
                                Layouts.button(say("review.confirm-clock"), this::confirmClock)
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
                                                    say("review.nothing-was-released", SHOWN.toDays()),
                                                    act -> Line.of(
                                                                    subject(act),
                                                                    act.actor(),
                                                                    Layouts.time(act.at()),
                                                                    act.detail("reason"))
                                                            .plain(24, 20, 18, 38))
                                            .screen(
                                                    Layouts.title(
                                                            say("review.releases"), say("review.release-allows-held")),
                                                    office.may(Right.DISPOSE)
                                                            ? offered.toArray(JComponent[]::new)
                                                            : new JComponent[] {actions[1]}));
                        });
    }

    private static CharSequence subject(Act act) {
        return switch (act.kind()) {
            case LINE_RESUMED -> say("review.line");
            case CLOCK_CONFIRMED -> say("review.clock");
            case REFUSAL_ACKNOWLEDGED -> say("review.not-sent-to-mes", act.subject());
            default -> act.subject();
        };
    }

    private void confirmClock() {
        office.pane().load(office.station()::clockDoubt, doubt -> {
            if (doubt.isEmpty()) {
                show();
                office.pane().warn(say("review.clock-is-not"));
                return;
            }
            Runnable confirm = () -> office.withReason(
                    say("review.why-is-clock"),
                    (by, reason) -> {
                        office.station().confirmClock(by, reason);
                        return say("review.testing-may-go");
                    },
                    this::show);
            office.pane()
                    .confirm(
                            say("review.is-this-station"),
                            Wording.joined("\n", doubt.get(), say("review.confirming-it-ends")),
                            say("review.it-is-right"),
                            confirm,
                            this::show);
        });
    }

    void release(String serial, Runnable back) {
        office.withReason(
                say("review.why-is-it-released"),
                (by, reason) -> {
                    office.station().supervision().release(by, serial, reason);
                    return say("review.is-released", serial);
                },
                back);
    }

    private void resume() {
        office.withReason(
                say("review.what-was-cause"),
                (by, reason) -> {
                    office.station().supervision().resume(by, reason);
                    return say("review.testing-may-go");
                },
                this::show);
    }
}
