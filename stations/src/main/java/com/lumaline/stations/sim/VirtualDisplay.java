package com.lumaline.stations.sim;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.player.Player;
import com.lumaline.patterns.player.PlayerException;
import com.lumaline.patterns.player.Surface;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.display.Display;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Renders each frame for real, through JOGL wherever there is OpenGL, and hands the pixels to the virtual panel. */
final class VirtualDisplay implements Display {
    /** A third of the unit's mode each way: every pattern is in shares of the screen, and small frames render fast. */
    static final Size SIZE = new Size(640, 360);

    private static final Logger LOG = LoggerFactory.getLogger(VirtualDisplay.class);

    private final Fixture fixture;
    private Optional<String> x11;
    private @Nullable Player player;

    VirtualDisplay(Fixture fixture, Optional<String> x11) {
        this.fixture = fixture;
        this.x11 = x11;
    }

    @Override
    public byte[] edid() {
        return fixture.edid();
    }

    @Override
    public Surface prepare() {
        if (x11.isPresent() && (player == null || !player.coversScreen())) {
            close();
            try {
                player = Player.offScreen(x11.get(), SIZE);
                if (player.wrongCodes() > 0) {
                    giveUpOpenGl("it does not return every 10-bit code");
                }
            } catch (PlayerException e) {
                giveUpOpenGl(String.valueOf(e.getMessage()));
            }
        }
        return player == null ? new Surface(SIZE, 10, 0, "reference rasteriser (no OpenGL)") : player.surface();
    }

    private void giveUpOpenGl(String why) {
        LOG.info("The reference rasteriser takes over from JOGL: {}", why);
        x11 = Optional.empty();
        close();
    }

    @Override
    public void show(Frame frame) {
        fixture.panel().show(render(frame));
    }

    @Override
    public void play(Sequence sequence) {
        fixture.panel().play(sequence.frames().stream().map(this::render).toList(), sequence.beats());
    }

    /** A virtual clock is never late. */
    @Override
    public SwapLog swaps() {
        return SwapLog.of(new long[0]);
    }

    @Override
    public void blank() {
        fixture.panel().show(Picture.of(Raster.of(Frame.filled(SIZE, Rgb.BLACK))));
    }

    private Picture render(Frame frame) {
        try {
            return Picture.of(player == null ? Raster.of(frame) : player.readBack(frame));
        } catch (PlayerException e) {
            throw new StationFault(
                    FaultCode.PLAYER_FAILED,
                    "The pattern player failed: " + e.getMessage() + ".",
                    "Start again: the player will be restarted.");
        }
    }

    @Override
    public void close() {
        if (player != null) {
            player.close();
            player = null;
        }
    }
}
