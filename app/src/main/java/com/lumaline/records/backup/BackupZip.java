package com.lumaline.records.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.lumaline.input.InputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads a backup's ZIP file, and says which file is damaged if it is. */
final class BackupZip {
    /** What reads the file, or one of its entries. */
    interface Reader<T> {
        void read(T from) throws IOException;
    }

    private BackupZip() {}

    static boolean holds(Path file, String entry) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(entry) != null;
        } catch (IOException e) {
            return false;
        }
    }

    static void open(Path file, Reader<ZipFile> reader) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            reader.read(zip);
        } catch (ZipException | EOFException | JsonProcessingException e) {
            throw new InputException(
                    file.toString(),
                    "this is not a backup, or it is damaged ("
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + ").");
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** Java does not compare an entry with its checksum by itself. */
    static void read(ZipFile zip, String name, Reader<InputStream> reader) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it holds no " + name);
        }
        try (InputStream stored = zip.getInputStream(entry)) {
            CheckedInputStream content = new CheckedInputStream(stored, new CRC32()) {
                @Override
                public void close() {}
            };
            reader.read(content);
            content.transferTo(OutputStream.nullOutputStream());
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("wrong checksum");
            }
        }
    }
}
