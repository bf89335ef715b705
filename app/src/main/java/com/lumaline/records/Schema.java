package com.lumaline.records;

import com.lumaline.stations.FaultCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;

/** Makes a store's tables, and knows their version. */
final class Schema {
    /** The number of the last migration. Every earlier version has the tables that reading needs. */
    static final int VERSION = 2;

    private Schema() {}

    /** H2 cannot take back half a migration, so a new store is made aside and then moved into place. */
    static void create(DataFolder folder) throws IOException {
        DataFolder aside = new DataFolder(folder.path().resolve(".new"));
        Disk.discard(aside.path());
        Files.createDirectories(aside.path());
        Files.createFile(aside.store(), DataFolder.ownerOnly(aside.store()));
        migrate(aside.url() + StoreFile.SETTINGS);
        Disk.publish(aside.store(), folder.store());
        Disk.discard(aside.path());
    }

    static void migrate(String url) {
        Flyway.configure()
                .dataSource(url, "sa", "")
                .locations("classpath:com/lumaline/records/migration")
                .load()
                .migrate();
    }

    /** @throws StoreException if a later release wrote the store */
    static int versionOf(Handle handle, Path file) {
        int version = handle.select(
                        "SELECT COALESCE(MAX(CAST(\"version\" AS INTEGER)), 0) FROM \"flyway_schema_history\" WHERE \"success\"")
                .mapTo(Integer.class)
                .one();
        if (version == 0) {
            throw StoreFailure.damaged(file, "its tables are incomplete");
        }
        if (version > VERSION) {
            throw new StoreException(
                    FaultCode.STORE_TOO_NEW,
                    "The store " + file + " was written by a later Lumaline. Use that release.",
                    null);
        }
        return version;
    }
}
