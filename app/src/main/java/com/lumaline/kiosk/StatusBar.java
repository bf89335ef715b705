package com.lumaline.kiosk;

import com.lumaline.kiosk.operator.OperatorFlow;
import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.plant.Backlog;
import com.lumaline.quality.Overview;
import com.lumaline.standards.Figures;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import javax.swing.JComponent;

/** What is always in view: operator, room, instruments, printer, and the shift's count and yield. */
final class StatusBar {

    private StatusBar() {}

    static JComponent of(StatusWatch watch, OperatorFlow flow, Words words) {
        Card bar = new Card("insets 8 18 8 18, fillx, flowy, wrap 2, gap 14 0", "[grow, fill, sg]", "");
        BiConsumer<String, Text> tile = (key, value) -> {
            bar.add(new Text(Type.SMALL, words.of(key)).in(Tone.MUTED));
            bar.add(value);
        };
        tile.accept(
                "status.operator", new Text(Type.STRONG, () -> flow.operator().orElse("–")));
        tile.accept(
                "status.room",
                new Text(Type.STRONG, () -> room(watch, flow, words))
                        .in(() -> tone(watch.health(StatusWatch.Part.ROOM))));
        tile.accept("status.meter", part(watch, StatusWatch.Part.METER, words));
        tile.accept("status.player", part(watch, StatusWatch.Part.PLAYER, words));
        tile.accept(
                "status.printer",
                new Text(Type.STRONG, () -> printer(watch, words))
                        .in(() -> watch.labelsWaiting() > 0
                                ? Tone.WARNING
                                : tone(watch.health(StatusWatch.Part.PRINTER))));
        if (!watch.standsAlone()) {
            tile.accept(
                    "status.outbox",
                    new Text(Type.STRONG, () -> outbox(watch.outbox(), words))
                            .in(() -> watch.outbox().stream()
                                            .allMatch(
                                                    backlog -> backlog.problem().isEmpty()
                                                            && backlog.parked().isEmpty())
                                    ? Tone.TEXT
                                    : Tone.WARNING));
        }
        tile.accept(
                "status.count",
                new Text(
                        Type.STRONG,
                        () -> String.valueOf(
                                watch.tally().passed() + watch.tally().failed())));
        tile.accept(
                "status.yield",
                new Text(
                        Type.STRONG,
                        () -> Overview.percent(
                                watch.tally().passed(),
                                (long) watch.tally().passed() + watch.tally().failed())));
        return bar;
    }

    private static Text part(StatusWatch watch, StatusWatch.Part part, Words words) {
        return new Text(Type.STRONG, () -> state(watch.health(part), words)).in(() -> tone(watch.health(part)));
    }

    private static String room(StatusWatch watch, OperatorFlow flow, Words words) {
        OptionalDouble celsius = flow.roomCelsius().isPresent() ? flow.roomCelsius() : watch.roomCelsius();
        return celsius.isPresent()
                ? Figures.fixed(celsius.getAsDouble(), 1) + " °C"
                : state(watch.health(StatusWatch.Part.ROOM), words);
    }

    private static String printer(StatusWatch watch, Words words) {
        if (watch.labelsWaiting() > 0) {
            return words.say("status.waiting", watch.labelsWaiting());
        }
        return watch.hasPrinter() ? state(watch.health(StatusWatch.Part.PRINTER), words) : words.say("status.pdf");
    }

    private static String outbox(List<Backlog> backlogs, Words words) {
        if (backlogs.isEmpty()) {
            return words.say("status.checking");
        }
        long waiting = backlogs.stream().mapToLong(Backlog::waiting).max().orElse(0);
        int parked =
                backlogs.stream().mapToInt(backlog -> backlog.parked().size()).sum();
        if (waiting > 0) {
            return words.say("status.unsent", waiting);
        }
        if (parked > 0) {
            return words.say("status.parked", parked);
        }
        return words.say(
                backlogs.stream().allMatch(backlog -> backlog.problem().isEmpty()) ? "status.sent" : "status.away");
    }

    private static String state(StatusWatch.Health health, Words words) {
        return words.say("status." + health.name().toLowerCase(Locale.ROOT));
    }

    private static Tone tone(StatusWatch.Health health) {
        return switch (health) {
            case CHECKING -> Tone.MUTED;
            case READY -> Tone.TEXT;
            case FAULT -> Tone.WARNING;
        };
    }
}
