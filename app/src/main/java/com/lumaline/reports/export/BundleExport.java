package com.lumaline.reports.export;

import com.lumaline.input.InputException;
import com.lumaline.records.Disk;
import com.lumaline.records.Kind;
import com.lumaline.records.RecordJson;
import com.lumaline.records.RunRow;
import com.lumaline.records.Sha256;
import com.lumaline.records.Source;
import com.lumaline.records.StationKey;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.search.Archive;
import com.lumaline.records.search.RunFilter;
import com.lumaline.reports.RunPdf;
import com.lumaline.run.Attachment;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.Software;
import com.lumaline.stations.trace.Trace;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jdbi.v3.core.Handle;

/** The bundle for an auditor: each run's record, traces and PDF, the certificates that they cite, the event log, an index, and a signed list of them all. */
final class BundleExport {
    private static final int MOST_RUNS = 50_000;
    private static final Set<Kind> ABOUT_A_UNIT = Set.of(Kind.DISPOSED, Kind.RELEASED, Kind.HELD, Kind.REPRINTED);

    private final Handle handle;
    private final Export export;
    private final Elsewhere elsewhere;
    private final Archive archive;
    private final BundleIndex index = new BundleIndex();
    private final Set<RunStart.Certificate> cited = new LinkedHashSet<>();
    private final StationKey key;
    private final Map<String, String> digests = new TreeMap<>();

    BundleExport(Handle handle, Export export, Elsewhere elsewhere, StationKey key) {
        this.handle = handle;
        this.export = export;
        this.elsewhere = elsewhere;
        this.archive = new Archive(
                new Source() {
                    @Override
                    public <T> T browse(Function<Handle, T> query) {
                        return query.apply(handle);
                    }
                },
                elsewhere.plant());
        this.key = key;
    }

