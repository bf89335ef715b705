package com.lumaline.run;

import com.lumaline.stations.trace.Trace;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A waveform or a photograph that is stored with a run. */
public record Attachment(String name, byte[] content) {
    /** The ending of a trace's name. Its content is the rate in Hz as a double, then the levels as floats, big-endian. */
    public static final String TRACE = ".trace";

    private static final int DROPPED_BITS = 7;

    public static Attachment of(String name, Trace trace) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES + Float.BYTES * trace.levels().length);
        bytes.putDouble(trace.rateHz()).asFloatBuffer().put(trace.levels());
        return new Attachment(name + TRACE, bytes.array());
    }

    /**
     * A trace with each level rounded to 17 significant bits, which moves it by under 8 parts in a million. The bits that
     * go are noise, and would double its size on the disk. Anything else stays as it is.
     */
    Attachment rounded() {
        if (!name.endsWith(TRACE)) {
            return this;
        }
        ByteBuffer bytes = ByteBuffer.wrap(content.clone());
        for (int at = Double.BYTES; at + Float.BYTES <= content.length; at += Float.BYTES) {
            int near = (bytes.getInt(at) + (1 << (DROPPED_BITS - 1))) >>> DROPPED_BITS << DROPPED_BITS;
            if (Float.isFinite(bytes.getFloat(at)) && Float.isFinite(Float.intBitsToFloat(near))) {
                bytes.putInt(at, near);
            }
        }
        return new Attachment(name, bytes.array());
    }

    public Trace trace() {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        double rateHz = bytes.getDouble();
        float[] levels = new float[bytes.remaining() / Float.BYTES];
        bytes.asFloatBuffer().get(levels);
        return new Trace(rateHz, levels);
    }

    public String sha256() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
