package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.BareBench;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.patterns.Size;
import com.lumaline.records.DataFolder;
import com.lumaline.run.plans.Plans;
import com.lumaline.stations.Durations;
import com.lumaline.stations.bench.StationFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupScreenTest {
    @TempDir
    Path folder;

    private static void answer(KioskDriver kiosk, String question, String button) {
        kiosk.await(question);
        Durations.pause(SetupWindow.BOUNCE);
        assertThat(kiosk.smallestButton()).as(question).isGreaterThanOrEqualTo(64);
        kiosk.press(button);
    }

    @Test
    void theDemoCanBeTriedFirstAndThenAStationIsSetUpByTouch() throws IOException {
        Path station = folder.resolve("etc/station.toml");
        try (BareBench bench = new BareBench(folder.resolve("pc"));
                KioskDriver kiosk = new KioskDriver(
                        new Size(1280, 800),
                        "setup",
                        "--kiosk",
                        "--station",
                        station,
                        "--data",
                        folder.resolve("data"))) {
            answer(kiosk, "What is this station called?", "Demo");
            kiosk.pressAll("Review", "Demo supervisor");
            kiosk.answer("The secret is 111111", "111111");
            kiosk.pressAll("Leave kiosk", "Close Lumaline");
            answer(kiosk, "What is this station called?", "OK");
            assertThat(folder.resolve("data/demo/" + DataFolder.STORE_NAME)).exists();
            assertThat(folder.resolve("data/" + DataFolder.STORE_NAME)).doesNotExist();

            answer(kiosk, "Which output", "DP-1");
            answer(kiosk, "Which colorimeter", "Found on USB");
            kiosk.answer("When is", LocalDate.now().plusYears(1).toString());
            answer(kiosk, "Which thermometer", "XY-MD02");
            answer(kiosk, "Which port", "ttyUSB1");
            answer(kiosk, "How are labels", "No printer");
            kiosk.answer("What is the serial", "PX27-000123");
            answer(kiosk, "What is the model", "OK");
            kiosk.answer("Which firmware", "1.04");
            answer(kiosk, "Which tier", "DisplayHDR 600");
            answer(kiosk, "Under which revision", "CTS 1.1");
            bench.card.unplug();
            answer(kiosk, "Put the probe", "Write and check");
            kiosk.await("Problems");

            assertThat(kiosk.texts()).anyMatch(text -> text.startsWith("No display is connected to DP-1"));
            assertThat(Profiles.read(StationFile.read(station).profiles()).covering("PX27-999999"))
                    .map(Plans.LINE::claim)
                    .containsExactly("DisplayHDR 600, CTS 1.1");
            assertThat(bench.strayBytes).hasValue(0);
            Durations.pause(SetupWindow.BOUNCE);
            assertThat(kiosk.endsAfterPressing("Finish")).isTrue();
        }
    }
}
