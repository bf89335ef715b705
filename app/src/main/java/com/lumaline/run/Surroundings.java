package com.lumaline.run;

import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import java.util.Optional;

/** Keeps watch, before, during and after a run, that the room is in its window and the same unit is connected. */
final class Surroundings {
    private static final double LOOK_EVERY_SECONDS = 2;

    private final Bench bench;
    private final Notebook notebook;
    private final Optional<RoomWindow> window;
    private final Connection connection;
    private double lookedAtSeconds;

    Surroundings(Bench bench, Notebook notebook, Optional<RoomWindow> window, Connection connection) {
        this.bench = bench;
        this.notebook = notebook;
        this.window = window;
        this.connection = connection;
    }

    void lookIfDue(double seconds) {
        if (seconds - lookedAtSeconds >= LOOK_EVERY_SECONDS) {
            look(seconds);
        }
    }

    void look(double seconds) {
        window.ifPresent(allowed -> room(allowed, seconds));
        connection.stayed();
        lookedAtSeconds = seconds;
    }

    private void room(RoomWindow allowed, double seconds) {
        double celsius = bench.thermometer().celsius();
        notebook.add(bench.thermometer().identity());
        notebook.add(new Conditions.Temperature(seconds, celsius));
        try {
            allowed.require(celsius);
        } catch (StationFault outside) {
            throw new FinalFault(outside);
        }
    }
}
