package com.lumaline.reports.export;

import com.lumaline.run.RunStart;
import java.time.OffsetDateTime;
import java.util.Map;

/**
 * The list of a bundle's files. The station signs its exact text.
 *
 * @param key the station's public key
 * @param wholeLedger whether the event log has every entry of the store, rather than those about the chosen runs
 * @param files the SHA-256 of each file but the manifest and its signature
 */
record Manifest(
        int format,
        String software,
        OffsetDateTime createdAt,
        String selection,
        long runs,
        boolean wholeLedger,
        String key,
        Map<String, String> files) {
    static final int FORMAT = 1;
    static final String NAME = "manifest.json";
    static final String SIGNATURE = "manifest.sig";
    static final String EVENTS = "events.jsonl";
    static final String CERTIFICATES = "certificates.jsonl";
    static final String INDEX = "index.html";

    /** Where one of a run's files is, under a name that is safe whatever the serial holds. */
    static String pathOf(RunStart run, String name) {
        return "runs/" + run.serial().replaceAll("[^A-Za-z0-9-]+", "_") + "_" + run.id() + "/"
                + name.replaceAll("[^A-Za-z0-9.-]+", "_");
    }
}
