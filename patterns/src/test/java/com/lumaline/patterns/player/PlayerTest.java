package com.lumaline.patterns.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.patterns.displayhdr.Cts12Patterns;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.patterns.displayhdr.Primary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class PlayerTest {
    private static final Size SIZE = new Size(1280, 720);
    private static final HdrPatterns PATTERNS = new HdrPatterns(SIZE);
    private static final List<Frame> FRAMES = Stream.of(
                    PATTERNS.tunnel(),
                    PATTERNS.cornerBox(500),
                    PATTERNS.rampBars(),
                    new Cts12Patterns(SIZE, 603, Primaries.BT2020).contrast1d(),
                    PATTERNS.primary(Primary.RED, Primaries.DCI_P3, 300),
                    PATTERNS.centerPatch(603, Primaries.BT2020))
            .map(HdrPattern::frame)
            .toList();

    @AutoClose
    private static final Xvfb DEEP = new Xvfb(SIZE, 30);

    @AutoClose
    private static final Xvfb SHALLOW = new Xvfb(SIZE, 24);

    @Test
    void allCodesAndPatternsReachTheScreenExactlyWithNoPointerOverThem() {
        List<Box> columns = IntStream.range(0, 1024)
                .mapToObj(code -> new Box(code, 0, 1, 720, new Rgb(code, 1023 - code, code * 7 % 1024)))
                .toList();
        try (Player player = Player.fullScreen(DEEP.display())) {
            assertThat(player.surface().bits()).isEqualTo(10);
            assertThat(player.surface().size()).isEqualTo(SIZE);
            assertThat(player.wrongCodes()).isZero();
            for (Frame frame : Stream.concat(Stream.of(new Frame(SIZE, Rgb.BLACK, columns)), FRAMES.stream())
                    .toList()) {
                assertThat(Arrays.mismatch(
                                player.readBack(frame).pixels(),
                                Raster.of(frame).pixels()))
                        .isEqualTo(-1);
                Eventually.holds("the screen shows the frame", () -> shows(frame));
            }
        }
    }

    @Test
    void anEightBitScreenIsSeenForWhatItIs() {
        try (Player player = Player.fullScreen(SHALLOW.display())) {
            assertThat(player.surface().bits()).isEqualTo(8);
            assertThat(player.wrongCodes()).isGreaterThanOrEqualTo(1024 - 256);
            assertThatThrownBy(() -> player.show(Frame.filled(SIZE, Rgb.gray(2))))
                    .hasMessageContaining("in place of");
        }
    }

    @Test
    void offScreenHasTenBitsEvenOnAnEightBitScreen() {
        try (Player player = Player.offScreen(SHALLOW.display(), SIZE)) {
            assertThat(player.wrongCodes()).isZero();
            for (Frame frame : FRAMES) {
                assertThat(Arrays.mismatch(
                                player.readBack(frame).pixels(),
                                Raster.of(frame).pixels()))
                        .isEqualTo(-1);
            }
        }
    }

    @Test
    void aSequencePlaysUntilSomethingElseIsShownAndTheScreenSaverStaysAway() {
        DEEP.run("xset", "s", "2", "s", "noblank");
        try (Player player = Player.fullScreen(DEEP.display())) {
            player.play(Sequence.even(FRAMES.subList(0, 2), Duration.ofMillis(250)));
            Eventually.holds("the second frame is shown", () -> shows(FRAMES.get(1)));
            Eventually.holds(
                    "three seconds have been played", () -> player.swaps().swaps() >= 12);
            player.show(FRAMES.get(2));
            Eventually.holds("the still frame is shown", () -> shows(FRAMES.get(2)));
            assertThat(player.swaps().swaps()).isZero();
        } finally {
            DEEP.run("xset", "s", "off");
        }
    }

    @Test
    void aSourceThatCannotKeepUpSaysSo() {
        try (Player player = Player.fullScreen(DEEP.display())) {
            player.play(Sequence.even(FRAMES.subList(2, 3), Duration.ofNanos(1000)));
            Eventually.holds("frames were swapped", () -> player.swaps().swaps() >= 5);
            assertThat(player.swaps().lateSwaps()).isGreaterThanOrEqualTo(5);
            assertThat(player.swaps().clock())
                    .as("Xvfb tells of no presentations")
                    .isEqualTo(SwapLog.Clock.SUBMISSION);
        }
    }

    @Test
    void aKilledPlayerIsReported() {
        try (Player player = Player.fullScreen(DEEP.display())) {
            player.process().destroyForcibly();
            player.process().onExit().join();
            assertThatThrownBy(() -> player.show(FRAMES.get(0))).hasMessage("its process ended");
            assertThat(player.coversScreen()).isFalse();
        }
    }

    @Test
    void thePlayerEndsWhenItsParentIsKilled() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process parent = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Parent.class.getName(), DEEP.display())
                .start();
        try {
            long pid = Long.parseLong(parent.inputReader().readLine());
            Path status = Path.of("/proc", String.valueOf(pid), "exe");
            assertThat(status).exists();
            parent.destroyForcibly();
            // A process that has ended has no program, even while nobody has collected its exit code.
            Eventually.holds("the player has ended", () -> !Files.exists(status));
        } finally {
            parent.destroyForcibly();
        }
    }

    private static boolean shows(Frame frame) {
        return Arrays.equals(DEEP.screen().pixels(), Raster.of(frame).pixels());
    }

    static final class Parent {
        public static void main(String[] args) throws IOException {
            System.out.println(Player.fullScreen(args[0]).process().pid());
            System.in.read();
        }
    }
}
