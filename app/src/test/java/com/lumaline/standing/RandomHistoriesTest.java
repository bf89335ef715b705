package com.lumaline.standing;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.firmware.profile.Rules;
import com.lumaline.records.events.Product;
import com.lumaline.standing.ModelPlant.Station;
import com.lumaline.standing.UnitEvent.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Holds the rules to the manual's sentences, which are written out here again, over events in their true order. */
class RandomHistoriesTest {
    private static final int HISTORIES = 100_000;
    private static final List<String> SERIALS = List.of("U1", "U2");
    private static final List<String> ASKED = List.of("line", "line", "line", "displayhdr", "hf2-54");
    private static final List<Type> ENDINGS = List.of(
            Type.PASSED,
            Type.PASSED,
            Type.PASSED,
            Type.FAILED,
            Type.FAILED,
            Type.STOPPED,
            Type.STOPPED_AFTER_MISS,
            Type.BEGUN);
    private static final List<Type> DECISIONS = List.of(Type.RETEST, Type.REWORK, Type.SCRAP, Type.RELEASE, Type.HOLD);
    private static final Set<Type> LIFTING = EnumSet.of(Type.RETEST, Type.REWORK, Type.RELEASE);
    private static final Set<Type> OF_CERTIFICATIONS = EnumSet.of(Type.STOPPED_AFTER_MISS, Type.BEGUN);
    private static final int MOST_STEPS_ON = 12;

    private record Labelled(Station by, String serial, UnitEvent pass, Rules rules) {}

    private final Set<Object> seen = new HashSet<>();
    private final List<Labelled> labelled = new ArrayList<>();
    private ModelPlant plant = new ModelPlant(0);
    private long seed;

    @Test
    void noBarredUnitGetsAPassLabelAllStationsComeToAgreeAndEveryRefusalHasAWayOn() {
        for (seed = 1; seed <= HISTORIES; seed++) {
            plant = new ModelPlant(seed * 0x9E3779B97F4A7C15L);
            labelled.clear();
            for (int steps = 4 + plant.random.nextInt(12); steps > 0; steps--) {
                step(plant.any(plant.stations), plant.any(SERIALS));
            }
            settle();
        }

        assertThat(seen)
                .as("what the histories came across")
                .contains((Object[]) UnitStanding.State.values())
                .contains((Object[]) UnitStanding.LabelDue.values())
                .contains((Object[]) Ruling.Topic.values())
                .contains(
                        Type.CONFLICT,
                        Ruling.Step.RELEASE_UNIT,
                        Ruling.Step.RESUME_LINE,
                        Ruling.Step.REOPEN_CERTIFICATE,
                        Ruling.Step.TEST_UNIT,
                        Ruling.Step.REACH_PLANT);
    }

    private void step(Station station, String serial) {
        switch (plant.random.nextInt(14)) {
            case 0 -> station.online = !station.online;
            case 1 -> station.profile = plant.any(ModelPlant.PROFILES);
            case 2, 3 -> decide(station, serial, plant.any(DECISIONS));
            case 4 ->
                plant.ofUnits.stream()
                        .filter(happened ->
                                happened.by == station && happened.about.equals(serial) && happened.event.isVerdict())
                        .findFirst()
                        .ifPresent(reprinted -> label(station, serial, reprinted.event));
            default -> {
                Ruling.Admitted order = admit(station, serial, plant.any(ASKED), 0);
                Type ending = plant.any(ENDINGS);
                test(
                        station,
                        serial,
                        order,
                        OF_CERTIFICATIONS.contains(ending) && order.plan().equals("line") ? Type.STOPPED : ending);
            }
        }
        if (station.online && plant.random.nextInt(4) > 0) {
            station.sync();
        }
    }

    private void decide(Station station, String serial, Type decision) {
        UnitStanding unit = station.unit(serial);
        if (decision == Type.RELEASE || decision == Type.HOLD
                ? !unit.events().isEmpty()
                : unit.state().bars()) {
            station.add(serial, decision, "", false);
        }
    }

    private void test(Station station, String serial, Ruling.Admitted order, Type ending) {
        order.notes().forEach(note -> seen.add(note.topic()));
        UnitEvent run = station.run(serial, order, ending, plant.random.nextInt(4) > 0);
        if (run.isVerdict() && label(station, serial, run) == UnitStanding.LabelDue.PASS) {
            labelled.add(new Labelled(station, serial, run, station.profile.rules()));
        } else if (ending == Type.PASSED) {
            require(barred(station.sees(plant.ofUnits, serial)), "a good unit got no PASS label");
        }
    }

    private UnitStanding.LabelDue label(Station station, String serial, UnitEvent run) {
        UnitStanding.LabelDue due = station.unit(serial).labelFor(run.id());
        seen.add(due);
        if (due == UnitStanding.LabelDue.PASS) {
            require(
                    run.type() == Type.PASSED && !barred(station.sees(plant.ofUnits, serial)),
                    "a barred unit got a PASS label");
        }
        return due;
    }

