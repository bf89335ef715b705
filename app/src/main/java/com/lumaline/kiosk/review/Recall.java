package com.lumaline.kiosk.review;

import com.lumaline.kiosk.office.Office;
import com.lumaline.records.RunRow;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.plans.Plans;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts on hold, in one act, the units that an instrument passed. */
record Recall(Office office, RunFilter runs, Runnable back) {
    /** Holding takes about a millisecond a unit, and no test can be stored meanwhile. */
    private static final int MOST_PASSES = 50_000;

    private record Found(List<String> serials, long certifications) {}

    void begin() {
        Catalog catalog = office.catalog();
        office.pane()
                .load(
                        () -> {
                            List<RunRow> passes = catalog.passes(runs, MOST_PASSES);
                            return new Found(
                                    office.station().decisions().restingOn(passes),
                                    passes.stream()
                                            .filter(run -> !run.plan().equals(Plans.LINE.name()))
                                            .count());
                        },
                        this::ask);
    }

    private void ask(Found found) {
        if (found.serials.isEmpty()) {
            back.run();
            office.pane().warn("No unit is left to hold.");
            return;
        }
        office.pane()
                .confirm(
                        "Units to put on hold: " + found.serials.size(),
                        Stream.of(
                                        "Each rests on a pass that this search finds. No station tests it or prints its PASS label until a supervisor decides about it.",
                                        office.hasPlant() && !office.plantWide()
                                                ? "Only this station's runs were searched. Switch to the plant for the others."
                                                : "",
                                        found.certifications == 0
                                                ? ""
                                                : "Certifications among the passes: " + found.certifications
                                                        + ". Holding their units withdraws no certificate.")
                                .filter(line -> !line.isEmpty())
                                .collect(Collectors.joining("\n")),
                        "Hold them all",
                        () -> office.withReason(
                                "Why are they held?",
                                (by, reason) -> {
                                    office.station().decisions().holdAll(by, found.serials, reason);
                                    return "Units put on hold: " + found.serials.size();
                                },
                                back),
                        back);
    }
}
