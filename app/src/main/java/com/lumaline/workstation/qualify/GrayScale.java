package com.lumaline.workstation.qualify;

import com.lumaline.patterns.Pq;
import com.lumaline.standards.Comparison;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Grays from 5 to 160 cd/m², which lie above an LCD's black and under any unit's tone mapping. */
record GrayScale(List<Result.Point> nitsByCode) {
    static final Requirement RANGE = Result.requirement("full-range", "Full range");
    static final Requirement TRACKING = Result.requirement("pq-tracking", "PQ tracking");

    /** Half of the least that a mistaken range gives: 876 codes for 1023 is 14 % less, and the reverse 17 % more. */
    private static final Limit RANGE_LIMIT = new Limit(Comparison.AT_MOST, 7, "%");

    private static final Limit TRACKING_LIMIT = new Limit(Comparison.AT_MOST, 15, "%");
    private static final int READINGS = 3;

    static GrayScale measure(Grays grays) {
        List<Result.Point> points = new ArrayList<>();
        for (double nits : new double[] {5, 10, 20, 40, 80, 120, 160}) {
            int code = Pq.code(nits);
            grays.settled(code);
            points.add(new Result.Point(
                    code,
                    DoubleStream.generate(grays::nits).limit(READINGS).average().orElseThrow()));
        }
        return new GrayScale(points);
    }

    /** A unit that is merely bright or dim shifts the codes that its light stands for. A mistaken range stretches them. */
    Result range() {
        Result.Point first = nitsByCode.get(0);
        Result.Point last = nitsByCode.get(nitsByCode.size() - 1);
        double stretch = 100 * ((Pq.exactCode(last.y()) - Pq.exactCode(first.y())) / (last.x() - first.x()) - 1);
        return new Result(
                RANGE.judge(
                        Math.abs(stretch),
                        RANGE_LIMIT,
                        "The light spans " + Figures.fixed(Math.abs(stretch), 1) + " % "
                                + (stretch < 0 ? "fewer" : "more") + " codes than were drawn."),
                stretch < 0
                        ? "The graphics driver seems to send limited range, or the unit is not in HDR. Set the output to full-range RGB."
                        : "The unit seems to take the signal for limited range. Set its input range to full or automatic.",
                List.of());
    }

    Result tracking() {
        List<Result.Point> errors = nitsByCode.stream()
                .map(gray -> new Result.Point(Pq.nits(gray.x()), 100 * (gray.y() / Pq.nits(gray.x()) - 1)))
                .toList();
        Result.Point worst = Collections.max(errors, Comparator.comparingDouble(error -> Math.abs(error.y())));
        return new Result(
                TRACKING.judge(
                        Math.abs(worst.y()),
                        TRACKING_LIMIT,
                        "The worst of " + errors.size() + " grays is that of " + Figures.fixed(worst.x(), 0)
                                + " cd/m², which is " + (worst.y() < 0 ? "darker." : "brighter.")),
                "Put the unit in its most accurate HDR mode, and switch off any colour profile or night light."
                        + " Check the meter's calibration channel.",
                errors);
    }
}
