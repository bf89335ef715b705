package com.lumaline.stations.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** Collects levels whose number is not known. They wait outside the heap, which so never holds a long trace twice. */
final class LevelStore {
    private static final int FIRST_CHUNK = 1 << 12;
    private static final int LARGEST_CHUNK = 1 << 21;

    private final List<FloatBuffer> chunks = new ArrayList<>();
    private FloatBuffer chunk = FloatBuffer.allocate(0);
    private final float[] recent = new float[FIRST_CHUNK];
    private int count;

    void add(float level) {
        recent[count++ % FIRST_CHUNK] = level;
        if (count % FIRST_CHUNK == 0) {
            keepRecent();
        }
    }

    private void keepRecent() {
        if (!chunk.hasRemaining()) {
            chunk = ByteBuffer.allocateDirect(Math.min(LARGEST_CHUNK, count) * Float.BYTES)
                    .order(ByteOrder.nativeOrder())
                    .asFloatBuffer();
            chunks.add(chunk);
        }
        chunk.put(recent);
    }

    int count() {
        return count;
    }

    float[] toArray() {
        FloatBuffer all = FloatBuffer.allocate(count);
        chunks.forEach(filled -> all.put(filled.duplicate().flip()));
        return all.put(recent, 0, all.remaining()).array();
    }
}
