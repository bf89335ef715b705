package com.lumaline.standards.displayhdr;

import com.lumaline.analysis.colour.Tristimulus;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/** 96 colours inside BT.709 that are the project's own, apart from the two by which VESA's table is recognised. */
public final class MadeUpColours {
    private MadeUpColours() {}

    public static List<Tristimulus> all() {
        Random random = new Random(96);
        List<Tristimulus> colours = new ArrayList<>(
                List.of(new Tristimulus(86.533, 91.586, 97.879), new Tristimulus(20.699, 12.250, 5.903)));
        while (colours.size() < 96) {
            double[] rgb =
                    random.doubles(3).map(share -> 3 + 85 * share * share).toArray();
            colours.add(new Tristimulus(
                    0.4124 * rgb[0] + 0.3576 * rgb[1] + 0.1805 * rgb[2],
                    0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2],
                    0.0193 * rgb[0] + 0.1192 * rgb[1] + 0.9505 * rgb[2]));
        }
        return colours;
    }

    public static String csv() {
        return all().stream()
                .map(colour -> String.format(
                        Locale.ROOT, "patch,%.3f,%.3f,%.3f%n", colour.bigX(), colour.nits(), colour.bigZ()))
                .collect(Collectors.joining("", "Name,X,Y,Z\n", ""));
    }
}
