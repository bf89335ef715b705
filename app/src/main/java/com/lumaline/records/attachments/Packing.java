package com.lumaline.records.attachments;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Lossless compression. The first byte names the method, and a zlib stream follows. Floats hardly compress as they are,
 * so a trace is first turned into the steps between its samples, sorted by byte.
 */
final class Packing {
    private static final byte PLAIN = 1;
    private static final byte STEPS = 2;

    private static final int LOW_BITS = 7;
    private static final int HIGH_BITS = Integer.SIZE - LOW_BITS;
    private static final int LOW_MASK = (1 << LOW_BITS) - 1;

    /** Far more than the longest recording, so that damage cannot fill the memory. */
    private static final int MOST_BYTES = 1 << 29;

    private Packing() {}

    static byte[] pack(byte[] content, boolean floats) {
        boolean stepped = floats && content.length % Integer.BYTES == 0;
        ByteArrayOutputStream packed = new ByteArrayOutputStream(content.length / 2);
        packed.write(stepped ? STEPS : PLAIN);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
            out.write(stepped ? toSteps(content) : content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }

    /** Absent if it is damaged. */
    static Optional<byte[]> unpack(byte[] packed) {
        if (packed.length == 0 || (packed[0] != PLAIN && packed[0] != STEPS)) {
            return Optional.empty();
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed, 1, packed.length - 1))) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            return Optional.of(packed[0] == STEPS ? fromSteps(bytes) : bytes);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * Each big-endian word becomes the step from the one before in its upper 25 bits, with the sign as the lowest bit so that a
     * small step has only zeros above it. Its lower 7 bits, which a rounded trace lacks, go on top as they are. All the
     * lowest bytes come first, then all the next, and so on.
     */
    private static byte[] toSteps(byte[] content) {
        ByteBuffer words = ByteBuffer.wrap(content);
        int count = content.length / Integer.BYTES;
        byte[] planes = new byte[content.length];
        int before = 0;
        for (int index = 0; index < count; index++) {
            int word = words.getInt();
            int step = ((word & ~LOW_MASK) - before) >> LOW_BITS;
            before = word & ~LOW_MASK;
            int coded = ((step << 1) ^ (step >> (Integer.SIZE - 1))) | (word << HIGH_BITS);
            for (int plane = 0; plane < Integer.BYTES; plane++) {
                planes[plane * count + index] = (byte) (coded >>> (Byte.SIZE * plane));
            }
        }
        return planes;
    }

    private static byte[] fromSteps(byte[] planes) {
        ByteBuffer words = ByteBuffer.allocate(planes.length);
        int count = planes.length / Integer.BYTES;
        int high = 0;
        for (int index = 0; index < count; index++) {
            int coded = 0;
            for (int plane = 0; plane < Integer.BYTES; plane++) {
                coded |= Byte.toUnsignedInt(planes[plane * count + index]) << (Byte.SIZE * plane);
            }
            int step = coded << LOW_BITS >>> LOW_BITS;
            high += ((step >>> 1) ^ -(step & 1)) << LOW_BITS;
            words.putInt(high | (coded >>> HIGH_BITS));
        }
        return words.array();
    }
}
