package com.lumaline.kiosk.office;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Wording;
import com.lumaline.quality.Shift;
import com.lumaline.records.search.RunFilter;
import com.lumaline.stations.bench.Shifts;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A stretch of time that a person has chosen. One such as "Today" is worked out afresh at each use. */
record Period(CharSequence name, Function<ZonedDateTime, RunFilter> runs) {
    static final Period ANY = new Period(say("office.any-time"), now -> RunFilter.ALL);
    static final Period WEEK = days(say("office.last-days"), 6, 0);

    private static final Pattern DAY = Pattern.compile("(\\d{4})[-/.]?(\\d\\d)[-/.]?(\\d\\d)");

    static List<Period> usual(Shifts shifts) {
        return List.of(
                new Period(
                        say("office.this-shift"), now -> Shift.at(now, shifts).runs()),
                new Period(
                        say("office.last-shift"),
                        now -> Shift.at(now, shifts).previous(shifts).runs()),
                days(say("office.today"), 0, 0),
                days(say("office.yesterday"), 1, 1),
                WEEK,
                days(say("office.last-days-too"), 29, 0),
                ANY);
    }

    /** One date, or the first and the last, year first. Absent for anything else. */
    static Optional<Period> typed(String text) {
        try {
            List<LocalDate> days = DAY.matcher(text)
                    .results()
                    .map(day -> LocalDate.parse(day.group(1) + "-" + day.group(2) + "-" + day.group(3)))
                    .sorted()
                    .toList();
            if (days.isEmpty()
                    || days.size() > 2
                    || DAY.matcher(text).replaceAll("").matches(".*\\d.*")) {
                return Optional.empty();
            }
            CharSequence name = days.size() == 1 ? days.get(0).toString() : say("office.to", days.get(0), days.get(1));
            return Optional.of(new Period(
                    name, now -> RunFilter.ALL.days(days.get(0), days.get(days.size() - 1), now.getZone())));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Period days(Wording name, int firstAgo, int lastAgo) {
        return new Period(
                name,
                now -> RunFilter.ALL.days(
                        now.toLocalDate().minusDays(firstAgo), now.toLocalDate().minusDays(lastAgo), now.getZone()));
    }
}
