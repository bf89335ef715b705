package com.lumaline.benchmark;

import com.lumaline.cli.Jvm;
import com.lumaline.kiosk.Kiosk;
import com.lumaline.kiosk.KioskPuppet;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.records.Dial;
import com.lumaline.records.Disk;
import com.lumaline.records.Shop;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.records.search.Summary;
import com.lumaline.stations.sim.SimulatedBench;
import java.awt.AWTException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Units through the real kiosk by X key and touch events, on the simulated bench with its JOGL player but without its pauses. */
public final class SoakBenchmark {
    private static final int LOOKS = 5;

    private SoakBenchmark() {}

    /** The argument is the number of units. It starts itself again on a screen of its own. */
    public static void main(String[] args) throws IOException, AWTException {
        int units = args.length == 0 ? 5000 : Integer.parseInt(args[0]);
        if (args.length < 2) {
            try (Xvfb screen = new Xvfb(new Size(1280, 800), 24)) {
                // On a busy machine a key can be down for long enough to repeat.
                new ProcessBuilder("xset", "-display", screen.display(), "r", "off")
                        .start()
                        .onExit()
                        .join();
                ProcessBuilder again =
                        Jvm.of(SoakBenchmark.class, units, screen.display()).inheritIO();
                again.command().set(1, "-Xmx512m");
                // A full collection would otherwise leave some garbage in place.
                again.command().add(1, "-XX:MarkSweepDeadRatio=0");
                again.environment().put("DISPLAY", screen.display());
                Table.require(again.start().onExit().join().exitValue() == 0);
            }
            return;
        }
        Path data = Files.createTempDirectory("lumaline-benchmark-");
        int status = 1;
        try (Shop shop = new Shop(
                        data,
                        "",
                        new Dial("2027-03-01T07:00Z"),
                        SimulatedBench.create(Optional.of(args[1]), Duration.ZERO));
                Kiosk kiosk = Kiosk.open(shop.station, "Op")) {
            kiosk.onLeave(() -> {});
            soak(units, shop);
            Table.require(new Catalog(shop.database, true)
                    .summary(RunFilter.ALL)
                    .units()
                    .equals(new Summary.Units(units, units - units / 20, units - units / 20)));
            status = 0;
        } catch (RuntimeException | AssertionError e) {
            System.err.println("The soak failed: " + e);
        } finally {
            Disk.discard(data);
            System.exit(status);
        }
    }

    private static void soak(int units, Shop shop) throws AWTException {
        KioskPuppet hands = new KioskPuppet();
        Map<String, List<String>> figures = new LinkedHashMap<>();
        until(hands, "texts", "", "Lumaline");
        for (int unit = 1; unit <= units; unit++) {
            String serial = String.format(Locale.ROOT, unit % 20 == 0 ? "DEMO-DIM-%d" : "DEMO-%06d", unit);
            shop.clock.advance(Duration.ofSeconds(20));
            until(hands, "type", serial + "\n", "");
            until(hands, "press", "START", "true");
            until(hands, "texts", "", "Label saved");
            if (unit % (units / LOOKS) == 0) {
                look(shop)
                        .forEach((what, value) -> figures.computeIfAbsent(what, key -> new ArrayList<>())
                                .add(String.valueOf(value)));
            }
        }
        Table table =
                new Table(String.format(Locale.ROOT, "Soak of %,d units, after each %,d: ", units, units / LOOKS));
        figures.forEach((what, values) -> table.row(what, String.join(", ", values), "flat"));
    }

    private static Map<String, Long> look(Shop shop) {
        LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
        // Setting the size of H2's cache empties it. It is bounded, and its swings would hide a small leak.
        Shop.sql(shop.data, "SET CACHE_SIZE 65536");
        System.gc();
        Map<String, Long> now = new LinkedHashMap<>();
        now.put(
                "live heap in kB",
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1000);
        now.put("threads", (long) Thread.getAllStackTraces().size());
        now.put("file handles", (long) new File("/proc/self/fd").list().length);
        now.put("child processes", ProcessHandle.current().descendants().count());
        return now;
    }

    private static void until(KioskPuppet hands, String verb, String object, String answer) {
        try {
            Eventually.holds(
                    verb + " " + object + " gives " + answer,
                    () -> obey(hands, verb, object).contains(answer));
        } catch (AssertionError e) {
            throw new AssertionError(e.getMessage() + "; the screen shows " + obey(hands, "texts", ""), e);
        }
    }

    private static String obey(KioskPuppet hands, String verb, String object) {
        try {
            return hands.obey(verb, object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
