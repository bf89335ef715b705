package com.lumaline.records;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.attachments.AttachmentFiles;
import com.lumaline.records.attachments.Packed;
import com.lumaline.records.events.Standings;
import com.lumaline.run.Attachment;
import com.lumaline.run.Journal;
import com.lumaline.run.Plan;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** The runs of one station. */
public final class RunStore implements Journal {
    /** How many production tests gave each verdict. Runs without a verdict are not counted. */
    public record Tally(int passed, int failed) {}

    /** A product's verdicts from one plan, to be followed by further conditions and then {@link #NEWEST_FIRST}. */
    static final String OF_PRODUCT =
            "plan = ? AND model = ? AND firmware = ? AND simulated = ? AND " + RunRow.PRODUCTION_VERDICT;

    static final String NEWEST_FIRST =
            " ORDER BY plan DESC, model DESC, firmware DESC, simulated DESC, pos DESC LIMIT ?";

    private final Ledger ledger;
    private final Database database;

    /** Ends, as aborted, any run that was left unfinished. */
    public RunStore(Ledger ledger) {
        this.ledger = ledger;
        this.database = ledger.database();
        if (database.read(RunStore::unfinished).isPresent()) {
            ledger.write(this::abortUnfinished);
        }
    }

    /** Runs are made one at a time and each start ends the one before, so only the last can be unfinished. */
    private static Optional<RunStart> unfinished(Handle handle) {
        return Stream.of(false, true)
                .flatMap(simulated -> StoredEntry.last(handle, Kind.RUN_STARTED, simulated).stream())
                .max(Comparator.comparingLong(StoredEntry::position))
                .filter(last -> StoredEntry.last(
                                handle, Kind.RUN_UNKNOWN, last.entry().simulated())
                        .filter(closed -> closed.position() > last.position())
                        .isEmpty())
                .map(last -> RecordJson.read(last.entry().body(), RunStart.class))
                .filter(start -> StoredRuns.result(handle, start.id()).isEmpty());
    }

    /**
     * Closes the run that a restored store has left unfinished, and returns it. It may have gone on to a verdict that others
     * were told of, so it gets no result here.
     */
    public static Optional<RunStart> closeAsUnknown(Ledger ledger, String actor) {
        Optional<RunStart> open = ledger.database().read(RunStore::unfinished);
        open.ifPresent(run -> ledger.add(
                Kind.RUN_UNKNOWN,
                actor,
                run.serial(),
                run.simulated(),
                Map.of("run", run.id().toString(), "reason", "It was under way when the restored backup was made.")));
        return open;
    }

    private void abortUnfinished(Handle handle) {
        OffsetDateTime now = OffsetDateTime.now(ledger.clock()).truncatedTo(ChronoUnit.MILLIS);
        unfinished(handle).ifPresent(start -> addResult(handle, RunRecord.foundUnfinished(start, now), List.of()));
    }

    @Override
    public void begin(RunStart start) {
        database.makeRoom();
        ledger.write(handle -> {
            if (StoredRuns.result(handle, start.id()).isPresent()) {
                throw new IllegalStateException("Run " + start.id() + " has ended already");
            }
            abortUnfinished(handle);
            addStart(handle, start);
            if (!start.admitted().sampleFor().isEmpty()) {
                addDebt(handle, Kind.SAMPLE_SENT, start.admitted().sampleFor(), start);
            }
            if (start.certifying() && start.purpose().isProduction()) {
                addDebt(handle, Kind.CERTIFICATION_BEGUN, start.plan(), start);
            }
        });
    }

    /** With the start, so that the unit owes the plan even if this run never ends. */
    private void addDebt(Handle handle, Kind kind, String plan, RunStart start) {
        Map<String, String> details = new TreeMap<>(Map.of(
                "run",
                start.id().toString(),
                "plan",
                plan,
                "model",
                start.model(),
                "firmware",
                start.firmware(),
                "station",
                start.station()));
        ledger.append(handle, kind, start.operator(), start.serial(), start.simulated(), RecordJson.write(details));
    }