    long write(OutputStream out, OffsetDateTime now) throws IOException {
        // Testing may go on meanwhile. The bundle ends here.
        long end = StoredEntry.last(handle).map(StoredEntry::position).orElse(0L);
        List<RunRow> runs = new ArrayList<>();
        export.upTo(end).forEach(handle, row -> {
            runs.add(row);
            if (runs.size() > MOST_RUNS) {
                throw new InputException(
                        "The bundle",
                        "it can hold " + MOST_RUNS + " runs, and more were picked. Choose a shorter period.");
            }
        });
        boolean everything =
                export.filter().equals(RunFilter.ALL) && export.simulated().size() == 2;
        SortedSet<Long> events = (everything ? new TreeSet<>(positions("TRUE")) : eventsAbout(runs)).headSet(end + 1);
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            add(
                    zip,
                    "runs.csv",
                    file -> CsvExport.write(new RunTable(handle, export.upTo(end), elsewhere.told()), file));
            add(zip, Manifest.EVENTS, file -> {
                for (long position : events) {
                    StoredEntry event =
                            StoredEntry.select(handle, "pos = ?", position).get(0);
                    file.write(line(event));
                    index.addIfDecision(event);
                }
            });
            RunPdf pdf = new RunPdf(archive::attachment);
            export.upTo(end).forEach(handle, elsewhere.told(), (row, standing) -> {
                StoredEntry result = StoredRuns.result(handle, row);
                RunRecord record = addRun(zip, result, pdf);
                index.addRun(record, standing);
                cited.addAll(record.start().qualifiedBy());
            });
            addCertificates(zip, runs, pdf);
            add(
                    zip,
                    Manifest.INDEX,
                    file -> file.write(utf8(index.html(export.filter().toString(), now, key.identity()))));
            String manifest = RecordJson.writeIndented(new Manifest(
                    Manifest.FORMAT,
                    Software.version(),
                    now,
                    export.filter().toString(),
                    runs.size(),
                    everything || events.size() == end,
                    key.identity().key(),
                    digests));
            add(zip, Manifest.NAME, file -> file.write(utf8(manifest)));
            add(zip, Manifest.SIGNATURE, file -> file.write(utf8(key.sign(manifest))));
        }
        return runs.size();
    }

    /** The runs' own entries, what people did with those units, and what they did at the station in the period. */
    private SortedSet<Long> eventsAbout(List<RunRow> runs) {
        TreeSet<Long> events = new TreeSet<>(positions("kind = ?", Kind.CHAIN_OPENED.name()));
        for (RunRow run : runs) {
            events.addAll(positions("subject = ?", run.id().toString()));
            events.addAll(positions("subject = ? AND (simulated = ?) IS TRUE", run.serial(), run.simulated()));
        }
        for (boolean simulated : export.simulated()) {
            Stream.of(Kind.values())
                    .filter(kind -> kind.isHuman() && !ABOUT_A_UNIT.contains(kind))
                    .forEach(kind -> events.addAll(positions(
                            "kind = ? AND simulated = ? AND at_ms >= ? AND at_ms < ?",
                            kind.name(),
                            simulated,
                            export.filter().fromMillis(),
                            export.filter().untilMillis())));
        }
        return events;
    }

    private List<Long> positions(String condition, Object... arguments) {
        return handle.select("SELECT pos FROM entry WHERE " + condition, arguments)
                .mapTo(Long.class)
                .list();
    }

    /** Those that are not among the runs picked have an event log of their own, since another station may have earned them. */
    private void addCertificates(ZipOutputStream zip, List<RunRow> runs, RunPdf pdf) throws IOException {
        Set<UUID> picked = runs.stream().map(RunRow::id).collect(Collectors.toSet());
        Map<String, StoredEntry> entries = new LinkedHashMap<>();
        for (RunStart.Certificate certificate : cited) {
            List<StoredEntry> own =
                    archive.first(store -> entriesOf(store, certificate.run())).orElse(List.of());
            Optional<StoredEntry> result = own.stream()
                    .filter(stored -> stored.entry().is(Kind.RUN_FINISHED))
                    .findFirst();
            index.addCertificate(
                    certificate, result.map(stored -> StoredRuns.record(stored).start()));
            if (result.isPresent() && picked.add(certificate.run())) {
                own.forEach(stored -> entries.put(stored.entry().hash(), stored));
                addRun(zip, result.get(), pdf);
            }
        }
        if (!entries.isEmpty()) {
            add(zip, Manifest.CERTIFICATES, file -> {
                for (StoredEntry stored : entries.values().stream()
                        .sorted(Comparator.comparingLong(each -> each.entry().seq()))
                        .toList()) {
                    file.write(line(stored));
                }
            });
        }
    }

    /** A run's start and result, and the opening of their chain, which holds the key. */
    private static Optional<List<StoredEntry>> entriesOf(Handle store, UUID run) {
        return StoredRuns.result(store, run)
                .map(result -> Stream.of(
                                StoredEntry.openings(store).stream()
                                        .filter(opening -> opening.entry()
                                                .chain()
                                                .equals(result.entry().chain())),
                                StoredEntry.select(
                                        store, "subject = ? AND kind = ?", run.toString(), Kind.RUN_STARTED.name())
                                        .stream(),
                                Stream.of(result))
                        .flatMap(part -> part)
                        .toList());
    }

    private static byte[] line(StoredEntry stored) {
        return utf8(RecordJson.write(stored.entry()) + "\n");
    }

    private RunRecord addRun(ZipOutputStream zip, StoredEntry result, RunPdf pdf) throws IOException {
        RunRecord record = StoredRuns.record(result);
        RunStart run = record.start();
        add(
                zip,
                Manifest.pathOf(run, "record.json"),
                file -> file.write(utf8(result.entry().body())));
        add(zip, Manifest.pathOf(run, "report.pdf"), file -> file.write(pdf.of(record)));
        for (String name : record.attachments().keySet()) {
            Optional<Attachment> attachment = archive.attachment(run.id(), name);
            if (attachment.isPresent()) {
                add(
                        zip,
                        Manifest.pathOf(run, name),
                        file -> file.write(attachment.get().content()));
                if (name.endsWith(Attachment.TRACE)) {
                    add(
                            zip,
                            Manifest.pathOf(run, name + ".csv"),
                            file -> asText(attachment.get().trace(), file));
                }
            }
        }
        return record;
    }

    private static void asText(Trace trace, OutputStream file) throws IOException {
        file.write(utf8("time_s,level\n"));
        for (int sample = 0; sample < trace.levels().length; sample++) {
            file.write(utf8(sample / trace.rateHz() + "," + trace.levels()[sample] + "\n"));
        }
    }

    private void add(ZipOutputStream zip, String name, Disk.Content content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        MessageDigest digest = Sha256.start();
        OutputStream file = new BufferedOutputStream(new DigestOutputStream(zip, digest));
        content.writeTo(file);
        file.flush();
        digests.put(name, Sha256.finish(digest));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
