package com.lumaline.records.events;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Source;
import com.lumaline.run.Plan;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.UnitStanding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The standing of units and certificates, by one store and what the plant has besides. No method is for the event thread. */
public final class Standings {
    /** How many units go into one question. */
    public static final int BATCH = 500;

    private final Source store;
    private final boolean simulated;
    private final PlantKnowledge plant;
    private final EventReader reader = new EventReader();

    /** By one store alone. */
    public Standings(Source store, boolean simulated) {
        this(store, simulated, PlantKnowledge.NONE);
    }

    public Standings(Source store, boolean simulated, PlantKnowledge plant) {
        this.store = store;
        this.simulated = simulated;
        this.plant = plant;
    }

    public boolean simulated() {
        return simulated;
    }

    public PlantKnowledge plant() {
        return plant;
    }

    /** May wait a moment for the plant. */
    public Known ask(Question question) {
        return with(question, plant.ask(question, simulated));
    }

    /** Never waits for the plant. */
    public Known recall(Question question) {
        return with(question, plant.recall(question, simulated));
    }

    public Known with(Question question, PlantKnowledge.Told told) {
        return new Known(store.browse(handle -> reader.read(handle, question, simulated)), told);
    }

    public UnitStanding unit(String serial) {
        return ask(Question.ofUnits(List.of(serial))).unit(serial);
    }

    public CertificateStanding certificate(Profile profile, Plan plan) {
        return ask(new Question(List.of(), Product.sharing(profile, plan))).certificate(profile, plan);
    }

    /** The units that are on hold or owe a test, anywhere in the plant, those that have waited longest first. */
    public Map<String, UnitStanding> waiting() {
        Set<String> serials = store.browse(handle -> UnitEvents.everWaiting(handle, simulated));
        serials.addAll(plant.askWaiting(simulated));
        return stillWaiting(List.copyOf(serials), this::ask);
    }

    /** The same as far as the plant has told, which is quick enough to ask every few seconds. */
    public Map<String, UnitStanding> waitingAsTold() {
        return stillWaiting(plant.waiting(simulated), this::recall);
    }

    private static Map<String, UnitStanding> stillWaiting(List<String> serials, Function<Question, Known> asking) {
        List<Map.Entry<String, UnitStanding>> units = new ArrayList<>();
        for (List<String> batch : batches(serials)) {
            Known known = asking.apply(Question.ofUnits(batch));
            batch.forEach(serial -> units.add(Map.entry(serial, known.unit(serial))));
        }
        Map<String, UnitStanding> waiting = new LinkedHashMap<>();
        units.stream()
                .filter(unit -> unit.getValue().waits())
                .sorted(Comparator.comparing(
                        unit -> unit.getValue().bar().orElseThrow().at().toInstant()))
                .forEach(unit -> waiting.put(unit.getKey(), unit.getValue()));
        return waiting;
    }

    public static <T> List<List<T>> batches(List<T> all) {
        return IntStream.iterate(0, first -> first < all.size(), first -> first + BATCH)
                .mapToObj(first -> all.subList(first, Math.min(all.size(), first + BATCH)))
                .toList();
    }
}
