package com.lumaline.records.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.input.Settings;
import com.lumaline.records.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StorageTest {
    private static final Instant NOW = Instant.parse("2027-06-01T00:00:00Z");
    private static final long GB = 1_000_000_000;

    @TempDir
    private Path data;

    @Test
    void onlyARunsOldPdfsExpire() throws IOException {
        String run = "_01a29696-9928-7ee9-9d50-71ff0b7f32bb";
        Path old = pdf("reports/2027-03-01/A" + run, 92);
        Path label = pdf("labels/2027-03-01/A" + run + "_reprint", 92);
        List<Path> staying = List.of(
                pdf("reports/2027-03-04/B" + run, 89),
                pdf("reports/2027-03-01/MADE-AGAIN" + run, 1),
                pdf("reports/2027-03-01/signed by the auditor", 92));
        DataFolder folder = new DataFolder(data);
        PdfExpiry.run(folder, StorageSettings.of(Settings.parse(data, "[storage]\npdf_days = 0")), NOW, () -> false);
        assertThat(old).exists();
        PdfExpiry.run(folder, StorageSettings.DEFAULT, NOW, () -> false);
        assertThat(old).doesNotExist();
        assertThat(label.getParent()).doesNotExist();
        assertThat(staying).allMatch(Files::exists);
    }

    private Path pdf(String name, int daysOld) throws IOException {
        Path file = data.resolve(name + ".pdf");
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(
                Files.writeString(file, ""), FileTime.from(NOW.minus(Duration.ofDays(daysOld))));
    }

    @Test
    void theDaysLeftGoByAnOrdinaryWorkingDay() {
        // 1 GB a day, with a weekend, a large copy and a clean-up.
        long[] freeGb = {100, 99, 98, 98, 98, 97, 60, 90, 89};
        FreeSpaceLog log = new FreeSpaceLog(IntStream.range(0, freeGb.length)
                .mapToObj(day ->
                        new FreeSpaceLog.Sample("/d", Duration.ofDays(day).toMillis(), freeGb[day] * GB))
                .toList());
        OptionalDouble rate = log.bytesADay(Path.of("/d"));
        assertThat(StorageHealth.describe("It", 89 * GB, rate))
                .isEqualTo("It has 89.0 GB free, enough for about 89 days.");
        assertThatThrownBy(() -> StorageHealth.describe("It", 29 * GB, rate)).hasMessageContaining("about 29 days");
        assertThatThrownBy(() -> StorageHealth.describe("It", GB / 2, OptionalDouble.empty()))
                .hasMessageContaining("0.5 GB");
    }

    @Test
    void freeSpaceIsNotedOnceADayForTwoWeeks() {
        DataFolder folder = new DataFolder(data);
        for (int halfDay = 0; halfDay < 40; halfDay++) {
            FreeSpaceLog.note(folder, StorageSettings.DEFAULT, NOW.plus(Duration.ofHours(12L * halfDay)));
        }
        assertThat(FreeSpaceLog.of(folder).samples()).hasSize(15);
    }
}
