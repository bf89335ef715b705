package com.lumaline.records;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.lumaline.run.Admitted;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Limit;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The checks of a run with their limits, but not their values. Many runs share one.
 *
 * @param setting absent for a record of an earlier release, whose layout thus keeps its id
 */
public record Layout(
        List<Column> checks,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RunSetting setting) {
    public Layout(List<Column> checks) {
        this(checks, null);
    }

    /** A check; the limit is absent where it has no number. */
    public record Column(String id, String title, @Nullable Limit limit) {}

    public static Layout of(RunRecord record) {
        return new Layout(
                record.checks().stream()
                        .map(check -> new Column(check.id(), check.requirement().title(), check.limit()))
                        .toList(),
                hasSetting(record) ? RunSetting.of(record) : null);
    }

    static boolean hasSetting(RunRecord record) {
        return !record.start().admitted().equals(Admitted.UNKNOWN);
    }

    /** Every layout in a store, by its id. */
    public static Map<Long, Layout> all(Handle handle) {
        Map<Long, Layout> all = new LinkedHashMap<>();
        handle.select("SELECT id, checks FROM layout ORDER BY id")
                .map((row, context) -> Map.entry(row.getLong(1), RecordJson.read(row.getString(2), Layout.class)))
                .forEach(found -> all.put(found.getKey(), found.getValue()));
        return all;
    }

    public static Layout read(Handle handle, long id) {
        return handle.select("SELECT checks FROM layout WHERE id = ?", id)
                .mapTo(String.class)
                .findOne()
                .map(json -> RecordJson.read(json, Layout.class))
                .orElseThrow(() -> StoreException.damaged(
                        "A list of checks is missing. Check the store with: lumaline verify", null));
    }

    public long id() {
        return HexFormat.fromHexDigitsToLong(Sha256.of(RecordJson.write(this).getBytes(StandardCharsets.UTF_8)), 0, 15);
    }

    /** The checks that a row's figures belong to, in the same order. */
    public List<Column> measured() {
        return checks.stream().filter(check -> check.limit() != null).toList();
    }
}
