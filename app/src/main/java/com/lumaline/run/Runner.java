package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.display.ModeRequest;
import java.time.Clock;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one order at a time from its first write to its durable record. */
public final class Runner {
    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    private final Bench bench;
    private final Journal journal;
    private final Clock clock;
    private final RunIds ids = new RunIds();
    private final String software = Software.version();

    public Runner(Bench bench, Journal journal, Clock clock) {
        this.bench = bench;
        this.journal = journal;
        this.clock = clock;
    }

    /** Returns only a record that is safely stored. If the journal fails, this throws, and there is no verdict. */
    public synchronized RunRecord run(Order given, Attendant attendant, StopSignal stop) {
        RunStart start = start(given);
        journal.begin(start);
        Order order = start.waiver() == null
                ? given
                : given.with(new WaivedPlan(given.plan(), start.waiver()), given.purpose());
        Plan plan = order.plan();
        Notebook notebook =
                new Notebook(order, bench.meter().floorNits(), start.startedAt().toLocalDate());
        Optional<Ending> cutShort = measure(order, notebook, attendant, stop);
        Optional<Evidence> evidence = notebook.evidence();
        List<Check> checks = evidence.map(found -> ClaimChecks.with(plan, order.purpose(), found))
                .orElse(List.of());
        Ending ending = cutShort.orElseGet(() -> Ending.of(start, checks));
        Map<String, String> digests = new LinkedHashMap<>();
        notebook.attachments().forEach(attachment -> digests.put(attachment.name(), attachment.sha256()));
        Map<String, String> findings = new TreeMap<>(notebook.remarks());
        evidence.filter(found -> ending.outcome().isVerdict())
                .map(plan::findings)
                .ifPresent(findings::putAll);
        String missed = checks.stream()
                .filter(check -> check.outcome() == CheckOutcome.FAIL)
                .map(Check::id)
                .collect(Collectors.joining(" "));
        if (plan.certifies() && !ending.outcome().isVerdict() && !missed.isEmpty()) {
            findings.put(RunRecord.MISSED_SO_FAR, missed);
        }
        ending.code().ifPresent(code -> findings.put(RunRecord.CODE, code.id()));
        List<String> successors = attendant.takenOverBy();
        if (!successors.isEmpty()) {
            findings.put(RunRecord.TAKEN_OVER_BY, String.join(", then ", successors));
        }
        RunRecord record = new RunRecord(
                start,
                now(),
                ending.outcome(),
                ending.reason(),
                ending.remedy(),
                notebook.conditions(plan.room(bench.station())),
                notebook.readings(),
                ending.outcome().isVerdict()
                        ? checks
                        : checks.stream().map(Runner::withoutVerdict).toList(),
                findings,
                digests);
        LOG.info("Run {} of {}: {} {}", start.id(), start.serial(), record.outcome(), record.reason());
        return journal.finish(record, notebook.attachments());
    }

    /** What was measured in a run that cannot be trusted neither passes nor fails. */
    private static Check withoutVerdict(Check check) {
        boolean judged = check.passed() || check.outcome() == CheckOutcome.FAIL;
        return judged
                ? new Check(
                        check.requirement(),
                        CheckOutcome.INCOMPLETE,
                        check.value(),
                        check.limit(),
                        "Not judged: the run has no verdict.")
                : check;
    }

    private Optional<Ending> measure(Order order, Notebook notebook, Attendant attendant, StopSignal stop) {
        Optional<RunRecord> previous =
                journal.lastVerdict().filter(last -> !last.start().serial().equals(order.serial()));
        try {
            bench.simulation().ifPresent(simulation -> {
                simulation.mount(order.serial());
                if (order.plan().needsHdmi()) {
                    simulation.useHdmi();
                }
                order.plan().secondModeHz(order.profile()).ifPresent(simulation::useSecondMode);
                order.plan().room(bench.station()).ifPresent(window -> simulation.setRoom(window.middle()));
            });
            bench.display().request(ModeRequest.USUAL);
            new Session(order, bench, notebook, attendant, stop, LocalDate.now(clock)).carryOut(previous);
            return Optional.empty();
        } catch (Stopped e) {
            return Optional.of(Ending.STOPPED);
        } catch (StationFault fault) {
            return Optional.of(stop.isRaised() ? Ending.STOPPED : Ending.of(fault));
        } catch (FinalFault last) {
            return Optional.of(stop.isRaised() ? Ending.STOPPED : Ending.of(last.fault()));
        } catch (RuntimeException e) {
            LOG.error("The run broke off", e);
            return Optional.of(Ending.invalid(
                    FaultCode.INTERNAL,
                    "Lumaline met an internal error: " + e + ".",
                    "Test the unit again. If it recurs, keep the log in the data folder."));
        } finally {
            leaveBench();
        }
    }

    private void leaveBench() {
        bench.display().request(ModeRequest.USUAL);
        bench.display().blank();
        try {
            bench.signal().release();
        } catch (StationFault fault) {
            LOG.warn("The signal was not released: {}", fault.getMessage());
        }
    }

    private RunStart start(Order order) {
        Plan plan = order.plan();
        Profile profile = order.profile();
        List<RunStart.Certificate> certificates = order.certificates()
                .orElseGet(() -> plan.qualifiers(profile).stream()
                        .flatMap(qualifier -> journal.certificate(profile, qualifier, bench.simulated()).stream())
                        .toList());
        OffsetDateTime now = now();
        UUID id = ids.at(now.toInstant());
        return new RunStart(
                id,
                order.serial(),
                profile.model(),
                profile.firmware(),
                plan.claim(profile),
                plan.name(),
                plan.certifies(profile),
                plan.specifications(profile),
                plan.certifies() ? certificates : whole(certificates, plan, profile),
                bench.station().name(),
                order.operator(),
                bench.simulated(),
                now,
                software,
                profile.source(),
                order.purpose(),
                order.warnings(),
                order.waiver()
                        .filter(waiver -> waiver.holdsAt(now.toInstant()) && Waiver.appliesTo(plan, bench.station()))
                        .orElse(null),
                order.golden().orElse(null),
                Admitted.of(order, id, bench.station().name(), now));
    }

    /** Without the pass of one mode, where the claim's other mode has none. */
    private static List<RunStart.Certificate> whole(List<RunStart.Certificate> held, Plan plan, Profile profile) {
        List<String> claims = held.stream().map(RunStart.Certificate::claim).toList();
        List<String> partial = plan.qualifiers(profile).stream()
                .filter(mode ->
                        mode.qualifiers(profile).stream().anyMatch(other -> !claims.contains(other.claim(profile))))
                .map(mode -> mode.claim(profile))
                .toList();
        return held.stream()
                .filter(certificate -> !partial.contains(certificate.claim()))
                .toList();
    }

    private OffsetDateTime now() {
        return OffsetDateTime.now(clock).truncatedTo(ChronoUnit.MILLIS);
    }
}
