package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.kiosk.parts.Worker;
import com.lumaline.patterns.Eventually;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FatalErrorTest {
    @TempDir
    private Path data;

    /** The product, with an error that strikes a worker of the kiosk's kind once a run is stored. */
    static final class Struck {
        public static void main(String[] args) {
            new Worker("bench")
                    .submit(
                            () -> {
                                Eventually.holds("a report is made", () -> Files.exists(Path.of(args[0], "reports")));
                                throw new StackOverflowError("deep");
                            },
                            never -> {},
                            never -> {});
            Main.main(Stream.concat(
                            Stream.of("run", "--data", args[0]),
                            IntStream.range(1, 500).mapToObj(unit -> "DEMO-" + unit))
                    .toArray(String[]::new));
        }
    }

    @Test
    void anErrorOnAnyThreadEndsTheProcessWithNoVerdictAndLosesNothing() throws IOException {
        Process product = Jvm.of(Struck.class, data)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(product.getErrorStream())
                .asString(StandardCharsets.UTF_8)
                .hasLineCount(1)
                .contains("fatal error", "deep");
        assertThat(product.onExit().join().exitValue()).isEqualTo(3);
        assertThat(Stored.outcomes(data)).startsWith("DEMO-1 PASS").hasSizeLessThan(499);
    }
}
