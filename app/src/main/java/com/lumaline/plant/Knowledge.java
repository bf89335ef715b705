package com.lumaline.plant;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.search.Catalog;
import com.lumaline.records.search.Timeline;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.plans.Plans;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/** What one store has about the unit of an order and about its product's certificates, in no order. */
record Knowledge(List<Timeline.Event<?>> unit, List<Timeline.Event<RunRow>> product) {
    /**
     * The latest verdict is among those that came last, unless a station has just sent its whole history. Then it is among
     * those with the latest dates.
     */
    private static final List<String> ORDERS = List.of("pos + 0", "started_ms");

    private static final int CANDIDATES = 10;

    static Knowledge of(Handle store, Order order, boolean simulated) {
        Profile profile = order.profile();
        String verdicts = "plan = ? AND model = ? AND firmware = ? AND (claim = ? AND simulated = ?) IS TRUE AND "
                + RunRow.PRODUCTION_VERDICT + " ORDER BY ";
        Map<Long, RunRow> latest = new LinkedHashMap<>();
        for (Plan plan : Plans.LINE.qualifiers(profile)) {
            for (String by : ORDERS) {
                RunRow.select(
                                store,
                                verdicts + by + " DESC LIMIT " + CANDIDATES,
                                plan.name(),
                                profile.model(),
                                profile.firmware(),
                                plan.claim(profile),
                                simulated)
                        .forEach(row -> latest.put(row.position(), row));
            }
        }
        return new Knowledge(
                Catalog.events(store, order.serial(), simulated),
                Timeline.place(store, latest.values(), RunRow::position));
    }

    /**
     * Merges a station's own knowledge with the plant's.
     *
     * @param plantAhead how far the plant's clock is ahead of the station's
     */
    PlantHistory.Facts with(Knowledge plant, Instant plantNow, Duration plantAhead) {
        return new PlantHistory.Facts(
                merged(unit, plant.unit, plantNow, plantAhead), merged(product, plant.product, plantNow, plantAhead));
    }

    /** The station's own events keep their order. Each has the time that the plant gave it, or would give it now. */
    private static <T> List<T> merged(
            List<? extends Timeline.Event<? extends T>> own,
            List<? extends Timeline.Event<? extends T>> plant,
            Instant plantNow,
            Duration plantAhead) {
        Map<String, Timeline.Event<? extends T>> elsewhere = new LinkedHashMap<>();
        plant.forEach(event -> elsewhere.put(event.hash(), event));
        List<Timeline.Event<? extends T>> all = new ArrayList<>();
        for (Timeline.Event<? extends T> event : own) {
            all.add(event.at(Optional.ofNullable(elsewhere.remove(event.hash()))
                    .map(sent -> sent.millis())
                    .orElseGet(() -> ifSentNow(event, plantNow.toEpochMilli(), plantAhead))));
        }
        all.addAll(elsewhere.values());
        return Timeline.inOrder(all);
    }

    /** As {@link PlantSchema} works it out. */
    private static long ifSentNow(Timeline.Event<?> event, long nowMillis, Duration plantAhead) {
        long millis = event.millis() + plantAhead.toMillis();
        boolean forTheUnit = event.value() instanceof RunRow run
                ? run.outcome() == Outcome.PASS
                : event.value() instanceof Act act && act.kind() == Kind.RELEASED;
        return forTheUnit && millis > nowMillis + PlantSchema.DATE_SLACK_MILLIS ? 0 : Math.min(millis, nowMillis);
    }
}
