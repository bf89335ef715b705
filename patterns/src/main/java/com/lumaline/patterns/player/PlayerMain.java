package com.lumaline.patterns.player;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The child process. It serves requests from standard input, and ends when that closes, as it does with its parent. */
final class PlayerMain {
    private static final long REPAINT_MILLIS = 500;

    /** One request, already read, to be carried out on the thread that owns OpenGL. */
    private interface Job {
        void run() throws IOException;
    }

    private final DataOutputStream replies;
    private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
    private final CompletableFuture<GlCanvas> canvas = new CompletableFuture<>();
    private @Nullable PatternWindow window;
    private @Nullable Frame still;
    private @Nullable Pacer pacer;

    private PlayerMain(DataOutputStream replies) {
        this.replies = replies;
    }

    /** With no arguments it covers the screen; with a width and a height it draws off-screen. */
    public static void main(String[] args) throws IOException {
        DataOutputStream replies =
                new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        System.setOut(System.err);
        PlayerMain player = new PlayerMain(replies);
        daemon("requests", player::readRequests);
        try {
            player.open(args);
            player.serve();
        } catch (RuntimeException | LinkageError | InternalError | InterruptedException e) {
            replies.writeInt(Wire.FAILED);
            replies.writeUTF(e instanceof PlayerException ? String.valueOf(e.getMessage()) : e.toString());
            replies.flush();
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    private void open(String[] args) throws IOException {
        // Off-screen too, since JOGL would not say what is wrong with the name.
        XScreen screen = new XScreen(System.getenv("DISPLAY"));
        if (args.length == 0) {
            window = new PatternWindow(screen);
            daemon("keep-awake", () -> keepAwake(screen));
            canvas.complete(GlCanvas.in(window));
        } else {
            canvas.complete(GlCanvas.offScreen(new Size(Integer.parseInt(args[0]), Integer.parseInt(args[1]))));
        }
        Surface surface = canvas.join().surface();
        draw(Frame.filled(surface.size(), Rgb.BLACK));
        swap();
        Wire.write(ok(), surface.size());
        replies.writeInt(surface.bits());
        replies.writeDouble(surface.refreshHz());
        replies.writeUTF(surface.renderer());
        replies.flush();
    }

    private void serve() throws IOException, InterruptedException {
        BooleanSupplier asked = () -> !jobs.isEmpty();
        while (true) {
            if (pacer != null) {
                pacer.playUntil(asked);
            }
            Job job = jobs.poll(REPAINT_MILLIS, TimeUnit.MILLISECONDS);
            if (job != null) {
                if (window != null) {
                    window.requireUncovered();
                }
                job.run();
                replies.flush();
            } else if (still != null && window != null) {
                // X may drop a window's pixels without covering it, as when a compositor stops.
                draw(still);
                swap();
            }
        }
    }

    private void readRequests() {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(System.in))) {
            while (true) {
                jobs.add(read(in));
            }
        } catch (IOException parentIsGone) {
            Runtime.getRuntime().halt(0);
        }
    }

    private Job read(DataInput in) throws IOException {
        return switch (Wire.Request.valueOf(in.readUTF())) {
            case SHOW -> {
                Frame frame = Wire.readFrame(in);
                yield () -> show(frame, frame.size().height() / 2, 1);
            }
            case READ_BACK -> {
                Frame frame = Wire.readFrame(in);
                yield () -> show(frame, 0, frame.size().height());
            }
            case PLAY -> {
                Sequence sequence = Wire.readSequence(in);
                yield () -> play(sequence);
            }
            case SWAPS -> () -> Wire.write(ok(), pacer == null ? SwapLog.of(new long[0]) : pacer.log());
            case SCREEN_MODE ->
                () -> {
                    Wire.write(
                            ok(),
                            window == null
                                    ? canvas.join().surface().size()
                                    : window.screen().size());
                    replies.writeDouble(window == null ? 0 : window.screen().refreshHz());
                };
        };
    }

    private void show(Frame frame, int top, int rows) throws IOException {
        draw(frame);
        Raster drawn = canvas.join().read(top, rows);
        swap();
        Wire.write(ok(), drawn);
    }

    private void play(Sequence sequence) throws IOException {
        still = null;
        SyncControl driver = window == null ? SyncControl.NONE : canvas.join().syncControl();
        pacer = new Pacer(canvas.join()::draw, this::swap, driver, sequence);
        ok();
    }

    private void draw(Frame frame) {
        pacer = null;
        still = frame;
        canvas.join().draw(frame);
    }

    private void swap() {
        if (window != null) {
            canvas.join().swap();
        }
    }

    private DataOutput ok() throws IOException {
        replies.writeInt(Wire.OK);
        return replies;
    }

    private static void keepAwake(XScreen screen) {
        while (true) {
            screen.keepAwake();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(REPAINT_MILLIS));
        }
    }

    private static void daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }
}
