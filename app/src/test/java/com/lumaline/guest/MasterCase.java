package com.lumaline.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.lumaline.firmware.edid.Edid;
import com.lumaline.patterns.Box;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.display.ModeRequest;
import com.lumaline.stations.kms.KmsDisplay;
import com.lumaline.stations.signal.Signal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** The driver as master of a card that no X server has, with the kernel, drm_info and edid-decode as witnesses. */
final class MasterCase {
    static final Signal HDR10 = Signal.hdr10(new Hdr10Metadata(Primaries.BT2020, 1000, 600, 60));

    /** By CTA-861.3: PQ; BT.2020's green, blue and red, then D65; 1000, 0.05, 600 and 60 cd/m². */
    private static final String INFO_FRAME =
            "87:01:1a:b4:02:00:34:21:aa:9b:96:19:fc:08:48:8a:08:39:13:3d:42:40:e8:03:f4:01:58:02:3c:00";

    private static final int REAL_UNITS = 3;

    private MasterCase() {}

    static void run() throws IOException {
        Machine.plug(Machine.UNIT, Machine.unit(640, 360));
        try (KmsDisplay display = Machine.display(Machine.UNIT)) {
            Guest.step("a user outside the video group is told so");
            assertThatThrownBy(display::prepare).hasMessageContainingAll("permission denied", "video group");
            Machine.asRoot("chmod 666 /dev/dri/card0");
            signalAndPixels(display);
            flips(display);
            slowLink(display);
            realUnits(display);
            crash(display);
        } finally {
            Machine.asRoot("chmod 600 /dev/dri/card0; echo 12 >/sys/module/testcard/parameters/link_bits");
        }
    }

    private static void signalAndPixels(KmsDisplay display) throws IOException {
        Guest.step("the kernel takes the commit, and packs the InfoFrame of CTA-861.3");
        Size size = display.prepare().size();
        display.signal().send(HDR10);
        assertThat(Machine.wire())
                .containsAllEntriesOf(Map.of("mode", "640x360@60", "format", "XB30", "infoframe", INFO_FRAME))
                .containsAllEntriesOf(Map.of("bt2020", "1", "full_range", "1", "tables", "0", "variable", "0"));
        assertThat(display.signal().identity().toString())
                .contains("driver testcard", "DP-1 on card0, 640x360 at 60.00 Hz, 10-bit RGB confirmed");
        JsonNode properties = new ObjectMapper()
                .readTree(Machine.asRoot("drm_info -j /dev/dri/card0 2>/dev/null"))
                .at("/~1dev~1dri~1card0/connectors/0/properties");
        assertThat(properties.at("/max bpc/value").asInt()).isEqualTo(10);
        assertThat(properties.at("/Colorspace/value").asInt()).as("BT2020_RGB").isEqualTo(9);

        Guest.step("every code of each channel is in the buffer that is scanned out");
        Frame codes = new Frame(
                size,
                new Rgb(1, 2, 3),
                IntStream.range(0, 1024)
                        .mapToObj(code -> new Box(
                                code % 32 * 20,
                                code / 32 * 11,
                                19,
                                10,
                                new Rgb(code, (code * 5 + 1) % 1024, 1023 - code)))
                        .toList());
        display.show(codes);
        assertThat(Machine.picture()).containsEntry("crc", crc(codes));

        Guest.step("a second Lumaline is refused the card");
        try (KmsDisplay second = Machine.display(Machine.UNIT)) {
            assertThatThrownBy(second::reserve).hasMessageContaining("another program is master");
        }
    }

