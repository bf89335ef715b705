package com.lumaline.quality;

import com.lumaline.records.Disk;
import com.lumaline.records.RecordJson;
import com.lumaline.records.RunStore;
import com.lumaline.records.StoreException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.LoggerFactory;

/** Keeps the gauge study that is under way in the data folder, so that it goes on after a restart. Its readings are in the store. */
public final class StudyFile {
    record Kept(List<GaugeStudy.Trial> trials, List<UUID> runs) {}

    private final Path file;

    public StudyFile(Path dataFolder, boolean simulated) {
        file = dataFolder.resolve(simulated ? "gauge-study-simulated.json" : "gauge-study.json");
    }

    /** A trial whose run the store has lost, as after a restore, is due again, with those after it. */
    public Optional<GaugeStudy> read(RunStore store) {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Kept kept = RecordJson.readWhole(Files.readString(file), Kept.class);
            GaugeStudy study = new GaugeStudy(kept.trials);
            kept.runs.stream()
                    .map(store::find)
                    .takeWhile(Optional::isPresent)
                    .flatMap(Optional::stream)
                    .forEach(study::offer);
            return Optional.of(study).filter(found -> found.length() > 0);
        } catch (IOException | StoreException e) {
            LoggerFactory.getLogger(StudyFile.class)
                    .warn("The gauge study in {} cannot go on: {}", file, e.getMessage());
            return Optional.empty();
        }
    }

    /** Takes the study as it is now, and returns the writing of it, which can be left to another thread. */
    public Runnable saving(Optional<GaugeStudy> study) {
        Optional<Kept> kept = study.map(open -> new Kept(
                open.trials(), open.runs().stream().map(run -> run.start().id()).toList()));
        return () -> kept.ifPresentOrElse(
                state -> Disk.produce(
                        file, out -> out.write(RecordJson.write(state).getBytes(StandardCharsets.UTF_8))),
                () -> Disk.discard(file));
    }
}
