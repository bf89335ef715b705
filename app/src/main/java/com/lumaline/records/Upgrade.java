package com.lumaline.records;

import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.attachments.Packed;
import com.lumaline.run.Attachment;
import com.lumaline.stations.FaultCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.slf4j.LoggerFactory;

/**
 * Brings a closed store of an earlier release up to date. All the work is done on a copy, which takes the store's place in
 * one step, so a kill at any moment leaves either the old store or the new one.
 */
final class Upgrade {
    private static final int PAGE = 500;

    private final DataFolder folder;
    private final DataFolder aside;

    Upgrade(DataFolder folder) {
        this.folder = folder;
        this.aside = new DataFolder(folder.path().resolve(".upgrading"));
    }

    /** The old store stays in {@code format-N}, as the way back. */
    void from(int version) throws IOException, SQLException {
        Disk.discard(aside.path());
        // For the copy, and for its compacted form together with the attachments.
        Disk.requireRoom(folder.path(), 2 * Files.size(folder.store()));
        try {
            Files.createDirectories(aside.path());
            Files.copy(folder.store(), aside.store(), StandardCopyOption.COPY_ATTRIBUTES);
            List<String> before = totals();
            Schema.migrate(aside.url() + StoreFile.SETTINGS);
            try (Handle copy = Jdbi.open(aside.url() + StoreFile.SETTINGS, "sa", "");
                    Statement last = copy.getConnection().createStatement()) {
                moveAttachments(copy);
                last.execute("SHUTDOWN COMPACT");
            }
            if (!totals().equals(before)) {
                throw new StoreException(
                        FaultCode.STORE_FAILED,
                        "The store " + folder.store() + " was not upgraded, because its copy came out differently. "
                                + "Check it with: lumaline verify",
                        null);
            }
            // Compacting makes a new file, and the store holds the hashes of secrets.
            if (Files.getFileAttributeView(folder.store(), PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(aside.store(), Files.getPosixFilePermissions(folder.store()));
            }
            keepOld(new DataFolder(folder.path().resolve("format-" + version)));
            Disk.publish(aside.store(), folder.store());
        } finally {
            Disk.discard(aside.path());
        }
    }

    /** Closing the copy has rewritten it, so this opens it afresh. */
    private List<String> totals() {
        try (Handle copy = Jdbi.open(aside.url() + StoreFile.SETTINGS + ";IFEXISTS=TRUE", "sa", "")) {
            return copy.select("""
                            SELECT CAST(COUNT(*) AS VARCHAR) FROM entry UNION ALL SELECT CAST(COUNT(*) AS VARCHAR) FROM run
                            UNION ALL SELECT hash FROM entry WHERE pos = (SELECT MAX(pos) FROM entry)""").mapTo(String.class).list();
        }
    }

    /** One that its record does not vouch for stays in the table, where verifying finds it. */
    private void moveAttachments(Handle copy) throws IOException {
        AttachmentFiles files = new AttachmentFiles(folder);
        for (List<Long> page = positionsAfter(copy, 0);
                !page.isEmpty();
                page = positionsAfter(copy, page.get(page.size() - 1))) {
            copy.begin();
            for (long position : page) {
                for (Map.Entry<String, String> listed : listedAt(copy, position).entrySet()) {
                    Attachment stored = StoredRuns.attachment(copy, position, listed.getKey())
                            .filter(found -> found.sha256().equals(listed.getValue()))
                            .orElse(null);
                    if (stored != null) {
                        files.addUnsynced(Packed.of(stored));
                        copy.execute("DELETE FROM attachment WHERE pos = ? AND name = ?", position, stored.name());
                    }
                }
            }
            copy.commit();
        }
        files.sync();
    }

    private static List<Long> positionsAfter(Handle copy, long position) {
        return copy
                .select("SELECT pos FROM attachment WHERE pos > ? ORDER BY pos LIMIT " + PAGE, position)
                .mapTo(Long.class)
                .list()
                .stream()
                .distinct()
                .toList();
    }

    private static Map<String, String> listedAt(Handle copy, long position) {
        return StoredEntry.select(copy, "pos = ?", position).stream()
                .flatMap(stored -> stored.soundRecord().stream())
                .findFirst()
                .map(record -> record.attachments())
                .orElse(Map.of());
    }

    private void keepOld(DataFolder kept) throws IOException {
        Disk.makeFolder(kept.path());
        Path second = aside.path().resolve("old");
        try {
            Files.createLink(second, folder.store());
        } catch (IOException | UnsupportedOperationException e) {
            LoggerFactory.getLogger(Upgrade.class).debug("This disk has no links, so the old store is copied", e);
            Files.copy(folder.store(), second, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Disk.publish(second, kept.store());
        if (Files.exists(folder.head())) {
            Files.copy(folder.head(), kept.head(), StandardCopyOption.REPLACE_EXISTING);
        }
    }
}
