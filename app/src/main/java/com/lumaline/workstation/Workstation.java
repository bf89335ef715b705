package com.lumaline.workstation;

import com.lumaline.firmware.profile.Profiles;
import com.lumaline.plant.Outbox;
import com.lumaline.plant.StationStatus;
import com.lumaline.plant.Uplink;
import com.lumaline.quality.Shift;
import com.lumaline.records.ClockCheck;
import com.lumaline.records.Database;
import com.lumaline.records.Kind;
import com.lumaline.records.LabelQueue;
import com.lumaline.records.Ledger;
import com.lumaline.records.RunStore;
import com.lumaline.records.Source;
import com.lumaline.records.StoredHistory;
import com.lumaline.records.events.Standings;
import com.lumaline.records.people.Codes;
import com.lumaline.records.people.Decisions;
import com.lumaline.records.people.People;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.Roster;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.people.Supervision;
import com.lumaline.records.search.Archive;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.records.storage.StorageHealth;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.reports.Dossier;
import com.lumaline.reports.LabelCheck;
import com.lumaline.reports.Labels;
import com.lumaline.reports.Reports;
import com.lumaline.reports.export.Elsewhere;
import com.lumaline.reports.export.Export;
import com.lumaline.run.Clearance;
import com.lumaline.run.Intake;
import com.lumaline.run.Runner;
import com.lumaline.stations.bench.Bench;
import com.lumaline.workstation.desk.LineSurvey;
import java.nio.file.Path;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** Everything that it takes to get from a scan to a label, and to look back. */
public final class Workstation {
    private final Bench bench;
    private final Database database;
    private final Ledger ledger;
    private final RunStore runs;
    private final StoredHistory history;
    private final Intake intake;
    private final Runner runner;
    private final Labels labels;
    private final Reports reports;
    private final People people;
    private final Supervision supervision;
    private final Standings standings;
    private final Decisions decisions;
    private final Uplink uplink;
    private final Outbox outbox;
    private final ClockCheck clockCheck;
    private final StorageHealth storage;

    /** One that stands alone. */
    public Workstation(Bench bench, Profiles profiles, Database database, Clock clock) {
        this(bench, profiles, Uplink.NONE, database, clock);
    }

    /**
     * Ends, as aborted, any run that the store has left unfinished. The caller starts the outbox, and closes it, the bench and the database.
     */
    public Workstation(Bench bench, Profiles profiles, Uplink uplink, Database database, Clock clock) {
        this(bench, profiles, uplink, StorageSettings.DEFAULT, database, clock);
    }

    /** The same, with the station file's settings for backups and PDFs. */
    public Workstation(
            Bench bench, Profiles profiles, Uplink uplink, StorageSettings settings, Database database, Clock clock) {
        this(bench, StationProfiles.fixed(profiles), () -> Codes.USUAL, uplink, settings, database, clock);
    }

    /** The same, with profiles and codes that people may edit while it runs. */
    public Workstation(
            Bench bench,
            StationProfiles profiles,
            Supplier<Codes> codes,
            Uplink uplink,
            StorageSettings settings,
            Database database,
            Clock clock) {
        this.storage = new StorageHealth(database.folder(), settings, clock);
        boolean simulated = bench.simulated();
        this.bench = bench;
        this.database = database;
        this.ledger = Ledger.open(database, clock);
        this.runs = new RunStore(ledger);
        this.history = new StoredHistory(ledger, runs, simulated);
        this.uplink = uplink;
        this.outbox = uplink.outbox(database, ledger::durable, database.folder(), clock);
        ClockCheck check = new ClockCheck(ledger, simulated);
        outbox.enterConflictsIn(ledger);
        this.standings =
                new Standings(database, simulated, uplink.knowledge(database.folder(), clock, check::plantSays));
        Clearance clearance = uplink.clearance(history, standings, bench);
        profiles.enterEditsIn(ledger, simulated, bench.station().name());
        this.clockCheck = check;
        this.intake = new Intake(
                profiles::look,
                bench,
                history,
                (asked, rules) -> clearance.clear(asked, past -> check.admit(() -> rules.apply(past))),
                clock);
        this.runner = new Runner(bench, runs, clock);
        this.labels = new Labels(
                runs,
                new LabelQueue(ledger, simulated),
                standings,
                bench.accessories().printer(),
                database.folder().labels());
        this.reports = new Reports(
                runs,
                Optional.of(standings),
                bench.accessories().reportPrinter(),
                database.folder().reports());
        this.people = new People(ledger, new Roster(ledger, simulated), simulated);
        this.decisions = new Decisions(
                ledger, simulated, standings, codes, bench.station().name());
        this.supervision = new Supervision(history, decisions);
    }

