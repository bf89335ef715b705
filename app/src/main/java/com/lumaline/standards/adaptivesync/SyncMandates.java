package com.lumaline.standards.adaptivesync;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.RefreshRange.Source;
import com.lumaline.firmware.profile.Declarations.Item;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.SecondMode;
import com.lumaline.firmware.profile.SyncClaim;
import com.lumaline.input.Spelling;
import com.lumaline.patterns.adaptivesync.RefreshRange;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.standards.Check;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Declared;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the EDID must declare (Tables 2-1 and 2-3, 6.2), and what the maker must (4.2, 5.2). */
public final class SyncMandates {
    private static final Requirement MAXIMUM =
            Requirement.measured("sync-max-refresh", "Highest rate in the EDID", "2.2, 6.2");
    private static final Requirement MINIMUM =
            Requirement.measured("sync-min-refresh", "Lowest rate in the EDID", "2.2, 6.2");
    private static final Requirement INCREASE =
            Requirement.measured("sync-increase-tolerance", "Frame increase tolerance", "2.2");
    private static final Requirement DECREASE =
            Requirement.measured("sync-decrease-tolerance", "Frame decrease tolerance", "2.2");
    private static final Requirement VIDEO =
            Requirement.measured("sync-video-rates", "Every video rate fits the range", "2.3, 9.3");
    private static final Requirement CLAIMED =
            Requirement.measured("sync-claimed-range", "Range is the claimed one", "profile");
    private static final Requirement LINK =
            Requirement.measured("sync-link-rate", "Top rate at the native size", "2.4, 4.2");
    private static final Requirement SECOND_MODE =
            Requirement.measured("sync-second-mode", "Rate of the second mode", "1.1a");
    private static final String TOP_MODE = "edid-top-mode";
    private static final String LINK_RATE = "link-rate";

    private SyncMandates() {}

    public static SyncTier tier(SyncClaim claim) {
        return claim.logo() == SyncClaim.Logo.MEDIA_SYNC ? SyncTier.MEDIA_SYNC : SyncTier.ADAPTIVE_SYNC;
    }

    /**
     * The range that is tested: DisplayID's Adaptive-Sync block, else the range descriptor. Of several descriptors it is
     * the fastest that reaches the tier's minimum.
     */
    public static Optional<RefreshRange> range(Edid edid, SyncTier tier) {
        return Stream.of(Source.DISPLAYID_ADAPTIVE_SYNC, Source.RANGE_DESCRIPTOR, Source.DISPLAYID_RANGE_LIMITS)
                .flatMap(source -> edid.refreshRanges().stream()
                        .filter(declared -> declared.source() == source
                                && declared.minHz() > 0
                                && declared.maxHz() > declared.minHz())
                        .map(declared -> new RefreshRange(
                                declared.minHz(),
                                declared.maxHz(),
                                declared.increaseToleranceMs(),
                                declared.decreaseToleranceMs()))
                        .max(Comparator.comparing((RefreshRange range) ->
                                        tier.minimumRefresh().admits(range.minHz()))
                                .thenComparing(RefreshRange::maxHz))
                        .stream())
                .findFirst();
    }

    public static List<Check> edidChecks(Edid edid, SyncTier tier) {
        Optional<RefreshRange> found = range(edid, tier);
        if (found.isEmpty()) {
            return List.of(MAXIMUM.judge(false, "The EDID declares no usable refresh range."));
        }
        RefreshRange range = found.get();
        List<Check> checks = new ArrayList<>();
        checks.add(MAXIMUM.judge(range.maxHz(), tier.maximumRefresh(), disagreements(edid, range)));
        checks.add(MINIMUM.judge(range.minHz(), tier.minimumRefresh(), ""));
        range.increaseToleranceMs().ifPresent(ms -> checks.add(INCREASE.judge(ms, tier.increaseTolerance(), "")));
        range.decreaseToleranceMs().ifPresent(ms -> checks.add(DECREASE.judge(ms, tier.decreaseTolerance(), "")));
        String unfit = Arrays.stream(VideoRate.values())
                .filter(rate -> range.multiplier(rate).isEmpty())
                .map(VideoRate::label)
                .collect(Collectors.joining(", "));
        checks.add(VIDEO.judge(unfit.isEmpty(), unfit.isEmpty() ? "" : "No multiple of " + unfit + " fps lies in it."));
        return checks;
    }

    /**
     * The rate of the EDID's fastest mode, where the profile claims that and not the top of the range. Many an EDID
     * declares 48-146 Hz and has no mode over 144. It is a reading so that a run without it is judged as it was.
     */
    public static Optional<Reading> topMode(Edid edid, SyncClaim claim, double seconds) {
        int declaredHz = range(edid, tier(claim)).map(RefreshRange::maxHz).orElse(0);
        int topHz = edid.input().topRateHz(declaredHz).orElse(declaredHz);
        return claim.range()
                .filter(claimed -> claimed.maxHz() == topHz && topHz < declaredHz)
                .filter(claimed -> tier(claim).maximumRefresh().admits(topHz))
                .map(claimed -> Reading.of(TOP_MODE, "", seconds, topHz, "Hz"));
    }

