package com.lumaline.patterns.kms;

import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Size;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A graphics device with one connector, for tests of the kms driver. It lays out {@code sys/class/drm} under a folder,
 * and until it is closed, every station file that is read in this JVM looks there. The real player runs against it,
 * with real JOGL. Its drivers behave as their source reads; no card was compared with it.
 */
public final class FakeCard implements AutoCloseable {
    /** The kernel's name for each driver, and what it lacks. */
    public enum Driver {
        INTEL("i915", "0x8086", "color format"),
        AMD("amdgpu", "0x1002", "Broadcast RGB,color format"),
        AMD_WITH_COLOR_FORMAT("amdgpu", "0x1002", "Broadcast RGB"),
        AMD_ON_LINUX_6_1("amdgpu", "0x1002", "Broadcast RGB,color format,Colorspace"),
        NVIDIA("nvidia-drm", "0x10de", "Broadcast RGB,color format,max bpc"),
        BOCHS("bochs-drm", "0x1234", "XB30,HDR_OUTPUT_METADATA,Colorspace,max bpc,Broadcast RGB,color format");

        private final String module;
        private final String vendor;
        private final String lacks;

        Driver(String module, String vendor, String lacks) {
            this.module = module;
            this.vendor = vendor;
            this.lacks = lacks;
        }
    }

    /** How the next player gets the connector. */
    public enum Access {
        LEASE,
        FREE_CARD,
        DENIED,
        OTHER_MASTER
    }

    private final Path root;
    private final FakeState state;
    private final ServerSocketChannel service;
    private volatile String debugfs = "";

    /** Intel graphics with nothing plugged in, leased from X, that confirms a 10-bit link. */
    public FakeCard(Path root, String connector) throws IOException {
        this.root = root;
        state = new FakeState(root);
        state.write("connector", connector);
        state.write(state.sysfs("connector_id"), FakeState.CONNECTOR + "\n");
        state.write(state.sysfs("edid"), "");
        state.write("../sys/class/drm/card0/device/device", "0xa780\n");
        state.set(FakeState.index(FakeState.PLANE, "type"), Abi.DRM_PLANE_TYPE_PRIMARY);
        // X leaves a gamma table behind.
        set("GAMMA_LUT", 99);
        driver(Driver.INTEL).access(Access.LEASE).unplug().intelLink(10, 810_000, 4);
        service = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        service.bind(UnixDomainSocketAddress.of(
                Files.createDirectories(root.resolve("run")).resolve("lumaline-link.socket")));
        Thread thread = new Thread(this::serve, "link reports");
        thread.setDaemon(true);
        thread.start();
        System.setProperty(Port.ROOT_PROPERTY, root.toString());
    }

    public Port port() {
        return new Port(root, "card0", state.text("connector"), FakeState.CONNECTOR);
    }

    /** The folder that stands for {@code /sys/class/drm}. */
    public Path sysfs() {
        return root.resolve("sys/class/drm");
    }

    public FakeCard driver(Driver driver) {
        state.write("driver", driver.module);
        state.write("lacks", driver.lacks);
        state.write("../sys/class/drm/card0/device/vendor", driver.vendor + "\n");
        return this;
    }

    public FakeCard access(Access access) {
        state.write("access", access.name());
        return this;
    }

    /** A detailed timing, for the EDID's byte 54 or 72, with 160 pixels and 40 lines of blanking. */
    public static byte[] timing(int width, int height, double hertz) {
        int clock = (int) Math.round((width + 160) * (height + 40) * hertz / 10_000);
        int[] fields = {
            clock,
            clock >> 8,
            width,
            160,
            width >> 8 << 4,
            height,
            40,
            height >> 8 << 4,
            48,
            32,
            0x35,
            0,
            0x55,
            0x50,
            0x21,
            0,
            0,
            0x1A
        };
        byte[] bytes = new byte[fields.length];
        IntStream.range(0, bytes.length).forEach(i -> bytes[i] = (byte) fields[i]);
        return bytes;
    }

    /** Its modes are the detailed timings of the base block, the first of them preferred. */
    public FakeCard plug(byte[] edid) {
        state.write(state.sysfs("edid"), edid);
        return plugUnnoticed(edid);
    }

    /** Sysfs keeps the last unit's EDID until somebody has the kernel probe. */
    public FakeCard plugUnnoticed(byte[] edid) {
        ByteArrayOutputStream modes = new ByteArrayOutputStream();
        for (int at = 54; at < 126 && (edid[at] != 0 || edid[at + 1] != 0); at += 18) {
            int[] field = IntStream.range(at, at + 18).map(i -> edid[i] & 0xFF).toArray();
            int width = field[2] | field[4] >> 4 << 8;
            int height = field[5] | field[7] >> 4 << 8;
            modes.writeBytes(new Struct(Layout.MODE)
                    .set("clock", (field[0] | field[1] << 8) * 10L)
                    .set("hdisplay", width)
                    .set("htotal", width + (field[3] | (field[4] & 15) << 8))
                    .set("vdisplay", height)
                    .set("vtotal", height + (field[6] | (field[7] & 15) << 8))
                    .set("flags", field[17] >= 0x80 ? Abi.DRM_MODE_FLAG_INTERLACE : 0)
                    .set("type", at == 54 ? Abi.DRM_MODE_TYPE_PREFERRED : 0)
                    .memory()
                    .getByteArray(0, Layout.MODE.bytes()));
        }
        state.write("cable-modes", modes.toByteArray());
        state.write("cable-edid", edid);
        state.write(state.sysfs("status"), "connected\n");
        return this;
    }

