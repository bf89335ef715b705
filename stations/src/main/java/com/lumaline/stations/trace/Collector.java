package com.lumaline.stations.trace;

import com.lumaline.input.InputException;

/** Keeps the samples of a text file as they are read, and refuses a break between them. */
final class Collector implements Rows.Sink {
    private static final double ROUNDED_INTERVAL = 0.001;

    private final String source;
    private final Layout layout;
    private final Timeline timeline;
    private final LevelStore store = new LevelStore();
    private double segmentSeconds;
    private int segmentStart = -1;

    Collector(String source, Layout layout) {
        this.source = source;
        this.layout = layout;
        timeline = new Timeline(source);
    }

    @Override
    public void sample(long line, double seconds, double lastPlaceSeconds, float level) {
        if (store.count() == TraceFile.LIMIT_ROWS) {
            throw new InputException(source, line, "more rows than the limit of 100 million.");
        }
        if (layout.isTimed()) {
            timeline.add(line, seconds, lastPlaceSeconds);
        }
        store.add(level);
    }

    @Override
    public void segment(long line, double seconds) {
        double lasted = (store.count() - segmentStart) * layout.secondsPerUnit();
        double allowed = layout.secondsPerUnit() / 2 + ROUNDED_INTERVAL * lasted;
        if (store.count() > 0 && !(segmentStart >= 0 && Math.abs(seconds - segmentSeconds - lasted) <= allowed)) {
            throw new InputException(
                    source,
                    line,
                    "this segment does not begin where the last one ended. Record without a break, or save the times too.");
        }
        segmentSeconds = seconds;
        segmentStart = store.count();
    }

    Timeline timeline() {
        return timeline;
    }

    LevelStore store() {
        return store;
    }
}
