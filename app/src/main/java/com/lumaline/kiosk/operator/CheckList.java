package com.lumaline.kiosk.operator;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** Each figure against its limit as it arrives. What does not fit, and checks without a figure, share one line. */
final class CheckList {
    private static final int MOST_ROWS = 10;

    private final Words words;
    private final Card view = new Card(
            "insets 14 18 14 18, fillx, wrap 4, gap 12 0",
            "[28!, fill][grow, fill][27%!, fill][21%!, fill]",
            "[20:48:48, fill]");
    private List<Check> shown = List.of();

    CheckList(Words words) {
        this.words = words;
    }

    JComponent view() {
        return view;
    }

    /**
     * Those that get a line of their own, in the plan's order: the failed, then the latest measured, then the next. In a
     * plan that measures nothing, they are the operator's answers.
     */
    static List<Check> rows(List<Check> checks) {
        List<Check> figures = checks.stream()
                .filter(check -> check.limit() != null
                        && check.requirement().basis() == Requirement.Basis.MEASURED
                        && !check.id().startsWith("edid"))
                .toList();
        if (figures.isEmpty()) {
            return checks.stream()
                    .filter(check -> check.requirement().basis() == Requirement.Basis.PROMPTED)
                    .toList();
        }
        List<Check> measured = new ArrayList<>(
                figures.stream().filter(check -> check.value() != null).toList());
        Collections.reverse(measured);
        Set<Check> chosen = Stream.of(
                        figures.stream().filter(check -> check.outcome() == CheckOutcome.FAIL),
                        measured.stream(),
                        figures.stream())
                .flatMap(Function.identity())
                .distinct()
                .limit(MOST_ROWS)
                .collect(Collectors.toSet());
        return figures.stream().filter(chosen::contains).toList();
    }

    void show(List<Check> checks) {
        if (checks.equals(shown)) {
            return;
        }
        shown = checks;
        view.removeAll();
        List<Check> rows = rows(checks);
        for (Check check : rows) {
            view.add(Symbol.of(check::outcome));
            view.add(new Text(Type.BODY, () -> words.title(check)));
            view.add(new Text(Type.STRONG, check::shownValue)
                    .right()
                    .in(check.outcome() == CheckOutcome.FAIL ? Tone.ALERT : Tone.TEXT));
            view.add(new Text(Type.BODY, () -> Objects.toString(check.limit(), ""))
                    .right()
                    .in(Tone.MUTED));
        }
        List<Check> others = checks.stream()
                .filter(check -> !rows.contains(check) && check.outcome() != CheckOutcome.NOT_JUDGED)
                .toList();
        view.add(Symbol.of(() -> CheckOutcome.of(others)));
        view.add(
                new Text(
                        Type.BODY,
                        () -> words.say(
                                "run.others",
                                others.stream().filter(Check::passed).count(),
                                others.size())),
                "span");
        view.revalidate();
    }
}
