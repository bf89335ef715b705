package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One channel of a WAV file, or of a text file of times and levels, plain or as an oscilloscope or data logger exports it.
 *
 * @param inVolts the levels are voltages, or in proportion to them; millivolts have been turned into volts
 * @param channels the names of all the channels in the file
 * @param remarks what the user should know of how the file was read
 */
public record TraceFile(Trace trace, boolean inVolts, List<String> channels, List<String> remarks) {
    static final int LIMIT_ROWS = 100_000_000;

    public TraceFile(Trace trace, boolean inVolts, List<String> channels) {
        this(trace, inVolts, channels, List.of());
    }

    /** Reads the first channel. */
    public static Trace read(Path file) {
        return open(file, null).trace();
    }

    /** Reads a channel given by name or by its place from 1, or else the first. */
    public static TraceFile open(Path file, @Nullable String channel) {
        String source = file.toString();
        try (TextLines lines = new TextLines(file)) {
            if (WavFile.opens(lines.headBytes())) {
                return WavFile.read(source, lines.bytes(), channel);
            }
            InputFile.requireText(source, lines.headBytes());
            List<String> head = lines.head();
            if (Capture.areIn(head)) {
                throw new InputException(
                        source, "these are OSRTT captures, one on each row. Only analyze g2g reads them.");
            }
            Layout layout = Layout.of(source, head);
            Heading heading = Heading.choose(source, layout.channels(), channel);
            return new TraceFile(
                    samples(file, lines, layout, heading),
                    heading.voltsPerUnit().isPresent(),
                    Heading.names(layout.channels()),
                    layout.remarks());
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static Trace samples(Path file, TextLines lines, Layout layout, Heading heading) throws IOException {
        String source = file.toString();
        Collector collector = new Collector(source, layout);
        Batch.read(lines, new Rows(source, layout, heading, collector));
        Timeline timeline = collector.timeline();
        LevelStore store = collector.store();
        if (!layout.isTimed()) {
            if (store.count() < 2) {
                throw new InputException(source, "a trace needs at least two rows of levels.");
            }
            return new Trace(1 / layout.secondsPerUnit(), store.toArray());
        }
        boolean even = timeline.isEven();
        float[] levels = store.toArray();
        if (!even) {
            Resampler resampler = new Resampler(levels, timeline.firstSeconds(), timeline.intervalSeconds());
            readAgain(file, new Rows(source, layout, heading, resampler));
        }
        return new Trace(1 / timeline.intervalSeconds(), levels);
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
