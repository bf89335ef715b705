package com.lumaline.patterns.kms;

import com.lumaline.patterns.Size;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Stands in for the C library in the player's process. {@link FakeCard} is the test's end of it. */
public final class FakeKernel implements Kernel {
    private static final int DESCRIPTOR = 7;

    private final FakeState state = new FakeState(Path.of(System.getProperty(Port.ROOT_PROPERTY)));
    private final Map<Long, ByteBuffer> buffers = new ConcurrentHashMap<>();
    private final Map<Long, Size> frameBuffers = new ConcurrentHashMap<>();
    private long lastFlipNanos;
    private long flipDueNanos;

    @Override
    public OptionalInt lease(Port port) {
        return state.text("access").equals("LEASE") ? OptionalInt.of(DESCRIPTOR) : OptionalInt.empty();
    }

    @Override
    public int open(Path device) {
        return state.text("access").equals("DENIED") ? -Abi.EACCES : DESCRIPTOR;
    }

    @Override
    public int ioctl(int descriptor, long code, Pointer argument) {
        if (state.get(FakeState.Counter.INTERRUPTS) > 0) {
            return state.add(FakeState.Counter.INTERRUPTS, -1) % 2 == 0 ? -Abi.EINTR : -Abi.EAGAIN;
        }
        Ioctl request = Stream.of(Ioctl.values())
                .filter(each -> each.code() == code)
                .findFirst()
                .orElseThrow();
        Struct asked = new Struct(request.layout(), argument);
        return switch (request) {
            case AUTH_MAGIC -> state.text("access").equals("OTHER_MASTER") ? -Abi.EACCES : -Abi.EINVAL;
            case MODE_ATOMIC -> atomic(asked);
            default -> {
                answer(request, asked);
                yield 0;
            }
        };
    }

    private void answer(Ioctl request, Struct asked) {
        switch (request) {
            case VERSION -> pointer(asked, "name").setString(0, state.text("driver"));
            case MODE_GETRESOURCES -> fill(asked, "count_crtcs", "crtc_id_ptr", FakeState.CRTC);
            case MODE_GETPLANERESOURCES -> fill(asked, "count_planes", "plane_id_ptr", FakeState.PLANE);
            case MODE_GETENCODER -> asked.set("possible_crtcs", 1);
            case MODE_GETPLANE ->
                fill(
                        asked.set("possible_crtcs", 1),
                        "count_format_types",
                        "format_type_ptr",
                        lacks("XB30") ? 0x34325258 : Abi.DRM_FORMAT_XBGR2101010);
            case MODE_GETCONNECTOR -> connector(asked);
            case MODE_OBJ_GETPROPERTIES -> properties(asked);
            case MODE_GETPROPERTY -> property(asked);
            case MODE_CREATEPROPBLOB ->
                state.write(
                        "blob-" + asked.set("blob_id", newId()).get("blob_id"),
                        pointer(asked, "data").getByteArray(0, asked.number("length")));
            case MODE_CREATE_DUMB ->
                asked.set("handle", newId())
                        .set("pitch", FakeState.pitch(asked.number("width")))
                        .set("size", asked.get("pitch") * asked.get("height"));
            case MODE_MAP_DUMB -> asked.set("offset", asked.get("handle"));
            case MODE_ADDFB2 ->
                frameBuffers.put(
                        asked.set("fb_id", asked.get("handles[0]")).get("fb_id"),
                        new Size(asked.number("width"), asked.number("height")));
            case MODE_RMFB -> removeFrameBuffer(asked.get("value"));
            default -> {
                // The rest free something, or switch on what is always on here.
            }
        }
    }

    private long newId() {
        return 100 + state.add(FakeState.Counter.IDS, 1);
    }

    private boolean lacks(String feature) {
        return List.of(state.text("lacks").split(",")).contains(feature);
    }

    private void removeFrameBuffer(long id) {
        frameBuffers.remove(id);
        if (state.get(FakeState.PLANE, "FB_ID") == id) {
            state.set(FakeState.index(FakeState.CRTC, "ACTIVE"), 0);
        }
    }

    /** Only a request with no room for modes reads the cable. */
    private void connector(Struct asked) {
        if (asked.get("count_modes") == 0) {
            state.write(state.sysfs("edid"), state.read("cable-edid"));
            state.write("modes", state.read("cable-modes"));
        }
        byte[] modes = state.read("modes");
        if (modes.length > 0 && asked.get("count_modes") * Layout.MODE.bytes() >= modes.length) {
            pointer(asked, "modes_ptr").write(0, modes, 0, modes.length);
        }
        asked.set("count_modes", modes.length / Layout.MODE.bytes());
        fill(asked, "count_encoders", "encoders_ptr", FakeState.ENCODER);
    }

    private void properties(Struct asked) {
        List<String> lacking = List.of(state.text("lacks").split(","));
        long[] values = state.all();
        long count = 0;
        for (int i = 0; i < values.length; i++) {
            FakeState.Property property = FakeState.PROPERTIES.get(i);
            if (property.object() == asked.get("obj_id") && !lacking.contains(property.name())) {
                pointer(asked, "props_ptr").setInt(4 * count, i + 1);
                pointer(asked, "prop_values_ptr").setLong(8 * count++, values[i]);
            }
        }
        asked.set("count_props", count);
    }

