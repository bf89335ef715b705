package com.lumaline.run.plans;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.patterns.Pq;
import com.lumaline.patterns.displayhdr.Checkerboard;
import com.lumaline.patterns.displayhdr.HdrPattern;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.run.light.Goal;
import com.lumaline.run.light.Sample;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.HdrTest;
import com.lumaline.standards.displayhdr.LaterReadings;
import com.lumaline.standards.displayhdr.Measure;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** 5.2.2: active dimming for an LCD, and checkerboard black for True Black. Each cell is read at every level while the probe is on it. */
final class Checkerboards {
    static final int CODE_FOR_50 = 450;
    static final int CODE_FOR_5 = 253;

    /** The search covers about a half to four times the luminance. */
    private static final int CODES_DOWN = 64;

    private static final int CODES_UP = 160;
    private static final double TRUE_BLACK_WHITE_NITS = 500;
    private static final double SMALL_UNDER_MILLIMETRES = 20 * 25.4;
    private static final Duration BLACK_BEFORE_WHITE = Duration.ofSeconds(2);
    private static final Duration SEARCH = Duration.ofSeconds(50);

    private record Cell(Place place, Checkerboard board) {}

    private final LaterBench bench;
    private final String id;
    private final String title;
    private final Map<Measure, CodeSearch> searches = new EnumMap<>(Measure.class);

    /** The two whites and then the two blacks, each next to the one before. */
    private final List<Cell> cells;

    Checkerboards(LaterBench bench) {
        this.bench = bench;
        boolean trueBlack = bench.limits().tier().trueBlack();
        id = trueBlack ? Measure.CHECKERBOARD_BLACK.id() : "active-dimming";
        title = trueBlack ? Measure.CHECKERBOARD_BLACK.title() : "Active dimming";
        if (trueBlack) {
            int peak = Pq.code(bench.judge().peakNits());
            int start = Math.min(peak, Pq.code(TRUE_BLACK_WHITE_NITS));
            searches.put(
                    Measure.CHECKERBOARD_BLACK,
                    new CodeSearch(Math.nextUp(TRUE_BLACK_WHITE_NITS), start - CODES_DOWN, start, peak));
        } else {
            searches.put(
                    Measure.DIMMING_50,
                    new CodeSearch(50, CODE_FOR_50 - CODES_DOWN, CODE_FOR_50, CODE_FOR_50 + CODES_UP));
            searches.put(
                    Measure.DIMMING_5, new CodeSearch(5, CODE_FOR_5 - CODES_DOWN, CODE_FOR_5, CODE_FOR_5 + CODES_UP));
        }
        cells = bench.limits().options().smallCheckerboard()
                ? smallCells(bench.session().evidence().edid())
                : Stream.of(Place.UPPER_WHITE, Place.LOWER_WHITE, Place.LOWER_BLACK, Place.UPPER_BLACK)
                        .map(place -> new Cell(place, Checkerboard.USUAL))
                        .toList();
    }

    private static List<Cell> smallCells(Edid edid) {
        if (edid.imageSize()
                .filter(size ->
                        Math.hypot(size.widthMillimetres(), size.heightMillimetres()) >= SMALL_UNDER_MILLIMETRES)
                .isPresent()) {
            throw new StationFault(
                    FaultCode.PROFILE_UNFIT,
                    "The 4x3 checkerboard is for a screen under 20 inches, and the EDID gives a larger one.",
                    "Remove checkerboard from the profile.");
        }
        return List.of(
                new Cell(Place.LEFT_CELL, Checkerboard.SMALL),
                new Cell(Place.RIGHT_CELL, Checkerboard.SMALL_MIRRORED),
                new Cell(Place.RIGHT_CELL, Checkerboard.SMALL),
                new Cell(Place.LEFT_CELL, Checkerboard.SMALL_MIRRORED));
    }

    List<Step> steps() {
        Duration blacks = LaterBench.RESTED_READING.multipliedBy(searches.size());
        return List.of(
                new Step(id, title, SEARCH.multipliedBy(2L * searches.size()), this::findCodes),
                new Step(id, title, blacks, () -> blacks(1)),
                new Step(id, title, blacks, () -> blacks(2)));
    }

    private void findCodes() {
        onWhite(cells.get(0), CodeSearch::onFirstWhite);
        onWhite(cells.get(1), CodeSearch::onSecondWhite);
        if (!searches.values().stream().allMatch(CodeSearch::found)) {
            onWhite(cells.get(0), CodeSearch::onFirstWhiteAgain);
        }
        Session session = bench.session();
        searches.forEach((test, search) -> {
            search.whites().forEach(white -> session.record(LaterReadings.whites(test), "a", white));
            session.note(Reading.of(LaterReadings.whites(test) + "-code", "a", session.seconds(), search.code(), ""));
        });
    }

    private void onWhite(Cell cell, BiConsumer<CodeSearch, IntFunction<Sample>> search) {
        HdrPattern signal = pattern(cell, CODE_FOR_50);
        bench.hdr().part(title, signal, () -> {
            bench.moves().to(cell.place);
            bench.rest(signal, Duration.ZERO);
            searches.values().forEach(each -> search.accept(each, code -> white(cell, code)));
        });
    }

    private Sample white(Cell cell, int code) {
        bench.hdr().showBlack();
        bench.session().hold(BLACK_BEFORE_WHITE);
        return bench.inWindow(pattern(cell, code).frame(), Goal.STEADY, LaterBench.WINDOW);
    }

    private void blacks(int number) {
        Cell cell = cells.get(1 + number);
        searches.forEach((test, search) -> {
            HdrPattern pattern = pattern(cell, search.code());
            Limit own = bench.limits().limit(test);
            Limit limit = test == Measure.CHECKERBOARD_BLACK
                    ? own
                    : bench.darkerThan(HdrTest.CENTER_PATCH.id(), Math.pow(2, own.value()));
            bench.hdr().part(title, pattern, () -> {
                bench.moves().to(cell.place);
                bench.readBlack(LaterReadings.black(test, number), limit, pattern);
            });
        });
    }

    private HdrPattern pattern(Cell cell, int code) {
        return bench.patterns().checkerboard(cell.board, code);
    }
}
