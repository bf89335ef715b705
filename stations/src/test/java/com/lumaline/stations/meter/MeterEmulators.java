package com.lumaline.stations.meter;

import com.lumaline.input.Settings;
import com.lumaline.stations.sim.Emulator;
import com.lumaline.stations.sim.Xyz;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meters' emulators, for tests of other modules. */
public final class MeterEmulators {
    private MeterEmulators() {}

    /** The meter that a {@code [colorimeter]} table describes. A K-10A holds a matrix that changes nothing. */
    public static Emulator of(Settings table, Supplier<Xyz> light) {
        String driver = table.get("driver").text();
        Emulator meter = Stream.of(MeterKind.values())
                .filter(kind -> kind.driver().equals(driver))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no emulator of " + driver))
                .emulator(light);
        if (meter instanceof K10aEmulator klein) {
            String identity = IntStream.range(0, 9)
                    .mapToObj(entry -> K10aEmulator.number(entry % 4 == 0 ? 1 : 0, 15))
                    .collect(Collectors.joining("", "%-20s".formatted("Identity") + "\0".repeat(81), ""));
            table.find("matrix").ifPresent(slot -> klein.slots.put(slot.integer(0, 96), identity));
        }
        return meter;
    }
}
