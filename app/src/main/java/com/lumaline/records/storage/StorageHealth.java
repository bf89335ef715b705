package com.lumaline.records.storage;

import com.lumaline.records.DataFolder;
import com.lumaline.records.Head;
import com.lumaline.standards.Figures;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.OptionalDouble;

/** Says how a station's disks and backups stand. Each method throws a {@link StationFault} if that needs attention. */
public record StorageHealth(DataFolder data, StorageSettings settings, Clock clock) {
    private static final String MAKE_ONE =
            "Start the kiosk, which makes one, or run: lumaline backup --incremental --station FILE";
    private static final long LEAST_FREE_BYTES = 1_000_000_000;
    private static final int FEWEST_DAYS = 30;
    private static final int MOST_DAYS_TOLD = 3650;

    /** A backup is late once this many of its intervals have passed. */
    private static final int LATE_AFTER = 3;

    /** The free space, and the days for which it will last. */
    public String disk() {
        String own = space("The data disk", data.path());
        return own
                + settings.backupsIn()
                        .filter(Files::isDirectory)
                        .map(folder -> " " + space("The backup disk", folder))
                        .orElse("");
    }

    private String space(String disk, Path folder) {
        Path there = folder;
        while (!Files.exists(there)) {
            there = Objects.requireNonNull(there.getParent());
        }
        return describe(
                disk, there.toFile().getUsableSpace(), FreeSpaceLog.of(data).bytesADay(folder));
    }

    static String describe(String disk, long freeBytes, OptionalDouble bytesADay) {
        double days = freeBytes / bytesADay.orElse(0);
        String lasts = bytesADay.isEmpty()
                ? "; how long that lasts is known after a day."
                : days > MOST_DAYS_TOLD
                        ? ", enough for over 10 years."
                        : ", enough for about " + (long) days + ((long) days == 1 ? " day." : " days.");
        String found = disk + " has " + Figures.fixed(freeBytes / 1e9, 1) + " GB free" + lasts;
        if (freeBytes < LEAST_FREE_BYTES || days < FEWEST_DAYS) {
            throw new StationFault(
                    FaultCode.DISK_LOW,
                    found,
                    "Fit a larger disk, or see backup_folder and pdf_days under [storage] in the station file.");
        }
        return found;
    }

    /** The age of the last backup. An old one needs attention only if the store has grown since. */
    public String backup() {
        LastBackup last = LastBackup.of(data);
        Path folder = settings.backupFolder(data);
        Duration age = Duration.between(last.at(), clock.instant());
        String found = last.position() == 0
                ? "There is no backup yet."
                : "The last backup was made " + text(age) + " ago, in "
                        + LastBackup.folder(data).orElse(data.backups()) + ".";
        String remedy = "Check " + folder + ". The station tries again every 10 minutes.";
        if (settings.backupsIn().isPresent() && !Files.isDirectory(folder)) {
            throw new StationFault(
                    FaultCode.BACKUP,
                    "The backup folder " + folder + " is not there. " + found,
                    "Mount the backup disk, or make that folder.");
        }
        if (!last.problem().isEmpty()) {
            throw new StationFault(FaultCode.BACKUP, "The backup failed: " + last.problem() + " " + found, remedy);
        }
        if (last.isGone(data)) {
            throw new StationFault(FaultCode.BACKUP, "The last backup is gone from " + folder + ".", MAKE_ONE);
        }
        boolean grown = Head.read(data)
                .filter(head -> head.position() > last.position())
                .isPresent();
        if (grown && last.position() > 0 && age.compareTo(settings.backupEvery().multipliedBy(LATE_AFTER)) > 0) {
            throw new StationFault(FaultCode.BACKUP, found, MAKE_ONE);
        }
        return found + (settings.backupsIn().isEmpty() ? " Backups share the store's disk." : "");
    }

    private static String text(Duration age) {
        return age.toHours() >= 48
                ? age.toDays() + " days"
                : age.toMinutes() >= 120 ? age.toHours() + " hours" : Math.max(0, age.toMinutes()) + " min";
    }
}
