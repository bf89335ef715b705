package com.lumaline.plant;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Kind;
import com.lumaline.records.LabelQueue;
import com.lumaline.records.Ledger;
import com.lumaline.records.RunRow;
import com.lumaline.records.Source;
import com.lumaline.records.StoredEntry;
import com.lumaline.records.StoredRuns;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.search.Timeline;
import com.lumaline.run.Admitted;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.plans.Plans;
import com.lumaline.standing.Conflicts;
import com.lumaline.standing.ProductEvent;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/**
 * Holds a station's own passes against what the plant has told since. Only records that say what their station knew are
 * looked at, so an upgrade raises nothing about units that left long ago.
 */
record ConflictFinder(Source store, boolean simulated, Function<Question, Known> asking) {
    /** Over a day's output of one station. */
    private static final int MOST_PASSES = 10_000;

    List<PlantMemory.Conflict> ofUnit(Known known, String serial) {
        UnitStanding now = known.unit(serial);
        List<PlantMemory.Conflict> found = new ArrayList<>();
        for (Timeline.Event<UnitEvent> own : known.own().of(serial)) {
            UnitEvent pass = own.value();
            if (pass.type() == UnitEvent.Type.PASSED
                    && now.before(pass.id()).state().bars()) {
                shipped(pass.id())
                        .flatMap(run -> Conflicts.withUnit(
                                        now, pass, run.profile().parse().rules())
                                .map(why -> conflict(run, why)))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    /** For each product of this station that shares a certificate with one that has had a miss. */
    List<PlantMemory.Conflict> ofProduct(Product missed) {
        List<PlantMemory.Conflict> found = new ArrayList<>();
        for (Profile profile : store.browse(this::latestProfiles)) {
            Plans.LINE.qualifiers(profile).stream()
                    .filter(plan -> Product.sharing(profile, plan).contains(missed))
                    .forEach(
                            plan -> found.addAll(ofProduct(Product.of(profile, plan), Product.sharing(profile, plan))));
        }
        return found;
    }

    /** That of each product's last line test here. */
    private List<Profile> latestProfiles(Handle handle) {
        return handle
                .select(
                        "SELECT DISTINCT model, firmware FROM facet WHERE simulated = ? AND plan = ?",
                        simulated,
                        Plans.LINE.name())
                .map((row, context) -> List.of(row.getString(1), row.getString(2)))
                .list()
                .stream()
                .flatMap(product -> linePasses(handle, product.get(0), product.get(1), 1).stream())
                .flatMap(last -> StoredRuns.result(handle, last.id()).flatMap(StoredEntry::soundRecord).stream())
                .map(RunRecord::start)
                .filter(start -> !start.admitted().equals(Admitted.UNKNOWN))
                .map(start -> start.profile().parse())
                .toList();
    }

    private List<RunRow> linePasses(Handle handle, String model, String firmware, int most) {
        String newest =
                "plan = ? AND model = ? AND firmware = ? AND simulated = ? AND (outcome = 'PASS' AND purpose = 'PRODUCTION') IS TRUE"
                        + " ORDER BY plan DESC, model DESC, firmware DESC, simulated DESC, pos DESC LIMIT " + most;
        return RunRow.select(handle, newest, Plans.LINE.name(), model, firmware, simulated)
                .list();
    }

    private List<PlantMemory.Conflict> ofProduct(Product product, List<Product> sharing) {
        Known known = asking.apply(new Question(List.of(), sharing));
        List<PlantMemory.Conflict> found = new ArrayList<>();
        for (RunRow row :
                store.browse(handle -> linePasses(handle, product.model(), product.firmware(), MOST_PASSES))) {
            if (known.uncertifiedAt(sharing, row.startedMillis())) {
                shipped(row.id())
                        .filter(run -> run.profile().parse().rules().requireCertificate())
                        .flatMap(run -> run.qualifiedBy().stream()
                                .filter(cited -> cited.claim().equals(product.claim()))
                                .flatMap(cited -> known.missAfter(sharing, cited, row.startedMillis()).stream())
                                .findFirst()
                                .flatMap(miss -> withCertificate(run, miss)))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private Optional<PlantMemory.Conflict> withCertificate(RunStart run, ProductEvent miss) {
        UnitStanding now = asking.apply(Question.ofUnits(List.of(run.serial()))).unit(run.serial());
        return now.events().stream()
                .filter(event -> event.id().equals(run.id()))
                .findFirst()
                .flatMap(pass -> Conflicts.withCertificate(now, pass, miss))
                .map(why -> conflict(run, why));
    }

    /** The start of a pass whose record says that the unit may ship, unless later news got it a HOLD label. */
    private Optional<RunStart> shipped(UUID run) {
        return store.browse(handle -> StoredRuns.result(handle, run).filter(result -> !firstLabelWasHold(handle, run)))
                .flatMap(StoredEntry::soundRecord)
                .map(RunRecord::start)
                .filter(start -> !start.admitted().equals(Admitted.UNKNOWN)
                        && start.admitted().bar().isEmpty());
    }

    private static boolean firstLabelWasHold(Handle handle, UUID run) {
        return StoredEntry.select(handle, "subject = ? AND kind = ?", run.toString(), Kind.LABEL_DONE.name()).stream()
                .min(Comparator.comparingLong(StoredEntry::position))
                .filter(done -> done.act().detail("how").equals(LabelQueue.Done.HELD.name()))
                .isPresent();
    }

    private PlantMemory.Conflict conflict(RunStart run, String why) {
        return new PlantMemory.Conflict(run.serial(), run.id(), simulated, run.station(), why);
    }

    /** Puts those that wait into the ledger, from where they reach the plant and the MES. */
    static void enter(PlantMemory memory, Ledger ledger) {
        for (PlantMemory.Conflict conflict : memory.conflicts()) {
            String run = conflict.run().toString();
            if (ledger.latest(Kind.CONFLICT_FOUND, conflict.serial(), conflict.simulated(), Integer.MAX_VALUE).stream()
                    .noneMatch(entered -> entered.detail("run").equals(run))) {
                ledger.add(
                        Kind.CONFLICT_FOUND,
                        "",
                        conflict.serial(),
                        conflict.simulated(),
                        Map.of("run", run, "reason", conflict.reason(), "station", conflict.station()));
            }
            memory.forget(conflict);
        }
    }
}
