package com.lumaline.benchmark;

import com.lumaline.cli.Killer;
import com.lumaline.records.Disk;
import com.lumaline.records.UpgradeKiller;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Kills {@code lumaline run} 200 times, or as often as the argument says, and {@code lumaline upgrade} a quarter as often. It stops at the first thing that is lost. */
public final class KillBenchmark {
    private static final int KILLS_A_STORE = 25;
    private static final long UPGRADE_NANOS = 1_500_000_000;

    private KillBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int kills = args.length == 0 ? 200 : Integer.parseInt(args[0]);
        Path folder = Files.createTempDirectory("lumaline-kills-");
        Random random = new Random();
        int announced = 0;
        int labels = 0;
        for (int done = 0; done < kills; done += KILLS_A_STORE) {
            Killer killer = new Killer(folder.resolve("store-" + done), random);
            for (int kill = done; kill < Math.min(kills, done + KILLS_A_STORE); kill++) {
                killer.killAndCheck(random.nextInt(4) == 0);
                System.err.println("Kill " + (kill + 1) + ": nothing lost");
            }
            announced += killer.announced();
            labels += killer.labels().size();
        }
        int swapped = 0;
        for (int kill = 0; kill < kills / 4; kill++) {
            swapped += UpgradeKiller.killAndCheck(folder.resolve("upgrade-" + kill), (data, upgrade) -> {
                        UpgradeKiller.await(data, ".upgrading", upgrade);
                        LockSupport.parkNanos(random.nextLong(UPGRADE_NANOS));
                    })
                    ? 1
                    : 0;
        }
        Disk.discard(folder);
        System.out.println("| kill -9 during an upgrade | " + kills / 4 + " kills, " + swapped
                + " of them after the swap; each store was whole before and after the next upgrade | nothing lost |");
        System.out.println("| kill -9 at random moments | " + kills + " kills; all " + announced
                + " announced results and the records of all " + labels
                + " labels were there, and verify passed each time | nothing lost |");
    }
}