    private void property(Struct asked) {
        FakeState.Property property = FakeState.PROPERTIES.get(asked.number("prop_id") - 1);
        asked.memory().setString(Layout.PROPERTY.offset("name"), property.name());
        List<String> choices = property.choices();
        if (choices.isEmpty()) {
            if (asked.get("count_values") >= 2) {
                pointer(asked, "values_ptr").setLong(8, property.name().equals("max bpc") ? 12 : Integer.MAX_VALUE);
            }
            asked.set("flags", Abi.DRM_MODE_PROP_RANGE).set("count_values", 2);
            return;
        }
        for (int i = 0; i < choices.size() && asked.get("count_enum_blobs") >= choices.size(); i++) {
            Pointer entry = pointer(asked, "enum_blob_ptr").share((long) i * Layout.ENUM_VALUE.bytes());
            entry.setLong(0, i);
            entry.setString(Layout.ENUM_VALUE.offset("name"), choices.get(i));
        }
        asked.set("flags", Abi.DRM_MODE_PROP_ENUM).set("count_enum_blobs", choices.size());
    }

    private synchronized int atomic(Struct asked) {
        long[] before = state.all();
        long[] next = before.clone();
        int[] written = pointer(asked, "props_ptr").getIntArray(0, asked.number("count_objs"));
        for (int i = 0; i < written.length; i++) {
            next[written[i] - 1] = pointer(asked, "prop_values_ptr").getLong(8L * i);
        }
        int flags = asked.number("flags");
        boolean flip = (flags & Abi.DRM_MODE_PAGE_FLIP_EVENT) != 0;
        long errno = state.get(FakeState.Counter.REFUSAL);
        if (errno != 0 || !valid(before, next, flags)) {
            return errno != 0 ? (int) -errno : -Abi.EINVAL;
        }
        if (flip && flipDueNanos != 0) {
            return -Abi.EBUSY;
        }
        if ((flags & Abi.DRM_MODE_ATOMIC_TEST_ONLY) == 0) {
            IntStream.of(written).forEach(id -> state.set(id - 1, next[id - 1]));
            state.add(flip ? FakeState.Counter.FLIPS : FakeState.Counter.COMMITS, 1);
            flipDueNanos = flip ? nextRefresh() : 0;
        }
        return 0;
    }

    private boolean valid(long[] before, long[] next, int flags) {
        int active = FakeState.index(FakeState.CRTC, "ACTIVE");
        int mode = FakeState.index(FakeState.CRTC, "MODE_ID");
        if (next[active] == 0) {
            return (flags & Abi.DRM_MODE_PAGE_FLIP_EVENT) == 0;
        }
        long metadata = next[FakeState.index(FakeState.CONNECTOR, "HDR_OUTPUT_METADATA")];
        boolean modeSet = next[mode] != before[mode] || before[active] == 0;
        // The least convenient driver sets no mode on an empty connector.
        boolean mayModeSet = (flags & Abi.DRM_MODE_ATOMIC_ALLOW_MODESET) != 0 && state.read("cable-edid").length > 0;
        return (mayModeSet || !modeSet)
                && (metadata == 0 || state.read("blob-" + metadata).length == 32)
                && new Mode(state.read("blob-" + next[mode]))
                        .size()
                        .equals(frameBuffers.get(next[FakeState.index(FakeState.PLANE, "FB_ID")]));
    }

    private long nextRefresh() {
        long period = Math.round(1e9 / state.mode().orElseThrow().refreshHz());
        long now = System.nanoTime();
        return state.get(FakeState.CRTC, "VRR_ENABLED") == 1
                ? Math.max(now, lastFlipNanos + period)
                : (now / period + 1) * period;
    }

    @Override
    public int read(int descriptor, Pointer into, int bytes, int waitMillis) {
        if (flipDueNanos == 0) {
            return 0;
        }
        while (System.nanoTime() < flipDueNanos) {
            LockSupport.parkNanos(flipDueNanos - System.nanoTime());
        }
        lastFlipNanos = flipDueNanos;
        flipDueNanos = 0;
        new Struct(Layout.EVENT, into)
                .set("base.type", Abi.DRM_EVENT_FLIP_COMPLETE)
                .set("tv_sec", lastFlipNanos / 1_000_000_000)
                .set("tv_usec", lastFlipNanos / 1000 % 1_000_000)
                .set("sequence", state.get(FakeState.Counter.FLIPS));
        return bytes;
    }

    @Override
    public Optional<Pointer> map(int descriptor, long offset, long bytes) {
        return Optional.of(
                Native.getDirectBufferPointer(buffers.computeIfAbsent(offset, id -> state.map("buffer-" + id, bytes))));
    }

    @Override
    public void unmap(Pointer memory, long bytes) {
        buffers.values()
                .removeIf(buffer -> Native.getDirectBufferPointer(buffer).equals(memory));
    }

    private static void fill(Struct asked, String count, String array, int only) {
        if (asked.get(count) >= 1) {
            pointer(asked, array).setInt(0, only);
        }
        asked.set(count, 1);
    }

    private static Pointer pointer(Struct asked, String field) {
        return new Pointer(asked.get(field));
    }
}
