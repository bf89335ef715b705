package com.lumaline.benchmark;

import com.lumaline.cli.Killer;
import com.lumaline.records.Disk;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;

/** Fills the disk under {@code lumaline run} 60 times. The argument is a folder on a small disk that nothing else uses. */
public final class FullDiskBenchmark {
    private static final int FILLS = 60;
    private static final int FILLS_A_STORE = 15;

    private FullDiskBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Random random = new Random();
        int announced = 0;
        for (int done = 0; done < FILLS; done += FILLS_A_STORE) {
            Path data = Path.of(args[0], "store");
            Killer killer = new Killer(data, random);
            for (int fill = 0; fill < FILLS_A_STORE; fill++) {
                killer.fillAndCheck();
            }
            announced += killer.announced();
            Disk.discard(data);
        }
        new Table("")
                .row(
                        "The disk fills at random moments",
                        FILLS + " times; all " + announced
                                + " announced results were there, and verify passed each time",
                        "nothing lost");
    }
}
