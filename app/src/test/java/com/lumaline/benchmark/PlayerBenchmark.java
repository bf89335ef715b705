package com.lumaline.benchmark;

import com.lumaline.patterns.Primaries;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.patterns.adaptivesync.FlickerField;
import com.lumaline.patterns.adaptivesync.Schedule;
import com.lumaline.patterns.displayhdr.Cts12Patterns;
import com.lumaline.patterns.player.Player;
import com.lumaline.patterns.player.SwapLog;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** How closely the player keeps to a zigzag of frame times under Xvfb, where the processor draws and copies each frame. */
public final class PlayerBenchmark {
    private PlayerBenchmark() {}

    public static void main(String[] args) throws IOException {
        for (Size size : List.of(new Size(320, 180), new Size(1280, 720))) {
            try (Xvfb screen = new Xvfb(size, 30);
                    Player player = Player.fullScreen(screen.display())) {
                player.play(Schedule.zigzag(com.lumaline.patterns.adaptivesync.RefreshRange.of(48, 144))
                        .showing(FlickerField.GRAY.frame(size)));
                LockSupport.parkNanos(Duration.ofSeconds(20).toNanos());
                SwapLog log = player.swaps();
                new Table("")
                        .row(
                                "The player's frame-time error at " + size + ", p99 of " + log.swaps() + " frames",
                                Table.quantile(new double[] {log.p99ErrorMs()}, 1),
                                "0.1 ms");
            }
        }
        stars();
    }

    /** Each field has another cap, so that none is drawn from the one before. The first is the player's first. */
    private static void stars() throws IOException {
        Size size = new Size(3840, 2160);
        try (Xvfb screen = new Xvfb(size, 30);
                Player player = Player.fullScreen(screen.display())) {
            double[] millis = IntStream.of(256, 307, 340, 452, 520)
                    .mapToObj(code -> new Cts12Patterns(size, 1000, Primaries.BT2020)
                            .gray(code)
                            .frame())
                    .mapToDouble(frame -> {
                        long began = System.nanoTime();
                        player.show(frame);
                        return (System.nanoTime() - began) / 1e6;
                    })
                    .toArray();
            new Table("")
                    .row(
                            "A new star field at " + size + ", slowest of " + millis.length,
                            Table.quantile(millis, 1),
                            "1 s");
        }
    }
}
