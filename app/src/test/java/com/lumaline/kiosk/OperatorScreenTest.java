package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Stored;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperatorScreenTest {
    @Test
    void aShiftOfScansPressesAndSlipsEndsWithTheRightRecords(@TempDir Path data) throws IOException {
        try (KioskDriver kiosk = new KioskDriver(new Size(1280, 800), "--data", data)) {
            assertThat(kiosk.smallestButton()).isGreaterThanOrEqualTo(64);
            kiosk.scan("DEMO-000001");
            kiosk.await("START");
            assertThat(kiosk.smallestButton()).isGreaterThanOrEqualTo(64);
            kiosk.doublePress("START");
            kiosk.await("Stop");
            kiosk.scan("DEMO-000002");
            kiosk.await("A test is running");
            kiosk.await("PASS");
            kiosk.await("Label saved");
            kiosk.press("Print label again");
            kiosk.await("Label saved as a PDF file: copy 2");
            assertThat(kiosk.texts()).contains("DEMO-000001", "SIMULATED").doesNotContain("DEMO-000002");

            kiosk.scan("<html><b>X");
            kiosk.await("No profile matches the serial <html><b>X.");
            assertThat(kiosk.texts()).doesNotContain("PASS", "START");

            kiosk.press("DEMO-DIM-1");
            kiosk.press("START");
            kiosk.await("FAIL");
            assertThat(kiosk.texts())
                    .anyMatch(
                            text -> text.matches("Centre patch: 55\\d\\.\\d cd/m², needs > 600, off by 4\\d\\.\\d.*"));
            kiosk.await("50.0 %");

            kiosk.press("Next unit");
            kiosk.press("Type it instead");
            assertThat(kiosk.smallestButton()).isGreaterThanOrEqualTo(64);
            "DEMO-DIM-1".chars().forEach(key -> kiosk.press(Character.toString(key)));
            kiosk.press("OK");
            kiosk.press("START");
            kiosk.await("Centre patch");
            Eventually.holds("the test has stopped", () -> {
                if (kiosk.texts().contains("Stop")) {
                    kiosk.press("Stop");
                }
                return kiosk.texts().contains("STOPPED");
            });
            kiosk.await("Its earlier FAIL stands");
        }
        assertThat(Stored.outcomes(data)).containsExactly("DEMO-000001 PASS", "DEMO-DIM-1 FAIL", "DEMO-DIM-1 ABORTED");
    }
}
