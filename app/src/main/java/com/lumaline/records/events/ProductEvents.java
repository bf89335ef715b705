package com.lumaline.records.events;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.input.InputException;
import com.lumaline.records.Dialect;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoreException;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.search.Timeline;
import com.lumaline.run.Admitted;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Plans;
import com.lumaline.standing.Basis;
import com.lumaline.standing.CertificateStanding;
import com.lumaline.standing.ProductEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterable;
import org.slf4j.LoggerFactory;

/** Reads those events of a product that can decide its certificate: the first and the latest passes, the last misses, and the decisions. */
final class ProductEvents {
    /** The last decides the certificate. The earlier ones tell since when a station in an outage has been without it. */
    private static final int MISSES_LOOKED_AT = 20;

    private static final int MOST_REMEMBERED = 5000;

    private static final String OF_PRODUCT = "plan = ? AND model = ? AND firmware = ? AND simulated = ?";

    private static final String VERDICTS =
            OF_PRODUCT + " AND (claim = ? AND outcome = ? AND " + RunRow.PRODUCTION + ") IS TRUE ORDER BY ";

    /** H2 walks its index only if the sort names all of it. */
    private static final List<String> STORE_ORDER =
            List.of("plan %1$s, model %1$s, firmware %1$s, simulated %1$s, pos %1$s");

    /** The latest is among those that came last, unless a station has just sent its whole history. Then its date tells. */
    private static final List<String> PLANT_ORDERS = List.of("pos + 0 %s", "started_ms %s");

    /** What only a run's start can tell. It never changes. */
    private record Start(String basis, boolean byEarlierRelease) {}

    /** @param newest the position of the product's last run at the time */
    private record Read(long newest, List<RunRow> verdicts) {}

    private final Map<List<Object>, Read> lastRead = new ConcurrentHashMap<>();
    private final Map<UUID, Start> starts = new ConcurrentHashMap<>();

    Map<Product, List<Timeline.Event<ProductEvent>>> read(Handle handle, List<Product> products, boolean simulated) {
        List<Found<Product, ProductEvent>> found = new ArrayList<>();
        for (Product product : products) {
            (Dialect.of(handle).entryMillis().isPresent()
                            ? verdicts(handle, product, simulated)
                            : ownVerdicts(handle, product, simulated))
                    .forEach(run -> found.add(Found.of(product, of(handle, run), run)));
            decisions(handle, product, simulated).forEach(found::add);
        }
        return Found.placed(handle, found);
    }

    /** Looking for a miss walks all of a product's certifications. A station's store only grows, so that is done once for each new one. */
    private List<RunRow> ownVerdicts(Handle handle, Product product, boolean simulated) {
        long newest = handle.select(
                        "SELECT pos FROM run WHERE " + OF_PRODUCT + " ORDER BY "
                                + STORE_ORDER.get(0).formatted("DESC") + " LIMIT 1",
                        product.plan(),
                        product.model(),
                        product.firmware(),
                        simulated)
                .mapTo(Long.class)
                .findOne()
                .orElse(0L);
        return lastRead.compute(
                        List.of(product, simulated),
                        (key, before) -> before != null && before.newest == newest
                                ? before
                                : new Read(newest, verdicts(handle, product, simulated)))
                .verdicts;
    }

    private static List<RunRow> verdicts(Handle handle, Product product, boolean simulated) {
        Map<Long, RunRow> runs = new TreeMap<>();
        for (String order : Dialect.of(handle).entryMillis().isPresent() ? PLANT_ORDERS : STORE_ORDER) {
            BiFunction<Outcome, String, ResultIterable<RunRow>> verdicts = (outcome, ending) -> RunRow.select(
                    handle,
                    VERDICTS + ending,
                    product.plan(),
                    product.model(),
                    product.firmware(),
                    simulated,
                    product.claim(),
                    outcome.name());
            String newest = order.formatted("DESC");
            verdicts.apply(Outcome.PASS, newest + " LIMIT " + CertificateStanding.PASSES_LOOKED_AT)
                    .forEach(run -> runs.put(run.position(), run));
            if (runs.size() >= CertificateStanding.PASSES_LOOKED_AT) {
                verdicts.apply(Outcome.PASS, order.formatted("ASC") + " LIMIT 1")
                        .forEach(run -> runs.put(run.position(), run));
            }
            verdicts.apply(Outcome.FAIL, newest)
                    .useStream(failures -> failures.filter(ProductEvents::isMiss)
                            .limit(MISSES_LOOKED_AT)
                            .forEach(run -> runs.put(run.position(), run)));
        }
        return List.copyOf(runs.values());
    }

    private static boolean isMiss(RunRow run) {
        return ProductEvent.isMiss(
                run.plan(),
                run.failed().isEmpty() ? List.of() : List.of(run.failed().split(" ")));
    }

    private static Stream<Found<Product, ProductEvent>> decisions(Handle handle, Product product, boolean simulated) {
        return StoredEntry.select(
                        handle,
                        "subject = ? AND kind = ? AND simulated = ?",
                        product.subject(),
                        Kind.CERTIFICATE_REOPENED.name(),
                        simulated)
                .stream()
                .filter(stored -> Product.reopenedBy(stored.act()).equals(product))
                .map(stored -> Found.of(
                        product,
                        new ProductEvent(
                                ProductEvent.Type.REOPENED,
                                stored.entry().id(),
                                "",
                                stored.act().at(),
                                stored.act().detail("station"),
                                "",
                                false),
                        stored));
    }

    private ProductEvent of(Handle handle, RunRow run) {
        if (starts.size() > MOST_REMEMBERED) {
            starts.clear();
        }
        Start start = starts.get(run.id());
        if (start == null) {
            start = start(handle, run);
            starts.put(run.id(), start);
        }
        return new ProductEvent(
                run.outcome() == Outcome.PASS ? ProductEvent.Type.PASSED : ProductEvent.Type.MISSED,
                run.id(),
                run.serial(),
                run.startedAt(),
                run.station(),
                start.basis,
                start.byEarlierRelease);
    }

    /** A pass whose record or profile cannot be read has a basis that no profile has. */
    private static Start start(Handle handle, RunRow run) {
        try {
            RunRecord record = StoredRuns.record(handle, run);
            String basis = Plans.named(run.plan())
                    .map(plan -> basis(record.start().profile().parse(), plan))
                    .orElse("");
            return new Start(basis, record.start().admitted().equals(Admitted.UNKNOWN));
        } catch (StoreException | InputException e) {
            LoggerFactory.getLogger(ProductEvents.class).warn("Run {} is no certificate: {}", run.id(), e.getMessage());
            return new Start("", false);
        }
    }

    static String basis(Profile profile, Plan plan) {
        return Basis.of(profile, plan.name(), plan.specifications(profile));
    }
}
