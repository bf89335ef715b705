package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.cli.Cli;
import com.lumaline.plant.Postgres;
import com.lumaline.records.people.Decisions;
import com.lumaline.records.people.Role;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.people.Supervision;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.Attachment;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Trial;
import com.lumaline.workstation.Workstation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes what every later release must open, into the ZIP file that the argument names: a data folder, its backup, its bundle,
 * its export, and a dump of the plant that it sent to. They hold all four plans and a supervisor's acts.
 * The station key in it signs nothing else.
 */
public final class FixtureStore {
    private FixtureStore() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("lumaline-fixture-");
        Path data = folder.resolve("data");
        Dial clock = new Dial("2026-11-02T07:00+01:00[Europe/Berlin]");
        try (Shop shop = new Shop(data, "", clock, Trial.simulatedBench())) {
            acts(shop, folder);
            Stream.of("hf2-54", "displayhdr", "adaptive-sync").forEach(plan -> certify(shop, plan));
        }
        try (Shop shop = new Shop(data, "golden_check = true", clock, Trial.simulatedBench())) {
            shop.test("DEMO-000001");
            shop.station.labels().deliver();
            shop.station
                    .runs()
                    .begin(Copy.pass("DEMO-000009")
                            .at(OffsetDateTime.now(clock))
                            .start());
        }
        succeed("backup", folder.resolve("backup.zip"), "--data", data);
        succeed("export", "--out", folder.resolve("bundle.zip"), "--data", data);
        succeed("export", "--out", folder.resolve("runs.jsonl"), "--data", data);
        dumpPlant(folder, data);
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(Path.of(args[0])))) {
            for (Path file : kept(folder)) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString()));
                Files.copy(file, zip);
            }
        }
        Disk.discard(folder);
    }

    private static List<Path> kept(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> folder.relativize(file)
                            .toString()
                            .matches("\\w+\\.(zip|jsonl|sql)|data/(lumaline.mv.db|station\\..*|attachments/.*)"))
                    .sorted()
                    .toList();
        }
    }

    private static void acts(Shop shop, Path folder) {
        Workstation station = shop.station;
        SignIn supervisor = shop.signIn(Role.SUPERVISOR);
        Supervision supervision = station.supervision();
        station.people().enrol(supervisor, "Auditor 1", Role.AUDITOR, "fixture-secret");
        station.people().enrol(supervisor, "Operator 1", Role.OPERATOR, "BADGE-1");
        station.people().enrol(supervisor, "Operator 2", Role.OPERATOR, "BADGE-2");
        station.people().retire(supervisor, "Operator 2");
        assertThatThrownBy(() -> station.people().signIn("Auditor 1", "a-wrong-one"));
        supervision.waive(supervisor, new RoomWindow(17, 27), Duration.ofHours(1), "Cooling is down");
        RunRecord good = shop.test("DEMO-000001");
        supervision.withdrawWaiver(supervisor, "Cooling is back");
        supervision.setGolden(supervisor, good.start().id());
        station.labels().deliver();
        station.labels().reprint(supervisor, good.start().id(), "Torn");
        supervisor.touch();
        supervision.dispose(supervisor, shop.test("DEMO-DIM-1").start().id(), Disposition.SCRAP, "Backlight");
        supervision.release(supervisor, "DEMO-DIM-1", "Scrapped by mistake");
        station.decisions().hold(supervisor, "DEMO-DIM-1", new Decisions.Grounds("DIM", "", "For analysis"));
        station.decisions()
                .decide(supervisor, "DEMO-DIM-1", Disposition.REWORK, new Decisions.Grounds("DIM", "PANEL", "Swapped"));
        supervision.resume(supervisor, "Probe cleaned");
        shop.test("DEMO-HOT-1");
        supervision.recordStudy(supervisor, "Study 1", Map.of("rr_percent", "8.1"));
        station.export(supervisor, false, RunFilter.ALL, folder.resolve("runs.csv"));
        supervision.leaveKiosk(supervisor);
        station.people().signOut(supervisor);
    }

    /** All the traces of a certification are too large to keep in the repository, so it is stored with one photograph. */
    private static void certify(Shop shop, String plan) {
        Trial trial = Trial.simulated();
        RunRecord run = trial.run(plan, "DEMO-000003");
        List<Attachment> kept = run.attachments().keySet().stream()
                .filter(name -> name.startsWith("jitter-24."))
                .map(name -> trial.attachment(name).orElseThrow())
                .toList();
        shop.station.runs().begin(run.start());
        shop.station
                .runs()
                .finish(
                        new RunRecord(
                                run.start(),
                                run.finishedAt(),
                                run.outcome(),
                                run.reason(),
                                run.remedy(),
                                run.conditions(),
                                run.readings(),
                                run.checks(),
                                run.findings(),
                                kept.stream().collect(Collectors.toMap(Attachment::name, Attachment::sha256))),
                        kept);
    }

    private static void dumpPlant(Path folder, Path data) throws IOException {
        try (Postgres server = new Postgres()) {
            String database = server.newDatabase();
            String table = server.table(database, folder);
            Path station =
                    Files.writeString(folder.resolve("station.toml"), "name = 'demo'\nsimulated = true\n" + table);
            succeed("sync", "--station", station, "--data", data);
            String address = table.replaceFirst("(?s).*postgresql://([^']+)'.*", "$1");
            Process dump = new ProcessBuilder(
                            "pg_dump",
                            "--inserts",
                            "--no-owner",
                            "postgresql://lumaline:" + Postgres.PASSWORD + "@" + address)
                    .redirectOutput(folder.resolve("plant.sql").toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            assertThat(dump.onExit().join().exitValue()).isZero();
        }
    }

    private static void succeed(Object... command) {
        Cli ended = Cli.run(command);
        assertThat(ended.exitCode()).as(ended.out() + ended.err()).isZero();
    }
}
