package com.lumaline.plant;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.RunRow;
import com.lumaline.records.StoredHistory;
import com.lumaline.run.History;
import com.lumaline.run.Outcome;
import com.lumaline.run.Plan;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.Waiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A station's own past, with what the rest of the plant knows of one unit and its product. */
record PlantHistory(History local, Facts facts) implements History {
    /**
     * What the station and the plant know that bears on an order, oldest first.
     *
     * @param unit the unit's runs, each a {@link RunRow}, and what was decided about it, each an {@link Act}
     * @param product the latest verdicts of the certification plans on its product
     */
    record Facts(List<Object> unit, List<RunRow> product) {
        /** A later failure anywhere withdraws a certificate. */
        Optional<RunStart.Certificate> certificate(Plan plan) {
            return product.stream()
                    .filter(row -> row.plan().equals(plan.name()))
                    .reduce((earlier, later) -> later)
                    .filter(row -> row.outcome() == Outcome.PASS)
                    .map(row -> new RunStart.Certificate(row.id(), row.claim(), row.startedAt()));
        }
    }

    @Override
    public List<Verdict> verdicts(String serial) {
        List<Verdict> newestFirst = new ArrayList<>();
        for (Object event : facts.unit()) {
            if (event instanceof RunRow row && row.isProductionVerdict()) {
                newestFirst.add(
                        0, new Verdict(row.plan(), row.purpose(), row.outcome() == Outcome.PASS, row.startedAt()));
            }
        }
        return newestFirst;
    }

    @Override
    public Standing standing(String serial) {
        Optional<Act> decision = Optional.empty();
        boolean afterLastVerdict = false;
        for (Object event : facts.unit()) {
            if (event instanceof Act act && (act.kind() == Kind.DISPOSED || act.kind() == Kind.RELEASED)) {
                decision = Optional.of(act);
                afterLastVerdict = true;
            } else if (event instanceof RunRow row && row.isProductionVerdict()) {
                afterLastVerdict = false;
            }
        }
        return decision.isEmpty() ? Standing.UNDECIDED : StoredHistory.standing(decision.get(), afterLastVerdict);
    }

    @Override
    public boolean certified(Profile profile, Plan plan) {
        return facts.certificate(plan).isPresent();
    }

    @Override
    public int unitsSince(Profile profile, Plan counted, Plan since, int most) {
        return local.unitsSince(profile, counted, since, most);
    }

    @Override
    public int failuresInARow(Profile profile, Plan plan, int most) {
        return local.failuresInARow(profile, plan, most);
    }

    @Override
    public Optional<RunRecord> golden(String model) {
        return local.golden(model);
    }

    @Override
    public Optional<RunRecord> lastGoldenCheck(RunRecord golden) {
        return local.lastGoldenCheck(golden);
    }

    @Override
    public Optional<Waiver> waiver() {
        return local.waiver();
    }
}
