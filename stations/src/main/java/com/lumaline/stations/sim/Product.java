package com.lumaline.stations.sim;

import com.lumaline.patterns.Primaries;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The simulated products, with the word that picks each in a serial. The first has none. */
enum Product {
    HDR_600("", "600", 690, 660),
    HDR_400("HDR400", "400", 460, 460),
    HDR_500("HDR500", "500", 570, 550),
    HDR_1000("HDR1000", "1000", 1150, 1090),
    TRUE_BLACK_400("TB400", "true-black-400", 460, 300),
    TRUE_BLACK_500("TB500", "true-black-500", 570, 360),
    TRUE_BLACK_600("TB600", "true-black-600", 690, 420),
    TRUE_BLACK_1000("TB1000", "true-black-1000", 1150, 1090),
    MEDIA_SYNC("MEDIA", "400", 460, 460);

    private final String word;
    private final String tier;
    private final double peakNits;
    private final double fullScreenNits;

    Product(String word, String tier, double peakNits, double fullScreenNits) {
        this.word = word;
        this.tier = tier;
        this.peakNits = peakNits;
        this.fullScreenNits = fullScreenNits;
    }

    /** The serials of this product, with the habits, the defect and the number as groups. */
    String serials() {
        String defects = Arrays.stream(Defect.values()).map(Defect::name).collect(Collectors.joining("|"));
        String habits = Arrays.stream(Habit.values()).map(Habit::name).collect(Collectors.joining("|"));
        return "DEMO-" + (word.isEmpty() ? "" : word + "-") + "((?:(?:" + habits + ")-)*)(?:(" + defects
                + ")-)?([0-9]{1,9})";
    }

    String model() {
        return "Demo " + (word.isEmpty() ? "HDR600" : word);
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
            design.contrast = 1500;
            design.spill = 1;
            design.bloom = 0;
            design.primaries = Primaries.of(0.645, 0.331, 0.302, 0.612, 0.151, 0.058);
        } else if (tier.equals("1000")) {
            design.spill = 0.05;
        }
        if (this == MEDIA_SYNC) {
            design.maxHz = 120;
        }
        return design;
    }

    String profile(String template) {
        PanelDesign design = design();
        return template.replaceFirst("#.*\n", "")
                .replace("{model}", model())
                .replace("{serials}", serials())
                .replace("{tier}", tier)
                .replace("{logo}", this == MEDIA_SYNC ? "MediaSync" : "AdaptiveSync")
                .replace("{min_hz}", String.valueOf(design.minHz))
                .replace("{max_hz}", String.valueOf(design.maxHz))
                .replace("{backlight}", emissive() || design.spill == 1 ? "not-segmented" : "8-bit");
    }

    private boolean emissive() {
        return tier.startsWith("true-black");
    }
}