    public Bench bench() {
        return bench;
    }

    public Intake intake() {
        return intake;
    }

    public Runner runner() {
        return runner;
    }

    public RunStore runs() {
        return runs;
    }

    StoredHistory history() {
        return history;
    }

    public Labels labels() {
        return labels;
    }

    public Reports reports() {
        return reports;
    }

    public People people() {
        return people;
    }

    public Supervision supervision() {
        return supervision;
    }

    public Decisions decisions() {
        return decisions;
    }

    /** Over this station's events and the plant's. */
    public Standings standings() {
        return standings;
    }

    public Uplink uplink() {
        return uplink;
    }

    public Outbox outbox() {
        return outbox;
    }

    public ParkedMessages parked() {
        return new ParkedMessages(outbox, ledger, bench);
    }

    public Clock clock() {
        return ledger.clock();
    }

    public StorageHealth storage() {
        return storage;
    }

    /** Why the station's clock cannot be trusted, if it cannot. */
    public Optional<String> clockDoubt() {
        return clockCheck.doubt();
    }

    /** Lets testing go on by the clock as it stands. */
    public void confirmClock(SignIn by, String reason) {
        clockCheck.confirm(by.require(Right.DISPOSE), Supervision.reason(reason));
    }

    /** The folder of the store, reports, labels and log. */
    public Path dataFolder() {
        return database.folder().path();
    }

    /** Search and quality figures for this bench's kind of runs, real or simulated. Each query checks the sign-in again. */
    public Catalog catalog(SignIn by, boolean plantWide) {
        return new Catalog(
                new Source() {
                    @Override
                    public <T> T browse(Function<Handle, T> query) {
                        by.require(Right.REVIEW);
                        return source(plantWide).browse(query);
                    }
                },
                bench.simulated(),
                standings);
    }

    /**
     * Exports this bench's kind of runs in the {@link com.lumaline.reports.export.Format} that the file's name calls for,
     * records that, and returns how many there were. A file that cannot be written is an {@code InputException}.
     */
    public long export(SignIn by, boolean plantWide, RunFilter filter, Path file) {
        String actor = by.require(Right.EXPORT);
        long count = new Export(filter, List.of(bench.simulated()))
                .write(
                        source(plantWide),
                        plantWide ? Elsewhere.NOTHING : new Elsewhere(standings.plant(), uplink.plant()),
                        database.folder(),
                        file,
                        clock());
        ledger.add(
                Kind.EXPORTED,
                actor,
                String.valueOf(file.getFileName()),
                bench.simulated(),
                Map.of("runs", Long.toString(count), "filter", filter + (plantWide ? " in the plant" : "")));
        return count;
    }

    /** Whole runs, from this station or any other. For one task. */
    public Archive archive() {
        return new Archive(database, uplink.plant());
    }

    /** Absent if no run of this bench's kind has that id. */
    public Optional<LabelCheck> checkLabel(UUID run) {
        return archive()
                .find(run)
                .filter(record -> record.start().simulated() == bench.simulated() && Labels.getsLabel(record))
                .map(record -> LabelCheck.of(record, standings));
    }

    /** Writes a unit's dossier, records that, and returns what it lacks: nothing, unless the plant is away. */
    public String saveDossier(SignIn by, String serial, Path file) {
        String actor = by.require(Right.EXPORT);
        Dossier dossier = new Dossier(archive(), standings, serial);
        dossier.write(file, OffsetDateTime.now(clock()));
        ledger.add(
                Kind.EXPORTED,
                actor,
                String.valueOf(file.getFileName()),
                bench.simulated(),
                Map.of("filter", "the dossier of " + serial));
        return dossier.gaps();
    }

    /** Where there is no plant database, the store is all that there is of the plant. */
    private Source source(boolean plantWide) {
        return uplink.plant().filter(plant -> plantWide).orElse(database);
    }

    /**
     * Reads the whole line for a desk. It needs no sign-in, as a station's status bar needs none.
     *
     * @param statuses gives what each station last said of itself
     */
    public LineSurvey line(Supplier<Map<String, StationStatus.Heard>> statuses) {
        return new LineSurvey(
                source(true),
                bench.simulated(),
                standings,
                statuses,
                intake,
                outbox,
                () -> Shift.at(ZonedDateTime.now(clock()), bench.station().shifts()),
                clock());
    }

    /** The units that got their first verdict since the present shift began. */
    public RunStore.Tally shiftTally() {
        return runs.firstVerdicts(
                bench.station().shifts().startOf(ZonedDateTime.now(clock())).toInstant(), bench.simulated());
    }
}
