package com.lumaline.records.search;

import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredRuns;
import com.lumaline.run.Attachment;
import com.lumaline.run.RunRecord;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Whole runs from a station's store and from the plant. What a plant that is away would have had is simply not found. */
public final class Archive {
    private final Source own;
    private Optional<Source> plant;

    /** For one task, since a plant that has not answered is not asked again. */
    public Archive(Source own, Optional<Source> plant) {
        this.own = own;
        this.plant = plant;
    }

    /** The answer of the first store that has one. */
    public <T> Optional<T> first(Function<Handle, Optional<T>> query) {
        Optional<T> here = own.browse(query);
        if (here.isPresent()) {
            return here;
        }
        try {
            return plant.flatMap(other -> other.browse(query));
        } catch (StoreException e) {
            plant = Optional.empty();
            return Optional.empty();
        }
    }

    public Optional<RunRecord> find(UUID run) {
        return first(handle -> StoredRuns.find(handle, run));
    }

    public Optional<Attachment> attachment(UUID run, String name) {
        return first(handle -> StoredRuns.attachment(handle, run, name));
    }
}
