package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.records.DataFolder;
import com.lumaline.records.RunRow;
import com.lumaline.records.backup.StoreReading;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Starts the product on one store again and again, kills it with SIGKILL or fills its disk, and checks what is left. */
public final class Killer {
    private static final int TESTING_MILLIS = 700;

    private final Path data;
    private final Random random;
    private final Map<String, String> announced = new HashMap<>();
    private int serials;
    private long startUpMillis = 2000;

    public Killer(Path data, Random random) {
        this.data = data;
        this.random = random;
    }

    /** @param early whether to strike during start-up, when the store is made or mended, rather than during testing */
    public void killAndCheck(boolean early) throws IOException, InterruptedException {
        strike(early, Process::destroyForcibly);
        check();
    }

    /** Fills the data folder's disk while units are tested, to within some kilobytes. The product must then stop by itself. */
    public void fillAndCheck() throws IOException, InterruptedException {
        Path filler = data.resolveSibling("filler");
        strike(false, process -> {
            long bytes = data.toFile().getUsableSpace() - random.nextInt(200_000);
            try {
                // A write in between can leave less room than that.
                while (new ProcessBuilder("fallocate", "-l", Long.toString(bytes), filler.toString())
                                .start()
                                .onExit()
                                .join()
                                .exitValue()
                        != 0) {
                    bytes -= 20_000;
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            assertThat(process.onExit().orTimeout(60, TimeUnit.SECONDS).join().exitValue())
                    .isEqualTo(3);
        });
        Files.delete(filler);
        check();
    }

    private void check() throws IOException {
        Cli verify = Cli.run("verify", "--data", data);
        if (!Files.exists(data.resolve("lumaline.mv.db"))) {
            assertThat(announced).isEmpty();
            return;
        }
        assertThat(verify.exitCode())
                .as("%s: %s%s", data, verify.out(), verify.err())
                .isZero();
        Map<String, String> stored = new HashMap<>();
        try (StoreReading store = StoreReading.of(new DataFolder(data))) {
            store.source()
                    .browse(handle -> RunRow.select(handle, "TRUE").list())
                    .forEach(
                            row -> stored.put(row.id().toString(), row.outcome().name()));
        }
        assertThat(stored).containsAllEntriesOf(announced);
        for (String label : labels()) {
            assertThat(stored.get(label.replaceAll(".*_|\\.pdf", ""))).as(label).isIn("PASS", "FAIL");
        }
    }

    private void strike(boolean early, Consumer<Process> blow) throws IOException, InterruptedException {
        List<Object> args = new ArrayList<>(List.of("run", "--json", "--data", data));
        for (int unit = 0; unit < 100; unit++) {
            args.add(++serials % 3 == 0 ? "DEMO-DIM-" + serials : String.format(Locale.ROOT, "DEMO-%06d", serials));
        }
        Path out = Files.createTempFile("lumaline-", ".out");
        long began = System.nanoTime();
        Process process = Jvm.of(Main.class, args.toArray())
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            if (early) {
                Thread.sleep(random.nextLong(startUpMillis));
            } else {
                while (Files.size(out) == 0 && process.isAlive()) {
                    Thread.sleep(5);
                }
                startUpMillis = (System.nanoTime() - began) / 1_000_000;
                Thread.sleep(random.nextInt(TESTING_MILLIS));
            }
            assertThat(process.isAlive()).as("it runs until it is struck").isTrue();
            blow.accept(process);
        } finally {
            process.destroyForcibly().waitFor();
        }
        String printed = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
        Files.delete(out);
        new Cli(0, printed.substring(0, printed.lastIndexOf('\n') + 1), "")
                .objects()
                .forEach(result -> announced.put(
                        result.get("id").asText(), result.get("outcome").asText()));
    }

    public int announced() {
        return announced.size();
    }

    public List<String> labels() throws IOException {
        if (!Files.exists(data.resolve("labels"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(data.resolve("labels"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".pdf"))
                    .toList();
        }
    }
}
