package com.lumaline.reports.export;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.lumaline.input.InputException;
import com.lumaline.records.Entry;
import com.lumaline.records.Kind;
import com.lumaline.records.RecordJson;
import com.lumaline.records.Sha256;
import com.lumaline.records.StationIdentity;
import com.lumaline.records.StoreException;
import com.lumaline.records.audit.Audit;
import com.lumaline.records.audit.EntryCheck;
import com.lumaline.run.RunRecord;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a bundle by itself: its signature, its files, its event log, and each run's verdict. It unpacks nothing. */
public final class BundleCheck {
    private static final int LARGEST_MANIFEST_BYTES = 128 << 20;
    private static final int LARGEST_SIGNATURE_BYTES = 1024;

    private final ZipFile zip;
    private final Audit audit;

    private BundleCheck(ZipFile zip, Audit audit) {
        this.zip = zip;
        this.audit = audit;
    }

    public static Audit of(Path file) {
        Audit audit = new Audit();
        try (InputStream start = Files.newInputStream(file)) {
            if (!Arrays.equals(start.readNBytes(2), new byte[] {'P', 'K'})) {
                throw new InputException(
                        file.toString(), "this is not a ZIP file. Only a bundle, a backup or a store can be verified.");
            }
            try (ZipFile zip = new ZipFile(file.toFile())) {
                new BundleCheck(zip, audit).check();
            }
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            audit.problem("The ZIP file is damaged or cut short (" + e.getMessage() + ").");
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
        return audit;
    }

    private void check() throws IOException {
        Optional<String> text = text(Manifest.NAME, LARGEST_MANIFEST_BYTES);
        Optional<Manifest> manifest = text.flatMap(this::parse);
        if (manifest.isEmpty()) {
            return;
        }
        StationIdentity signer = new StationIdentity(manifest.get().key());
        audit.vouchedForBy(signer);
        text(Manifest.SIGNATURE, LARGEST_SIGNATURE_BYTES)
                .filter(signature -> !signer.signed(text.orElseThrow(), signature))
                .ifPresent(signature -> audit.problem(
                        Manifest.NAME + " or " + Manifest.SIGNATURE + " was changed: the signature does not fit."));
        files(manifest.get());
        if (zip.getEntry(Manifest.EVENTS) != null) {
            events(manifest.get(), signer);
        }
        if (zip.getEntry(Manifest.CERTIFICATES) != null) {
            certificates(manifest.get());
        }
        audit.note("The bundle was made at " + manifest.get().createdAt() + ", of "
                + manifest.get().selection() + ".");
        if (!manifest.get().wholeLedger()) {
            audit.note("Its event log is a selection, so it cannot show that the store has no other entries.");
        }
    }

    private Optional<String> text(String name, int mostBytes) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            audit.problem(name + " is missing.");
            return Optional.empty();
        }
        try (InputStream content = zip.getInputStream(entry)) {
            return Optional.of(new String(content.readNBytes(mostBytes), StandardCharsets.UTF_8));
        }
    }

    private Optional<Manifest> parse(String text) {
        try {
            if (RecordJson.read(text, JsonNode.class).path("format").asInt() > Manifest.FORMAT) {
                audit.problem(Manifest.NAME + " was changed, or is from a later release of Lumaline.");
                return Optional.empty();
            }
            return Optional.of(RecordJson.readWhole(text, Manifest.class));
        } catch (StoreException e) {
            audit.problem(Manifest.NAME + " was changed: it cannot be read.");
            return Optional.empty();
        }
    }

    private void files(Manifest manifest) {
        Set<String> seen = new HashSet<>();
        zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> {
            String name = entry.getName();
            String listed = manifest.files().get(name);
            if (!seen.add(name)) {
                audit.problem(name + " is in the bundle twice.");
            } else if (listed != null && !hasDigest(entry, listed)) {
                audit.problem(name + " was changed.");
            } else if (listed == null && !name.equals(Manifest.NAME) && !name.equals(Manifest.SIGNATURE)) {
                audit.problem(name + " was added: the manifest does not list it.");
            }
        });
        manifest.files().keySet().stream()
                .filter(name -> !seen.contains(name))
                .forEach(name -> audit.problem(name + " is missing."));
    }

    private boolean hasDigest(ZipEntry entry, String digest) {
        try (InputStream content = zip.getInputStream(entry)) {
            return Sha256.of(content).equals(digest);
        } catch (IOException e) {
            return false;
        }
    }

    private void events(Manifest manifest, StationIdentity signer) throws IOException {
        // A plant's bundle can hold a chain that a restored station left in the middle.
        Set<String> hashes = new HashSet<>();
        EntryCheck entries = new EntryCheck(audit, manifest.wholeLedger(), hashes::contains);
        try (MappingIterator<Entry> lines =
                RecordJson.readLines(zip.getInputStream(zip.getEntry(Manifest.EVENTS)), Entry.class)) {
            while (lines.hasNextValue()) {
                Entry entry = lines.nextValue();
                hashes.add(entry.hash());
                if (entries.accept(entry) && entry.is(Kind.RUN_FINISHED)) {
                    entries.judge(entry).ifPresent(record -> runFiles(manifest, entry, record));
                }
            }
        } catch (JsonProcessingException | StoreException e) {
            audit.problem(Manifest.EVENTS + " cannot be read after its line " + audit.entries() + ".");
        }
        if (audit.intact() && audit.runs() != manifest.runs()) {
            audit.problem(
                    "The manifest counts " + manifest.runs() + " runs, and the event log has " + audit.runs() + ".");
        }
        if (!entries.knows(signer)) {
            audit.problem(Manifest.NAME + " is signed with a key that signed none of the events.");
        }
    }

    /** They are not the bundle's own runs, so neither they nor their keys are counted with those. */
    private void certificates(Manifest manifest) throws IOException {
        Audit cited = new Audit();
        EntryCheck entries = new EntryCheck(cited, false);
        try (MappingIterator<Entry> lines =
                RecordJson.readLines(zip.getInputStream(zip.getEntry(Manifest.CERTIFICATES)), Entry.class)) {
            while (lines.hasNextValue()) {
                Entry entry = lines.nextValue();
                if (entries.accept(entry) && entry.is(Kind.RUN_FINISHED)) {
                    entries.judge(entry).ifPresent(record -> runFiles(manifest, entry, record));
                }
            }
        } catch (JsonProcessingException | StoreException e) {
            audit.problem(Manifest.CERTIFICATES + " cannot be read after its line " + cited.entries() + ".");
        }
        cited.problems().forEach(audit::problem);
        cited.judgedOtherwise().forEach(audit::note);
        audit.note("Further certificates that its runs cite: " + cited.runs() + ", signed with "
                + String.join(" and ", cited.keys()) + ".");
    }

    /** The files match the manifest; this ties the manifest to what was recorded at the time of the run. */
    private void runFiles(Manifest manifest, Entry result, RunRecord record) {
        Map<String, String> recorded = new TreeMap<>(record.attachments());
        recorded.put("record.json", Sha256.of(result.body().getBytes(StandardCharsets.UTF_8)));
        recorded.forEach((name, digest) -> {
            String path = Manifest.pathOf(record.start(), name);
            if (!digest.equals(manifest.files().get(path))) {
                audit.problem(path + " is missing, or is not what was recorded with the run.");
            }
        });
    }
}
