package com.lumaline.stations.trace;

import com.lumaline.input.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.jspecify.annotations.Nullable;

/** Reads one channel of a WAV file of integer or floating-point samples, with full scale as 1. */
final class WavFile {
    private static final int FRAMES_AT_ONCE = 1 << 12;

    private WavFile() {}

    static boolean opens(byte[] head) {
        return new String(head, 0, Math.min(12, head.length), StandardCharsets.ISO_8859_1)
                .matches("(?s)(RIFF|RIFX|RF64)....WAVE");
    }

    static TraceFile read(String source, InputStream bytes, @Nullable String channel) throws IOException {
        try (AudioInputStream audio = open(source, bytes)) {
            AudioFormat format = audio.getFormat();
            List<Heading> channels = IntStream.range(0, format.getChannels())
                    .mapToObj(c -> new Heading(c, "", ""))
                    .toList();
            float[] levels = levels(
                    source, audio, Heading.choose(source, channels, channel).column());
            if (levels.length < 2) {
                throw new InputException(source, "this WAV file holds fewer than two samples.");
            }
            return new TraceFile(new Trace(format.getSampleRate(), levels), true, Heading.names(channels));
        }
    }

    private static AudioInputStream open(String source, InputStream bytes) throws IOException {
        try {
            AudioInputStream audio = AudioSystem.getAudioInputStream(new BufferedInputStream(bytes, 1 << 20));
            if (isPlain(audio.getFormat())) {
                return audio;
            }
        } catch (UnsupportedAudioFileException | EOFException | IllegalArgumentException | ArithmeticException e) {
            throw unreadable(source);
        }
        throw unreadable(source);
    }

    private static InputException unreadable(String source) {
        return new InputException(
                source,
                "this WAV file is compressed, damaged or of a rare kind. Save it as plain PCM or floating-point WAV.");
    }

    private static boolean isPlain(AudioFormat format) {
        int bytes = (format.getSampleSizeInBits() + 7) / 8;
        boolean coded = format.getEncoding().equals(Encoding.PCM_FLOAT)
                ? bytes == Float.BYTES || bytes == Double.BYTES
                : List.of(Encoding.PCM_SIGNED, Encoding.PCM_UNSIGNED).contains(format.getEncoding())
                        && bytes >= 1
                        && bytes <= Integer.BYTES;
        return coded
                && format.getSampleRate() > 0
                && format.getChannels() >= 1
                && format.getChannels() <= Cells.MAX_COLUMNS
                && format.getFrameSize() == bytes * format.getChannels();
    }

    /** Reads to the end of the samples or of the file: a recorder that writes to a pipe cannot state their number. */
    private static float[] levels(String source, AudioInputStream audio, int channel) throws IOException {
        AudioFormat format = audio.getFormat();
        int frame = format.getFrameSize();
        int width = frame / format.getChannels();
        ByteBuffer buffer = ByteBuffer.allocate(FRAMES_AT_ONCE * frame).order(ByteOrder.LITTLE_ENDIAN);
        LevelStore store = new LevelStore();
        for (int read = audio.read(buffer.array()); read >= 0; read = audio.read(buffer.array())) {
            for (int at = channel * width; at < read; at += frame) {
                float level = level(buffer, at, width, format.getEncoding());
                if (!(Math.abs(level) < Rows.OFF_SCALE)) {
                    throw new InputException(source, "sample " + (store.count() + 1) + " is not a level.");
                }
                if (store.count() == TraceFile.LIMIT_ROWS) {
                    throw new InputException(source, "more samples than the limit of 100 million.");
                }
                store.add(level);
            }
        }
        return store.toArray();
    }

    private static float level(ByteBuffer buffer, int at, int width, Encoding encoding) {
        if (encoding.equals(Encoding.PCM_FLOAT)) {
            return width == Float.BYTES ? buffer.getFloat(at) : (float) buffer.getDouble(at);
        }
        int bits = 0;
        for (int i = 0; i < width; i++) {
            bits = bits >>> 8 | buffer.get(at + i) << 24;
        }
        return (encoding.equals(Encoding.PCM_UNSIGNED) ? bits ^ Integer.MIN_VALUE : bits) * 0x1p-31f;
    }
}
