package com.lumaline.patterns.player;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.StarField;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The bytes that pass between parent and player. Both ends are always the same build. */
final class Wire {
    /** Opens every reply, so that stray output of a native library is never taken for one. */
    static final int OK = 0x4C554D41;

    static final int FAILED = 0x4C554D21;

    /** The request was not carried out, and the player lives on. */
    static final int REFUSED = 0x4C554D3F;

    /** What the parent can ask for. */
    enum Request {
        SHOW,
        READ_BACK,
        PLAY,
        SWAPS,
        SCREEN_MODE
    }

    private Wire() {}

    static void write(DataOutput out, Size size) throws IOException {
        out.writeInt(size.width());
        out.writeInt(size.height());
    }

    static Size readSize(DataInput in) throws IOException {
        return new Size(in.readInt(), in.readInt());
    }

    static void write(DataOutput out, Frame frame) throws IOException {
        write(out, frame.size());
        out.writeInt(frame.background().packed());
        out.writeBoolean(frame.stars().isPresent());
        if (frame.stars().isPresent()) {
            out.writeDouble(frame.stars().get().capNits());
            out.writeBoolean(frame.stars().get().cornersOnly());
        }
        out.writeInt(frame.boxes().size());
        for (Box box : frame.boxes()) {
            out.writeInt(box.x());
            out.writeInt(box.y());
            out.writeInt(box.width());
            out.writeInt(box.height());
            out.writeInt(box.colour().packed());
        }
    }

    static Frame readFrame(DataInput in) throws IOException {
        Size size = readSize(in);
        Rgb background = Rgb.unpack(in.readInt());
        Optional<StarField> stars =
                in.readBoolean() ? Optional.of(new StarField(in.readDouble(), in.readBoolean())) : Optional.empty();
        List<Box> boxes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            boxes.add(new Box(in.readInt(), in.readInt(), in.readInt(), in.readInt(), Rgb.unpack(in.readInt())));
        }
        return new Frame(size, background, boxes, stars);
    }

    static void write(DataOutput out, Sequence sequence) throws IOException {
        out.writeInt(sequence.frames().size());
        for (Frame frame : sequence.frames()) {
            write(out, frame);
        }
        out.writeInt(sequence.beats().size());
        for (Sequence.Beat beat : sequence.beats()) {
            out.writeInt(beat.frame());
            out.writeLong(beat.nanos());
        }
    }

    static Sequence readSequence(DataInput in) throws IOException {
        List<Frame> frames = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            frames.add(readFrame(in));
        }
        List<Sequence.Beat> beats = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            beats.add(new Sequence.Beat(in.readInt(), in.readLong()));
        }
        return new Sequence(frames, beats);
    }

    /** Pixels go as runs, since test patterns are mostly flat. */
    static void write(DataOutput out, Raster raster) throws IOException {
        write(out, raster.size());
        int[] pixels = raster.pixels();
        int start = 0;
        for (int i = 1; i <= pixels.length; i++) {
            if (i == pixels.length || pixels[i] != pixels[start]) {
                out.writeInt(i - start);
                out.writeInt(pixels[start]);
                start = i;
            }
        }
    }

    static Raster readRaster(DataInput in) throws IOException {
        Size size = readSize(in);
        int[] pixels = new int[size.width() * size.height()];
        int filled = 0;
        while (filled < pixels.length) {
            int end = filled + in.readInt();
            Arrays.fill(pixels, filled, end, in.readInt());
            filled = end;
        }
        return new Raster(size, pixels);
    }

    static void write(DataOutput out, SwapLog log) throws IOException {
        out.writeInt(log.swaps());
        out.writeInt(log.lateSwaps());
        out.writeDouble(log.p99ErrorMs());
        out.writeDouble(log.maxErrorMs());
        out.writeUTF(log.clock().name());
    }

    static SwapLog readSwapLog(DataInput in) throws IOException {
        return new SwapLog(
                in.readInt(), in.readInt(), in.readDouble(), in.readDouble(), SwapLog.Clock.valueOf(in.readUTF()));
    }
}
