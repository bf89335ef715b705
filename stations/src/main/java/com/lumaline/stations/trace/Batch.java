package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Stream;

/**
 * The samples of one block, worked out ahead of its turn so that several processors can share a long file. Where a block
 * stands in the file is not known by then, so one with a line that needs a message is left to be read in its turn.
 */
final class Batch implements Rows.Sink {
    private static final int AT_ONCE = 8;

    private final Block block;
    private final Rows inTurn;
    private int[] lines = new int[0];
    private double[] times = new double[0];
    private double[] lastPlaces = new double[0];
    private float[] levels = new float[0];
    private int count;
    private long lineCount;
    private boolean worked;
    private boolean segmented;

    private Batch(Block block, Rows inTurn) {
        this.block = block;
        this.inTurn = inTurn;
    }

    /** Has the effect of {@code text.forEach(rows)}. */
    static void read(TextLines text, Rows rows) throws IOException {
        List<Batch> batches = Stream.generate(() -> new Batch(text.newBlock(), rows))
                .limit(AT_ONCE)
                .toList();
        List<Batch> filled = new ArrayList<>();
        long number = 1;
        do {
            filled.clear();
            List<ForkJoinTask<?>> working = new ArrayList<>();
            for (Batch batch : batches) {
                if (text.fill(batch.block)) {
                    filled.add(batch);
                    working.add(ForkJoinTask.adapt(batch::workOut).fork());
                }
            }
            // The other processors take the blocks from the first on, so this one starts with the last.
            Collections.reverse(working);
            working.forEach(ForkJoinTask::join);
            for (Batch batch : filled) {
                number = batch.handOver(number);
            }
        } while (filled.size() == AT_ONCE);
    }

    private void workOut() {
        count = 0;
        lineCount = block.forEachPlain(inTurn.plainInto(this));
        worked = lineCount >= 0;
        if (!worked) {
            workOutCellByCell();
        }
    }

    private void workOutCellByCell() {
        Rows ahead = inTurn.into(this);
        segmented = false;
        count = 0;
        try {
            lineCount = block.forEach(0, ahead::row);
            worked = !ahead.metFooter() && !segmented;
        } catch (InputException e) {
            worked = false;
        }
    }

    private long handOver(long firstNumber) {
        if (!worked || !inTurn.expectsRowsAt(firstNumber)) {
            return block.forEach(firstNumber, inTurn);
        }
        Rows.Sink sink = inTurn.sink();
        for (int i = 0; i < count; i++) {
            sink.sample(firstNumber + lines[i], times[i], lastPlaces[i], levels[i]);
        }
        return firstNumber + lineCount;
    }

    @Override
    public void sample(long line, double seconds, double lastPlaceSeconds, float level) {
        if (count == lines.length) {
            int size = 2 * count + 1024;
            lines = Arrays.copyOf(lines, size);
            times = Arrays.copyOf(times, size);
            lastPlaces = Arrays.copyOf(lastPlaces, size);
            levels = Arrays.copyOf(levels, size);
        }
        lines[count] = (int) line;
        times[count] = seconds;
        lastPlaces[count] = lastPlaceSeconds;
        levels[count++] = level;
    }

    @Override
    public void segment(long line, double seconds) {
        segmented = true;
    }
}
