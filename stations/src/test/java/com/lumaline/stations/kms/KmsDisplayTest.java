package com.lumaline.stations.kms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Hdr10Metadata;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.kms.FakeCard;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import com.lumaline.stations.display.ModeRequest;
import com.lumaline.stations.signal.Signal;
import com.lumaline.stations.signal.SignalControl;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver and the real player on a fake card. One player serves the cases, as one serves a station all day. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class KmsDisplayTest {
    private static final Signal HDR10 = Signal.hdr10(new Hdr10Metadata(Primaries.BT2020, 1000, 600, 60));
    private static final byte[] UNIT =
            unit(640, 360, 144).put(72, FakeCard.timing(640, 360, 60)).bytes();

    private final FakeCard card;
    private final KmsDisplay display;
    private final SignalControl signal;

    KmsDisplayTest(@TempDir Path root) throws IOException {
        card = new FakeCard(root, "DP-1");
        display = KmsDisplay.of(Table.of("connector = 'DP-1'", "wait_s = 0.05", "mastering_min = 0.05"));
        signal = display.signal();
    }

    private static EdidBuilder unit(int width, int height, double hertz) {
        return new EdidBuilder().hdr10(650).put(54, FakeCard.timing(width, height, hertz));
    }

    @BeforeEach
    void nextUnit() {
        card.refuse(0)
                .driver(FakeCard.Driver.INTEL)
                .access(FakeCard.Access.LEASE)
                .intelLink(10, 810_000, 4);
        card.set("vrr_capable", 1).plug(UNIT);
        endRun();
    }

    private void endRun() {
        display.request(ModeRequest.USUAL);
        display.blank();
        signal.release();
    }

    @AfterAll
    void close() throws IOException {
        display.close();
        card.close();
    }

    private void sendHdr() {
        display.prepare();
        signal.send(HDR10);
    }

    @Test
    void hdr10IsSentAt60HzInFullRangeWithTheColourTablesBypassed() {
        card.set("GAMMA_LUT", 9)
                .set("DEGAMMA_LUT", 9)
                .set("CTM", 9)
                .set("max bpc", 8)
                .interrupt(5);
        sendHdr();

        assertThat(card.mode().orElseThrow().refreshHz()).isCloseTo(60, within(0.05));
        assertThat(Stream.of("Colorspace", "Broadcast RGB", "max bpc", "GAMMA_LUT", "DEGAMMA_LUT", "CTM", "VRR_ENABLED")
                        .map(card::get))
                .containsExactly("BT2020_RGB", "Full", "10", "0", "0", "0", "0");
        // CTA-861.3: PQ; green, blue, red and white in steps of 0.00002; 1000, 0.05, 600 and 60 cd/m².
        assertThat(card.metadata())
                .isEqualTo(EdidBuilder.hex("0200 3421aa9b 9619fc08 488a0839 133d4240 e803 f401 5802 3c00"));
        assertThat(signal.identity())
                .isEqualTo(new Instrument(
                        "signal",
                        "Intel, PCI 8086:a780, driver i915",
                        "",
                        "Linux " + System.getProperty("os.version") + ", DP-1 on card0, leased from X, 640x360 at"
                                + " 60.00 Hz, 10-bit RGB confirmed by the driver"));
    }

    @Test
    void variableRefreshGetsTheFastestModeAndTheEndOfTheRunClearsEverything() {
        display.request(new ModeRequest(146, true));
        assertThat(display.prepare().refreshHz()).isCloseTo(144, within(0.05));
        signal.send(HDR10);
        assertThat(card.get("VRR_ENABLED")).isEqualTo("1");

        endRun();
        assertThat(List.of(card.get("VRR_ENABLED"), card.get("Colorspace"))).containsExactly("0", "Default");
        assertThat(card.metadata()).isEmpty();
    }

    @Test
    void variableRefreshIsRefusedWhereItWouldBeOnlyAHint() {
        card.set("vrr_capable", 0);
        display.request(new ModeRequest(144, true));
        assertThatThrownBy(display::prepare).hasMessageContaining("i915 driver cannot vary the refresh rate");
    }

    @Test
    void theNextUnitIsReadOverTheCableAndGetsItsOwnMode() {
        sendHdr();
        endRun();
        byte[] next = unit(800, 450, 60).bytes();
        card.plugUnnoticed(next);

        assertThat(display.edid()).isEqualTo(next);
        assertThat(display.prepare().size()).isEqualTo(new Size(800, 450));
        assertThat(card.hdr10()).isFalse();
    }

    @Test
    void anUnplugIsAFaultAndStillLeavesNoHdrForTheNextUnit() {
        sendHdr();
        card.unplug();
        assertThatThrownBy(display::edid)
                .hasMessage("No display is connected to DP-1. Plug the unit in and switch it on.");

        endRun();
        assertThat(card.metadata()).isEmpty();
        display.standBy();
        display.awaitUnit(new StopSignal());
        assertThat(card.mode()).isEmpty();
        card.plug(UNIT);
        display.standBy();
        assertThat(card.mode()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "ACTIVE, 0, something else switched it off",
        "HDR_OUTPUT_METADATA, 0, changed its HDR_OUTPUT_METADATA",
        "GAMMA_LUT, 5, changed its GAMMA_LUT",
        "Broadcast RGB, 2, changed its Broadcast RGB",
        "link-status, 1, the link failed"
    })
    void aChangeBehindThePlayersBackIsAFaultAndAFullCommitRecovers(String property, long value, String problem) {
        sendHdr();
        assertThat(display.linkHeld(false)).isTrue();
        card.set(property, value);
        assertThatThrownBy(() -> display.linkHeld(false))
                .isInstanceOf(StationFault.class)
                .hasMessageContaining(problem);
        assertThatThrownBy(display::swaps).hasMessageContaining(problem);

        display.prepare();
        assertThat(display.linkHeld(false)).isTrue();
        assertThat(card.hdr10()).isTrue();
    }

    @Test
    void aLinkThatFailsWhileTheUnitLocksOnIsTrainedAgainAndItsDepthCheckedAgain() {
        sendHdr();
        card.set("link-status", 1);
        assertThat(display.linkHeld(true)).isFalse();
        assertThat(card.get("link-status")).isEqualTo("Good");

        card.set("link-status", 1).intelLink(8, 162_000, 1);
        assertThatThrownBy(() -> display.linkHeld(true)).hasMessageContaining("driver sends 8 bits");
    }

    @Test
    void anotherTerminalIsNamedAndTheReleaseStaysOwed() {
        sendHdr();
        card.refuse(13);
        assertThatThrownBy(() -> display.show(Frame.filled(new Size(640, 360), Rgb.gray(1))))
                .hasMessageEndingWith("Switch back to the kiosk's terminal, then test the unit again.");
        assertThatThrownBy(this::endRun).hasMessageStartingWith("The test signal could not be switched off.");

        card.refuse(0);
        signal.checkReady();
        assertThat(card.hdr10()).isFalse();
    }

    @Test
    void aModeThatTheDriverRefusesIsAFault() {
        card.refuse(22);
        assertThatThrownBy(display::prepare).hasMessageContaining("the driver refused 640x360 at 60.00 Hz");
    }

    @Test
    void hdrOutlivesADeadPlayerUntilTheNextOneStartsWhichNeedsAccess() {
        sendHdr();
        card.killPlayer();
        assertThat(card.hdr10()).isTrue();
        assertThatThrownBy(() -> display.linkHeld(true))
                .hasMessage("The pattern player on DP-1 failed: its process ended. Start again: the player will be"
                        + " restarted.");

        card.access(FakeCard.Access.DENIED);
        assertThatThrownBy(this::endRun).hasMessageContainingAll("card0 cannot be opened", "video group");
        card.access(FakeCard.Access.OTHER_MASTER);
        assertThatThrownBy(display::edid).hasMessageContaining("another program is master");
        card.access(FakeCard.Access.LEASE);
        signal.checkReady();
        assertThat(card.metadata()).isEmpty();
        assertThat(card.get("Colorspace")).isEqualTo("Default");
    }

    @Test
    void aDriverThatQuietlySendsEightBitsOrYCbCrIsAFault() {
        card.driver(FakeCard.Driver.AMD).amdLink(8, "sRGB");
        display.prepare();
        assertThatThrownBy(() -> signal.send(HDR10)).hasMessageContaining("the amdgpu driver sends 8 bits");
        assertThat(card.hdr10()).isFalse();

        endRun();
        card.amdLink(10, "BT709_YCC");
        assertThatThrownBy(display::prepare).hasMessageContaining("as YCbCr, not RGB");
    }

    @Test
    void whereNothingCanBeReadTheRecordSaysSoAndAConfirmationThatIsLostIsAFault() {
        card.driver(FakeCard.Driver.NVIDIA).debugfs("");
        sendHdr();
        assertThat(signal.identity().detail()).endsWith("link depth not confirmed");

        nextUnit();
        display.prepare();
        card.debugfs("");
        assertThatThrownBy(() -> signal.send(HDR10)).hasMessageContaining("no longer confirms");
    }

    @Test
    void aDepthWithoutAnEncodingIsRecordedAsThatAndMustHold() {
        card.debugfs("==> 0/crtc-1/i915_current_bpc\nCurrent: 10\n");
        display.prepare();
        assertThat(signal.identity().detail()).endsWith("10 bits by the driver, RGB not confirmed");

        card.debugfs("");
        assertThatThrownBy(() -> signal.send(HDR10)).hasMessageContaining("no longer confirms");
    }

    @Test
    void aDriverWithoutColorspaceIsRefusedHdr() {
        card.driver(FakeCard.Driver.AMD_ON_LINUX_6_1);
        assertThatThrownBy(this::sendHdr).hasMessageContainingAll("it has no Colorspace", "Linux 6.12");
    }
}
