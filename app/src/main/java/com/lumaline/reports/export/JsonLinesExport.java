package com.lumaline.reports.export;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.lumaline.records.RecordJson;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.events.PlantKnowledge;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jdbi.v3.core.Handle;

/** A line for each run: the keys that one filters by, and the whole record with its readings under {@code record}. */
final class JsonLinesExport {
    private JsonLinesExport() {}

    static long write(Handle handle, Export export, PlantKnowledge plant, OutputStream out) {
        return export.forEach(handle, plant, (row, standing) -> {
            StoredEntry stored = StoredRuns.result(handle, row);
            RunRecord record = StoredRuns.record(stored);
            RunStart run = record.start();
            ObjectNode line = JsonNodeFactory.instance
                    .objectNode()
                    .put("serial", run.serial())
                    .put("outcome", record.outcome().name())
                    .put("started_at", RunTable.time(run.startedAt()))
                    .put("model", run.model())
                    .put("firmware", run.firmware())
                    .put("plan", run.plan())
                    .put("purpose", run.purpose().name())
                    .put("station", run.station())
                    .put("operator", run.operator())
                    .put("simulated", run.simulated())
                    .put("reason", record.reason())
                    .put("id", run.id().toString())
                    .put("profile_revision", run.admitted().profileRevision())
                    .put("standing", standing.name())
                    .putRawValue("record", new RawValue(stored.entry().body()));
            out.write((RecordJson.write(line) + "\n").getBytes(StandardCharsets.UTF_8));
        });
    }
}