    /** A logo names the highest rate, so the EDID must say what the profile says. */
    public static Optional<Check> claimedRange(Edid edid, SyncClaim claim) {
        return claimedRange(edid, claim, List.of());
    }

    /** @param readings where they hold the {@link #topMode}, the range ends there */
    public static Optional<Check> claimedRange(Edid edid, SyncClaim claim, List<Reading> readings) {
        Optional<RefreshRange> range = range(edid, tier(claim)).map(declared -> upTo(declared, readings, TOP_MODE));
        String declared = range.map(found -> span(found.minHz(), found.maxHz())).orElse("none");
        return claim.range()
                .map(claimed -> span(claimed.minHz(), claimed.maxHz()))
                .map(claimed -> CLAIMED.judge(
                        claimed.equals(declared),
                        claimed.equals(declared)
                                ? claimed + "."
                                : "The EDID has " + declared + " and the profile " + claimed + "."));
    }

    /** The rate of the mode in which a run was made. */
    public static Reading linkRate(double hz, double seconds) {
        return Reading.of(LINK_RATE, "", seconds, hz, "Hz");
    }

    /** The part of a range that a run has tested: no frame comes faster than the mode on the link allows. */
    public static RefreshRange onLink(RefreshRange declared, List<Reading> readings) {
        return upTo(declared, readings, LINK_RATE);
    }

    /** The logo stands for the rate that is reached at the native size (2.4, 4.2). Absent where none was recorded. */
    static Optional<Check> linkCheck(RefreshRange declared, SyncTier tier, List<Reading> readings) {
        return Reading.select(readings, LINK_RATE).stream()
                .findFirst()
                .map(link -> LINK.judge(onLink(declared, readings).maxHz(), tier.maximumRefresh(), ""));
    }

    private static RefreshRange upTo(RefreshRange range, List<Reading> readings, String test) {
        int topHz = Reading.select(readings, test).stream()
                .mapToInt(reading -> (int) Math.round(reading.value()))
                .reduce(range.maxHz(), Math::min);
        return new RefreshRange(
                range.minHz(),
                Math.max(range.minHz(), topHz),
                range.increaseToleranceMs(),
                range.decreaseToleranceMs());
    }

    public static List<Check> declarations(Profile profile) {
        List<Check> checks = new ArrayList<>();
        checks.add(Declared.choice(
                profile.declarations(),
                Item.SYNC_FACTORY_DEFAULT,
                "Adaptive-Sync on by default",
                "3.6, 4.2.1",
                "disabled"));
        if (!profile.laptop()) {
            checks.add(Declared.choice(
                    profile.declarations(),
                    Item.SYNC_MODE_INDICATOR,
                    "Adaptive-Sync modes in the menu",
                    "4.2.2",
                    "missing"));
            checks.add(Declared.choice(
                    profile.declarations(), Item.DISPLAYPORT, "DisplayPort certification", "5.2", "not-certified"));
        }
        return checks;
    }

    /** How a second mode must appear in the EDID is not known, so it is held only to the rate at which it was tested. */
    public static List<Check> secondMode(Profile profile, List<Reading> readings) {
        SecondMode mode = profile.adaptiveSync().flatMap(SyncClaim::secondMode).orElseThrow();
        Limit claimed = new Limit(Comparison.AT_LEAST, mode.maxHz(), "Hz");
        Check rate = Reading.select(readings, LINK_RATE).stream()
                .findFirst()
                .map(link ->
                        SECOND_MODE.judge(Math.rint(link.value()), claimed, Spelling.capitalised(mode.title()) + "."))
                .orElseGet(() -> SECOND_MODE.incomplete(claimed, "Not measured."));
        return mode.isOverclock()
                ? List.of(
                        rate,
                        Declared.choice(
                                profile.declarations(),
                                Item.SYNC_OVERCLOCK,
                                "Overclock works with any GPU",
                                "1.1a",
                                "proprietary"))
                : List.of(rate);
    }

    /** The logo's name, as in "AdaptiveSync 165". */
    public static String logo(SyncTier tier, RefreshRange range) {
        return tier == SyncTier.MEDIA_SYNC ? tier.title() : tier.title() + " " + range.maxHz();
    }

    private static String disagreements(Edid edid, RefreshRange range) {
        return edid.refreshRanges().stream()
                .filter(other -> other.source() == Source.AMD || other.source() == Source.HDMI_VRR)
                .filter(other -> other.minHz() != range.minHz() || other.maxHz() != range.maxHz())
                .map(other -> other.source().title() + " says " + span(other.minHz(), other.maxHz()) + ".")
                .collect(Collectors.joining(" "));
    }

    private static String span(int minHz, int maxHz) {
        return minHz + "-" + maxHz + " Hz";
    }
}
