package com.lumaline.standards.displayhdr;

import com.lumaline.firmware.profile.GuardBand;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Limit;
import com.lumaline.standards.Requirement;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one figure is held to, and on whose word.
 *
 * @param limit one that every reading meets, where none is known
 * @param own the maker's limit, which decides where VESA's does not
 */
record Rule(Measure measure, String clause, Limit limit, Source source, Optional<Limit> own) {
    /** How well a limit is known. */
    enum Source {
        VESA,
        UNCONFIRMED,
        UNKNOWN
    }

    /** The limit by which the figure is measured and, if it can be, judged. */
    Limit inForce() {
        return source == Source.VESA ? limit : own.orElse(limit);
    }

    Requirement requirement() {
        return Requirement.measured(measure.id(), measure.title(), clause);
    }

    /** Judges by the limit in force, and withholds the verdict unless that is VESA's or the maker's. */
    Check judge(Function<Limit, Check> judging) {
        return switch (source) {
            case VESA -> as(requirement(), judging.apply(limit), "");
            case UNCONFIRMED -> open(judging, "The limit is not confirmed.");
            case UNKNOWN -> open(judging, "VESA's limit is not known.");
        };
    }

    /** The same where VESA's limit gives no verdict, for the reason given. */
    Check open(Function<Limit, Check> judging, String why) {
        if (own.isPresent()) {
            return as(
                    Requirement.measured(measure.id(), measure.title(), LaterLimits.MAKERS_OWN),
                    judging.apply(own.get()),
                    "By the maker's own limit, not VESA's.");
        }
        Check check = judging.apply(limit);
        String missed =
                check.outcome() == CheckOutcome.FAIL && source == Source.UNCONFIRMED ? LaterLimits.MISSES_REPORTED : "";
        return new Check(
                requirement(),
                CheckOutcome.NOT_JUDGED,
                check.value(),
                source == Source.UNKNOWN ? null : limit,
                Stream.of(missed, check.note(), why)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" ")),
                limit.unit());
    }

    Rule withoutLimit() {
        return new Rule(measure, clause, measure.unbounded(), Source.UNKNOWN, own);
    }

    Rule tightened(GuardBand band) {
        double percent = measure.guardPercent(band);
        return new Rule(
                measure,
                clause,
                source == Source.VESA ? limit.tightened(percent) : limit,
                source,
                own.map(given -> given.tightened(percent)));
    }

    private static Check as(Requirement requirement, Check check, String remark) {
        return new Check(
                requirement, check.outcome(), check.value(), check.limit(), (check.note() + " " + remark).strip());
    }
}
