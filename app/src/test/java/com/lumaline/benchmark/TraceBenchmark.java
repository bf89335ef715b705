package com.lumaline.benchmark;

import com.lumaline.analysis.waveform.EdgeShape;
import com.lumaline.analysis.waveform.GrayLoop;
import com.lumaline.analysis.waveform.Light;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** Times {@code analyze g2g} on 20 loops and on 200. The argument is the launcher. Needs 2 GB of disk. */
public final class TraceBenchmark {
    private static final double RATE_HZ = 11_111;
    private static final Table TABLE = new Table("`analyze g2g`, ");

    private TraceBenchmark() {}

    public static void main(String[] args) throws IOException {
        Launcher launcher = new Launcher(args[0]);
        TABLE.row("20 loops, 8 million rows", time(launcher, 20, light -> light), "3 s");
        TABLE.row("the same with 2 kHz PWM", time(launcher, 20, light -> light.pwm(2000, 0.5, 1)), "3 s");
        TABLE.row("the same with OLED dips", time(launcher, 20, light -> light.dips(144, 0.3, 0.8)), "3 s");
        TABLE.row("200 loops, 80 million rows", time(launcher, 200, light -> light), "10 times that of 20");
    }

    private static String time(Launcher launcher, int loops, UnaryOperator<Light> backlight) throws IOException {
        Path file = Files.createTempFile("lumaline-loop", ".csv");
        try {
            backlight
                    .apply(new GrayLoop(loops, 0, GrayLoop.Response.bumped(EdgeShape.EXPONENTIAL, 3, 3)))
                    .noise(0.05, 0.002)
                    .save(file, "time,level", RATE_HZ, 36 * loops + 1);
            return launcher.median(3, List.of("analyze", "g2g", file.toString()));
        } finally {
            Files.delete(file);
        }
    }
}
