package com.lumaline.stations.display;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.player.Player;
import com.lumaline.patterns.player.PlayerException;
import com.lumaline.patterns.player.Surface;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.program.Program;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A display that has an X screen to itself. The player is kept warm between units, and replaced when it must be. */
public final class X11Display implements Display {
    private static final Duration MODE_SETTING = Duration.ofSeconds(15);

    private final String x11;
    private final EdidSource connector;
    private final Optional<Program> onPlug;
    private final boolean statedHdmi;
    private byte[] modeSetFor = new byte[0];
    private @Nullable Player player;

    private X11Display(String x11, EdidSource connector, Optional<Program> onPlug, boolean statedHdmi) {
        this.x11 = x11;
        this.connector = connector;
        this.onPlug = onPlug;
        this.statedHdmi = statedHdmi;
    }

    /** The display that the {@code [display]} table describes. Nothing is opened yet. */
    public static X11Display of(Settings table) {
        table.allow("driver", "x11", "edid", "wait_s", "on_plug", "connector");
        Setting x11 = table.get("x11");
        if (!x11.text().matches("[\\w.-]*:\\d+(\\.\\d+)?")) {
            throw x11.problem("must name an X screen, such as \":1\" or \":0.1\".");
        }
        return new X11Display(
                x11.text(),
                new EdidSource(table.get("edid").path(), Durations.seconds(table, "wait_s", 20)),
                table.find("on_plug")
                        .map(command -> Program.of("The on_plug command", command, List.of())
                                .with("DISPLAY", x11.text())),
                table.find("connector").map(kind -> kind.oneOf(List.of("hdmi"))).isPresent());
    }

    @Override
    public Connector connector() {
        return statedHdmi ? Connector.HDMI : connector.kind();
    }

    @Override
    public byte[] edid() {
        return connector.read();
    }

    @Override
    public void awaitUnit(StopSignal stop) {
        connector.await(stop);
    }

    /** X keeps the last unit's mode until it is told otherwise. */
    private void setMode(Program program) {
        byte[] edid = connector.look().orElse(new byte[0]);
        if (edid.length > 0 && !Arrays.equals(edid, modeSetFor)) {
            try {
                program.require(program.run(MODE_SETTING), "Check on_plug under [display] in the station file.");
            } catch (StationFault fault) {
                // The command is not to blame for a screen that is not there.
                requirePlayer();
                throw fault;
            }
        }
        modeSetFor = edid;
    }

    @Override
    public Surface prepare() {
        onPlug.ifPresent(this::setMode);
        requirePlayer();
        Surface surface = call(Player::surface);
        show(Frame.filled(surface.size(), Rgb.BLACK));
        return surface;
    }

    private void requirePlayer() {
        if (player != null && player.coversScreen()) {
            return;
        }
        close();
        int bits;
        int wrongCodes;
        try {
            player = Player.fullScreen(x11);
            bits = player.surface().bits();
            wrongCodes = player.wrongCodes();
        } catch (PlayerException e) {
            close();
            throw new StationFault(
                    FaultCode.X_SCREEN,
                    "The pattern player cannot start on X screen " + x11 + ": " + e.getMessage() + ".",
                    "Check x11 under [display] in the station file, and that the screen is running, has OpenGL, and is"
                            + " open to this user.");
        }
        if (bits < 10 || wrongCodes > 0) {
            // It may be the kiosk's own screen, where the player would hide this message.
            close();
            throw new StationFault(
                    FaultCode.X_SCREEN,
                    "X screen " + x11 + " has " + bits + " bits a colour and " + wrongCodes
                            + " of 1024 codes came back wrong; HDR10 needs 10 bits.",
                    "Check that x11 under [display] names the unit's screen, and run that screen at depth 30.");
        }
    }

    @Override
    public void show(Frame frame) {
        run(running -> running.show(frame));
    }

    @Override
    public void play(Sequence sequence) {
        run(running -> running.play(sequence));
    }

    @Override
    public SwapLog swaps() {
        return call(Player::swaps);
    }

    @Override
    public void blank() {
        try {
            if (player != null) {
                player.show(Frame.filled(player.surface().size(), Rgb.BLACK));
            }
        } catch (PlayerException e) {
            close();
        }
    }

    private void run(Consumer<Player> action) {
        call(running -> {
            action.accept(running);
            return running;
        });
    }

    private <T> T call(Function<Player, T> action) {
        try {
            return action.apply(Objects.requireNonNull(player, "The display was not prepared"));
        } catch (PlayerException e) {
            close();
            throw new StationFault(
                    FaultCode.PLAYER_FAILED,
                    "The pattern player on X screen " + x11 + " failed: " + e.getMessage() + ".",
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
