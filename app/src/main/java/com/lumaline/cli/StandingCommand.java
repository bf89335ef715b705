package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.input.InputException;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.records.search.Archive;
import com.lumaline.reports.LabelCheck;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lumaline standing}. */
@Command(
        name = "standing",
        description =
                "Say whether units may ship. Exits 0 if all may, 1 if one stands failed or scrapped, 3 if one has to wait.")
final class StandingCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SERIAL",
            arity = "0..*",
            description =
                    "The units, by serial or by a label's code. Without any, those that are on hold or owe a test.")
    private List<String> serials = List.of();

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        try (StoreReading store = StoreReading.of(options.existing(output))) {
            store.requireWhole();
            Standings standings = options.standings(store);
            List<String> wanted = serials.isEmpty()
                    ? List.copyOf(standings.waiting().keySet())
                    : serials.stream()
                            .map(typed -> serialOf(typed.strip(), options.archive(store), standings))
                            .toList();
            if (wanted.isEmpty()) {
                output.remark(("No unit is on hold or owes a test. "
                                + standings
                                        .ask(Question.ofUnits(wanted))
                                        .contact()
                                        .note())
                        .strip());
            }
            int exitCode = ExitCode.PASS;
            for (List<String> batch : Standings.batches(wanted)) {
                Known known = standings.ask(Question.ofUnits(batch));
                if (known.contact().outage()) {
                    output.remark(known.contact().note());
                }
                for (String serial : batch) {
                    print(serial, known.unit(serial), standings.simulated());
                    exitCode = Math.max(exitCode, ExitCode.of(known.unit(serial).state()));
                }
            }
            return exitCode;
        }
    }

    private String serialOf(String typed, Archive archive, Standings standings) {
        Optional<LabelCheck> label =
                LabelCheck.runIn(typed).flatMap(archive::find).map(run -> LabelCheck.of(run, standings));
        label.ifPresent(found -> output.remark(found.inWords()));
        if (label.isEmpty()
                && LabelCheck.runIn(typed).isPresent()
                && standings.unit(typed).events().isEmpty()) {
            throw new InputException(
                    typed,
                    "no run here has this label's code. For another station's, name a station file with --station.");
        }
        if (label.isPresent()) {
            return label.get().record().start().serial();
        }
        String capitals = typed.toUpperCase(Locale.ROOT);
        boolean knownOnlyInCapitals = !capitals.equals(typed)
                && standings.unit(typed).events().isEmpty()
                && !standings.unit(capitals).events().isEmpty();
        return knownOnlyInCapitals ? capitals : typed;
    }

    private void print(String serial, UnitStanding unit, boolean simulated) {
        ObjectNode json = Output.object()
                .put("serial", serial)
                .put("standing", unit.state().name())
                .put("reason", serial + " " + unit.explanation())
                .put("simulated", simulated);
        ArrayNode events = json.putArray("events");
        List<String> lines = new ArrayList<>(List.of(
                unit.state() + "  " + serial + " " + unit.explanation() + (simulated ? " It is simulated." : "")));
        for (UnitEvent event : unit.events()) {
            String at = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(event.at());
            events.addObject()
                    .put("type", event.type().name())
                    .put("id", event.id().toString())
                    .put("plan", event.plan())
                    .put("at", at)
                    .put("station", event.station())
                    .put("person", event.person())
                    .put("reason", event.reason());
            lines.add("  "
                    + Stream.of(at, event.type().title(), event.plan(), event.station(), event.person(), event.reason())
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining("  ")));
        }
        output.print(json, lines);
    }
}
