package com.lumaline.patterns.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.XSeat;
import com.lumaline.patterns.Xvfb;
import java.util.Arrays;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The player on screen 1 of a server whose screen 0 has another size and depth. */
class SecondScreenTest {
    private static final Size UNIT = new Size(640, 360);
    private static final Frame GRAY = Frame.filled(UNIT, Rgb.gray(713));

    @AutoClose
    private final Xvfb server = Xvfb.twoScreens(new Size(400, 300), UNIT);

    @Test
    void itCoversThatScreenAloneAndLeavesTheKeyboardAndShowsNoPointer() {
        server.run("xsetroot", "-cursor_name", "left_ptr");
        server.run("xset", "s", "noblank", "s", "activate");
        try (XSeat seat = new XSeat(server);
                Player player = Player.fullScreen(server.display(1))) {
            assertThat(player.surface().size()).isEqualTo(UNIT);
            assertThat(player.surface().bits()).isEqualTo(10);
            assertThat(player.wrongCodes()).isZero();
            seat.click(1, 320, 180);
            player.show(GRAY);
            Eventually.holds(
                    "the gray is up, with nothing over it",
                    () -> Arrays.equals(
                            server.screen().pixels(), Raster.of(GRAY).pixels()));
            assertThat(Arrays.stream(server.pixels(0)).distinct()).containsExactly(0);
            assertThat(seat.focus()).isEqualTo(XSeat.UNDER_POINTER);
            assertThat(player.coversScreen()).isTrue();

            player.close();
            Eventually.holds(
                    "the pointer, which was there all along, shows",
                    () -> Arrays.stream(server.screen().pixels()).distinct().count() > 1);
        }
    }

    @Test
    void aWindowThatCameAndWentOverThePatternIsReported() {
        try (XSeat seat = new XSeat(server);
                Player player = Player.fullScreen(server.display(1))) {
            seat.flashWindow(0);
            player.show(GRAY);
            seat.flashWindow(1);
            assertThatThrownBy(player::swaps).hasMessage("another window or console covered the pattern");
        }
    }

    @Test
    void theRateIsThatScreensAndANewModeIsNoticed() {
        // 20 MHz over 800 x 400 dots, and over 800 x 500.
        addMode("fast", "400");
        addMode("slow", "500");
        server.run("xrandr", "--output", "screen", "--mode", "fast");
        try (Player player = Player.fullScreen(server.display(1))) {
            assertThat(player.surface().refreshHz()).isCloseTo(62.5, within(1e-9));
            assertThat(player.coversScreen()).isTrue();
            server.run("xrandr", "--output", "screen", "--mode", "slow");
            assertThat(player.coversScreen()).isFalse();
        }
    }

    private void addMode(String name, String lines) {
        server.run("xrandr", "--newmode", name, "20", "640", "660", "700", "800", "360", "363", "368", lines);
        server.run("xrandr", "--addmode", "screen", name);
    }

    @Test
    void offScreenWorksThereToo() {
        try (Player player = Player.offScreen(server.display(1), UNIT)) {
            assertThat(player.wrongCodes()).isZero();
        }
    }

    @Test
    void aScreenThatIsNotThereIsToldFromANameThatCannotBeOpened() {
        String screens = server.display(0) + " and " + server.display(1);
        assertThatThrownBy(() -> Player.fullScreen(server.display(2)))
                .hasMessage("there is no such screen; its X server has only " + screens);
        assertThatThrownBy(() -> Player.offScreen("no name", UNIT)).hasMessage("the X screen cannot be opened");
    }
}
