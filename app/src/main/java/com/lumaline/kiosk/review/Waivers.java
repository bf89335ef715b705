package com.lumaline.kiosk.review;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Office;
import com.lumaline.records.people.Right;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.Waiver;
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
            List<JComponent> actions = new ArrayList<>(List.of(Layouts.button("Grant a waiver", this::chooseLow)));
            waiver.ifPresent(present -> actions.add(Layouts.button("Withdraw it", this::withdraw)));
            office.pane()
                    .show(Layouts.screen(
                            Layouts.title(
                                    "Temperature waiver",
                                    "It widens the room's window for a time, and goes on every record. It never covers Adaptive-Sync."),
                            Layouts.message(waiver.map(Waivers::describe)
                                    .orElse("No waiver is in force. The room must be at " + usual() + ".")),
                            office.may(Right.WAIVE) ? actions : List.of()));
        });
    }

    private static String describe(Waiver waiver) {
        return "The room may be at " + waiver.window() + " until " + Layouts.time(waiver.expiresAt()) + ".\nGranted by "
                + waiver.grantedBy() + ": " + waiver.reason();
    }

    private RoomWindow usual() {
        return RoomWindow.around21(office.station().bench().station().roomToleranceCelsius());
    }

    private void chooseLow() {
        chooseCelsius(
                "Coldest room allowed", Waiver.WIDEST.lowCelsius(), usual().lowCelsius(), this::chooseHigh, this::show);
    }

    private void chooseHigh(int low) {
        chooseCelsius(
                "Warmest room allowed",
                usual().highCelsius(),
                Waiver.WIDEST.highCelsius(),
                high -> chooseLength(new RoomWindow(low, high), () -> chooseHigh(low)),
                this::chooseLow);
    }

    private void chooseCelsius(String title, double from, double to, Consumer<Integer> chosen, Runnable back) {
        office.pane()
                .choose(
                        Layouts.title(title, "Without a waiver the window is " + usual() + "."),
                        IntStream.rangeClosed((int) Math.min(Math.floor(from), to), (int) Math.ceil(to))
                                .boxed()
                                .toList(),
                        celsius -> celsius + " °C",
                        chosen,
                        Layouts.button("Back", back));
    }

    private void chooseLength(RoomWindow window, Runnable back) {
        office.pane()
                .choose(
                        Layouts.title("For how long?", "The room may be at " + window + "."),
                        HOURS,
                        Waivers::length,
                        hours -> office.withReason(
                                "Why " + window + " for " + length(hours) + "?",
                                (by, reason) -> {
                                    office.station().supervision().waive(by, window, Duration.ofHours(hours), reason);
                                    return "The waiver is granted.";
                                },
                                this::show),
                        Layouts.button("Back", back));
    }

    private static String length(int hours) {
        return hours > 24 ? hours / 24 + " days" : hours + " h";
    }

    private void withdraw() {
        office.withReason(
                "Why is it withdrawn?",
                (by, reason) -> {
                    office.station().supervision().withdrawWaiver(by, reason);
                    return "The waiver is withdrawn.";
                },
                this::show);
    }
}
