package com.lumaline.benchmark;

import com.lumaline.cli.OutsideBench;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.patterns.Eventually;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.Xvfb;
import com.lumaline.records.Database;
import com.lumaline.records.Disk;
import com.lumaline.run.Evidence;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Runner;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.run.light.AwkwardMonitor;
import com.lumaline.run.plans.Plans;
import com.lumaline.run.plans.Trial;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.workstation.Workstation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** What an operator waits for. The argument is the launcher. */
public final class TaktBenchmark {
    private static final Table TABLE = new Table("");
    private static final int UNITS = 15;
    private static final int STEPS = 1000;

    private TaktBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("lumaline-benchmark-");
        try {
            line(folder);
            emptySteps();
            TABLE.row(
                    "The whole `displayhdr` plan by `run` on the simulated bench, median of 3",
                    new Launcher(args[0])
                            .median(
                                    3,
                                    List.of(
                                            "run",
                                            "DEMO-000001",
                                            "--plan",
                                            "displayhdr",
                                            "--data",
                                            folder.resolve("demo").toString())),
                    "30 s");
            double[] ready = new double[5];
            for (int turn = 0; turn < ready.length; turn++) {
                ready[turn] = millisToKiosk(args[0], folder.resolve("demo"));
            }
            TABLE.row("From the command to the kiosk on screen, median of 5", Table.quantile(ready, 0.5), "3 s");
        } finally {
            Disk.discard(folder);
        }
    }

    private static void line(Path folder) throws IOException {
        try (Xvfb screen = new Xvfb(OutsideBench.SCREEN, 30);
                OutsideBench outside = new OutsideBench();
                Database database = Database.open(folder.resolve("data"))) {
            AwkwardMonitor quick = new AwkwardMonitor(1);
            quick.noise = 0.005;
            StationFile file = StationFile.read(outside.connect(folder, screen, quick, false));
            try (Bench bench = file.bench()) {
                Workstation station =
                        new Workstation(bench, Profiles.read(file.profiles()), database, Clock.systemUTC());
                // As the kiosk does while it waits for the first scan.
                bench.display().prepare();
                station.labels().warmUp();
                bench.meter().prepare(LocalDate.now());
                List<RunRecord> records = new ArrayList<>();
                double[] takt = new double[UNITS];
                double[] label = new double[UNITS];
                for (int unit = 0; unit < UNITS; unit++) {
                    Order order = station.intake().admit("PX27-" + (100_000 + unit), Plans.LINE, "Op");
                    takt[unit] = Table.millis(
                            1, turn -> records.add(station.runner().run(order, new Trial(bench), new StopSignal())))[0];
                    label[unit] = Table.millis(
                            1, turn -> Table.require(station.labels().deliver().waiting() == 0))[0];
                }
                Table.require(outside.labels.size() == UNITS);
                Table.require(records.stream().allMatch(record -> record.outcome() == Outcome.PASS));
                // The record holds one reading of each picture that the plan must measure.
                int fewest = records.stream()
                        .mapToInt(record -> record.readings().size())
                        .min()
                        .orElseThrow();
                double median = Arrays.stream(takt).sorted().toArray()[UNITS / 2];
                TABLE.row("Start to verdict, first unit", Table.quantile(new double[] {takt[0]}, 1), "5.5 s");
                TABLE.row("Start to verdict, median of " + UNITS, Table.quantile(takt, 0.5), "5.5 s");
                TABLE.row("Start to verdict, worst of " + UNITS, Table.quantile(takt, 1), "");
                TABLE.row(
                        "The median, over the meter's time for the " + fewest + " readings that the plan needs",
                        Figures.fixed(median / (fewest * quick.readingSeconds * 1000), 2),
                        "");
                TABLE.row(
                        "Readings taken for a unit, mean",
                        Figures.fixed(outside.readings.get() / (double) UNITS, 1),
                        "");
                TABLE.row("Verdict to label printed, worst of " + UNITS, Table.quantile(label, 1), "300 ms");
            }
        }
    }

    private static void emptySteps() {
        Bench bench = Trial.simulatedBench();
        Profile profile = Trial.demoProfile();
        Trial trial = new Trial(bench);
        Runner runner = new Runner(bench, trial, Clock.systemUTC());
        double[] millis = Table.millis(
                21,
                turn -> runner.run(new Order("DEMO-000001", profile, new EmptySteps(), "Op"), trial, new StopSignal()));
        Table.require(trial.steps().size() == millis.length * STEPS);
        TABLE.row(
                "The runner's cost for a step, in a plan of 1,000 empty ones",
                Table.quantile(Arrays.stream(millis).map(run -> run / STEPS).toArray(), 0.5),
                "0.5 ms");
    }

    /** An empty window has a few colours, and one with anti-aliased text has hundreds. */
    private static double millisToKiosk(String launcher, Path data) throws IOException {
        try (Xvfb screen = new Xvfb(new Size(1280, 800), 24)) {
            long began = System.nanoTime();
            Process kiosk = start(new ProcessBuilder(launcher, "--data", data.toString()), screen.display());
            try {
                Eventually.holds("the kiosk is drawn", () -> {
                    LockSupport.parkNanos(50_000_000);
                    int[] pixels = screen.screen().pixels();
                    return IntStream.range(0, pixels.length / 37)
                                    .map(i -> pixels[37 * i])
                                    .distinct()
                                    .count()
                            > 100;
                });
                return (System.nanoTime() - began) / 1e6;
            } finally {
                kiosk.destroy();
                kiosk.onExit().join();
            }
        }
    }

    private static Process start(ProcessBuilder command, String display) {
        command.environment().put("DISPLAY", display);
        try {
            return command.redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record EmptySteps() implements Plan {
        @Override
        public String name() {
            return "empty";
        }

        @Override
        public boolean certifies() {
            return false;
        }

        @Override
        public Optional<String> objection(Profile profile) {
            return Optional.empty();
        }

        @Override
        public String claim(Profile profile) {
            return "";
        }

        @Override
        public List<String> specifications(Profile profile) {
            return List.of();
        }

        @Override
        public Optional<RoomWindow> room(Station station) {
            return Plans.LINE.room(station);
        }

        @Override
        public List<Step> steps(Session session) {
            return IntStream.range(0, STEPS)
                    .mapToObj(step -> new Step("step-" + step, "", Duration.ZERO, () -> {}))
                    .toList();
        }

        @Override
        public List<Check> judge(Evidence evidence) {
            return List.of();
        }
    }
}
