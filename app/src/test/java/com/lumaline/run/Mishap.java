package com.lumaline.run;

import com.lumaline.patterns.Size;
import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.FaultyLink.Fault;
import com.lumaline.stations.meter.MeterKind;
import com.lumaline.stations.sim.Xyz;
import com.lumaline.stations.thermometer.ThermometerKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * One thing that can go wrong with a station.
 *
 * @param cause what the reason for an INVALID must mention
 * @param harmless whether the unit must get its verdict all the same
 */
record Mishap(String name, Supplier<FaultRig> rig, String cause, boolean harmless, Striker striker) {
    /** Sets the fault going. */
    interface Striker {
        Struck strike(FaultRig rig, Random random, String step);
    }

    /** How to tell that the fault took effect, and how a person would put it right. */
    record Struck(BooleanSupplier tookEffect, Runnable mend) {}

    private static final String METER = "olorimeter|meter (was|gave|called)";

    /** Faults that may strike at any step. */
    static List<Mishap> anywhere() {
        List<Mishap> all = new ArrayList<>();
        for (MeterKind kind : MeterKind.values()) {
            Supplier<FaultRig> rig = () -> new FaultRig(kind);
            int replies = kind == MeterKind.K_10A || kind == MeterKind.CR_100 ? 3 : 1;
            all.addAll(onWire(
                    kind.name(),
                    rig,
                    METER,
                    made -> made.meterLink,
                    step -> step.equals("signal-check") ? 14 : step.equals("gamut") ? 3 * replies : replies));
            all.add(new Mishap(kind + " over range", rig, "over range|saturated", false, (made, random, step) -> {
                made.optics = light -> new Xyz(20_000, 20_000, 20_000);
                return new Struck(() -> true, () -> made.optics = light -> light);
            }));
            for (int most : List.of(2 * replies, 4 * replies, 10_000)) {
                all.add(new Mishap(
                        kind + " stuck for up to " + most,
                        rig,
                        METER + "|signal check",
                        false,
                        (made, random, step) -> {
                            made.stuckSamples = random.nextInt(most / 2, most + 1);
                            return new Struck(() -> true, () -> made.stuckSamples = 0);
                        }));
            }
        }
        Supplier<FaultRig> rig = () -> new FaultRig(MeterKind.CA_410);
        all.addAll(onWire("XY-MD02", rig, "Thermometer", made -> made.thermometerLink, step -> 1));
        all.addAll(
                onWire("HDFury", rig, "HDFury", made -> made.signalLink, step -> step.equals("closing-check") ? 4 : 6));
        all.add(change(
                "room drifts", "room temperature", made -> made.roomCelsius = 23.1, made -> made.roomCelsius = 21));
        all.add(change(
                "unit swapped",
                "EDID changed",
                made -> made.display.edid = bytes -> Arrays.copyOf(bytes, 128),
                made -> made.display.edid = bytes -> bytes));
        all.add(change(
                "mode changed",
                "screen changed|pattern player was changed",
                made -> {
                    made.optics = light -> {
                        made.display.size = new Size(80, 45);
                        return light;
                    };
                },
                made -> made.optics = light -> light));
        all.add(whileRead(
                "player killed",
                "pattern player|meter saw only|not following PQ",
                made -> made.display.playerKilled = true));
        all.add(whileRead("unit unplugged", "No display", made -> made.display.unplugged = true));
        return all;
    }

    /** Faults of the oscilloscope. TCP has checksums, so its bytes are not changed or dropped. */
    static List<Mishap> ofTheScope() {
        Supplier<FaultRig> rig = () -> new FaultRig(MeterKind.CA_410);
        return Stream.concat(
                        onWire("Rigol", rig, "Oscilloscope", made -> made.scopeLink, step -> 22).stream()
                                .filter(mishap -> !mishap.name.matches(".*(GARBLED|DROPPED_BYTE)")),
                        Stream.of(change(
                                "Rigol over range",
                                "over range",
                                made -> made.scopeGain = 1,
                                made -> made.scopeGain = 0.01)))
                .toList();
    }

    /** A TMU speaks in its own time, so its faults begin before the run does. */
    static List<Mishap> ofTheTmu() {
        return onWire(
                "TMU",
                () -> new FaultRig(MeterKind.CA_410, ThermometerKind.TMU),
                "Thermometer",
                made -> made.thermometerLink,
                step -> 2);
    }

    private static List<Mishap> onWire(
            String driver,
            Supplier<FaultRig> rig,
            String cause,
            Function<FaultRig, FaultyLink> linkOf,
            ToIntFunction<String> replies) {
        return Stream.of(Fault.values())
                .map(fault ->
                        new Mishap(driver + " " + fault, rig, cause, fault == Fault.SPLIT, (made, random, step) -> {
                            FaultyLink link = linkOf.apply(made);
                            link.inject(fault, random.nextInt(replies.applyAsInt(step)), random);
                            return new Struck(link::struck, link::mend);
                        }))
                .toList();
    }

    private static Mishap change(String name, String cause, Consumer<FaultRig> spoil, Consumer<FaultRig> mend) {
        return new Mishap(name, () -> new FaultRig(MeterKind.CA_410), cause, false, (made, random, step) -> {
            spoil.accept(made);
            return new Struck(() -> true, () -> mend.accept(made));
        });
    }

    /** The worst moment: the picture is up, and the meter then sees a perfect black. */
    private static Mishap whileRead(String name, String cause, Consumer<FaultRig> spoil) {
        return change(
                name,
                cause,
                made -> made.optics = light -> {
                    spoil.accept(made);
                    return light.times(0);
                },
                made -> {
                    made.optics = light -> light;
                    made.display.unplugged = false;
                });
    }
}
