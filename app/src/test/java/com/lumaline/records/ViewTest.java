package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reading beside the process that has the store open. CrashTest does it from a second process. */
class ViewTest {
    private final Random random = new Random(1);

    @TempDir
    private Path data;

    /** With no retention time H2 would overwrite the view's pages at once. */
    @Test
    void aViewStaysOfOneMomentThroughWritesAndARestartAndCopiesNothing() throws IOException {
        DataFolder folder = new DataFolder(data);
        ViewRequest request;
        try (Shop shop = new Shop(data)) {
            Shop.sql(data, "SET RETENTION_TIME 0");
            write(shop, 30);
            request = ViewRequest.make(folder);
            shop.database.serveReaders();
            assertThat(Files.size(request.view())).isLessThan(10_000);
            write(shop, 30);
        }
        try (Shop restarted = new Shop(data)) {
            write(restarted, 60);
            Path copy = Files.createDirectory(data.resolve("copy"));
            try (ReadOnlyStore view = ReadOnlyStore.await(folder, request);
                    OutputStream out = Files.newOutputStream(copy.resolve("lumaline.mv.db"))) {
                List<StoredEntry> seen = view.browse(handle -> StoredEntry.select(handle, "TRUE"));
                assertThat(seen)
                        .hasSize(31)
                        .allMatch(stored ->
                                stored.entry().hash().equals(stored.entry().expectedHash()));
                view.copyTo(out);
            }
            assertThat(Released.assertIntact(copy).get("entries").asInt()).isEqualTo(31);

            long held = Files.size(folder.store());
            restarted.database.serveReaders();
            write(restarted, 30);
            assertThat(Files.size(folder.store())).as("space is used again").isLessThan(held);
        }
        assertThat(Released.assertIntact("--data", data).get("entries").asInt()).isEqualTo(151);
    }

    private void write(Shop shop, int entries) {
        Ledger ledger = Ledger.open(shop.database, shop.clock);
        for (int entry = 0; entry < entries; entry++) {
            shop.database.makeRoom();
            ledger.add(
                    Kind.STUDY_RECORDED,
                    "",
                    "",
                    true,
                    Map.of("noise", Long.toString(random.nextLong()).repeat(50)));
        }
    }
}
