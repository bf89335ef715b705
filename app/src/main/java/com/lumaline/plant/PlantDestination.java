package com.lumaline.plant;

import com.lumaline.plant.PlantIntake.Parcel;
import com.lumaline.records.Kind;
import com.lumaline.records.Source;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.attachments.Packed;
import com.lumaline.run.RunRecord;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** Sends the whole ledger to the plant database, with waveforms and photographs but without anyone's credentials. */
record PlantDestination(PlantDatabase plant, Clock clock) implements Destination {
    private static final int MOST_ENTRIES = 300;
    private static final long ENOUGH_BYTES = 8L << 20;

    @Override
    public String name() {
        return "plant";
    }

    @Override
    public long waiting(Handle store, long position) {
        return store.select("SELECT COUNT(*) FROM run WHERE pos > ?", position)
                .mapTo(Long.class)
                .one();
    }

    @Override
    public Bookmark sendNext(Source store, Bookmark from, long upTo) {
        List<StoredEntry> page = store.browse(handle -> StoredEntry.select(
                handle, "pos > ? AND pos <= ? ORDER BY pos LIMIT " + MOST_ENTRIES, from.position(), upTo));
        List<Parcel> parcels = store.browse(handle -> pack(handle, page));
        if (parcels.isEmpty()) {
            return from.position() == 0 || holds(from) ? from : Bookmark.START;
        }
        if (plant.write(handle -> new PlantIntake(handle, clock).take(parcels))) {
            return from.after(page.get(parcels.size() - 1));
        }
        if (from.position() == 0) {
            throw NotDelivered.yet("This station's ledger has a gap. Run lumaline verify.");
        }
        // The plant has lost what it was sent, as after a restore from its own backup.
        return Bookmark.START;
    }

    @Override
    public String reach() {
        return plant.browse(handle -> {
            int version = PlantSchema.versionOf(handle);
            return "PostgreSQL "
                    + handle.select("SHOW server_version").mapTo(String.class).one()
                    + (version == 0 ? ", with no tables yet" : ", tables of version " + version)
                    + (version > 0 && version < PlantSchema.VERSION ? ", which need upgrading" : "");
        });
    }

    private boolean holds(Bookmark sent) {
        return plant.write(
                handle -> handle.select("SELECT 1 FROM entry WHERE chain = ? AND seq = ?", sent.chain(), sent.seq())
                        .mapTo(Integer.class)
                        .findOne()
                        .isPresent());
    }

    private static List<Parcel> pack(Handle handle, List<StoredEntry> page) {
        List<Parcel> parcels = new ArrayList<>();
        long bytes = 0;
        for (StoredEntry stored : page) {
            Optional<RunRecord> record = Optional.of(stored)
                    .filter(each -> each.entry().is(Kind.RUN_FINISHED))
                    .map(StoredRuns::record);
            List<Packed> attachments = record.map(
                            each -> StoredRuns.packed(handle, stored.position(), each.attachments())
                                    .toList())
                    .orElse(List.of());
            parcels.add(new Parcel(stored.entry(), stored.atMillis(), record, attachments));
            bytes += attachments.stream()
                    .mapToLong(attachment -> attachment.bytes().length)
                    .sum();
            if (bytes > ENOUGH_BYTES) {
                break;
            }
        }
        return parcels;
    }
}
