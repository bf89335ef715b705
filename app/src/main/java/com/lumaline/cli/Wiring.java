package com.lumaline.cli;

import com.lumaline.records.Database;
import com.lumaline.records.backup.Keeper;
import com.lumaline.workstation.Workstation;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;

/** A working station with the store that it has open. */
record Wiring(Workstation workstation, Database database, Keeper keeper) implements AutoCloseable {
    static Wiring open(Setup setup, StationOptions options) {
        return open(setup, options.data(!setup.bench().simulated()));
    }

    static Wiring open(Setup setup, Path data) {
        Database database = Database.open(data);
        try {
            LogFile.start(data);
            Clock clock = Clock.system(ZoneId.systemDefault());
            Workstation workstation = new Workstation(
                    setup.bench(), setup.products(), setup.codes(), setup.uplink(), setup.storage(), database, clock);
            workstation.outbox().start();
            return new Wiring(workstation, database, new Keeper(database, setup.storage(), clock));
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    @Override
    public void close() {
        try (database;
                keeper) {
            workstation.outbox().close();
            workstation.bench().close();
        }
    }
}
