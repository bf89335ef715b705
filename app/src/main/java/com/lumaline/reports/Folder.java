package com.lumaline.reports;

import com.lumaline.input.InputException;
import com.lumaline.records.Disk;
import com.lumaline.run.RunStart;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.nio.file.Path;

/** Where a run's PDFs are filed: by day, under a name that is safe whatever the serial holds. */
record Folder(Path root) {
    private static final int SERIAL_CHARACTERS = 48;

    Path pathOf(RunStart run, String suffix) {
        String safe = run.serial().replaceAll("[^A-Za-z0-9-]+", "_").replaceFirst("^-", "_");
        String name = safe.substring(0, Math.min(safe.length(), SERIAL_CHARACTERS)) + "_" + run.id() + suffix + ".pdf";
        return root.toAbsolutePath()
                .normalize()
                .resolve(run.startedAt().toLocalDate().toString())
                .resolve(name);
    }

    /** The file appears whole or not at all, even after a power cut. */
    static void write(Path file, byte[] content) {
        try {
            Disk.produce(file, out -> out.write(content));
        } catch (InputException e) {
            throw new StationFault(
                    FaultCode.DISK_FAILED,
                    "A PDF could not be saved: " + e.getMessage(),
                    "Check the data folder and the disk's free space.");
        }
    }
}
