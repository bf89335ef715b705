package com.lumaline.guest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.stations.kms.KmsDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The driver on a lease from real Xorg, and what X and a person can do to it. */
final class LeaseCase {
    private LeaseCase() {}

    @SuppressWarnings("try") // X only has to run meanwhile.
    static void run() throws Exception {
        try (AutoCloseable x = Machine.startX();
                KmsDisplay display = Machine.display(Machine.UNIT)) {
            lease(display);
            replug(display);
            interference(display);

            Guest.step("the lease of a killed player is taken again, with nothing plugged in, and HDR is cleared");
            Machine.kill(ProcessHandle.current().children());
            Machine.unplug(Machine.UNIT);
            assertThat(Machine.saysPq(Machine.wire())).isTrue();
            MasterCase.nextRun(display);
            assertThat(Machine.wire()).containsEntry("bt2020", "0").doesNotContainKey("infoframe");
        }
    }

    private static void lease(KmsDisplay display) {
        Guest.step("X has lit the unit; it is leased, and the kiosk's screen is all that is left");
        assertThat(Path.of("/dev/dri/card0")).matches(card -> !Files.isWritable(card));
        assertThat(Machine.wire()).containsEntry("format", "XR24");
        Frame tunnel = new HdrPatterns(display.prepare().size()).tunnel().frame();
        display.signal().send(MasterCase.HDR10);
        display.show(tunnel);
        assertThat(Machine.picture())
                .containsEntry("crc", MasterCase.crc(tunnel))
                .containsEntry("tables", "0");
        assertThat(Machine.saysPq(Machine.wire())).isTrue();
        assertThat(display.signal().identity().detail()).contains("leased from X", "10-bit RGB confirmed");
        assertThat(xrandr("")).contains("current 1280 x 800", "HDMI-1 connected primary 1280x800+0+0");

        Guest.step("the kiosk's own connector is refused");
        try (KmsDisplay wrong = Machine.display(Machine.KIOSK)) {
            assertThatThrownBy(wrong::reserve).hasMessageContaining("it is the X server's only screen");
        }

        Guest.step("X's screen saver and power saving leave the unit alone");
        Machine.asRoot("xset -display :0 s activate; xset -display :0 dpms force off");
        assertThat(Machine.read(Machine.KIOSK + "/wire")).doesNotContainKey("mode");
        assertThat(display.linkHeld(false)).isTrue();
        Machine.asRoot("xset -display :0 dpms force on; xset -display :0 s reset");
    }

    private static void replug(KmsDisplay display) throws IOException {
        Guest.step("an unplug is a fault, and the lease lasts for the next unit");
        Machine.unplug(Machine.UNIT);
        assertThatThrownBy(display::edid).hasMessageContaining("No display is connected to DP-1");
        MasterCase.nextRun(display);
        Machine.plug(Machine.UNIT, Machine.unit(800, 450));
        display.prepare();
        assertThat(Machine.wire()).containsEntry("mode", "800x450@60").doesNotContainKey("infoframe");
        display.signal().send(MasterCase.HDR10);
    }

    private static void interference(KmsDisplay display) {
        Frame gray = Frame.filled(new Size(800, 450), Rgb.gray(500));
        Guest.step("a mode change on the kiosk's screen is noticed, and a full commit recovers");
        xrandr("--output HDMI-1 --mode 1024x768");
        assertThatThrownBy(() -> display.linkHeld(false)).hasMessageContaining("something else switched it off");
        assertThatThrownBy(() -> display.show(gray)).hasMessageContaining("something else switched it off");
        display.prepare();
        assertThat(display.linkHeld(false)).isTrue();

        Guest.step("so is a visit to another virtual terminal");
        Machine.asRoot("/busybox chvt 2");
        assertThatThrownBy(() -> display.show(gray)).hasMessageContaining("another virtual terminal");
        Machine.asRoot("/busybox chvt 7");
        // X answers only once it has set its modes again.
        Eventually.holds(
                "X is back", () -> !xrandr("").isEmpty() && !Machine.wire().containsKey("mode"));
        assertThatThrownBy(() -> display.linkHeld(false)).hasMessageContaining("something else switched it off");
        display.prepare();
        display.show(gray);
        assertThat(Machine.picture()).containsEntry("crc", MasterCase.crc(gray));
        assertThat(Machine.saysPq(Machine.wire())).isTrue();
    }

    static String xrandr(String arguments) {
        return Machine.asRoot("xrandr -display :0 " + arguments);
    }
}
