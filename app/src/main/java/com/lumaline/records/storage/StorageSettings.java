package com.lumaline.records.storage;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.records.DataFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * The {@code [storage]} table of a station file.
 *
 * @param backupsIn absent for the data folder's own
 * @param pdfLife zero to keep PDFs for ever
 */
public record StorageSettings(Optional<Path> backupsIn, Duration backupEvery, Duration pdfLife) {
    public static final StorageSettings DEFAULT =
            new StorageSettings(Optional.empty(), Duration.ofHours(8), Duration.ofDays(90));

    public static StorageSettings of(Settings station) {
        return station.find("storage")
                .map(table -> table.table().allow("backup_folder", "backup_hours", "pdf_days"))
                .map(table -> new StorageSettings(
                        table.find("backup_folder")
                                .map(Setting::path)
                                .map(folder -> folder.toAbsolutePath().normalize()),
                        table.find("backup_hours")
                                .map(hours -> Duration.ofHours(hours.integer(1, 168)))
                                .orElse(DEFAULT.backupEvery),
                        table.find("pdf_days")
                                .map(days -> Duration.ofDays(days.integer(0, 36_500)))
                                .orElse(DEFAULT.pdfLife)))
                .orElse(DEFAULT);
    }

    public Path backupFolder(DataFolder data) {
        return backupsIn.orElse(data.backups());
    }
}
