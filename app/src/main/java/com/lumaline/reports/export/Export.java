package com.lumaline.reports.export;

import com.lumaline.input.InputException;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.StationKey;
import com.lumaline.records.events.BulkStandings;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.records.events.Standings;
import com.lumaline.records.search.RunFilter;
import com.lumaline.records.search.Selection;
import com.lumaline.standing.UnitStanding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jdbi.v3.core.Handle;

/**
 * The runs that are to be exported.
 *
 * @param simulated which kinds of run, in order: false for the real ones, true for the simulated ones
 * @param end the last position in the ledger that counts
 */
public record Export(RunFilter filter, List<Boolean> simulated, long end) {
    public Export(RunFilter filter, List<Boolean> simulated) {
        this(filter, simulated, Long.MAX_VALUE);
    }

    Export upTo(long position) {
        return new Export(filter, simulated, position);
    }

    /**
     * Writes the format that the file's name calls for, and returns how many runs went into it. The file appears whole
     * or not at all.
     *
     * @param data the folder with the key that signs a bundle
     */
    public long write(Source source, DataFolder data, Path file, Clock clock) {
        return write(source, Elsewhere.NOTHING, data, file, clock);
    }

    /** The same for a station's store, with what the rest of the plant adds to it. */
    public long write(Source source, Elsewhere elsewhere, DataFolder data, Path file, Clock clock) {
        PlantKnowledge plant = elsewhere.told();
        Format format = Format.of(file);
        AtomicLong runs = new AtomicLong();
        Disk.produce(
                file,
                out -> runs.set(source.browse(handle -> {
                    try {
                        return switch (format) {
                            case CSV -> CsvExport.write(new RunTable(handle, this, plant), out);
                            case XLSX -> XlsxExport.write(new RunTable(handle, this, plant), out);
                            case JSONL -> JsonLinesExport.write(handle, this, plant, out);
                            case ZIP ->
                                new BundleExport(handle, this, elsewhere, key(data))
                                        .write(out, OffsetDateTime.now(clock).truncatedTo(ChronoUnit.SECONDS));
                        };
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })));
        return runs.get();
    }

    private static StationKey key(DataFolder data) {
        return StationKey.read(data)
                .orElseThrow(() -> new InputException(
                        data.key().toString(), "a bundle is signed with this key, and it is missing."));
    }

    /** What is done with each run. */
    interface RowAction {
        void accept(RunRow row) throws IOException;
    }

    /** What is done with each run and its unit's present standing. */
    interface StandingAction {
        void accept(RunRow row, UnitStanding.State standing) throws IOException;
    }

    long forEach(Handle handle, PlantKnowledge plant, StandingAction action) {
        long runs = 0;
        for (boolean side : simulated) {
            BulkStandings standings = new BulkStandings(handle, plant, side);
            List<RunRow> batch = new ArrayList<>();
            runs += new Export(filter, List.of(side), end).forEach(handle, row -> {
                batch.add(row);
                if (batch.size() == Standings.BATCH) {
                    handOver(standings, batch, action);
                }
            });
            handOver(standings, batch, action);
        }
        return runs;
    }

    private static void handOver(BulkStandings standings, List<RunRow> batch, StandingAction action) {
        List<UnitStanding.State> states = standings.of(batch);
        try {
            for (int i = 0; i < batch.size(); i++) {
                action.accept(batch.get(i), states.get(i));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        batch.clear();
    }

    /** Returns how many there were. */
    long forEach(Handle handle, RowAction action) {
        long[] runs = {0};
        for (boolean side : simulated) {
            new Selection(filter, side).forEach(handle, row -> {
                try {
                    if (row.position() <= end) {
                        action.accept(row);
                        runs[0]++;
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }
        return runs[0];
    }
}
