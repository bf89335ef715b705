package com.lumaline.stations.kms;

import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.player.KmsPlayer;
import com.lumaline.patterns.player.PlayerException;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps one player, and with it the connector, for as long as it lives. */
final class PlayerSlot {
    private final Sysfs connector;
    private final Duration limit;
    private @Nullable KmsPlayer player;

    PlayerSlot(Sysfs connector, Duration limit) {
        this.connector = connector;
        this.limit = limit;
    }

    /** True if a new one had to be started, which leaves the output off and HDR cleared. */
    boolean revive() {
        if (player != null && player.process().isAlive()) {
            return false;
        }
        player = null;
        player = translated(() -> KmsPlayer.open(connector.port(), limit));
        return true;
    }

    <T> T call(Function<KmsPlayer, T> action) {
        KmsPlayer running = player;
        if (running == null) {
            throw new StationFault(
                    FaultCode.PLAYER_FAILED,
                    "The pattern player on " + connector.name() + " is not running.",
                    "Start again: the player will be restarted.");
        }
        return translated(() -> action.apply(running));
    }

    void run(Consumer<KmsPlayer> action) {
        call(running -> {
            action.accept(running);
            return running;
        });
    }

    private <T> T translated(Supplier<T> action) {
        try {
            return action.get();
        } catch (KmsException refusal) {
            throw KmsFaults.of(connector.name(), refusal);
        } catch (PlayerException failure) {
            throw KmsFaults.of(connector.name(), failure);
        }
    }

    void close() {
        if (player != null) {
            player.close();
            player = null;
        }
    }
}
