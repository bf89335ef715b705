package com.lumaline.records.people;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.records.Disposition;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.RunRow;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Product;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.run.Plan;
import com.lumaline.run.RunStart;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.FaultCode;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * What a supervisor decides about a unit or a certificate, whichever station tested it. Each decision is in this station's ledger
 * when its method returns, and otherwise throws {@link Refused}.
 */
public final class Decisions {
    /**
     * Why a decision is made.
     *
     * @param defect a code of the list, or empty
     * @param repair the same
     */
    public record Grounds(String defect, String repair, String reason) {
        public static Grounds of(String reason) {
            return new Grounds("", "", reason);
        }
    }

    private final Ledger ledger;
    private final boolean simulated;
    private final Standings standings;
    private final Supplier<Codes> codes;
    private final String station;

    public Decisions(Ledger ledger, boolean simulated, Standings standings, Supplier<Codes> codes, String station) {
        this.ledger = ledger;
        this.simulated = simulated;
        this.standings = standings;
        this.codes = codes;
        this.station = station;
    }

    /** May read a file. */
    public Codes codes() {
        return codes.get();
    }

    /** For a unit that may not ship as it stands. */
    public void decide(SignIn by, String serial, Disposition disposition, Grounds grounds) {
        String actor = by.require(Right.DISPOSE);
        UnitStanding unit = standings.unit(serial.strip());
        if (!unit.state().bars()
                && !(unit.state() == UnitStanding.State.RETEST_DUE && disposition != Disposition.RETEST)) {
            throw Refused.notPossible(
                    FaultCode.NOTHING_TO_DECIDE,
                    "There is nothing to decide: " + serial.strip() + " " + unit.explanation());
        }
        Optional<UnitEvent> run = unit.failures().stream().findFirst().or(() -> lastRun(unit));
        dispose(actor, serial.strip(), run.map(UnitEvent::id), disposition, grounds);
    }

    /** For the unit of a failed run that still stands. */
    void decide(String actor, RunStart failed, Disposition disposition, String reason) {
        UnitStanding unit = standings.unit(failed.serial());
        boolean open = unit.events().stream()
                .filter(event -> event.isVerdict() && event.plan().equals(failed.plan()))
                .reduce((earlier, later) -> later)
                .filter(last -> last.id().equals(failed.id()) && last.type() == UnitEvent.Type.FAILED)
                .isPresent();
        if (!open || unit.state() == UnitStanding.State.PASSED) {
            throw Refused.notPossible(
                    FaultCode.NOTHING_TO_DECIDE,
                    "That run is not a failure that still stands against " + failed.serial() + ".");
        }
        dispose(actor, failed.serial(), Optional.of(failed.id()), disposition, Grounds.of(reason));
    }

    private void dispose(String actor, String serial, Optional<UUID> run, Disposition disposition, Grounds grounds) {
        add(
                Kind.DISPOSED,
                actor,
                serial,
                grounds,
                Map.of("run", run.map(UUID::toString).orElse(""), "disposition", disposition.name()));
    }

    /** Lifts a scrap or a hold, and allows one more verdict past the retest limit. A failure still stands. */
    public void release(SignIn by, String serial, String reason) {
        String actor = by.require(Right.DISPOSE);
        if (standings.unit(serial.strip()).events().isEmpty()) {
            throw Refused.notPossible(
                    FaultCode.NOTHING_TO_DECIDE,
                    serial.strip() + " has no verdict here, so there is nothing to release.");
        }
        add(Kind.RELEASED, actor, serial.strip(), Grounds.of(reason), Map.of());
    }

    /** No station tests the unit or prints its PASS label until a supervisor decides about it or releases it. */
    public void hold(SignIn by, String serial, Grounds grounds) {
        String actor = by.require(Right.DISPOSE);
        Known known = standings.ask(Question.ofUnits(List.of(serial.strip())));
        UnitStanding unit = known.unit(serial.strip());
        // In an outage a unit that passed elsewhere is not known here.
        if ((unit.events().isEmpty() && !known.contact().outage()) || unit.state() == UnitStanding.State.SCRAPPED) {
            throw Refused.notPossible(
                    FaultCode.NOTHING_TO_DECIDE,
                    "There is nothing to hold: " + serial.strip() + " " + unit.explanation());
        }
        add(Kind.HELD, actor, serial.strip(), grounds, Map.of());
    }

    /** Of some passes, the units whose standing still rests on one, and that are not yet held or scrapped. */
    public List<String> restingOn(List<RunRow> passes) {
        Set<String> serials = new LinkedHashSet<>();
        for (List<RunRow> batch : Standings.batches(passes)) {
            Known known = standings.ask(
                    Question.ofUnits(batch.stream().map(RunRow::serial).toList()));
            for (RunRow pass : batch) {
                UnitStanding unit = known.unit(pass.serial());
                // A pass that an outage hides is held rather than left.
                boolean overtaken = unit.labelFor(pass.id()) == UnitStanding.LabelDue.NONE
                        && unit.events().stream().anyMatch(event -> event.id().equals(pass.id()));
                if (!overtaken
                        && unit.state() != UnitStanding.State.HELD
                        && unit.state() != UnitStanding.State.SCRAPPED) {
                    serials.add(pass.serial());
                }
            }
        }
        return List.copyOf(serials);
    }

    /** Holds many units in one act, as for a recall. */
    public void holdAll(SignIn by, List<String> serials, String reason) {
        ledger.addEach(
                Kind.HELD,
                by.require(Right.DISPOSE),
                serials,
                simulated,
                Map.of("reason", Supervision.reason(reason), "station", station));
    }

    /** Lets the next pass earn a withdrawn certificate again. No earlier pass counts. */
    public void reopen(SignIn by, Profile profile, Plan plan, String reason) {
        String actor = by.require(Right.DISPOSE);
        Product product = Product.of(profile, plan);
        if (standings.certificate(profile, plan).withdrawnBy().isEmpty()) {
            throw Refused.notPossible(
                    FaultCode.NOTHING_TO_DECIDE, "The certificate for " + product.claim() + " is not withdrawn.");
        }
        add(
                Kind.CERTIFICATE_REOPENED,
                actor,
                product.subject(),
                Grounds.of(reason),
                Map.of(
                        "model",
                        product.model(),
                        "firmware",
                        product.firmware(),
                        "plan",
                        product.plan(),
                        "claim",
                        product.claim()));
    }

    private static Optional<UnitEvent> lastRun(UnitStanding unit) {
        return unit.events().stream().filter(UnitEvent::isRun).reduce((earlier, later) -> later);
    }

    private void add(Kind kind, String actor, String subject, Grounds grounds, Map<String, String> more) {
        Map<String, String> details = new HashMap<>(more);
        details.put("reason", Supervision.reason(grounds.reason));
        details.put("station", station);
        if (!(grounds.defect + grounds.repair).isBlank()) {
            Codes list = codes();
            details.put("defect", Codes.find(list.defects(), grounds.defect, "defect"));
            details.put("repair", Codes.find(list.repairs(), grounds.repair, "repair"));
        }
        details.values().removeIf(String::isEmpty);
        ledger.add(kind, actor, subject, simulated, details);
    }
}