    /** Of the reference rasteriser's pixels, packed as drm_fourcc.h describes XBGR2101010. */
    static String crc(Frame frame) {
        int[] pixels = Raster.of(frame).pixels();
        ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int pixel : pixels) {
            bytes.putInt(3 << 30 | (pixel & 1023) << 20 | (pixel & 1023 << 10) | pixel >> 20);
        }
        CRC32 crc = new CRC32();
        crc.update(bytes.array());
        return String.valueOf(crc.getValue());
    }

    private static void flips(KmsDisplay display) {
        Guest.step("variable refresh gets the fastest mode, and frames are timed by flip events");
        nextRun(display);
        display.request(new ModeRequest(144, true));
        Size size = display.prepare().size();
        assertThat(Machine.wire()).containsAllEntriesOf(Map.of("mode", "640x360@144", "variable", "1"));
        display.play(Sequence.even(
                List.of(Frame.filled(size, Rgb.gray(100)), Frame.filled(size, Rgb.gray(200))), Duration.ofMillis(20)));
        Eventually.holds("frames are timed", () -> display.swaps().swaps() > 10);
        assertThat(display.linkHeld(false)).isTrue();
        assertThat(display.swaps().clock()).isEqualTo(SwapLog.Clock.PRESENTATION);
        nextRun(display);
        assertThat(Machine.wire()).containsEntry("variable", "0").doesNotContainKey("infoframe");
    }

    private static void slowLink(KmsDisplay display) {
        Guest.step("a driver that quietly sends 8 bits is found out through debugfs");
        Machine.asRoot("echo 8 >/sys/module/testcard/parameters/link_bits");
        display.prepare();
        assertThatThrownBy(() -> display.signal().send(HDR10)).hasMessageContaining("driver sends 8 bits");
        Machine.asRoot("echo 12 >/sys/module/testcard/parameters/link_bits");
    }

    /** The first HDR monitors of each size whose preferred timing, as edid-decode reads it, is at 60 Hz. */
    private static void realUnits(KmsDisplay display) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Path.of("/share/edid"))) {
            files = all.sorted().toList();
        }
        Set<String> sizes = new HashSet<>();
        for (int i = 0; i < files.size() && sizes.size() < REAL_UNITS; i++) {
            byte[] bytes = Files.readAllBytes(files.get(i));
            Edid edid = Edid.decode(bytes);
            if (edid.checksumsOk()
                    && edid.complete()
                    && edid.supportsHdr10()
                    && edid.input().displayPort()) {
                Matcher listed = Pattern.compile("DTD +1: +(\\d+x\\d+) +(59|60)\\.")
                        .matcher(Machine.asRoot("edid-decode " + files.get(i)));
                if (listed.find() && sizes.add(listed.group(1))) {
                    Guest.step(
                            "the real EDID " + files.get(i).getFileName() + " gets " + listed.group(1) + " at 60 Hz");
                    nextRun(display);
                    Machine.plug(Machine.UNIT, bytes);
                    assertThat(display.edid()).isEqualTo(bytes);
                    display.prepare();
                    assertThat(Machine.wire()).containsEntry("mode", listed.group(1) + "@60");
                }
            }
        }
        if (files.isEmpty()) {
            Guest.step("skipped: there is no collection of real EDIDs beside the repository");
        } else {
            assertThat(sizes).hasSize(REAL_UNITS);
        }
    }

    private static void crash(KmsDisplay display) throws IOException {
        Guest.step("another unit gets its own mode, and HDR outlives a killed player until the next one starts");
        nextRun(display);
        Machine.plug(Machine.UNIT, Machine.unit(800, 450));
        display.prepare();
        display.signal().send(HDR10);
        assertThat(Machine.wire()).containsEntry("mode", "800x450@60");
        Machine.kill(ProcessHandle.current().children());
        assertThat(Machine.wire()).containsEntry("infoframe", INFO_FRAME);
        assertThatThrownBy(() -> display.linkHeld(false)).hasMessageContaining("its process ended");
        nextRun(display);
        assertThat(Machine.wire()).containsEntry("bt2020", "0").doesNotContainKey("infoframe");
    }

    /** As the runner leaves the bench. */
    static void nextRun(KmsDisplay display) {
        display.request(ModeRequest.USUAL);
        display.blank();
        display.signal().release();
    }

    static void onBochs() {
        Guest.step("a driver that we did not write is refused for what it lacks");
        Machine.asRoot("/busybox insmod /modules/bochs.ko; chmod 666 /dev/dri/card1");
        try (KmsDisplay display = Machine.display("Virtual-1")) {
            assertThat(Edid.recognisable(display.edid())).isTrue();
            assertThatThrownBy(display::prepare)
                    .isInstanceOf(StationFault.class)
                    .hasMessage("The station cannot drive Virtual-1: the bochs-drm driver cannot show 10-bit pixels."
                            + " Use Intel graphics, or AMD on DisplayPort, with Linux 6.12 or later.");
        }
    }
}
