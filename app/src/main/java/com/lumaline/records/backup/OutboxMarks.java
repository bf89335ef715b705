package com.lumaline.records.backup;

import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * How far each destination had been served, as part of a backup. Without it a station that is restored on a new machine would
 * send the MES every old PASS again, after failures that the backup does not know of.
 */
final class OutboxMarks {
    private static final List<String> NAMES = List.of("outbox/plant.json", "outbox/mes.json");

    private OutboxMarks() {}

    static void write(DataFolder data, ZipOutputStream zip) throws IOException {
        for (String name : NAMES) {
            Path file = data.path().resolve(name);
            if (Files.isReadable(file)) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(file, zip);
            }
        }
    }

    static void unpack(ZipFile zip, DataFolder into) throws IOException {
        for (String name : NAMES) {
            if (zip.getEntry(name) != null) {
                BackupZip.read(zip, name, mark -> Disk.produce(into.path().resolve(name), mark::transferTo));
            }
        }
    }

    /** A mark that the data folder still has is the later one, and stays if it is in a chain that the restored store has. */
    static void dropOvertaken(DataFolder restored, List<UUID> chains, DataFolder data) throws IOException {
        for (String name : NAMES) {
            Path own = data.path().resolve(name);
            String mark = Files.isReadable(own) ? Files.readString(own, StandardCharsets.ISO_8859_1) : "";
            if (chains.stream().anyMatch(chain -> mark.contains(chain.toString()))) {
                Files.deleteIfExists(restored.path().resolve(name));
            }
        }
    }

    static void copy(DataFolder from, DataFolder data) {
        for (String name : NAMES) {
            Path mark = from.path().resolve(name);
            if (Files.exists(mark)) {
                Disk.produce(data.path().resolve(name), out -> Files.copy(mark, out));
            }
        }
    }
}
