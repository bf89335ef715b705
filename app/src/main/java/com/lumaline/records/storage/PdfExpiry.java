package com.lumaline.records.storage;

import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/** Removes old reports and labels, which can be made again from the store. It touches only files that are named as a run's. */
public final class PdfExpiry {
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern OF_A_RUN =
            Pattern.compile("[\\w-]*_\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}(_reprint)?\\.pdf");

    private PdfExpiry() {}

    /** A PDF that was made again lasts from then. */
    public static void run(DataFolder data, StorageSettings settings, Instant now, BooleanSupplier stopped)
            throws IOException {
        if (settings.pdfLife().isZero()) {
            return;
        }
        Instant oldest = now.minus(settings.pdfLife());
        String oldestDay = LocalDate.ofInstant(oldest, ZoneOffset.UTC).toString();
        for (Path root : List.of(data.reports(), data.labels())) {
            for (Path day : Disk.list(root)) {
                if (DAY.matcher(name(day)).matches() && name(day).compareTo(oldestDay) < 0) {
                    clear(day, oldest);
                    if (stopped.getAsBoolean()) {
                        return;
                    }
                }
            }
        }
    }

    private static void clear(Path day, Instant oldest) throws IOException {
        for (Path file : Disk.list(day)) {
            if (OF_A_RUN.matcher(name(file)).matches()
                    && Files.getLastModifiedTime(file).toInstant().isBefore(oldest)) {
                Files.deleteIfExists(file);
            }
        }
        if (Files.isDirectory(day, LinkOption.NOFOLLOW_LINKS) && Disk.list(day).isEmpty()) {
            Files.deleteIfExists(day);
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
