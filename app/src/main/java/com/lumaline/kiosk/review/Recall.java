package com.lumaline.kiosk.review;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.records.RunRow;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.RunFilter;
import com.lumaline.run.plans.Plans;
import java.util.List;

/** Puts on hold, in one act, the units that an instrument passed. */
record Recall(Office office, RunFilter runs, Runnable back) {
    /** Holding takes about a millisecond a unit, and no test can be stored meanwhile. */
    private static final int MOST_PASSES = 50_000;

    private static final int UNITS_NAMED = 8;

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

    private static CharSequence named(List<String> serials) {
        String first = String.join(", ", serials.subList(0, Math.min(serials.size(), UNITS_NAMED)));
        return serials.size() > UNITS_NAMED ? say("review.and-others", first, serials.size() - UNITS_NAMED) : first;
    }

    private void ask(Found found) {
        Catalog catalog = office.catalog();
        if (found.serials.isEmpty()) {
            back.run();
            office.pane().warn(say("review.no-unit-is-left"));
            return;
        }
        office.pane()
                .confirm(
                        say("review.units-to-put", found.serials.size()),
                        Wording.joined(
                                "\n",
                                named(found.serials),
                                say("review.each-rests-on-pass"),
                                office.hasPlant() && !office.plantWide() ? say("review.only-this-station") : "",
                                found.certifications == 0
                                        ? ""
                                        : say("review.certifications-among-passes", found.certifications)),
                        say("review.hold-them-all"),
                        () -> office.withReason(
                                say("review.why-are-they"),
                                (by, reason) -> {
                                    // More may have passed while the question was open.
                                    List<String> serials =
                                            office.station().decisions().restingOn(catalog.passes(runs, MOST_PASSES));
                                    office.station().decisions().holdAll(by, serials, reason);
                                    return say("review.units-put-on-hold", serials.size());
                                },
                                back),
                        back);
    }
}