    /** Does what each refusal says, until the unit is admitted. */
    private Ruling.Admitted admit(Station station, String serial, String plan, int depth) {
        for (int tries = depth; tries < MOST_STEPS_ON; tries++) {
            Ruling ruling = station.scan(serial, plan);
            if (ruling instanceof Ruling.Admitted admitted) {
                return admitted;
            }
            Ruling.Refusal refusal = (Ruling.Refusal) ruling;
            follow(station, refusal.wayOn(), tries + 1);
            if (station.scan(serial, plan) instanceof Ruling.Refusal again) {
                require(!again.wayOn().equals(refusal.wayOn()), "the way on did not work: " + refusal);
            }
        }
        throw new AssertionError("History " + seed + ": the refusals do not end");
    }

    private void follow(Station station, Ruling.WayOn wayOn, int depth) {
        seen.add(wayOn.step());
        switch (wayOn.step()) {
            case RELEASE_UNIT -> decide(station, wayOn.serial(), Type.RELEASE);
            case RESUME_LINE -> station.resumeLine();
            case REOPEN_CERTIFICATE -> station.add(wayOn.plan(), ProductEvent.Type.REOPENED, "");
            case TEST_UNIT ->
                test(station, wayOn.serial(), admit(station, wayOn.serial(), wayOn.plan(), depth), Type.PASSED);
            case REACH_PLANT -> station.online = true;
            case CHOOSE_GOLDEN_UNIT -> throw new AssertionError("No profile here has a golden unit");
        }
    }

    private void settle() {
        syncAll();
        for (Labelled given : labelled) {
            UnitStanding now = given.by.unit(given.serial);
            List<UnitEvent> truly = given.by.sees(plant.ofUnits, given.serial);
            Optional<String> conflict = Conflicts.withUnit(now, given.pass, given.rules);
            if (barred(truly.subList(0, truly.indexOf(given.pass) + 1))) {
                require(conflict.isPresent() || !barred(truly), "a PASS in conflict was not raised");
            } else if (given.rules.retestLimit().isEmpty()) {
                require(conflict.isEmpty(), "a sound PASS was raised");
            }
            conflict.ifPresent(why -> {
                UnitEvent pass = given.pass;
                given.by.add(
                        given.serial,
                        new UnitEvent(Type.CONFLICT, pass.id(), "", false, pass.at(), given.by.name, "", why));
                seen.add(Type.CONFLICT);
                require(
                        Conflicts.withUnit(given.by.unit(given.serial), pass, given.rules)
                                .isEmpty(),
                        "a conflict was raised twice");
            });
        }
        syncAll();
        Station first = plant.stations.get(0);
        for (Station station : plant.stations) {
            for (String serial : SERIALS) {
                UnitStanding unit = station.unit(serial);
                List<UnitEvent> truly = first.sees(plant.ofUnits, serial);
                require(
                        unit.events().equals(truly) && unit.state().bars() == barred(truly),
                        "stations disagree on a unit");
                seen.add(unit.state());
            }
            for (Product product : ModelPlant.PRODUCTS) {
                require(
                        station.certificate(product.plan(), first.profile).held()
                                == certified(
                                        first.sees(plant.ofProducts, product.plan()),
                                        ModelPlant.basis(first.profile, product.plan())),
                        "stations disagree on a certificate");
            }
        }
    }

    private void syncAll() {
        for (Station station : plant.stations) {
            station.online = true;
            station.sync();
        }
    }

    /** Whether some event still stands against the unit, since nothing that ends it has followed. */
    private static boolean barred(List<UnitEvent> events) {
        for (int at = 0; at < events.size(); at++) {
            UnitEvent event = events.get(at);
            Predicate<UnitEvent> rework = later -> later.type() == Type.REWORK;
            Predicate<UnitEvent> verdict =
                    rework.or(later -> later.isVerdict() && later.plan().equals(event.plan()));
            Predicate<UnitEvent> ends = switch (event.type()) {
                case FAILED -> rework.or(verdict.and(later -> later.type() == Type.PASSED));
                case STOPPED_AFTER_MISS, BEGUN, SAMPLE_SENT -> verdict;
                case STOPPED -> event.sample() ? verdict : null;
                case SCRAP, HOLD, CONFLICT -> later -> LIFTING.contains(later.type());
                default -> null;
            };
            if (ends != null && events.subList(at + 1, events.size()).stream().noneMatch(ends)) {
                return true;
            }
        }
        return false;
    }

    /** A pass on this basis, after the last miss, and after a supervisor's answer to that miss if there had been a pass before it. */
    private static boolean certified(List<ProductEvent> events, String basis) {
        List<ProductEvent.Type> types = events.stream().map(ProductEvent::type).toList();
        int from = types.lastIndexOf(ProductEvent.Type.MISSED) + 1;
        if (types.subList(0, from).contains(ProductEvent.Type.PASSED)) {
            int answered = types.subList(from, types.size()).indexOf(ProductEvent.Type.REOPENED);
            from = answered < 0 ? types.size() : from + answered;
        }
        return events.subList(from, events.size()).stream()
                .anyMatch(event -> event.type() == ProductEvent.Type.PASSED
                        && event.basis().equals(basis));
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError("History " + seed + ": " + otherwise + ". "
                    + plant.ofUnits.stream()
                            .map(happened -> String.join(
                                    " ",
                                    happened.by.name,
                                    happened.about,
                                    happened.event.type().name(),
                                    happened.event.plan()))
                            .toList());
        }
    }
}
