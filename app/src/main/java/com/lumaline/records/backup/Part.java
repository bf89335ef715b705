package com.lumaline.records.backup;

import com.fasterxml.jackson.databind.MappingIterator;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.Entry;
import com.lumaline.records.Rebuild;
import com.lumaline.records.RecordJson;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.attachments.Packed;
import com.lumaline.run.Attachment;
import com.lumaline.run.RunRecord;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;

/**
 * One file of a {@link BackupSet}: a stretch of the ledger as JSON Lines, with its attachments. It is never changed.
 *
 * @param follows the name of the part that ends where this one begins; empty for the first
 * @param last with {@code hash}, the position of its last entry
 */
record Part(int format, String follows, long last, String hash) {
    static final String MANIFEST = "part.json";

    private static final int FORMAT = 2;
    private static final String ENTRIES = "entries.jsonl";
    private static final int PAGE = 200;
    private static final int TRANSACTION = 3000;
    private static final int LARGEST_MANIFEST_BYTES = 1 << 16;

    /** @param attachments what the table holds for it, such as a credential, in Base64 */
    private record Line(long position, long atMs, Entry entry, Map<String, byte[]> attachments) {}

    static Part ending(String follows, StoredEntry last) {
        return new Part(FORMAT, follows, last.position(), last.entry().hash());
    }

    /** Absent if the file is missing, cut short, no part, or of a later format. */
    static Optional<Part> of(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<Part> found = new ArrayList<>();
            BackupZip.read(
                    zip,
                    MANIFEST,
                    text -> found.add(RecordJson.readWhole(
                            new String(text.readNBytes(LARGEST_MANIFEST_BYTES), StandardCharsets.UTF_8), Part.class)));
            return found.stream().filter(part -> part.format <= FORMAT).findFirst();
        } catch (IOException | StoreException e) {
            return Optional.empty();
        }
    }

    /**
     * Whether every entry of the file still fits its checksum.
     *
     * @throws IOException if the file cannot be read just now, which says nothing of its content
     */
    static boolean isSound(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                BackupZip.read(zip, entry.getName(), unread -> {});
            }
            return true;
        } catch (ZipException | EOFException e) {
            return false;
        }
    }

    /** Writes the entries after a position, up to this part's last. */
    void write(Handle store, long after, DataFolder data, Path folder, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(MANIFEST));
            zip.write(utf8(RecordJson.write(this)));
            OutboxMarks.write(data, zip);
            zip.putNextEntry(new ZipEntry(ENTRIES));
            List<Filed> results = new ArrayList<>();
            for (long from = after; from < last; from += PAGE) {
                for (StoredEntry stored : StoredEntry.select(
                        store, "pos > ? AND pos <= ? ORDER BY pos", from, Math.min(last, from + PAGE))) {
                    Map<String, String> listed =
                            stored.soundRecord().map(RunRecord::attachments).orElse(Map.of());
                    results.add(new Filed(stored.position(), listed));
                    zip.write(utf8(RecordJson.write(line(store, stored, listed)) + "\n"));
                }
            }
            AttachmentFiles.Visit attachments = AttachmentStream.begin(zip);
            Set<String> written = new HashSet<>();
            for (Filed result : results) {
                for (Iterator<Packed> each = StoredRuns.packed(store, result.position, result.listed)
                                .iterator();
                        each.hasNext(); ) {
                    Packed packed = each.next();
                    if (written.add(packed.sha256())) {
                        Disk.requireRoom(folder, packed.bytes().length);
                        attachments.accept(packed);
                    }
                }
            }
        }
    }

    /** The attachments that the result at a position lists, each with its SHA-256. */
    private record Filed(long position, Map<String, String> listed) {}

    private static Line line(Handle store, StoredEntry stored, Map<String, String> listed) {
        Map<String, byte[]> inTable = new TreeMap<>();
        store.select("SELECT name, content FROM attachment WHERE pos = ?", stored.position())
                .map((row, context) -> new Attachment(row.getString(1), row.getBytes(2)))
                .filter(attachment -> !listed.containsKey(attachment.name()))
                .forEach(attachment -> inTable.put(attachment.name(), attachment.content()));
        return new Line(stored.position(), stored.atMillis(), stored.entry(), inTable);
    }

    static void unpack(Path file, Rebuild into, DataFolder folder) {
        BackupZip.open(file, zip -> {
            // Damage is to be found before any of it reaches the store.
            BackupZip.read(zip, ENTRIES, unread -> {});
            BackupZip.read(zip, ENTRIES, text -> addEntries(RecordJson.readLines(text, Line.class), into));
            OutboxMarks.unpack(zip, folder);
            AttachmentStream.unpack(zip, new AttachmentFiles(folder));
        });
    }

    private static void addEntries(MappingIterator<Line> lines, Rebuild into) throws IOException {
        List<Rebuild.Item> items = new ArrayList<>();
        while (lines.hasNextValue()) {
            Line line = lines.nextValue();
            items.add(new Rebuild.Item(
                    new StoredEntry(line.position, line.atMs, line.entry),
                    line.attachments.entrySet().stream()
                            .map(held -> new Attachment(held.getKey(), held.getValue()))
                            .toList()));
            if (items.size() == TRANSACTION || !lines.hasNextValue()) {
                into.add(items);
                items.clear();
            }
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
