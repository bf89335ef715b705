package com.lumaline.records.storage;

import com.lumaline.input.InputException;
import com.lumaline.records.Disk;
import com.lumaline.records.RecordJson;
import com.lumaline.records.StoreException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/** A small JSON file in the data folder whose loss does no harm. */
record Note<T>(Path file, Class<T> type) {
    Optional<T> read() {
        try {
            return Optional.of(RecordJson.readWhole(Files.readString(file), type));
        } catch (IOException | StoreException e) {
            return Optional.empty();
        }
    }

    void write(T value) {
        try {
            Disk.produce(file, out -> out.write(RecordJson.write(value).getBytes(StandardCharsets.UTF_8)));
        } catch (InputException e) {
            LoggerFactory.getLogger(Note.class).warn("A note was not written: {}", e.getMessage());
        }
    }
}
