package com.lumaline.quality;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.records.Copy;
import com.lumaline.records.Shop;
import com.lumaline.run.Purpose;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFileTest {
    @Test
    void aStudyGoesOnAfterARestartInTheSameOrderAndFindsTheSame(@TempDir Path folder) {
        GaugeStudy study = new GaugeStudy(List.of("A", "B", "C"), List.of("Ann", "Bo"), 2, new Random(3));
        StudyFile file = new StudyFile(folder, true);
        try (Shop shop = new Shop(folder)) {
            Random scatter = new Random(4);
            while (study.next().isPresent()) {
                GaugeStudy.Trial trial = study.next().orElseThrow();
                double gain = 1 + trial.serial().charAt(0) / 100.0 + scatter.nextGaussian() / 500;
                study.offer(shop.store(Copy.pass(trial.serial())
                        .by(trial.operator())
                        .as("line", Purpose.STUDY)
                        .values(value -> value * gain)));
                file.saving(Optional.of(study)).run();
                assertThat(file.read(shop.station.runs()).orElseThrow().next()).isEqualTo(study.next());
            }
            GaugeRr before = study.findings().get(0).components().orElseThrow();
            GaugeRr after = file.read(shop.station.runs())
                    .orElseThrow()
                    .findings()
                    .get(0)
                    .components()
                    .orElseThrow();
            assertThat(after.gauge()).isCloseTo(before.gauge(), org.assertj.core.data.Percentage.withPercentage(1e-6));
            assertThat(new StudyFile(folder, false).read(shop.station.runs())).isEmpty();

            file.saving(Optional.empty()).run();
            assertThat(file.read(shop.station.runs())).isEmpty();
        }
    }
}
