package com.lumaline.guest;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Jvm;
import com.lumaline.cli.Main;
import com.lumaline.cli.OutsideBench;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Raster;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.XSeat;
import com.lumaline.stations.Durations;
import com.lumaline.stations.sim.Xyz;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The whole product: the kiosk on real Xorg, worked by key presses, with a meter that sees only what the kernel sends. */
final class KioskCase {
    private static final String DISPLAY =
            "driver = 'kms'\nconnector = 'DP-1'\ntimeout_s = 300\nrelock_ms = 0\nmetadata_ms = 0";
    private static final Pattern VERDICT = Pattern.compile("Runner: Run \\S+ of (.*)");

    private final Path folder = Files.createTempDirectory("station");
    private final OutsideBench bench;
    private final Path station;

    /** The most that the panel gives with its whole screen lit, in cd/m². */
    private volatile double fullScreenNits = 680;

    private KioskCase(OutsideBench bench) throws IOException {
        this.bench = bench;
        station = bench.connect(folder, this::light, DISPLAY);
    }

    @SuppressWarnings("try") // X only has to run meanwhile.
    static void run() throws Exception {
        try (AutoCloseable x = Machine.startX();
                XSeat seat = new XSeat(":0");
                OutsideBench bench = new OutsideBench()) {
            KioskCase trial = new KioskCase(bench);
            try {
                trial.twoUnitsAndACrash(seat);
            } catch (AssertionError e) {
                System.out.println(trial.log() + Files.readString(trial.folder.resolve("said")));
                throw e;
            } finally {
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    private Xyz light() {
        Map<String, String> wire = Machine.wire();
        int word = "XB30".equals(wire.get("format")) ? (int) Long.parseLong(wire.getOrDefault("centre", "0")) : 0;
        Rgb code = new Rgb(word & 1023, word >> 10 & 1023, word >> 20 & 1023);
        double most = Objects.equals(wire.get("corner"), wire.get("centre")) ? fullScreenNits : Double.MAX_VALUE;
        DoubleUnaryOperator transfer = Machine.saysPq(wire) ? OutsideBench.GOOD_HDR : OutsideBench.SDR;
        return OutsideBench.light(
                new Raster(new Size(1, 1), new int[] {code.packed()}),
                level -> Math.min(most, transfer.applyAsDouble(level)));
    }

    private void twoUnitsAndACrash(XSeat seat) throws IOException {
        Guest.step("the kiosk opens on its own screen, and lights the unit");
        Process kiosk = start();
        Eventually.holds("the kiosk is up", Machine.PATIENCE, () -> {
            assertThat(kiosk.isAlive()).as("the kiosk runs").isTrue();
            Durations.pause(Duration.ofMillis(500));
            return seat.focus() != XSeat.UNDER_POINTER
                    && "XB30".equals(Machine.wire().get("format"));
        });
        assertThat(seat.boundsOf(seat.focus())).isEqualTo("1280x800+0+0");
        List<ProcessHandle> player = kiosk.children().toList();

        Guest.step("a good unit passes");
        assertThat(test("PX27-000001", seat)).startsWith("PX27-000001: PASS");
        assertThat(Machine.wire()).containsEntry("mode", "640x360@60").doesNotContainKey("infoframe");

        Guest.step("a unit with another EDID, too dim on a full screen, fails after its lead-in of a minute");
        fullScreenNits = 450;
        Machine.plug(Machine.UNIT, Machine.unit(800, 450));
        assertThat(test("PX27-000002", seat)).startsWith("PX27-000002: FAIL").contains("450", "600");
        assertThat(Machine.wire()).containsEntry("mode", "800x450@60");
        assertThat(kiosk.children()).hasSize(1).isEqualTo(player);
        assertThat(bench.labels)
                .satisfiesExactly(
                        first -> assertThat(first).contains("^FDPX27-000001^FS", "^FDPASS^FS"),
                        second -> assertThat(second).contains("^FDPX27-000002^FS", "REJECT"));

        Guest.step("kiosk and player are killed in HDR, and the next start clears it");
        pressUntil("PX27-000003", seat, () -> Machine.saysPq(Machine.wire()));
        Machine.asRoot("kill -STOP " + kiosk.pid());
        Machine.kill(Stream.concat(player.stream(), Stream.of(kiosk.toHandle())));
        assertThat(Machine.saysPq(Machine.wire())).isTrue();
        start();
        Eventually.holds("HDR is cleared", Machine.PATIENCE, () -> {
            Durations.pause(Duration.ofMillis(500));
            return !Machine.wire().containsKey("infoframe");
        });
    }

    private Process start() throws IOException {
        ProcessBuilder kiosk = Jvm.of(Main.class, "--station", station, "--data", "data")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("said").toFile());
        kiosk.environment().put("DISPLAY", ":0");
        return kiosk.start();
    }

    /** Gives the outcome as the log has it, once the label of a verdict is out. */
    private String test(String serial, XSeat seat) {
        int readings = bench.readings.get();
        int labels = bench.labels.size();
        pressUntil(
                serial,
                seat,
                () -> bench.readings.get() > readings || outcome(serial).isPresent());
        Eventually.holds(serial + " has its outcome", Machine.PATIENCE, () -> {
            Durations.pause(Duration.ofSeconds(1));
            return outcome(serial)
                    .filter(said -> said.contains("INVALID") || bench.labels.size() > labels)
                    .isPresent();
        });
        return outcome(serial).orElseThrow();
    }

    /** Scans once. Enter starts a unit that is ready and does nothing else, so it is pressed until the run is under way. */
    private static void pressUntil(String serial, XSeat seat, BooleanSupplier begun) {
        seat.type(serial + "\n");
        Eventually.holds(serial + " has begun", Machine.PATIENCE, () -> {
            Durations.pause(Duration.ofSeconds(1));
            seat.type("\n");
            return begun.getAsBoolean();
        });
    }

    private Optional<String> outcome(String serial) {
        return VERDICT.matcher(log())
                .results()
                .map(found -> found.group(1))
                .filter(said -> said.startsWith(serial))
                .findFirst();
    }

    private String log() {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.list(folder.resolve("data/log"))) {
            for (Path file : files.toList()) {
                text.append(Files.readString(file));
            }
            return text.toString();
        } catch (IOException notYet) {
            return "";
        }
    }
}
