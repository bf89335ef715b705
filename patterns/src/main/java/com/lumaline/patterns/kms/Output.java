package com.lumaline.patterns.kms;

import com.lumaline.patterns.Size;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One connector, held by this process. One thread drives it; another may {@link #verify} it meanwhile. */
public final class Output {
    private static final int FLIP_MILLIS = 10_000;
    private static final int FLIP = Abi.DRM_MODE_ATOMIC_NONBLOCK | Abi.DRM_MODE_PAGE_FLIP_EVENT;

    private final Card card;
    private final Pipe pipe;
    private final Commit flip;
    private final Struct event = new Struct(Layout.EVENT);
    private volatile List<Card.Row> committed = List.of();
    private boolean pending;
    private long flips;

    private Output(Card card, Pipe pipe) {
        this.card = card;
        this.pipe = pipe;
        flip = new Commit(
                card, List.of(Objects.requireNonNull(card.rows(pipe.plane()).get("FB_ID"))));
    }

    /** Takes the connector and switches it off, since a player that died may have left it in HDR. */
    public static Output open(Port port) {
        Card card = Card.open(Kernel.under(port.root()), port);
        Output output = new Output(card, Pipe.to(card, port.id()));
        output.switchOff();
        return output;
    }

    /** Has the kernel look at the connector afresh, which also renews the EDID in sysfs. */
    public Offer probe() {
        int each = Layout.MODE.bytes();
        byte[] all = card.array(
                Ioctl.MODE_GETCONNECTOR,
                query -> query.set("connector_id", pipe.connector()),
                "count_modes",
                "modes_ptr",
                each);
        List<Mode> modes = IntStream.range(0, all.length / each)
                .mapToObj(i -> new Mode(Arrays.copyOfRange(all, i * each, (i + 1) * each)))
                .filter(Mode::progressive)
                .toList();
        Map<String, Card.Row> rows = card.rows(pipe.connector());
        Card.Row capable = rows.get("vrr_capable");
        return new Offer(
                card.driver(),
                card.leased(),
                pipe.crtc(),
                modes,
                rows.keySet(),
                capable != null && capable.value() == 1);
    }

    public void requireTenBits() {
        if (!pipe.deep()) {
            throw new KmsException(
                    KmsException.Reason.UNSUPPORTED, "the " + card.driver() + " driver cannot show 10-bit pixels");
        }
    }

    public FrameBuffer allocate(Size size) {
        return new FrameBuffer(card, size);
    }

    /** Sets mode, signal and picture at once, and returns when they are on the link. */
    public void commit(LinkSetting setting, FrameBuffer picture) {
        awaitFlip();
        long mode = card.createBlob(setting.mode().info());
        long metadata = setting.metadata().length == 0 ? 0 : card.createBlob(metadata(setting.metadata()));
        try {
            List<Card.Row> rows = Rows.lit(card, pipe, setting, mode, metadata, picture.id());
            Commit commit = new Commit(card, rows);
            String what = setting.mode() + (setting.hdr() ? " in HDR" : "");
            int flags = Abi.DRM_MODE_ATOMIC_ALLOW_MODESET;
            commit.apply(flags | Abi.DRM_MODE_ATOMIC_TEST_ONLY, KmsException.Reason.REJECTED, what);
            commit.apply(flags, KmsException.Reason.REJECTED, what);
            committed = rows;
        } finally {
            card.destroyBlob(mode);
            card.destroyBlob(metadata);
        }
    }

    private static byte[] metadata(byte[] payload) {
        return ByteBuffer.allocate(Layout.HDR_METADATA.bytes())
                .put(Layout.HDR_METADATA.offset("hdmi_metadata_type1"), payload)
                .array();
    }

    public void switchOff() {
        committed = List.of();
        new Commit(card, Rows.off(card, pipe))
                .apply(Abi.DRM_MODE_ATOMIC_ALLOW_MODESET, KmsException.Reason.REJECTED, "to switch it off");
    }

    /** Queues a picture for the next refresh, once the one before it is on the screen. */
    public void flip(FrameBuffer picture) {
        awaitFlip();
        flip.setFirstValue(picture.id());
        try {
            flip.apply(FLIP, KmsException.Reason.CHANGED, "a new picture");
        } catch (KmsException refused) {
            // An invalid flip does not say what changed, and the state does.
            if (refused.reason() == KmsException.Reason.CHANGED) {
                verify();
            }
            throw refused;
        }
        pending = true;
    }

    /** Returns once the last flip has happened. The kernel owes its event even if the output has gone off since. */
    public void awaitFlip() {
        while (pending) {
            if (!card.readEvent(event, FLIP_MILLIS)) {
                throw new IllegalStateException("a picture did not reach the screen in " + FLIP_MILLIS / 1000 + " s");
            }
            if (event.get("base.type") == Abi.DRM_EVENT_FLIP_COMPLETE) {
                pending = false;
                flips++;
            }
        }
    }

    /** When the last flip happened, on the clock of {@link System#nanoTime}. */
    public long flipMicros() {
        return event.get("tv_sec") * 1_000_000 + event.get("tv_usec");
    }

    /** The display's count of refreshes at the last flip. */
    public long refreshes() {
        return event.get("sequence");
    }

    public long flips() {
        return flips;
    }

    /** Fails unless every property is still as it was committed. Flips go on succeeding after most such changes. */
    public void verify() {
        Map<Integer, Map<String, Card.Row>> now = new HashMap<>();
        List<String> changed = new ArrayList<>();
        for (Card.Row row : committed) {
            String name = row.property().name();
            Card.Row found = now.computeIfAbsent(row.object(), card::rows).get(name);
            if (!name.equals("FB_ID") && !row.equals(found)) {
                changed.add(name);
            }
        }
        if (changed.contains("ACTIVE")) {
            throw new KmsException(KmsException.Reason.CHANGED, "something else switched it off");
        }
        if (changed.equals(List.of("link-status"))) {
            throw new KmsException(KmsException.Reason.LINK_FAILED, "the driver reports that the link failed");
        }
        if (!changed.isEmpty()) {
            throw new KmsException(
                    KmsException.Reason.CHANGED, "something else changed its " + String.join(", ", changed));
        }
    }
}
