package com.lumaline.patterns.player;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.kms.FrameBuffer;
import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Output;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The frame buffers of one output. Each remembers its picture, so a picture that comes again is not drawn again. */
final class SwapChain {
    /** One on the screen, one waiting for its flip, and one to draw in. */
    private static final int FEWEST = 3;

    /** The nine grays of gray-to-gray are drawn beforehand. */
    private static final int MOST = 9;

    private final Output output;
    private final Painter painter;
    private final List<Slot> slots = new ArrayList<>();
    private @Nullable Size size;
    private @Nullable Slot drawn;
    private @Nullable Slot shown;
    private long uses;

    /** A buffer, what it holds, and how lately it was flipped to. */
    private static final class Slot {
        final FrameBuffer buffer;
        final ByteBuffer pixels;

        @Nullable
        Frame frame;

        long used;

        Slot(FrameBuffer buffer) {
            this.buffer = buffer;
            pixels = buffer.pixels();
        }
    }

    SwapChain(Output output, Painter painter) {
        this.output = output;
        this.painter = painter;
    }

    String renderer() {
        return painter.renderer();
    }

    /** True if the size changed, which leaves the screen black. */
    boolean commit(LinkSetting setting) {
        Size next = setting.mode().size();
        if (shown != null && next.equals(size)) {
            output.commit(setting, shown.buffer);
            return false;
        }
        Slot black = new Slot(output.allocate(next));
        try {
            paint(black, Frame.filled(next, Rgb.BLACK));
            output.commit(setting, black.buffer);
        } catch (KmsException refused) {
            black.buffer.free();
            throw refused;
        }
        slots.forEach(slot -> slot.buffer.free());
        slots.clear();
        slots.add(black);
        black.used = ++uses;
        size = next;
        shown = black;
        grow(FEWEST);
        return true;
    }

    void show(Frame frame) {
        requireSize(frame);
        draw(frame);
        Slot slot = Objects.requireNonNull(drawn);
        Rgb found = Painter.colourAt(
                slot.pixels,
                slot.buffer.pitch(),
                frame.size().width() / 2,
                frame.size().height() / 2);
        if (!found.equals(frame.centre())) {
            throw new PlayerException("it drew " + found + " in place of " + frame.centre());
        }
        flip();
        output.awaitFlip();
    }

    /** Draws a short sequence beforehand. For a longer one, it leaves each buffer with only boxes to change. */
    void expect(Sequence sequence) {
        sequence.frames().forEach(this::requireSize);
        output.awaitFlip();
        List<Frame> frames = sequence.frames();
        boolean whole = frames.size() <= MOST;
        grow(whole ? frames.size() + 1 : FEWEST);
        List<Slot> idle = new ArrayList<>(slots);
        idle.remove(shown);
        for (int i = 0; i < Math.min(idle.size(), frames.size()); i++) {
            paint(idle.get(i), frames.get(i));
        }
    }

    /** Makes a picture ready for the next {@link #flip}, in the buffer that has been off the screen longest. */
    void draw(Frame frame) {
        Slot oldest = slots.get(0);
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            if (frame.equals(slot.frame)) {
                drawn = slot;
                return;
            }
            oldest = slot.used < oldest.used ? slot : oldest;
        }
        paint(oldest, frame);
        drawn = oldest;
    }

    void flip() {
        Slot next = Objects.requireNonNull(drawn);
        output.flip(next.buffer);
        next.used = ++uses;
        shown = next;
    }

    /** The kernel's flip event, as a {@link SyncControl}. */
    boolean awaitFlips(LongBuffer micros, LongBuffer refreshes, LongBuffer swaps) {
        output.awaitFlip();
        micros.put(0, output.flipMicros());
        refreshes.put(0, output.refreshes());
        swaps.put(0, output.flips());
        return true;
    }

    private void paint(Slot slot, Frame frame) {
        painter.paint(frame, slot.frame, slot.pixels, slot.buffer.pitch());
        slot.frame = frame;
    }

    private void grow(int count) {
        while (slots.size() < count) {
            slots.add(new Slot(output.allocate(Objects.requireNonNull(size))));
        }
    }

    private void requireSize(Frame frame) {
        if (!frame.size().equals(size)) {
            throw new KmsException(KmsException.Reason.CHANGED, "its mode is no longer " + frame.size());
        }
    }
}