    /** A run has one result. A verdict is in the label queue by being stored, so no crash can come between the two. */
    @Override
    public RunRecord finish(RunRecord record, List<Attachment> attachments) {
        UUID id = record.start().id();
        // First, so that no stored record lacks them.
        List<Attachment> unlisted = file(record, attachments);
        ledger.write(handle -> {
            if (unfinished(handle).filter(start -> start.id().equals(id)).isEmpty()) {
                throw new IllegalStateException("Run " + id + " is not in progress");
            }
            addResult(handle, record, unlisted);
        });
        return find(id).orElseThrow();
    }

    /** Returns those that the record does not list, and that so could not be found by their hash. */
    private List<Attachment> file(RunRecord record, List<Attachment> attachments) {
        List<Attachment> unlisted = new ArrayList<>();
        for (Attachment attachment : attachments) {
            Packed packed = Packed.of(attachment);
            if (packed.sha256().equals(record.attachments().get(attachment.name()))) {
                new AttachmentFiles(database.folder()).add(packed);
            } else {
                unlisted.add(attachment);
            }
        }
        return unlisted;
    }

    void addStart(Handle handle, RunStart start) {
        ledger.append(
                handle,
                Kind.RUN_STARTED,
                start.operator(),
                start.id().toString(),
                start.simulated(),
                RecordJson.write(start));
    }

    long addResult(Handle handle, RunRecord record, List<Attachment> attachments) {
        RunStart start = record.start();
        long position = ledger.append(
                handle,
                Kind.RUN_FINISHED,
                start.operator(),
                start.id().toString(),
                start.simulated(),
                RecordJson.write(record));
        Ledger.attach(handle, position, attachments);
        RunRow.index(handle, position, record);
        return position;
    }

    @Override
    public Optional<RunStart.Certificate> certificate(Profile profile, Plan plan, boolean simulated) {
        return new Standings(database, simulated)
                .certificate(profile, plan)
                .earnedBy()
                .map(pass -> new RunStart.Certificate(pass.id(), plan.claim(profile), pass.at()));
    }

    @Override
    public Optional<RunRecord> lastVerdict() {
        return records("(outcome IN ('PASS', 'FAIL')) IS TRUE ORDER BY pos DESC LIMIT 1").stream()
                .findFirst();
    }

    public boolean running() {
        return database.read(RunStore::unfinished).isPresent();
    }

    public Optional<RunRecord> find(UUID id) {
        return database.read(handle -> StoredRuns.find(handle, id));
    }

    /** Every finished attempt on a unit, oldest first. */
    public List<RunRecord> history(String serial) {
        return records("serial = ? ORDER BY pos + 0", serial);
    }

    public Optional<Attachment> attachment(UUID id, String name) {
        return database.read(handle -> StoredRuns.attachment(handle, id, name));
    }

    public Tally tally(Instant since, boolean simulated) {
        return tally(since, simulated, RunRow.PRODUCTION_VERDICT);
    }

    /** The same without retests, as first-pass yield counts. */
    public Tally firstVerdicts(Instant since, boolean simulated) {
        return tally(since, simulated, RunRow.FIRST_VERDICT);
    }

    private Tally tally(Instant since, boolean simulated, String counted) {
        String counts = "SELECT COUNT(*) FILTER (WHERE outcome = 'PASS'), COUNT(*) FILTER (WHERE outcome = 'FAIL') "
                + "FROM run WHERE simulated = ? AND started_ms >= ? AND " + counted;
        return database.read(handle -> handle.select(counts, simulated, since.toEpochMilli())
                .map((row, context) -> new Tally(row.getInt(1), row.getInt(2)))
                .one());
    }

    private List<RunRecord> records(String condition, Object... arguments) {
        return database.read(handle -> RunRow.select(handle, condition, arguments).list().stream()
                .map(row -> StoredRuns.record(handle, row))
                .toList());
    }
}
