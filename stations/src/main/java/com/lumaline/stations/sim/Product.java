package com.lumaline.stations.sim;

import com.lumaline.patterns.Primaries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A simulated product.
 *
 * @param word picks it in a serial; the first has none
 * @param revision of the DisplayHDR CTS that it claims
 */
record Product(String word, String tier, double peakNits, double fullScreenNits, String revision) {
    private static final String FIRST_REVISION = "1.0";
    private static final String MEDIA = "MEDIA";
    private static final String DUAL = "DUAL";

    private static final List<Product> TIERS = List.of(
            first("", "600", 690, 660),
            first("HDR400", "400", 460, 460),
            first("HDR500", "500", 570, 550),
            first("HDR1000", "1000", 1150, 1090),
            first("TB400", "true-black-400", 460, 300),
            first("TB500", "true-black-500", 570, 360),
            first("TB600", "true-black-600", 690, 420),
            first("TB1000", "true-black-1000", 1150, 1090));

    private static final List<Product> LATER_TIERS =
            List.of(first("HDR1400", "1400", 1610, 1530), first("TB1400", "true-black-1400", 1610, 1530));

    static List<Product> all() {
        List<Product> all = new ArrayList<>(TIERS);
        all.add(first(MEDIA, "400", 460, 460));
        all.add(first(DUAL, "600", 690, 660));
        for (String later : List.of("1.1", "1.2")) {
            Stream.concat(TIERS.stream(), LATER_TIERS.stream())
                    .forEach(each ->
                            all.add(new Product(each.word, each.tier, each.peakNits, each.fullScreenNits, later)));
        }
        return all;
    }

    private static Product first(String word, String tier, double peakNits, double fullScreenNits) {
        return new Product(word, tier, peakNits, fullScreenNits, FIRST_REVISION);
    }

    /** What its serials start with. */
    String prefix() {
        return "DEMO-" + (isLater() ? "CTS" + revision.replace(".", "") + "-" : "")
                + (word.isEmpty() ? "" : word + "-");
    }

    /** The serials of this product, with the habits, the defect and the number as groups. */
    String serials() {
        String defects = Arrays.stream(Defect.values()).map(Defect::name).collect(Collectors.joining("|"));
        String habits = Arrays.stream(Habit.values()).map(Habit::name).collect(Collectors.joining("|"));
        return prefix() + "((?:(?:" + habits + ")-)*)(?:(" + defects + ")-)?([0-9]{1,9})";
    }

    /** The name in its EDID. */
    String panel() {
        return "Demo " + (word.isEmpty() ? "HDR600" : word);
    }

    String model() {
        return panel() + (isLater() ? " CTS " + revision : "");
    }

    PanelDesign design() {
        PanelDesign design = new PanelDesign();
        design.peakNits = peakNits;
        design.declaredPeakNits = peakNits;
        design.fullScreenNits = fullScreenNits;
        if (emissive()) {
            design.contrast = Double.POSITIVE_INFINITY;
            design.fullScreenDroop = 0.08;
            design.riseSeconds = 0.002;
            design.responseSeconds = 0.0002;
            design.overdrive = 0;
        } else if (tier.equals("400")) {
            design.contrast = isLater() ? 1800 : 1500;
            design.spill = 1;
            design.bloom = 0;
            if (!revision.equals("1.2")) {
                design.primaries = Primaries.of(0.645, 0.331, 0.302, 0.612, 0.151, 0.058);
            }
        } else if (inGrid()) {
            design.spill = tier.equals("1000") ? 0.05 : 0.02;
        }
        if (isLater() && !emissive() && design.spill < 1) {
            design.zoneColumns = inGrid() ? 32 : 16;
            design.zoneRows = inGrid() ? 18 : 1;
            design.bloom = 0.02;
        }
        if (word.equals(MEDIA)) {
            design.maxHz = 120;
        }
        return design;
    }

    String profile(String template) {
        PanelDesign design = design();
        boolean segmented = !emissive() && design.spill < 1;
        return template.replaceFirst("#.*\n", "")
                        .replace("{model}", model())
                        .replace("{serials}", serials())
                        .replace(
                                "\"{tier}\"",
                                '"' + tier + '"' + (isLater() ? "\ndisplayhdr_revision = \"" + revision + '"' : ""))
                        .replace("{logo}", word.equals(MEDIA) ? "MediaSync" : "AdaptiveSync")
                        .replace("{min_hz}", String.valueOf(design.minHz))
                        .replace(
                                "{max_hz}",
                                design.maxHz
                                        + (word.equals(DUAL)
                                                ? "\nsecond_mode = { width = 1920, height = 1080, max_hz = 280 }"
                                                : ""))
                        .replace("{backlight}", segmented ? "8-bit" : "not-segmented")
                + (revision.equals("1.2") && !emissive()
                        ? "local_dimming = \"" + (inGrid() ? "2D" : segmented ? "1D" : "none") + "\"\n"
                        : "");
    }

    private boolean isLater() {
        return !revision.equals(FIRST_REVISION);
    }

    private boolean inGrid() {
        return tier.equals("1000") || tier.equals("1400");
    }

    private boolean emissive() {
        return tier.startsWith("true-black");
    }
}
