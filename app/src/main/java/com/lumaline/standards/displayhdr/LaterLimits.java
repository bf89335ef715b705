package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.profile.GuardBand;
import com.lumaline.firmware.profile.HdrOptions;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.patterns.Pq;
import com.lumaline.standards.Limit;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The limits of one tier under CTS 1.1 or 1.2, with the levels at which they are read. */
public final class LaterLimits {
    public static final String CTS_1_1 = "VESA DisplayHDR CTS 1.1 with errata E2";
    public static final String CTS_1_2 = "VESA DisplayHDR CTS 1.2, as far as its pass rules are public";

    /** Stands for the clause in a check that the profile's limit decided. */
    public static final String MAKERS_OWN = "maker's own";

    /** How the note of a check begins that is not judged, and that would fail by the limit which is reported for it. */
    public static final String MISSES_REPORTED = "Misses the reported limit.";

    /** The clause numbers of 1.2 are not known. */
    public static final String SUMMARY = "summary table";

    private static final Map<Integer, Integer> HALF_TIER_CODES =
            Map.of(400, 592, 500, 616, 600, 636, 1000, 692, 1400, 728);
    private static final Map<Integer, Integer> TOP_CODES = Map.of(400, 664, 500, 688, 600, 708, 1000, 764, 1400, 804);
    private static final List<Integer> WHITE_LEVELS = List.of(50, 100, 200, 250, 300, 500, 700, 1000);

    private final HdrOptions options;
    private final HdrTier tier;
    private final Map<Measure, Rule> rules;

    private LaterLimits(HdrOptions options, HdrTier tier, Map<Measure, Rule> rules) {
        this.options = options;
        this.tier = tier;
        this.rules = rules;
    }

    public static LaterLimits of(HdrOptions options, HdrTier tier) {
        boolean summarised = options.revision() == HdrRevision.CTS_1_2;
        Map<String, String> cells = LimitTables.column(summarised ? LimitTables.CTS_1_2 : LimitTables.CTS_1_1, tier);
        Map<Measure, Rule> rules = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            Optional.ofNullable(cells.get(measure.id()))
                    .ifPresent(cell -> rules.put(
                            measure,
                            rule(
                                    measure,
                                    summarised ? SUMMARY : measure.clause(),
                                    cell,
                                    Optional.ofNullable(options.ownLimits().get(measure.id()))
                                            .map(measure::limit))));
        }
        return new LaterLimits(options, tier, rules);
    }

    private static Rule rule(Measure measure, String clause, String cell, Optional<Limit> own) {
        return cell.equals("?")
                ? new Rule(measure, clause, measure.unbounded(), Rule.Source.UNKNOWN, own)
                : new Rule(
                        measure,
                        clause,
                        measure.limit(Double.parseDouble(cell.replace("?", ""))),
                        cell.endsWith("?") ? Rule.Source.UNCONFIRMED : Rule.Source.VESA,
                        own);
    }

    public LaterLimits tightened(GuardBand band) {
        Map<Measure, Rule> tighter = new EnumMap<>(rules);
        tighter.replaceAll((measure, rule) -> rule.tightened(band));
        return new LaterLimits(options, tier, tighter);
    }

    public HdrTier tier() {
        return tier;
    }

    public HdrOptions options() {
        return options;
    }

    public boolean has(Measure measure) {
        return rules.containsKey(measure);
    }

    /** The limit by which a figure is measured, whether or not it is judged. */
    public Limit limit(Measure measure) {
        return rule(measure).inForce();
    }

    /** Whether a figure can fail a unit. */
    public boolean decides(Measure measure) {
        return rule(measure).source() == Rule.Source.VESA || rule(measure).own().isPresent();
    }

    /** The maker's own limits that could never decide anything: VESA's is known, or the tier has no such test. */
    public List<String> needlessOwnLimits() {
        return Arrays.stream(Measure.values())
                .filter(measure -> options.ownLimits().containsKey(measure.id()))
                .filter(measure -> !has(measure)
                        || (rule(measure).source() == Rule.Source.VESA
                                && measure != Measure.STATIC_CONTRAST
                                && measure != Measure.COLOUR_ACCURACY))
                .map(measure -> measure.id().replace('-', '_'))
                .toList();
    }

    /** The limits of the tests that are carried out as in CTS 1.0. The dual corner's black stands for both of its blacks. */
    public TierLimits shared() {
        Limit black = limit(Measure.DUAL_CORNER_BLACK);
        return new TierLimits(
                limit(Measure.CENTER_PATCH),
                limit(Measure.FLASH),
                limit(Measure.LONG_DURATION),
                black,
                black,
                limit(Measure.GAMUT_BT709),
                Optional.of(Measure.GAMUT_P3).filter(this::has).map(this::limit),
                limit(Measure.RISE_TIME),
                tier.trueBlack());
    }

    /**
     * The codes of the gray accuracy test, from dark to bright, each with the check that it counts in. The list of 1.2 is
     * not known, and this is the likely one.
     *
     * @param peakNits no gray is asked for above the EDID's peak
     */
    public NavigableMap<Integer, Measure> grays(double peakNits) {
        boolean wider = has(Measure.GRAY_MIDDLE);
        NavigableMap<Integer, Measure> grays = new TreeMap<>();
        if (wider) {
            grays.put(156, Measure.GRAY_DARK);
        }
        grays.put(256, Measure.GRAY_DARK);
        grays.put(340, wider ? Measure.GRAY_MIDDLE : Measure.GRAY_DARK);
        int half = Objects.requireNonNull(HALF_TIER_CODES.get(tier.nits()));
        int top = wider ? Objects.requireNonNull(TOP_CODES.get(tier.nits())) : half;
        IntStream.of(452, 520, 592, half, top)
                .forEach(code -> grays.put(Math.min(code, Pq.code(peakNits)), Measure.GRAY_BRIGHT));
        return grays;
    }

    /** Colour accuracy is judged at three white levels, and which is not known. These are all of VESA's tool that the tier reaches. */
    public List<Integer> whiteLevels() {
        return WHITE_LEVELS.stream().filter(level -> level <= tier.nits()).toList();
    }

    Collection<Rule> rules() {
        return rules.values();
    }

    Rule rule(Measure measure) {
        return Objects.requireNonNull(rules.get(measure));
    }
}
