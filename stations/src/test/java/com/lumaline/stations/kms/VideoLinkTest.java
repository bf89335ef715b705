package com.lumaline.stations.kms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Mode;
import com.lumaline.patterns.kms.Offer;
import com.lumaline.patterns.kms.Port;
import com.lumaline.stations.display.ModeRequest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mode choice and the sums of a link, against the rates of HDMI 2.0 and DisplayPort 1.4. */
class VideoLinkTest {
    private static final Set<String> HDR = Set.of("HDR_OUTPUT_METADATA", "Colorspace");
    private static final Port PORT = new Port(Path.of("/"), "card1", "DP-1", 77);

    /** CTA-861's 3840x2160 has 4400 x 2250 pixels in all. */
    private static Mode uhd(double hertz) {
        return mode(3840, 2160, 4400, 2250, hertz);
    }

    private static Mode mode(int width, int height, int columns, int lines, double hertz) {
        return new Mode(ByteBuffer.allocate(68)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0, (int) Math.round(columns * lines * hertz / 1000))
                .putShort(4, (short) width)
                .putShort(10, (short) columns)
                .putShort(14, (short) height)
                .putShort(20, (short) lines)
                .array());
    }

    private static VideoLink link(String name, String driver, EdidBuilder edid, Set<String> properties) {
        List<Mode> modes = List.of(mode(1920, 1080, 2200, 1125, 60), uhd(144), uhd(120), uhd(60), uhd(30), uhd(24));
        return new VideoLink(
                name, name.startsWith("HDMI"), new Offer(driver, true, 51, modes, properties, true), edid.build());
    }

    /** With HDMI's vendor block, whose last two bytes are the deep colours and the TMDS clock in steps of 5 MHz. */
    private static EdidBuilder hdmi(String depthsAndClock) {
        return new EdidBuilder()
                .put(20, EdidBuilder.hex("80"))
                .ctaBlock(EdidBuilder.hex("67 030c00 1000" + depthsAndClock));
    }

    @ParameterizedTest
    @CsvSource({"DP-1, 60, false, 60", "HDMI-A-1, 60, false, 30", "DP-1, 146, true, 144", "DP-1, 143, true, 120"})
    void theModeIsOfTheNativeSizeAndFitsTenBitsUnlessTheTopRateIsAsked(
            String name, int asked, boolean variable, int hertz) {
        assertThat(link(name, "i915", hdmi("10 78"), HDR).choose(new ModeRequest(asked, variable)))
                .isEqualTo(uhd(hertz));
    }

    @Test
    void aSecondModeHasItsOwnSizeWhereTheKernelOffersThat() {
        VideoLink link = link("DP-1", "i915", hdmi("10 78"), HDR);
        assertThat(link.choose(new ModeRequest(280, true, Optional.of(new Size(1920, 1080))))
                        .size())
                .isEqualTo(new Size(1920, 1080));
        assertThat(link.choose(new ModeRequest(280, true, Optional.of(new Size(2560, 1440)))))
                .isEqualTo(uhd(144));
    }

    @ParameterizedTest
    @CsvSource({
        "HDMI-A-1, 10 78, 60, 'its pixel clock is 594 MHz, and the link carries 480.'",
        "HDMI-A-1, 10 3c, 30, 'its pixel clock is 297 MHz, and the link carries 240.'",
        "HDMI-A-1, 00 78, 30, takes no more than 8 bits",
        "DP-1, 10 78, 120, 'its pixel clock is 1188 MHz, and the link carries 864.'"
    })
    void tenBitsThatCannotFitAreRefusedWithoutTheDriversWord(String name, String block, int hertz, String problem) {
        VideoLink link = link(name, "i915", hdmi(block), HDR);
        link.requireCarried(uhd(24), 8, Optional.empty());
        assertThatThrownBy(() -> link.requireCarried(uhd(hertz), 10, Optional.empty()))
                .hasMessageContaining(problem);
        // Ten bits of an encoding that it does not name may be 4:2:0.
        assertThatThrownBy(() ->
                        link.requireCarried(uhd(hertz), 10, Optional.of(new LinkReport(10, Optional.empty(), false))))
                .hasMessageContaining(problem);
    }

    @Test
    void theHdmiForumsBlockRaisesTheClockAndCompressionNeedsTheDriversWord() {
        EdidBuilder forum = hdmi("10 3c").ctaBlock(EdidBuilder.hex("67 d85dc4 01 78 80 00"));
        assertThat(link("HDMI-A-1", "i915", forum, HDR).choose(ModeRequest.USUAL))
                .isEqualTo(uhd(30));
        assertThatCode(() -> link("DP-1", "i915", forum, HDR)
                        .requireCarried(uhd(144), 10, Optional.of(new LinkReport(10, Optional.of(true), true))))
                .doesNotThrowAnyException();
    }

    @Test
    void amdOnHdmiIsRefusedOnlyWhereItWouldChooseYCbCr() {
        LinkSetting setting = new LinkSetting(uhd(30), new byte[0], false);
        link("HDMI-A-1", "amdgpu", hdmi("10 78"), HDR).requireAble(setting);
        link("DP-1", "amdgpu", hdmi("18 78"), HDR).requireAble(setting);
        link("HDMI-A-1", "amdgpu", hdmi("18 78"), Set.of("color format")).requireAble(setting);
        assertThatThrownBy(() -> link("HDMI-A-1", "amdgpu", hdmi("18 78"), HDR).requireAble(setting))
                .hasMessageContaining("limited-range YCbCr");
    }

    /** 594 MHz at 30 bits is 17.8 Gbit/s. Four lanes carry 17.28 at HBR2 and 25.92 at HBR3. */
    @ParameterizedTest
    @CsvSource({
        "DP-1, 60, [auto] 540000 810000*, [auto] 1 2 4*, '', true",
        "DP-1, 60, [auto] 540000* 810000, [auto] 1 2 4*, '', false",
        "DP-1, 60, auto 540000 [810000*], auto 1 2* [4], '', false",
        "DP-1, 60, [auto] 810000 1000000* 1350000, [auto] 1 2* 4, '', true",
        "DP-1, 60, auto 540000 [810000], [auto] 1 2 4, '',",
        "HDMI-A-1, 30, '', '', 'port_clock=371250, lane_count=4', true",
        "HDMI-A-1, 60, '', '', 'port_clock=371250, lane_count=4', false",
        "HDMI-A-1, 30, '', '', '',"
    })
    void intelsEncodingFollowsFromItsLinksRate(
            String name, int hertz, String rates, String lanes, String line, @Nullable Boolean rgb) {
        String files = "==> 1/state\ncrtc[40]: pipe A\ncrtc[51]: pipe B\n==> 1/crtc-1/i915_current_bpc\nCurrent: 10\n"
                + "==> 1/DP-1/i915_dp_force_link_rate\n" + rates + "\n==> 1/DP-1/i915_dp_force_lane_count\n" + lanes
                + "\n==> 1/DP-2/i915_dp_force_lane_count\n[auto] 1* 2 4\n"
                + "==> 1/i915_display_info\n[CRTC:51:pipe B]:\n\tpipe src=3840x2160+0+0, dither=no, bpp=30\n\t" + line
                + "\n[CRTC:62:pipe C]:\n\tport_clock=0, lane_count=0";
        assertThat(LinkReport.parse(files, new Port(PORT.root(), "card1", name, 77), 51, uhd(hertz)))
                .contains(new LinkReport(10, Optional.ofNullable(rgb), false));
        assertThat(LinkReport.parse(files, PORT, 40, uhd(hertz))).isEmpty();
        assertThat(LinkReport.parse(files.replace("> 1/", "> 0/"), PORT, 51, uhd(hertz)))
                .isEmpty();
    }
}
