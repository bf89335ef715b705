package com.lumaline.cli;

import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.Settings;
import com.lumaline.plant.Uplink;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.run.Intake;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.stations.sim.SimulatedBench;
import java.time.Duration;
import java.util.Optional;

/** A bench and the products that it tests, read and checked but not yet touched. */
record Setup(Bench bench, Profiles profiles, Uplink uplink, StorageSettings storage) {
    /** @param pace the most real time that one wait takes on the simulated bench */
    static Setup of(StationOptions options, Duration pace) {
        return options.station()
                .map(file -> described(Settings.read(file), pace))
                .orElseGet(() -> {
                    Bench bench = SimulatedBench.create(StationOptions.environment("DISPLAY"), pace);
                    return new Setup(bench, demoProducts(bench), Uplink.NONE, StorageSettings.DEFAULT);
                });
    }

    /** The bench of a station file, whose profiles and secrets need not be there yet. */
    static Bench benchOf(Settings file) {
        return StationFile.simulated(file)
                .map(station -> SimulatedBench.create(station, Optional.empty(), Duration.ZERO))
                .orElseGet(() -> StationFile.of(file).bench());
    }

    Intake intake() {
        return new Intake(profiles, bench);
    }

    static Uplink uplink(Settings station) {
        return Uplink.of(station, name -> StationOptions.environment(name).orElse(""));
    }

    private static Setup described(Settings file, Duration pace) {
        Optional<Station> simulated = StationFile.simulated(file);
        if (simulated.isEmpty()) {
            StationFile station = StationFile.of(file);
            return new Setup(
                    station.bench(), Profiles.read(station.profiles()), uplink(file), StorageSettings.of(file));
        }
        Bench bench = SimulatedBench.create(simulated.get(), StationOptions.environment("DISPLAY"), pace);
        return new Setup(
                bench,
                file.find("profiles")
                        .map(folder -> Profiles.read(folder.path()))
                        .orElseGet(() -> demoProducts(bench)),
                uplink(file),
                StorageSettings.of(file));
    }

    private static Profiles demoProducts(Bench bench) {
        return new Profiles(bench.simulation().orElseThrow().profiles().entrySet().stream()
                .map(file -> new ProfileSource(file.getKey(), file.getValue(), "").parse())
                .toList());
    }
}