    public FakeCard unplug() {
        state.write(state.sysfs("status"), "disconnected\n");
        state.write("cable-modes", "");
        state.write("cable-edid", "");
        return this;
    }

    /** Sets a property of the connector or the CRTC, as the driver or another program might. */
    public FakeCard set(String property, long value) {
        state.set(index(property), value);
        return this;
    }

    /** An enumeration's name, or else the number. */
    public String get(String property) {
        long value = state.all()[index(property)];
        List<String> choices = FakeState.PROPERTIES.get(index(property)).choices();
        return choices.isEmpty() ? String.valueOf(value) : choices.get((int) value);
    }

    private static int index(String property) {
        return FakeState.PROPERTIES.stream()
                .map(FakeState.Property::name)
                .toList()
                .indexOf(property);
    }

    /** Every commit and flip fails with this errno, until it is 0 again. */
    public FakeCard refuse(int errno) {
        state.add(FakeState.Counter.REFUSAL, errno - state.get(FakeState.Counter.REFUSAL));
        return this;
    }

    public FakeCard interrupt(int calls) {
        state.add(FakeState.Counter.INTERRUPTS, calls);
        return this;
    }

    /**
     * As Linux 6.12 prints it, which tells nothing of an HDMI link's rate.
     *
     * @param rate of a DisplayPort lane, in tens of kbit/s
     */
    public FakeCard intelLink(int bits, int rate, int lanes) {
        String connector = state.text("connector");
        String link = "==> 0/" + connector + "/i915_dp_force_link_rate\n"
                + "[auto] 162000 216000 270000 324000 432000 540000 648000 810000\n\n"
                        .replace(" " + rate, " " + rate + "*")
                + "==> 0/" + connector + "/i915_dp_force_lane_count\n"
                + "[auto] 1 2 4\n\n".replace(" " + lanes, " " + lanes + "*");
        return debugfs("==> 0/crtc-1/i915_current_bpc\nCurrent: " + bits + "\n\n==> 0/i915_display_info\n"
                + "[CRTC:51:pipe B]:\n\tpipe src=640x360+0+0, dither=no, bpp=" + 3 * bits + "\n\n"
                + (connector.startsWith("HDMI") ? "" : link));
    }

    public FakeCard amdLink(int bits, String colourSpace) {
        return debugfs("==> 0/crtc-1/amdgpu_current_bpc\nCurrent: " + bits
                + "\n\n==> 0/crtc-1/amdgpu_current_colorspace\n" + colourSpace + "\n");
    }

    /** What the service says of the unit's CRTC, which is the second. The kiosk's, the first, has 6 bits. */
    public FakeCard debugfs(String files) {
        debugfs = "==> 0/state\ncrtc[50]: first\ncrtc[51]: second\n==> 0/crtc-0/i915_current_bpc\nCurrent: 6\n" + files;
        return this;
    }

    private void serve() {
        boolean open = true;
        while (open) {
            try (SocketChannel client = service.accept()) {
                Channels.newOutputStream(client).write(debugfs.getBytes(StandardCharsets.US_ASCII));
            } catch (IOException hungUp) {
                open = service.isOpen();
            }
        }
    }

    /** Absent while the output is off. */
    public Optional<Mode> mode() {
        return state.mode();
    }

    public long flips() {
        return state.get(FakeState.Counter.FLIPS);
    }

    /** The payload of the Dynamic Range and Mastering InfoFrame; no bytes if none is being sent. */
    public byte[] metadata() {
        long blob = state.get(FakeState.CONNECTOR, "HDR_OUTPUT_METADATA");
        return blob == 0 ? new byte[0] : Arrays.copyOfRange(state.read("blob-" + blob), 4, 30);
    }

    /** Whether the link announces PQ and BT.2020. */
    public boolean hdr10() {
        byte[] metadata = metadata();
        return metadata.length > 0 && metadata[0] == 2 && get("Colorspace").equals("BT2020_RGB");
    }

    /** What is being scanned out; one black pixel while the output is off. */
    public Raster screen() {
        Size size = mode().map(Mode::size).orElse(new Size(1, 1));
        return part(size, 0, 0, size);
    }

    /** The same for only the pixel under the probe, which is much quicker. */
    public Raster centre() {
        Size size = mode().map(Mode::size).orElse(new Size(1, 1));
        return part(size, size.width() / 2, size.height() / 2, new Size(1, 1));
    }

    private Raster part(Size screen, int left, int top, Size size) {
        int pitch = FakeState.pitch(screen.width());
        long buffer = mode().isPresent() ? state.get(FakeState.PLANE, "FB_ID") : 0;
        ByteBuffer memory = state.map("buffer-" + buffer, (long) pitch * screen.height());
        int[] pixels = new int[size.width() * size.height()];
        Arrays.setAll(pixels, i -> {
            int word = memory.getInt((top + i / size.width()) * pitch + (left + i % size.width()) * 4);
            return (word & 1023) << 20 | (word & 1023 << 10) | (word >> 20 & 1023);
        });
        return new Raster(size, pixels);
    }

    /** Kills the players of this card that this JVM started, as a crash would. */
    public void killPlayer() {
        ProcessHandle.current()
                .children()
                .filter(child -> commandOf(child).contains("-D" + Port.ROOT_PROPERTY + "=" + root + "\0"))
                .forEach(child -> {
                    child.destroyForcibly();
                    child.onExit().join();
                });
    }

    /** {@link ProcessHandle#info} cuts a long command line short. */
    private static String commandOf(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc", String.valueOf(process.pid()), "cmdline"));
        } catch (IOException gone) {
            return "";
        }
    }

    @Override
    public void close() throws IOException {
        System.clearProperty(Port.ROOT_PROPERTY);
        service.close();
    }
}
