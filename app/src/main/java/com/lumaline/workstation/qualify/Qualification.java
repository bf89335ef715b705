package com.lumaline.workstation.qualify;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.patterns.player.Surface;
import com.lumaline.run.plans.Revision;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import com.lumaline.standards.displayhdr.TierLimits;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.profile.ProfileDraft;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * What the light showed of a bench.
 *
 * @param instruments the unit, the player, the signal and the meter, as far as they answered
 * @param results one for each check, measured or not
 * @param problems what the doctor found wrong beforehand
 */
public record Qualification(
        String station,
        boolean simulated,
        ZonedDateTime time,
        List<Instrument> instruments,
        List<Result> results,
        List<Finding> problems) {
    private static final List<Requirement> CHECKS = List.of(
            Repeatability.CHECK,
            GrayScale.RANGE,
            GrayScale.TRACKING,
            Settling.CHECK,
            CodeSteps.CHECK,
            Blanking.CHECK,
            StrayLight.CHECK);

    /** One of a bench in which the doctor found nothing wrong. */
    public Qualification(
            String station, boolean simulated, ZonedDateTime time, List<Instrument> instruments, List<Result> results) {
        this(station, simulated, time, instruments, results, List.of());
    }

    /** Whoever is at the bench. */
    public interface Engineer {
        void told(Result result);

        /** Asks for the unit's power to be switched off with the probe left in place. False if it was not. */
        boolean switchesUnitOff();
    }

    /**
     * Takes about 10 minutes on a real bench, and ends with the signal off. A fault ends it early, and leaves
     * the remaining checks without a result.
     *
     * @param profiles their strictest black sets the limit on stray light
     */
    public static Qualification of(Bench bench, Profiles profiles, Clock clock, Engineer engineer, StopSignal stop) {
        ZonedDateTime began = ZonedDateTime.now(clock);
        List<Instrument> instruments = new ArrayList<>();
        List<Result> results = new ArrayList<>();
        Consumer<Result> keep = result -> {
            results.add(result);
            engineer.told(result);
        };
        try {
            byte[] edid = bench.display().edid();
            Surface surface = bench.display().prepare();
            instruments.add(new Instrument("unit", ProfileDraft.modelIn(Edid.decode(edid)), "", ""));
            instruments.add(new Instrument("pattern player", surface.renderer(), "", mode(surface)));
            instruments.add(bench.signal().identity());
            instruments.add(bench.meter().prepare(began.toLocalDate()));
            Grays grays = new Grays(bench, stop);
            measureLit(grays, keep);
            keep.accept(StrayLight.measure(grays, strictestBlack(profiles), engineer::switchesUnitOff));
        } catch (StationFault fault) {
            List<Requirement> checks =
                    CHECKS.stream().filter(check -> applies(check, bench)).toList();
            Requirement broken = checks.get(results.size());
            keep.accept(
                    new Result(broken.invalid(null, fault.code().lead(fault.problem())), fault.remedy(), List.of()));
            checks.stream()
                    .skip(results.size())
                    .forEach(check -> keep.accept(new Result(check.incomplete(null, "Not measured."), "", List.of())));
        } finally {
            bench.display().blank();
            release(bench);
        }
        return new Qualification(
                bench.station().name(), bench.simulated(), began, List.copyOf(instruments), List.copyOf(results));
    }

    private static void measureLit(Grays grays, Consumer<Result> keep) {
        grays.pause(grays.bench().signal().send(grays.usualSignal()));
        Blanking.awaitPicture(grays);
        grays.awaitHdr();
        // A late blank or a banner may still be to come.
        grays.pause(grays.bench().station().wake());
        Result scatter = Repeatability.measure(grays);
        keep.accept(scatter);
        GrayScale scale = GrayScale.measure(grays);
        keep.accept(scale.range());
        keep.accept(scale.tracking());
        keep.accept(Settling.measure(
                grays, Objects.requireNonNullElse(scatter.check().value(), 0.0)));
        keep.accept(CodeSteps.measure(grays));
        if (applies(Blanking.CHECK, grays.bench())) {
            keep.accept(Blanking.measure(grays));
        }
    }

    /** A station that never changes the signal causes no blank. */
    private static boolean applies(Requirement check, Bench bench) {
        return !check.equals(Blanking.CHECK) || bench.signal().controlsLink();
    }

    /** The unit may be off by now, and what was measured stands. The next run makes up for a release that is owed. */
    private static void release(Bench bench) {
        try {
            bench.signal().release();
        } catch (StationFault fault) {
            LoggerFactory.getLogger(Qualification.class).warn("The signal was left on: {}", fault.getMessage());
        }
    }

    private static String mode(Surface surface) {
        return surface.size() + (surface.refreshHz() > 0 ? " at " + Figures.fixed(surface.refreshHz(), 2) + " Hz" : "")
                + ", " + surface.bits() + " bits";
    }

    private static Limit strictestBlack(Profiles profiles) {
        return Stream.concat(
                        Stream.of(TierLimits.of(HdrTier.HDR_400).tunnel()),
                        profiles.all().stream()
                                .filter(profile -> profile.displayHdr().isPresent())
                                .map(profile -> Revision.of(profile).black(profile)))
                .min(Comparator.comparingDouble(Limit::value))
                .orElseThrow();
    }

    /** The same, with the problems among the doctor's findings. */
    public Qualification after(List<Finding> findings) {
        return new Qualification(
                station,
                simulated,
                time,
                instruments,
                results,
                findings.stream()
                        .filter(finding -> finding.state() == Finding.State.PROBLEM)
                        .toList());
    }

    public boolean qualified() {
        return problems.isEmpty()
                && results.stream().allMatch(result -> result.check().passed());
    }
}
