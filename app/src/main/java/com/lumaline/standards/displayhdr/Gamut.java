package com.lumaline.standards.displayhdr;

import com.lumaline.analysis.GamutCoverage;
import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Primaries;
import com.lumaline.standards.Check;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges the full-screen colours (6, and Table 10-2 for their sum). */
public final class Gamut {
    private static final Requirement BT709 = Requirement.measured("gamut-bt709", "BT.709 coverage", "6");
    private static final Requirement P3 = Requirement.measured("gamut-p3", "DCI-P3 coverage", "6");
    private static final Requirement SUM = Requirement.measured("rgb-sum", "Red + green + blue", "10.3");

    private Gamut() {}

    /** The triangle of one variant's readings, where all three have a colour. */
    public static Optional<Primaries> measured(List<Reading> readings, String variant) {
        return triples(readings.stream()
                        .filter(reading -> reading.variant().equals(variant))
                        .toList())
                .stream()
                .findFirst()
                .flatMap(Gamut::triangle);
    }

    static List<Check> coverage(TierLimits limits, List<Reading> readings) {
        List<Reading> colours = HdrTest.COLOURS.stream()
                .flatMap(test -> Reading.select(readings, test.id()).stream())
                .toList();
        return Series.better(
                colours,
                (series, note) -> Stream.concat(
                                Stream.of(covers(BT709, limits.bt709(), Primaries.BT709, series, note)),
                                limits.p3().map(limit -> covers(P3, limit, Primaries.DCI_P3, series, note)).stream())
                        .toList());
    }

    /** The coverage of one target by one series of readings. */
    static Check covers(Limit limit, Primaries target, List<Reading> series) {
        return covers(BT709, limit, target, series, "");
    }

    static Check sum(TierLimits limits, List<Reading> readings) {
        return sum(limits.rgbSum(), readings, "Variant a.");
    }

    static Check sum(Limit limit, List<Reading> readings, String note) {
        OptionalDouble least =
                triples(readings.stream()
                                .filter(reading -> reading.variant().equals("a"))
                                .toList())
                        .stream()
                        .mapToDouble(triple -> Series.sum(triple.stream().mapToDouble(Reading::value))
                                .doubleValue())
                        .min();
        return least.isEmpty()
                ? SUM.incomplete(limit, "Needs red, green and blue of variant a.")
                : SUM.judge(least.getAsDouble(), limit, note);
    }

    private static Check covers(
            Requirement requirement, Limit limit, Primaries target, List<Reading> series, String note) {
        List<Optional<Primaries>> triangles =
                triples(series).stream().map(Gamut::triangle).toList();
        if (triangles.isEmpty()) {
            return requirement.incomplete(limit, "Needs red, green and blue of one variant.");
        }
        if (triangles.stream().anyMatch(Optional::isEmpty)) {
            return requirement.judge(0, limit, "A colour gave no light. " + note);
        }
        double least = triangles.stream()
                .mapToDouble(triangle -> GamutCoverage.percent(triangle.orElseThrow(), target))
                .min()
                .orElseThrow();
        return requirement.judge(least, limit, note);
    }

    /** The first red, green and blue, then the second, and so on. A colour that was repeated less often stays at its last. */
    private static List<List<Reading>> triples(List<Reading> series) {
        List<List<Reading>> byColour = HdrTest.COLOURS.stream()
                .map(test -> Reading.select(series, test.id()))
                .toList();
        int count = byColour.stream().anyMatch(List::isEmpty)
                ? 0
                : byColour.stream().mapToInt(List::size).max().orElseThrow();
        return IntStream.range(0, count)
                .mapToObj(i -> byColour.stream()
                        .map(colour -> colour.get(Math.min(i, colour.size() - 1)))
                        .toList())
                .toList();
    }

    private static Optional<Primaries> triangle(List<Reading> triple) {
        List<Chromaticity> corners =
                triple.stream().map(Reading::colour).filter(Objects::nonNull).toList();
        return corners.size() < triple.size()
                ? Optional.empty()
                : Optional.of(new Primaries(corners.get(0), corners.get(1), corners.get(2)));
    }
}
