package com.lumaline.stations.sim;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Primaries;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A simulated unit, built from its serial and the same every time. */
record DemoUnit(PanelDesign design, byte[] edid, long seed) {
    /** Standard deviations, as shares. */
    private static final double BRIGHTNESS_SPREAD = 0.022;

    private static final double CONTRAST_SPREAD = 0.05;
    private static final double RISE_SPREAD = 0.07;

    private static final Pattern LAST_NUMBER = Pattern.compile("([0-9]{1,9})[^0-9]*$");

    static Optional<DemoUnit> withSerial(String serial) {
        for (Product product : Product.all().stream()
                .filter(each -> serial.startsWith(each.prefix()))
                .toList()) {
            Matcher parts = Pattern.compile(product.serials()).matcher(serial);
            if (parts.matches()) {
                return Optional.of(made(product, serial, parts.group(1), Optional.ofNullable(parts.group(2))));
            }
        }
        return Optional.empty();
    }

    /** A good unit of the first product, for a serial that names none. */
    static DemoUnit ordinary(String serial) {
        return made(Product.all().get(0), serial, "", Optional.empty());
    }

    /** @param habits their names, each followed by a hyphen */
    private static DemoUnit made(Product product, String serial, String habits, Optional<String> defect) {
        long seed = new SplittableRandom(serial.hashCode()).nextLong();
        Random random = new Random(seed);
        PanelDesign design = product.design();
        Matcher number = LAST_NUMBER.matcher(serial);
        design.declaredSerial = number.find() ? Long.parseLong(number.group(1)) : 0;
        for (String habit : habits.isEmpty() ? new String[0] : habits.split("-")) {
            Habit.valueOf(habit).give(design, random::nextDouble);
        }
        defect.map(Defect::valueOf).ifPresent(own -> own.spoil(design));
        vary(design, () -> design.spread * sigmas(random));
        return new DemoUnit(design, DemoEdid.of(product, design, seed), seed);
    }

    /** Cut at three, so that every good unit is good. */
    static double sigmas(Random random) {
        return Math.max(-3, Math.min(3, random.nextGaussian()));
    }

    private static void vary(PanelDesign design, DoubleSupplier sigmas) {
        design.gain = 1 + BRIGHTNESS_SPREAD * sigmas.getAsDouble();
        design.contrast *= 1 + CONTRAST_SPREAD * sigmas.getAsDouble();
        design.riseSeconds *= 1 + RISE_SPREAD * sigmas.getAsDouble();
        Primaries made = design.primaries;
        Chromaticity green = new Chromaticity(
                made.green().x() + 0.001 * sigmas.getAsDouble(), made.green().y() + 0.002 * sigmas.getAsDouble());
        design.primaries = new Primaries(made.red(), green, made.blue());
    }
}
