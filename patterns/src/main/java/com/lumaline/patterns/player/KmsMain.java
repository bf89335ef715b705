package com.lumaline.patterns.player;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Offer;
import com.lumaline.patterns.kms.Output;
import com.lumaline.patterns.kms.Port;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The child process of the kms route. When its input closes, as it does with its parent, it switches the output off. */
final class KmsMain {
    private static final Duration TIDYING = Duration.ofSeconds(5);

    /** One request, already read. It writes its reply only once nothing more can go wrong. */
    private interface Job {
        void run() throws IOException;
    }

    private final DataOutputStream replies =
            new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    private final CompletableFuture<Output> output = new CompletableFuture<>();
    private @Nullable SwapChain chain;
    private @Nullable Pacer pacer;
    /** Why the sequence stopped by itself, until another picture is shown. */
    private volatile @Nullable RuntimeException brokenOff;

    private KmsMain() {}

    /** The arguments are the card, the connector's name and its number. */
    public static void main(String[] args) throws InterruptedException {
        System.setOut(System.err);
        KmsMain player = new KmsMain();
        Port port =
                new Port(Path.of(System.getProperty(Port.ROOT_PROPERTY)), args[0], args[1], Integer.parseInt(args[2]));
        // A service manager signals parent and child alike.
        Runtime.getRuntime().addShutdownHook(new Thread(player::end));
        Thread requests = new Thread(player::readRequests, "requests");
        requests.setDaemon(true);
        requests.start();
        player.answer(() -> {
            player.output.complete(Output.open(port));
            player.ok();
        });
        player.serve();
    }

    private void serve() throws InterruptedException {
        BooleanSupplier asked = () -> !jobs.isEmpty();
        while (true) {
            try {
                if (pacer != null) {
                    pacer.playUntil(asked);
                }
            } catch (RuntimeException e) {
                pacer = null;
                brokenOff = e;
            }
            answer(jobs.take());
        }
    }

    private synchronized void answer(Job job) {
        try {
            try {
                job.run();
            } catch (KmsException refused) {
                KmsWire.write(replies, refused);
            } catch (RuntimeException | LinkageError | InternalError e) {
                boolean worded = e instanceof PlayerException || e instanceof IllegalStateException;
                replies.writeInt(Wire.FAILED);
                replies.writeUTF(worded ? String.valueOf(e.getMessage()) : e.toString());
            }
            replies.flush();
        } catch (IOException parentIsGone) {
            // The thread that reads requests finds that out too, and ends the process.
            pacer = null;
        }
    }

    private void readRequests() {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(System.in))) {
            while (true) {
                KmsWire.Request request = KmsWire.Request.valueOf(in.readUTF());
                Job job = read(request, in);
                if (request == KmsWire.Request.VERIFY) {
                    answer(job);
                } else {
                    jobs.add(job);
                }
            }
        } catch (IOException parentIsGone) {
            end();
        }
    }

    private void end() {
        jobs.add(() -> {
            try {
                if (output.isDone()) {
                    output.join().switchOff();
                }
            } finally {
                Runtime.getRuntime().halt(0);
            }
        });
        try {
            Thread.sleep(TIDYING.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(1);
    }

    private Job read(KmsWire.Request request, DataInput in) throws IOException {
        return switch (request) {
            case PROBE -> this::probe;
            case PROVE -> this::prove;
            case COMMIT -> {
                LinkSetting setting = KmsWire.readSetting(in);
                yield () -> commit(setting);
            }
            case SWITCH_OFF -> this::switchOff;
            case SHOW -> {
                Frame frame = Wire.readFrame(in);
                yield () -> show(frame);
            }
            case PLAY -> {
                Sequence sequence = Wire.readSequence(in);
                yield () -> play(sequence);
            }
            case SWAPS -> this::swaps;
            case VERIFY -> this::verify;
        };
    }

    private void probe() throws IOException {
        Offer offer = output.join().probe();
        KmsWire.write(ok(), offer);
    }

    private void prove() throws IOException {
        String renderer = chain().renderer();
        ok().writeUTF(renderer);
    }

    private void commit(LinkSetting setting) throws IOException {
        if (chain().commit(setting)) {
            stop();
        }
        ok();
    }

    private void switchOff() throws IOException {
        stop();
        output.join().awaitFlip();
        output.join().switchOff();
        ok();
    }

    private void show(Frame frame) throws IOException {
        stop();
        chain().show(frame);
        ok();
    }

    private void play(Sequence sequence) throws IOException {
        stop();
        SwapChain buffers = chain();
        buffers.expect(sequence);
        Pacer started = new Pacer(buffers::draw, buffers::flip, buffers::awaitFlips, sequence);
        output.join().awaitFlip();
        pacer = started;
        ok();
    }

    private void swaps() throws IOException {
        requireUnbroken();
        SwapLog log = pacer == null ? SwapLog.of(new long[0]) : pacer.log();
        Wire.write(ok(), log);
    }

    private void verify() throws IOException {
        requireUnbroken();
        ok();
    }

    private void requireUnbroken() {
        output.join().verify();
        RuntimeException why = brokenOff;
        if (why != null) {
            throw why;
        }
    }

    private void stop() {
        pacer = null;
        brokenOff = null;
    }

    /** OpenGL takes seconds to start, and reading an EDID does without it. */
    private SwapChain chain() {
        if (chain == null) {
            output.join().requireTenBits();
            chain = new SwapChain(output.join(), Painter.open());
        }
        return chain;
    }

    private DataOutput ok() throws IOException {
        replies.writeInt(Wire.OK);
        return replies;
    }
}
