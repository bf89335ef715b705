package com.lumaline.stations.meter;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.link.Channel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The filters of a Colorimetry Research meter. It scales each reading for those that are selected, and cannot see
 * which are fitted, so only the station file can say.
 *
 * @param fitted absent where the station file says nothing
 */
record CrFilters(Optional<List<String>> fitted) {
    private static final int PLACES = 3;

    /** A working driver empties a place with -1. The manual gives 0 in one table, and shows it refused in another. */
    private static final List<Integer> NO_FILTER = List.of(-1, 0);

    static CrFilters of(Settings table) {
        return new CrFilters(table.find("filters").map(given -> {
            List<String> names = given.list().stream().map(Setting::text).toList();
            if (names.size() > PLACES || names.stream().distinct().count() < names.size()) {
                throw given.problem("must list at most three different filters, such as [\"ND-100-1\"].");
            }
            return names;
        }));
    }

    /** Makes the selection that of the station file, and returns it. Nothing is written if it is so already. */
    List<String> select(CrWire wire) {
        List<String> wanted = fitted.orElse(List.of());
        List<String> found = selected(wire);
        if (found.equals(wanted)) {
            return found;
        }
        if (fitted.isEmpty()) {
            // To deselect a filter that is really there would be as wrong as to keep one that is not.
            throw wire.channel()
                    .fault(
                            FaultCode.INSTRUMENT_SETTINGS,
                            "scales its readings for " + words(found) + ", and the station file names no filter",
                            "List the filters that are fitted as filters under [colorimeter], or write filters = [].");
        }
        List<String> ids = wanted.isEmpty() ? List.of() : ids(wire, wanted);
        // It refuses a filter that another place holds, so all are emptied first.
        for (int place = 1; place <= PLACES; place++) {
            empty(wire, place);
        }
        for (int place = 1; place <= ids.size(); place++) {
            wire.set("SM Filter" + place + " " + ids.get(place - 1));
        }
        List<String> held = selected(wire);
        if (!held.equals(wanted)) {
            throw wire.channel()
                    .fault(
                            FaultCode.INSTRUMENT_SETTINGS,
                            "holds " + words(held) + " after it was set to " + words(wanted),
                            "Select the filters with the maker's software.");
        }
        return held;
    }

    private static void empty(CrWire wire, int place) {
        for (int none : NO_FILTER) {
            if (wire.accepts("SM Filter" + place + " " + none)) {
                return;
            }
        }
    }

    private static List<String> selected(CrWire wire) {
        return Stream.of(wire.twice(() -> wire.read("RS Filter")).split(","))
                .map(String::strip)
                .filter(name -> !name.equals("None"))
                .toList();
    }

    /** The meter lists each filter as its number, name and type. */
    private static List<String> ids(CrWire wire, List<String> names) {
        List<String[]> known = wire.list("RC Filter").stream()
                .map(line -> line.split(" *, *"))
                .filter(fields -> fields.length > 1 && fields[0].matches("\\d+"))
                .toList();
        return names.stream()
                .map(name -> known.stream()
                        .filter(fields -> fields[1].equals(name))
                        .map(fields -> fields[0])
                        .findFirst()
                        .orElseThrow(() -> wire.channel()
                                .fault(
                                        FaultCode.INSTRUMENT_SETTINGS,
                                        "has no calibration for the filter " + Channel.quoted(name) + "; it knows "
                                                + words(known.stream()
                                                        .map(fields -> fields[1])
                                                        .toList()),
                                        "Correct filters under [colorimeter] in the station file.")))
                .toList();
    }

    private static String words(List<String> names) {
        return names.isEmpty()
                ? "no filter"
                : names.stream().map(Channel::quoted).collect(Collectors.joining(", "));
    }
}
