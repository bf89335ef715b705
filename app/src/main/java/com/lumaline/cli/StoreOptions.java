package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.input.Settings;
import com.lumaline.plant.Uplink;
import com.lumaline.records.DataFolder;
import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Standings;
import com.lumaline.records.search.Archive;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.stations.bench.StationFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which store a command means. No station file is needed. */
final class StoreOptions {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "The data folder. By default this folder if it has a store, else the station's, else the demo's.")
    private @Nullable Path data;

    @Option(
            names = "--station",
            paramLabel = "FILE",
            description = "The station file. Means the station's usual data folder, and names its plant and MES.")
    private @Nullable Path station;

    boolean given() {
        return data != null || station != null;
    }

    boolean hasStation() {
        return station != null;
    }

    Uplink uplink() {
        return station == null ? Uplink.NONE : Setup.uplink(Settings.read(station));
    }

    /** What the plant knows. Without a station file to reach it by, that is what it last told this folder's station. */
    PlantKnowledge plantKnowledge(DataFolder folder) {
        Clock clock = Clock.system(ZoneId.systemDefault());
        return station == null ? Uplink.keptIn(folder, clock) : uplink().knowledge(folder, clock, time -> {});
    }

    /** For the runs of the station file's kind. Without one, for the real runs unless the store has only simulated ones. */
    Standings standings(StoreReading store) {
        boolean simulated = Optional.ofNullable(station)
                .map(file -> StationFile.isSimulated(Settings.read(file)))
                .orElseGet(() -> store.source()
                        .browse(handle -> RunRow.select(handle, "simulated = FALSE LIMIT 1")
                                .findFirst()
                                .isEmpty()));
        return new Standings(store.source(), simulated, plantKnowledge(store.folder()));
    }

    Archive archive(StoreReading store) {
        return new Archive(store.source(), uplink().plant());
    }

    StorageSettings storage() {
        return station == null ? StorageSettings.DEFAULT : StorageSettings.of(Settings.read(station));
    }

    Source plant() {
        return uplink().plant()
                .orElseThrow(
                        () -> new InputException("--plant", "name a station file that has [plant] with --station."));
    }

    /** The store that is there to be read. Says which, unless the user did. */
    DataFolder existing(Output output) {
        return choose(List.of(Path.of(""), StationOptions.usualData(true), StationOptions.usualData(false)), output)
                .orElseThrow(() -> new InputException(
                        "No store was found",
                        "there is none in this folder, in " + StationOptions.usualData(true) + " or in "
                                + StationOptions.usualData(false) + ". Name its folder with --data."));
    }

    /** For a command that writes, and must not make a store where there is none. */
    static DataFolder withStore(DataFolder folder) {
        if (!folder.hasStore()) {
            throw new InputException(
                    folder.path().toString(), "there is no Lumaline store here. Name its folder with --data.");
        }
        return folder;
    }

    /** A real station's folder, which need not have a store yet. */
    DataFolder real(Output output) {
        return choose(List.of(Path.of("")), output)
                .orElseGet(() -> said(new DataFolder(StationOptions.usualData(true)), output));
    }

    private Optional<DataFolder> choose(List<Path> candidates, Output output) {
        if (data != null) {
            boolean storeItself = data.endsWith(DataFolder.STORE_NAME) && Files.isRegularFile(data);
            return Optional.of(
                    new DataFolder(storeItself ? data.toAbsolutePath().resolveSibling("") : data));
        }
        if (station != null) {
            boolean real = !StationFile.isSimulated(Settings.read(station));
            return Optional.of(said(new DataFolder(StationOptions.usualData(real)), output));
        }
        List<DataFolder> found = candidates.stream()
                .filter(folder -> Files.exists(folder.resolve(DataFolder.STORE_NAME))
                        || Files.exists(folder.resolve(DataFolder.HEAD_NAME)))
                .map(DataFolder::new)
                .distinct()
                .toList();
        Optional<DataFolder> first = found.stream().findFirst().map(folder -> said(folder, output));
        found.stream()
                .skip(1)
                .forEach(other -> output.remark("There is another store; for that, add --data " + other.path()));
        return first;
    }

    private static DataFolder said(DataFolder folder, Output output) {
        output.remark("Using the store in " + folder.path());
        return folder;
    }
}
