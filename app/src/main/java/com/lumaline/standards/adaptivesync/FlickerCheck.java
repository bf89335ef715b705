package com.lumaline.standards.adaptivesync;

import com.lumaline.analysis.waveform.Bounds;
import com.lumaline.analysis.waveform.JeitaFlicker;
import com.lumaline.standards.Check;
import com.lumaline.standards.ErrorBound;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Flicker at one refresh rate or under one sweep (6.4). The caller names each such test, for example {@code 23.976}
 * or {@code square}, and its check has the id {@code flicker-} and that name.
 */
public final class FlickerCheck {
    /** Where the probe stands: at the centre, or halfway from there to a corner (6.4.1). */
    public enum Position {
        CENTER,
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private static final String LEVEL = "flicker";
    private static final String FREQUENCY = "flicker-frequency";
    private static final String CLAUSE = "6.4";
    private static final double FURTHER_POSITIONS_ABOVE_DB = -60;

    private FlickerCheck() {}

    /** The results of a recording that began at {@code seconds}, as they are stored, with the bound of their mean. */
    public static List<Reading> readings(String test, Position position, double seconds, List<JeitaFlicker> results) {
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            double at = seconds + i * (double) JeitaFlicker.SECONDS_EACH;
            readings.add(Reading.of(
                    LEVEL, variant(test, position), at, results.get(i).db(), "dB"));
            readings.add(Reading.of(
                    FREQUENCY, variant(test, position), at, results.get(i).frequencyHz(), "Hz"));
        }
        if (!results.isEmpty()) {
            readings.addAll(ErrorBound.readings(
                    readings.get(0), JeitaFlicker.mean(results).bounds()));
        }
        return readings;
    }

    /** The stored results of one test at one position. Each has the bound of their mean. */
    public static List<JeitaFlicker> results(List<Reading> readings, String test, Position position) {
        List<Reading> series = readings.stream()
                .filter(reading -> reading.variant().equals(variant(test, position)))
                .toList();
        List<Reading> levels = Reading.select(series, LEVEL);
        List<Reading> frequencies = Reading.select(series, FREQUENCY);
        Optional<Bounds> bounds = ErrorBound.ofHighest(series, LEVEL);
        return IntStream.range(0, levels.size())
                .mapToObj(i -> new JeitaFlicker(
                        levels.get(i).value(),
                        i < frequencies.size() ? frequencies.get(i).value() : Double.NaN,
                        bounds.orElse(Bounds.none(levels.get(i).value())),
                        false))
                .toList();
    }

    private static String variant(String test, Position position) {
        return test + "@" + position.label();
    }

    /** Whether these results, taken at the centre, call for the four further positions, or may within their error. */
    public static boolean furtherPositionsDue(List<JeitaFlicker> center) {
        return !center.isEmpty() && JeitaFlicker.mean(center).bounds().most() > FURTHER_POSITIONS_ABOVE_DB;
    }

    /** Judges one test by its worst position. It cannot pass while a position that is due is missing. */
    public static Check judge(List<Reading> readings, String test, String title) {
        Requirement requirement = Requirement.measured(LEVEL + "-" + test, title, CLAUSE);
        boolean due = furtherPositionsDue(results(readings, test, Position.CENTER));
        List<Check> checks = new ArrayList<>();
        for (Position position : Position.values()) {
            List<JeitaFlicker> results = results(readings, test, position);
            if (due || position == Position.CENTER || !results.isEmpty()) {
                checks.add(judge(requirement, results, "Position " + position.label() + ": "));
            }
        }
        return Collections.max(
                checks,
                Comparator.comparing(Check::outcome)
                        .thenComparing(check -> Objects.requireNonNullElse(check.value(), Double.NEGATIVE_INFINITY)));
    }

    /** Judges one recording by itself, wherever the probe stood. */
    public static Check judge(List<JeitaFlicker> results) {
        return judge(Requirement.measured(LEVEL, "Flicker", CLAUSE), results, "");
    }

    private static Check judge(Requirement requirement, List<JeitaFlicker> results, String where) {
        String tooFew = where + results.size() + " of " + JeitaFlicker.RESULTS + " results of 2 s were measured.";
        if (results.isEmpty()) {
            return requirement.incomplete(SyncTier.FLICKER, tooFew);
        }
        JeitaFlicker mean = JeitaFlicker.mean(results);
        boolean enough = results.size() >= JeitaFlicker.RESULTS;
        String found = where + Figures.fixed(mean.frequencyHz(), 2) + " Hz is the strongest.";
        Check check = requirement.judge(mean.db(), SyncTier.FLICKER, enough ? found : tooFew);
        return ErrorBound.applied(enough ? check : check.unlessIncomplete(tooFew), mean.bounds());
    }
}
