package com.lumaline.plant;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.RecordJson;
import com.lumaline.records.StoreException;
import com.lumaline.records.events.Facts;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.search.Timeline;
import com.lumaline.standing.ProductEvent;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What the plant last told a station, as files in its data folder: one for each product, and one for each unit that may not
 * ship or that this station's own events would misjudge. It is kept beside the store, since the plant can always tell it again.
 */
record PlantMemory(Path folder) {
    private static final Logger LOG = LoggerFactory.getLogger(PlantMemory.class);

    /** A place in the plant's order of arrival, and when that was its end. */
    record Mark(long position, String hash, long seenMillis) {
        static final Mark START = new Mark(0, "", 0);
    }

    /**
     * @param settled everything up to here has been taken in, even what was still being written at the time
     * @param next becomes {@code settled} once it is old enough
     * @param heardMillis when the station last caught up, by the plant's clock
     */
    record Progress(Mark settled, Mark next, long heardMillis, long plantAheadMillis) {}

    record KeptUnit(String serial, List<Timeline.Event<UnitEvent>> events) {}

    record KeptProduct(List<Timeline.Event<ProductEvent>> events) {}

    /** One that waits for the process which can write to the ledger. */
    record Conflict(String serial, UUID run, boolean simulated, String station, String reason) {}

    static PlantMemory in(DataFolder data) {
        return new PlantMemory(data.path().resolve("from-plant"));
    }

    Optional<Progress> progress() {
        return read(folder.resolve("progress.json"), Progress.class);
    }

    void keep(Progress progress) {
        write(folder.resolve("progress.json"), progress);
    }

    Facts recall(Question question, boolean simulated) {
        Map<String, List<Timeline.Event<UnitEvent>>> units = new HashMap<>();
        for (String serial : question.serials()) {
            read(unit(serial, simulated, true), KeptUnit.class)
                    .or(() -> read(unit(serial, simulated, false), KeptUnit.class))
                    .ifPresent(kept -> units.put(serial, kept.events));
        }
        Map<Product, List<Timeline.Event<ProductEvent>>> products = new HashMap<>();
        for (Product product : question.products()) {
            read(product(product, simulated), KeptProduct.class).ifPresent(kept -> products.put(product, kept.events));
        }
        return new Facts(units, products);
    }

    /** @param testedHere whether the station has events of its own for a unit */
    void keep(Question question, Facts told, boolean simulated, Predicate<String> testedHere) {
        for (String serial : question.serials()) {
            List<Timeline.Event<UnitEvent>> events = inFixedOrder(told.of(serial));
            UnitStanding standing = UnitStanding.of(Timeline.inOrder(events));
            boolean eventful = events.stream().anyMatch(event -> event.value().type() != UnitEvent.Type.PASSED);
            boolean waits = standing.waits();
            if (standing.state().bars() || (eventful && testedHere.test(serial))) {
                write(unit(serial, simulated, waits), new KeptUnit(serial, events));
            } else {
                Disk.discard(unit(serial, simulated, waits));
            }
            Disk.discard(unit(serial, simulated, !waits));
        }
        for (Product product : question.products()) {
            write(product(product, simulated), new KeptProduct(inFixedOrder(told.of(product))));
        }
    }

    private static <T> List<Timeline.Event<T>> inFixedOrder(List<Timeline.Event<T>> events) {
        return events.stream()
                .sorted(Comparator.comparing(Timeline.Event::hash))
                .toList();
    }

    boolean has(String serial, boolean simulated) {
        return Files.exists(unit(serial, simulated, false)) || Files.exists(unit(serial, simulated, true));
    }

    List<String> waiting(boolean simulated) {
        return all(side(simulated).resolve("waiting"), KeptUnit.class).stream()
                .map(KeptUnit::serial)
                .toList();
    }

    void keep(Conflict conflict) {
        write(file(conflict), conflict);
    }

    List<Conflict> conflicts() {
        return all(folder.resolve("conflicts"), Conflict.class);
    }

    void forget(Conflict conflict) {
        Disk.discard(file(conflict));
    }

    private Path file(Conflict conflict) {
        return folder.resolve("conflicts").resolve(conflict.run + ".json");
    }

    /** Those that wait are few, and are listed often. */
    private Path unit(String serial, boolean simulated, boolean waits) {
        return side(simulated).resolve(waits ? "waiting" : "units").resolve(name(serial));
    }

    private Path product(Product product, boolean simulated) {
        return side(simulated).resolve("products").resolve(name(RecordJson.write(product)));
    }

    private Path side(boolean simulated) {
        return folder.resolve(simulated ? "simulated" : "real");
    }

    private static String name(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)) + ".json";
    }

    private static <T> List<T> all(Path folder, Class<T> type) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !Disk.isPartial(file))
                    .flatMap(file -> read(file, type).stream())
                    .toList();
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }

    private static <T> Optional<T> read(Path file, Class<T> type) {
        try {
            return Files.exists(file)
                    ? Optional.of(RecordJson.readWhole(Files.readString(file), type))
                    : Optional.empty();
        } catch (IOException | StoreException e) {
            LOG.warn("{} cannot be read, so what the plant said there is not known: {}", file, e.getMessage());
            return Optional.empty();
        }
    }

    private static <T> void write(Path file, T value) {
        byte[] json = RecordJson.write(value).getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), json)) {
                return;
            }
        } catch (IOException e) {
            LOG.debug("{} is written afresh", file, e);
        }
        Disk.produce(file, out -> out.write(json));
    }
}
