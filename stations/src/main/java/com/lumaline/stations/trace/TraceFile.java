package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One channel of a CSV file of times and levels, plain or as an oscilloscope or data logger exports it.
 *
 * @param inVolts the heading says that the levels are voltages; millivolts have been turned into volts
 * @param channels the names of all the channels in the file
 */
public record TraceFile(Trace trace, boolean inVolts, List<String> channels) {
    private static final int LIMIT_ROWS = 100_000_000;

    /** Reads the first channel. */
    public static Trace read(Path file) {
        return open(file, null).trace();
    }

    /** Reads a channel given by name or by its place from 1, or else the first. */
    public static TraceFile open(Path file, @Nullable String channel) {
        String source = file.toString();
        try (TextLines lines = new TextLines(file)) {
            Layout layout = Layout.of(source, lines.head());
            Heading heading = channel == null ? layout.channels().get(0) : layout.channel(source, channel);
            Timeline timeline = new Timeline(source);
            LevelStore store = new LevelStore();
            Batch.read(lines, new Rows(source, layout, heading, (line, seconds, lastPlace, level) -> {
                if (store.count() == LIMIT_ROWS) {
                    throw new InputException(source, line, "more rows than the limit of 100 million.");
                }
                timeline.add(line, seconds, lastPlace);
                store.add(level);
            }));
            boolean even = timeline.isEven();
            float[] levels = store.toArray();
            if (!even) {
                Resampler resampler = new Resampler(levels, timeline.firstSeconds(), timeline.intervalSeconds());
                readAgain(file, new Rows(source, layout, heading, resampler));
            }
            return new TraceFile(
                    new Trace(1 / timeline.intervalSeconds(), levels),
                    heading.voltsPerUnit().isPresent(),
                    layout.channelNames());
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static void readAgain(Path file, Rows rows) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file.toString(), "the times are uneven, and a pipe cannot be resampled. Save it as a file.");
        }
        try (TextLines lines = new TextLines(file)) {
            Batch.read(lines, rows);
        }
    }
}
