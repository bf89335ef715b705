package com.lumaline.plant;

import com.lumaline.records.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;

/** Drops each result into a folder, whole or not at all, as a file named for its run. */
record FolderMes(Path folder) implements Mes {
    /** The folder is never made here: a share that is not mounted must not become a local folder that nobody reads. */
    @Override
    public void deliver(UUID run, byte[] message) {
        reach();
        Path file = folder.resolve(run + ".json");
        // What the MES was told about a run is never taken back.
        if (!Files.isRegularFile(file)) {
            Disk.produce(file, out -> out.write(message));
        }
    }

    @Override
    public String reach() {
        if (!Files.isDirectory(folder)) {
            throw NotDelivered.yet("The MES folder " + folder + " is not there.");
        }
        return folder + " is there";
    }
}
