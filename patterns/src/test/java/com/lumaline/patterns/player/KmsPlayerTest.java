package com.lumaline.patterns.player;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.lumaline.patterns.Box;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Cts12Patterns;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.patterns.kms.FakeCard;
import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Mode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real JOGL into a fake card's padded buffers, against the reference rasteriser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class KmsPlayerTest {
    private static final Size SIZE = new Size(1000, 562);

    private final FakeCard card;
    private final KmsPlayer player;
    private final List<Mode> modes;

    KmsPlayerTest(@TempDir Path root) throws IOException {
        byte[] edid = new byte[128];
        System.arraycopy(FakeCard.timing(SIZE.width(), SIZE.height(), 240), 0, edid, 54, 18);
        System.arraycopy(FakeCard.timing(3840, 2160, 60), 0, edid, 72, 18);
        card = new FakeCard(root, "DP-1").plug(edid);
        player = KmsPlayer.open(card.port(), Duration.ofSeconds(60));
        modes = player.probe().modes();
    }

    @BeforeEach
    void light() {
        player.commit(new LinkSetting(modes.get(0), new byte[0], true));
    }

    @AfterAll
    void close() throws IOException {
        player.close();
        card.close();
    }

    @Test
    void everyCodeOfEachChannelIsScannedOutInItsPlace() {
        List<Box> cells = IntStream.range(0, 1024)
                .mapToObj(code -> new Box(
                        code % 32 * 31, code / 32 * 17, 30, 16, new Rgb(code, (code * 5 + 1) % 1024, 1023 - code)))
                .toList();
        assertShows(new Frame(SIZE, new Rgb(1, 2, 3), cells));
        assertThat(player.prove()).contains("JOGL", "llvmpipe");
    }

    @Test
    void aBufferKeepsNothingOfThePicturesBeforeThoughOnlyBoxesAreCopied() {
        Random random = new Random(16);
        for (int i = 0; i < 20; i++) {
            List<Box> boxes = Stream.generate(() -> new Box(
                            random.nextInt(1200) - 200,
                            random.nextInt(700) - 150,
                            random.nextInt(500),
                            random.nextInt(300),
                            Rgb.unpack(random.nextInt())))
                    .limit(random.nextInt(5))
                    .toList();
            assertShows(new Frame(SIZE, Rgb.gray(i / 12), boxes));
        }
    }

    @Test
    void starsAreScannedOutAndComeBackWhereTheSquareHasLeft() {
        Cts12Patterns patterns = new Cts12Patterns(SIZE, 600, Primaries.BT2020);
        patterns.motion(96).frames().stream().limit(5).forEach(this::assertShows);
        Stream.of(
                        patterns.contrast1d(),
                        patterns.gray(340),
                        patterns.dualCorner(),
                        patterns.patchOnBlack(Rgb.gray(500)))
                .forEach(pattern -> assertShows(pattern.frame()));
    }

    @Test
    void anotherSizeNeedsNoNewProcessAndANewSignalKeepsThePicture() {
        player.commit(new LinkSetting(modes.get(1), new byte[0], false));
        Frame tunnel = new HdrPatterns(modes.get(1).size()).tunnel().frame();
        player.show(tunnel);
        player.commit(new LinkSetting(modes.get(1), Arrays.copyOf(new byte[] {2}, 26), false));

        assertThat(card.hdr10()).isTrue();
        assertThat(Arrays.mismatch(card.screen().pixels(), Raster.of(tunnel).pixels()))
                .isEqualTo(-1);
    }

    @Test
    void aSequenceIsTimedByFlipEventsWhichShowThatAFixedRateHoldsFramesBack() {
        // At a fixed 60 Hz a frame lasts 16.7 or 33.3 ms, and never the 25 ms of its plan.
        player.commit(new LinkSetting(modes.get(1), new byte[0], false));
        long before = card.flips();
        player.play(Sequence.even(List.of(Frame.filled(modes.get(1).size(), Rgb.BLACK)), Duration.ofMillis(25)));
        Eventually.holds("frames are shown", () -> card.flips() > before + 16);
        player.verify();
        SwapLog log = player.swaps();

        assertThat(log.clock()).isEqualTo(SwapLog.Clock.PRESENTATION);
        assertThat(log.lateSwaps()).isPositive().isEqualTo(log.swaps());
        assertThat(log.maxErrorMs()).isGreaterThan(8);
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 40})
    void aSequenceShowsEachOfItsFramesWhole(int count) {
        List<Frame> frames = IntStream.range(0, count)
                .mapToObj(i -> new Frame(SIZE, Rgb.BLACK, List.of(new Box(20 * i, 10 * i, 30, 30, Rgb.gray(i + 1)))))
                .toList();
        List<Sequence.Beat> beats = IntStream.range(0, count)
                .mapToObj(i -> new Sequence.Beat(
                        i, i < count - 1 ? 1 : Duration.ofHours(1).toNanos()))
                .toList();
        long before = card.flips();
        player.play(new Sequence(frames, beats));
        Eventually.holds("the last frame is up", () -> card.flips() == before + count);

        assertThat(Arrays.mismatch(
                        card.screen().pixels(), Raster.of(frames.get(count - 1)).pixels()))
                .isEqualTo(-1);
    }

    @Test
    void aSequenceThatTheKernelBrokeOffIsNotTakenForOneThatPlayed() {
        player.play(Sequence.even(List.of(Frame.filled(SIZE, Rgb.BLACK)), Duration.ofMillis(5)));
        card.refuse(13);
        Eventually.holds("the player tells", () -> catchThrowableOfType(KmsException.class, player::verify) != null);
        card.refuse(0);

        assertThatThrownBy(player::swaps).hasMessage("another virtual terminal has the graphics device");
        assertShows(Frame.filled(SIZE, Rgb.gray(7)));
        player.verify();
    }

    private void assertShows(Frame frame) {
        player.show(frame);
        assertThat(Arrays.mismatch(card.screen().pixels(), Raster.of(frame).pixels()))
                .isEqualTo(-1);
    }
}
