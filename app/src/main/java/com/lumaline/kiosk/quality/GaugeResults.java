package com.lumaline.kiosk.quality;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.office.Layouts;
import com.lumaline.kiosk.office.Line;
import com.lumaline.kiosk.office.Office;
import com.lumaline.kiosk.office.Pager;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.quality.GaugeRr;
import com.lumaline.quality.GaugeStudy;
import com.lumaline.records.Act;
import com.lumaline.records.Kind;
import com.lumaline.records.search.Catalog;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.JComponent;

/** What gauge studies found, as it is recorded and as it is shown. */
final class GaugeResults {
    private static final int LINES = 9;

    /** The detail of a recorded study that lists its runs. Every other detail is a check's finding. */
    private static final String RUNS = "runs";

    /** A recorded study holds only the words of each finding, which start with its rating and its share. */
    private static final Pattern SHARE = Pattern.compile("R&R (\\d+(?:\\.\\d+)?) %");

    private static final Pattern FINDING =
            Pattern.compile("(\\w+): R&R (\\S+) %, station (\\S+) %, operators (\\S+) %, categories (.+)");

    private static final Pattern NAME = Pattern.compile("(.+), (\\d+) trials");
    private static final String NO_SCATTER = "No reading differed, so nothing can be said.";

    private GaugeResults() {}

    /** The details that a complete study is recorded with. */
    static Map<String, String> of(GaugeStudy study) {
        Map<String, String> found = new TreeMap<>();
        study.findings()
                .forEach(finding -> found.put(
                        finding.title(),
                        finding.components().map(GaugeResults::describe).orElse(NO_SCATTER)));
        found.put(
                RUNS,
                study.runs().stream().map(run -> run.start().id().toString()).collect(Collectors.joining(" ")));
        return found;
    }

    /** What a complete study is recorded as. */
    static String name(GaugeStudy study) {
        return study.runs().get(0).start().model() + ", " + study.length() + " trials";
    }

    static CharSequence wordedName(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches() ? say("gauge.name", parts.group(1), parts.group(2)) : name;
    }

    private static String describe(GaugeRr study) {
        return Layouts.name(study.rating()) + ": R&R " + Figures.fixed(study.percentOfStudy(study.gauge()), 1)
                + " %, station " + Figures.fixed(study.percentOfStudy(study.repeatability()), 1)
                + " %, operators " + Figures.fixed(study.percentOfStudy(study.reproducibility()), 1)
                + " %, categories " + (study.categories() > 99 ? "> 99" : String.valueOf(study.categories()));
    }

    static void listPast(Office office, JComponent... actions) {
        Catalog catalog = office.catalog();
        Instant soon = office.station().clock().instant().plusSeconds(60);
        office.pane().load(() -> new ArrayList<>(catalog.acts(Instant.EPOCH, soon, Kind.STUDY_RECORDED)), studies -> {
            Collections.reverse(studies);
            Function<Act, JComponent> line =
                    study -> Line.of(wordedName(study.subject()), study.actor(), Layouts.time(study.at()))
                            .button(
                                    () -> show(
                                            office,
                                            study.subject(),
                                            study.details(),
                                            Layouts.button(say("office.back"), () -> listPast(office, actions))),
                                    55,
                                    25,
                                    20);
            office.pane()
                    .show(new Pager<>(studies, 1, Pager.ROWS, say("quality.no-study-has-been"), line)
                            .screen(
                                    Layouts.title(say("quality.gauge-r-r"), say("quality.how-much-of-scatter")),
                                    actions));
        });
    }

    static void show(Office office, String name, Map<String, String> found, JComponent... actions) {
        List<Line> lines = worstFirst(found).stream()
                .map(check -> Line.of(
                        Symbol.of(() -> mark(check.getValue())),
                        Wording.title(check.getKey()),
                        worded(check.getValue())))
                .toList();
        office.pane()
                .show(new Pager<>(lines, 1, LINES, say("quality.no-check-had"), line -> line.plain(30, 70))
                        .screen(
                                Layouts.title(
                                        say("quality.gauge-r-r-of", wordedName(name)), say("quality.shares-of-study")),
                                actions));
    }

    /** The greatest R&R first, and last the checks that have none. */
    static List<Map.Entry<String, String>> worstFirst(Map<String, String> found) {
        return new TreeMap<>(found)
                .entrySet().stream()
                        .filter(check -> !check.getKey().equals(RUNS))
                        .sorted(Comparator.comparingDouble(check -> -SHARE.matcher(check.getValue())
                                .results()
                                .mapToDouble(share -> Double.parseDouble(share.group(1)))
                                .findFirst()
                                .orElse(-1)))
                        .toList();
    }

    /** Reads back what {@link #describe} recorded. */
    private static CharSequence worded(String finding) {
        Matcher parts = FINDING.matcher(finding);
        if (!parts.matches()) {
            return finding.equals(NO_SCATTER) ? say("gauge.no-scatter") : finding;
        }
        return say(
                "gauge.finding",
                Wording.keyOrRecorded("rating." + parts.group(1).toUpperCase(Locale.ROOT), parts.group(1)),
                parts.group(2),
                parts.group(3),
                parts.group(4),
                parts.group(5));
    }

    private static CheckOutcome mark(String finding) {
        return Arrays.stream(GaugeRr.Rating.values())
                .filter(rating -> finding.startsWith(Layouts.name(rating)))
                .map(rating -> switch (rating) {
                    case ACCEPTABLE -> CheckOutcome.PASS;
                    case MARGINAL -> CheckOutcome.INVALID;
                    case UNACCEPTABLE -> CheckOutcome.FAIL;
                })
                .findFirst()
                .orElse(CheckOutcome.INCOMPLETE);
    }
}
