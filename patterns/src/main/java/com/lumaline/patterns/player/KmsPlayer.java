package com.lumaline.patterns.player;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Offer;
import com.lumaline.patterns.kms.Port;
import java.io.DataInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * A player process that holds one connector. After a {@link PlayerException} the process is gone; after a
 * {@link KmsException} it lives on.
 */
public final class KmsPlayer implements AutoCloseable {
    private final ChildProcess child;
    private final Duration limit;

    private KmsPlayer(ChildProcess child, Duration limit) {
        this.child = child;
        this.limit = limit;
    }

    /**
     * Takes the connector and switches it off.
     *
     * @param limit the longest wait for any answer
     */
    public static KmsPlayer open(Port port, Duration limit) {
        List<String> launch = new ArrayList<>(Painter.JVM_OPTIONS);
        launch.addAll(List.of(
                "-D" + Port.ROOT_PROPERTY + "=" + port.root(),
                KmsMain.class.getName(),
                port.card(),
                port.name(),
                String.valueOf(port.id())));
        ChildProcess child = new ChildProcess(launch, Painter.ENVIRONMENT);
        try {
            return child.exchange(limit, out -> {}, in -> new KmsPlayer(child, limit));
        } catch (KmsException refused) {
            child.kill();
            throw refused;
        }
    }

    /** Has the kernel look at the connector afresh. That reads the EDID over the cable, so it is slow. */
    public Offer probe() {
        return child.ask(limit, KmsWire.Request.PROBE, out -> {}, KmsWire::readOffer);
    }

    /** Starts OpenGL, makes sure that all 1024 codes come back in each channel, and names the renderer. */
    public String prove() {
        return child.ask(limit, KmsWire.Request.PROVE, out -> {}, DataInput::readUTF);
    }

    /** Sets mode and signal. The picture stays, unless its size no longer fits; then it is black. */
    public void commit(LinkSetting setting) {
        tell(KmsWire.Request.COMMIT, out -> KmsWire.write(out, setting));
    }

    /** Also clears HDR and variable refresh, which would otherwise stay for whoever lights the output next. */
    public void switchOff() {
        tell(KmsWire.Request.SWITCH_OFF, out -> {});
    }

    /** Returns once the frame is being scanned out, with exactly its codes under the probe. */
    public void show(Frame frame) {
        tell(KmsWire.Request.SHOW, out -> Wire.write(out, frame));
    }

    /** Starts a sequence and returns once its first frame is up. It plays until something else is shown. */
    public void play(Sequence sequence) {
        tell(KmsWire.Request.PLAY, out -> Wire.write(out, sequence));
    }

    /** The timing of the sequence that is playing. Asking can itself delay a flip, so ask after measuring. */
    public SwapLog swaps() {
        return child.ask(limit, KmsWire.Request.SWAPS, out -> {}, Wire::readSwapLog);
    }

    /** Fails unless the kernel still holds what was committed. It does not hold up a sequence. */
    public void verify() {
        tell(KmsWire.Request.VERIFY, out -> {});
    }

    public ProcessHandle process() {
        return child.handle();
    }

    private void tell(KmsWire.Request request, ChildProcess.Writer body) {
        child.ask(limit, request, body, in -> true);
    }

    /** Switches the output off, and gives it back. */
    @Override
    public void close() {
        child.end();
    }
}
