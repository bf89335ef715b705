package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.people.Right;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.Waiver;
import com.lumaline.standards.Figures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JComponent;

/** The temperature waiver: the one in force, and the three choices that make a new one. */
record Waivers(Office office) {
    private static final List<Integer> HOURS = List.of(1, 2, 4, 8, 12, 24, 48, 72, 168);

    void show() {
        office.pane().load(office.station().supervision()::waiver, waiver -> {
            List<JComponent> actions =
                    new ArrayList<>(List.of(Layouts.button(say("review.grant-waiver"), this::chooseLow)));
            waiver.ifPresent(present -> actions.add(Layouts.button(say("review.withdraw-it"), this::withdraw)));
            office.pane()
                    .show(Layouts.screen(
                            Layouts.title(say("review.temperature-waiver"), say("review.it-widens-room")),
                            Layouts.message(waiver.map(Waivers::describe)
                                    .orElse(say("review.no-waiver-is-in-force", range(usual())))),
                            office.may(Right.WAIVE) ? actions : List.of()));
        });
    }

    private static Wording describe(Waiver waiver) {
        return say(
                "review.room-may-be-at-until",
                range(waiver.window()),
                Layouts.time(waiver.expiresAt()),
                waiver.grantedBy(),
                waiver.reason());
    }

    private RoomWindow usual() {
        return RoomWindow.around21(office.station().bench().station().roomToleranceCelsius());
    }

    private void chooseLow() {
        chooseCelsius(
                say("review.coldest-room-allowed"),
                Waiver.WIDEST.lowCelsius(),
                usual().lowCelsius(),
                this::chooseHigh,
                this::show);
    }

    private void chooseHigh(int low) {
        chooseCelsius(
                say("review.warmest-room-allowed"),
                usual().highCelsius(),
                Waiver.WIDEST.highCelsius(),
                high -> chooseLength(new RoomWindow(low, high), () -> chooseHigh(low)),
                this::chooseLow);
    }

    private void chooseCelsius(Wording title, double from, double to, Consumer<Integer> chosen, Runnable back) {
        office.pane()
                .offer(
                        Layouts.title(title, say("review.without-waiver-window", range(usual()))),
                        IntStream.rangeClosed((int) Math.min(Math.floor(from), to), (int) Math.ceil(to))
                                .boxed()
                                .toList(),
                        celsius -> celsius + " °C",
                        chosen,
                        Layouts.button(say("office.back"), back));
    }

    private void chooseLength(RoomWindow window, Runnable back) {
        office.pane()
                .offer(
                        Layouts.title(say("review.for-how-long"), say("review.room-may-be-at", range(window))),
                        HOURS,
                        Waivers::length,
                        hours -> office.withReason(
                                say("review.why-for", range(window), length(hours)),
                                (by, reason) -> {
                                    office.station().supervision().waive(by, window, Duration.ofHours(hours), reason);
                                    return say("review.waiver-is-granted");
                                },
                                this::show),
                        Layouts.button(say("office.back"), back));
    }

    static Wording range(RoomWindow window) {
        return say("review.to-c", Figures.plain(window.lowCelsius()), Figures.plain(window.highCelsius()));
    }

    private static Wording length(int hours) {
        return hours > 24 ? say("review.days", hours / 24) : say("review.h", hours);
    }

    private void withdraw() {
        office.withReason(
                say("review.why-is-it-withdrawn"),
                (by, reason) -> {
                    office.station().supervision().withdrawWaiver(by, reason);
                    return say("review.waiver-is-withdrawn");
                },
                this::show);
    }
}
