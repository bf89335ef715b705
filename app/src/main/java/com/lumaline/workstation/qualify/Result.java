package com.lumaline.workstation.qualify;

import com.lumaline.standards.Check;
import com.lumaline.standards.Requirement;
import java.util.List;

/**
 * One check of a bench.
 *
 * @param remedy empty for a pass
 * @param points what was measured on the way, for a plot
 */
public record Result(Check check, String remedy, List<Point> points) {
    /** Its meaning is the check's. */
    public record Point(double x, double y) {}

    public Result {
        remedy = check.passed() ? "" : remedy;
    }

    static Requirement requirement(String id, String title) {
        return Requirement.measured(id, title, "bench");
    }
}
