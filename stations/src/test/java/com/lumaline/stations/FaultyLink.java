package com.lumaline.stations;

import com.lumaline.stations.link.Link;
import com.lumaline.stations.sim.Emulator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A link to an emulator in this process, on which one thing can be made to go wrong. */
public final class FaultyLink implements Link {
    /** What happens to a reply. */
    public enum Fault {
        /** It and all after it are lost. */
        SILENCE,
        /** It comes only after the next request, even if the port was closed in between. */
        LATE,
        /** It comes, and comes again after the next request. */
        REPEATED,
        /** It and all after it come a byte at a time. */
        SPLIT,
        /** One byte is changed; a digit stays a digit. */
        GARBLED,
        DROPPED_BYTE,
        /** The instrument's own error comes in its place. */
        ERROR,
        UNPLUGGED
    }

    private final Emulator emulator;
    private final UnaryOperator<byte[]> error;
    private ByteBuffer arriving = ByteBuffer.allocate(0);
    private byte[] held = new byte[0];
    private @Nullable Fault fault;
    private Random random = new Random(0);
    private int repliesToSpare;
    private boolean struck;
    private boolean unasked;

    /** @param error makes the instrument's error out of the reply that it replaces */
    public FaultyLink(Emulator emulator, UnaryOperator<byte[]> error) {
        this.emulator = emulator;
        this.error = error;
    }

    public FaultyLink(Emulator emulator) {
        this(emulator, reply -> TextEmulator.bytes("error\r\n"));
    }

    /** Has the emulator speak whenever the host listens. */
    public synchronized FaultyLink unasked() {
        unasked = true;
        return this;
    }

    public synchronized void inject(Fault next, int afterReplies, Random chance) {
        fault = next;
        repliesToSpare = afterReplies;
        random = chance;
        struck = false;
    }

    /** Puts the fault right, but a reply that is on its way stays so. */
    public synchronized void mend() {
        fault = null;
    }

    public synchronized boolean struck() {
        return struck;
    }

    @Override
    public String where() {
        return "the test link";
    }

    @Override
    public synchronized void open() throws IOException {
        requirePlugged();
        arriving.limit(0);
        byte[] greeting = TextEmulator.greetingOf(emulator);
        // Only a program greets, and a new process has nothing of the old one's to say.
        held = greeting.length > 0 ? new byte[0] : held;
        reply(greeting);
    }

    @Override
    public synchronized void write(byte[] bytes) throws IOException {
        requirePlugged();
        if (bytes.length > 0) {
            deliver(held);
            held = new byte[0];
        }
        for (byte next : bytes) {
            reply(emulator.receive(next));
        }
    }

    private void reply(byte[] reply) {
        if (reply.length == 0 || lasting(Fault.SILENCE)) {
            return;
        }
        if (fault == null || struck || repliesToSpare-- > 0) {
            deliver(reply);
            return;
        }
        struck = true;
        held = fault == Fault.LATE || fault == Fault.REPEATED ? reply : held;
        deliver(
                switch (fault) {
                    case SILENCE, LATE, UNPLUGGED -> new byte[0];
                    case REPEATED, SPLIT -> reply;
                    case GARBLED -> garbled(reply);
                    case DROPPED_BYTE -> without(reply, random.nextInt(reply.length));
                    case ERROR -> error.apply(reply);
                });
    }

    private byte[] garbled(byte[] reply) {
        byte[] changed = reply.clone();
        int at = random.nextInt(reply.length);
        changed[at] = Character.isDigit(reply[at])
                ? (byte) ('0' + (reply[at] - '0' + random.nextInt(1, 10)) % 10)
                : (byte) (reply[at] ^ (1 << random.nextInt(8)));
        return changed;
    }

    private static byte[] without(byte[] reply, int at) {
        return ByteBuffer.allocate(reply.length - 1)
                .put(reply, 0, at)
                .put(reply, at + 1, reply.length - at - 1)
                .array();
    }

    private void deliver(byte[] bytes) {
        arriving = ByteBuffer.allocate(arriving.remaining() + bytes.length)
                .put(arriving)
                .put(bytes)
                .flip();
    }

    @Override
    public int read(byte[] buffer, Duration wait) throws IOException {
        int count = take(buffer, wait);
        if (count == 0 && !wait.isZero()) {
            Durations.pause(Durations.shorter(wait, Duration.ofMillis(10)));
            speak();
        }
        return count;
    }

    private synchronized void speak() throws IOException {
        if (unasked) {
            write(new byte[1]);
        }
    }

    private synchronized int take(byte[] buffer, Duration wait) throws IOException {
        requirePlugged();
        int count = Math.min(arriving.remaining(), lasting(Fault.SPLIT) && !wait.isZero() ? 1 : buffer.length);
        arriving.get(buffer, 0, count);
        return count;
    }

    private boolean lasting(Fault kind) {
        return struck && fault == kind;
    }

    private void requirePlugged() throws IOException {
        if (lasting(Fault.UNPLUGGED)) {
            throw new IOException("there is no such port");
        }
    }

    @Override
    public synchronized void close() {
        arriving.limit(0);
    }
}
