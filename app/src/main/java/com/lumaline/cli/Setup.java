package com.lumaline.cli;

import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.input.Settings;
import com.lumaline.plant.Uplink;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Source;
import com.lumaline.records.people.Codes;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.run.Intake;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Shifts;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.stations.sim.SimulatedBench;
import com.lumaline.workstation.StationProfiles;
import com.lumaline.workstation.desk.PlantProfiles;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** A bench and the products that it tests, read and checked but not yet touched. */
record Setup(Bench bench, StationProfiles products, Supplier<Codes> codes, Uplink uplink, StorageSettings storage) {
    /** @param pace the most real time that one wait takes on the simulated bench */
    static Setup of(StationOptions options, Duration pace) {
        return of(options, pace, false);
    }

    /** The same for testing units, where a profile that an edit has spoilt stays in force as the station last had it. */
    static Setup resumed(StationOptions options, Duration pace) {
        return of(options, pace, true);
    }

    private static Setup of(StationOptions options, Duration pace, boolean resumed) {
        return options.station()
                .map(Settings::read)
                .map(file -> described(
                        file,
                        pace,
                        resumed
                                ? Optional.of(new DataFolder(options.data(!StationFile.isSimulated(file))))
                                : Optional.empty()))
                .orElseGet(() -> demo(pace));
    }

    static Setup demo(Duration pace) {
        Bench bench = SimulatedBench.create(StationOptions.environment("DISPLAY"), pace);
        return new Setup(bench, demoProducts(bench), () -> Codes.USUAL, Uplink.NONE, StorageSettings.DEFAULT);
    }

    /** A desk has no bench, and takes its profiles from the plant. */
    static Setup ofDesk(Settings file) {
        Station station = StationFile.desk(file);
        boolean simulated = StationFile.isSimulated(file);
        Uplink uplink = uplink(file);
        Source plant = uplink.plant()
                .orElseThrow(() -> file.problem("a desk needs a [plant] table, the same as the stations'."));
        return new Setup(
                simulated ? SimulatedBench.create(station, Optional.empty(), Duration.ZERO) : Bench.absent(station),
                StationProfiles.found(new PlantProfiles(plant, simulated, Clock.systemUTC())::look),
                Codes.of(file),
                uplink,
                StorageSettings.of(file));
    }

    static Setup ofDemoDesk() {
        Bench bench = SimulatedBench.create(
                new Station("desk", Station.DEFAULT_TOLERANCE_CELSIUS, Station.DEFAULT_SETTLE, Shifts.THREE_A_DAY),
                Optional.empty(),
                Duration.ZERO);
        return new Setup(bench, demoProducts(bench), () -> Codes.USUAL, Uplink.NONE, StorageSettings.DEFAULT);
    }

    /** The bench of a station file, whose profiles and secrets need not be there yet. */
    static Bench benchOf(Settings file) {
        return StationFile.simulated(file)
                .map(station -> SimulatedBench.create(station, Optional.empty(), Duration.ZERO))
                .orElseGet(() -> StationFile.of(file).bench());
    }

    Profiles profiles() {
        return products.look().profiles();
    }

    Intake intake() {
        return new Intake(profiles(), bench);
    }

    static Uplink uplink(Settings station) {
        return Uplink.of(station, name -> StationOptions.environment(name).orElse(""));
    }

    private static Setup described(Settings file, Duration pace, Optional<DataFolder> data) {
        Optional<Station> simulated = StationFile.simulated(file);
        if (simulated.isEmpty()) {
            StationFile station = StationFile.of(file);
            return new Setup(
                    station.bench(),
                    StationProfiles.in(station.profiles(), data),
                    Codes.of(file),
                    uplink(file),
                    StorageSettings.of(file));
        }
        Bench bench = SimulatedBench.create(simulated.get(), StationOptions.environment("DISPLAY"), pace);
        return new Setup(
                bench,
                file.find("profiles")
                        .map(folder -> StationProfiles.in(folder.path(), data))
                        .orElseGet(() -> demoProducts(bench)),
                Codes.of(file),
                uplink(file),
                StorageSettings.of(file));
    }

    private static StationProfiles demoProducts(Bench bench) {
        return StationProfiles.fixed(new Profiles(bench.simulation().orElseThrow().profiles().entrySet().stream()
                .map(file -> new ProfileSource(file.getKey(), file.getValue(), "").parse())
                .toList()));
    }
}
