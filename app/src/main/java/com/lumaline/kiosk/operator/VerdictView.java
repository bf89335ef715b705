package com.lumaline.kiosk.operator;

import static com.lumaline.kiosk.parts.Wording.say;

import com.lumaline.kiosk.parts.Card;
import com.lumaline.kiosk.parts.StandingWords;
import com.lumaline.kiosk.parts.Symbol;
import com.lumaline.kiosk.parts.Text;
import com.lumaline.kiosk.parts.Theme;
import com.lumaline.kiosk.parts.Tone;
import com.lumaline.kiosk.parts.TouchButton;
import com.lumaline.kiosk.parts.Type;
import com.lumaline.kiosk.parts.Wording;
import com.lumaline.kiosk.parts.Words;
import com.lumaline.reports.Labels;
import com.lumaline.run.Admitted;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.FaultCode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** The outcome in word, shape and colour. It stays until the next scan. */
record VerdictView(Stage.Ended ended, OperatorFlow flow, Words words) {
    private static final int MISSES_SHOWN = 3;
    private static final String BETWEEN = "   |   ";

    JComponent view() {
        RunRecord record = ended.record();
        boolean held = !ended.bar().isEmpty();
        Tone tone = held ? Tone.WARNING : tone(record.outcome());
        Card verdict = new Card(
                () -> tone,
                "insets 18 44 18 44, fill, gap 40 0",
                "[230!, fill][grow, fill]",
                "[90:230:, grow, fill][][grow 60, fill]");
        verdict.add(
                new Symbol(() -> held ? Symbol.Form.SQUARE_IN_SQUARE : form(record.outcome()), tone::ink), "span 1 3");
        verdict.add(
                new Text(Type.GIANT, words.of(held ? "outcome.HOLD" : "outcome." + record.outcome())).in(tone.ink()),
                "wrap, h 90:220:220");
        verdict.add(new Text(Type.TITLE, record.start()::serial).in(tone.ink()), "wrap");
        verdict.add(
                record.outcome() == Outcome.INVALID || held
                        ? fault(tone)
                        : new Text(Type.HEADING, this::explanation).in(tone.ink()),
                "h 40:120:");

        JPanel actions = Theme.panel("insets 0, fill, gap 10", "[grow, fill][250!, fill][250!, fill]", "[72!, fill]");
        JPanel next = Theme.panel("insets 0 8 0 0, fill, wrap 1, gap 0", "[grow, fill]", "push[][]push");
        next.add(new Text(Type.HEADING, words.of(record.outcome().isVerdict() ? "verdict.next" : withoutVerdict())));
        next.add(new Text(Type.BODY, this::labelState).in(Tone.MUTED));
        actions.add(next);
        actions.add(
                Labels.getsLabel(record)
                        ? new TouchButton(Type.STRONG, words.of("label.print"), flow::reprint)
                        : new TouchButton(
                                Type.STRONG,
                                words.of("verdict.again"),
                                () -> flow.again(ended.order(), ended.order().plan())));
        actions.add(new TouchButton(Type.STRONG, words.of("verdict.next-button"), () -> flow.enter(new Stage.Idle())));

        JPanel view = Theme.panel("insets 0, fill, wrap 1, gap 10", "[grow, fill]", "[grow, fill][]");
        view.add(verdict, "h 0:0:");
        view.add(actions);
        return view;
    }

    private String withoutVerdict() {
        return switch (ended.order().standing().state()) {
            case UNTESTED, RETEST_DUE -> "verdict.unjudged";
            case FAILED -> "verdict.still-failed";
            default -> "verdict.none-this-time";
        };
    }

    /** What to do comes first and large, in the operator's language. The particulars are for the technician. */
    private JComponent fault(Tone tone) {
        RunRecord record = ended.record();
        String reason = forTheOperator().isPresent() ? record.reason() : record.reasonAndRemedy();
        Supplier<String> cause = () -> {
            if (!ended.bar().isEmpty()) {
                return Wording.in(words, whyHeld());
            }
            return forTheOperator()
                    .map(code -> words.explainCause(code, reason))
                    .orElseGet(() -> words.explain(record.faultCode(), reason));
        };
        JPanel fault = Theme.panel("insets 8 0 0 0, fill, wrap 1, gap 4", "[grow, fill]", "");
        fault.add(new Text(Type.HEADING, this::explanation).in(tone.ink()), "h 30:80:80, growy");
        fault.add(new Text(Type.BODY, cause).in(tone.ink()), "h 24:100:100, growy");
        return fault;
    }

    /** What arose only with this run, or during it, is known in English alone. */
    private Wording whyHeld() {
        UnitStanding scanned = ended.order().standing();
        CharSequence why = scanned.explanation().equals(ended.bar())
                ? StandingWords.of(scanned)
                : sentOn() ? "" : "It " + ended.bar();
        return Wording.orRecorded(
                Wording.joined("\n", say("verdict.passed-but"), why), "It passed this test, but it " + ended.bar());
    }

    private String explanation() {
        RunRecord record = ended.record();
        return switch (record.outcome()) {
            case PASS ->
                ended.bar().isEmpty()
                        ? passed(record.start())
                        : words.say(sentOn() ? "verdict.sample" : "verdict.held");
            case FAIL ->
                misses(record.checks().stream()
                        .filter(check -> check.outcome() == CheckOutcome.FAIL)
                        .toList());
            case INVALID -> forTheOperator().map(words::remedy).orElse(words.say("verdict.INVALID"));
            case ABORTED ->
                words.say("verdict.ABORTED")
                        + record.faultCode().map(code -> BETWEEN + code.id()).orElse("");
        };
    }

    private Optional<FaultCode> forTheOperator() {
        return ended.record().faultCode().filter(FaultCode::isForTheOperator);
    }

    private String note(Check check) {
        return check.equals(check.requirement().answered(ended.record().readings()))
                ? words.say("verdict.seen")
                : check.note();
    }

    private boolean sentOn() {
        Admitted admitted = ended.record().start().admitted();
        return ended.bar().equals(admitted.bar())
                && (!admitted.sampleFor().isEmpty()
                        || ended.order()
                                .standing()
                                .bar()
                                .filter(bar -> bar.type() == UnitEvent.Type.SAMPLE_SENT)
                                .isPresent());
    }

    /** What sets this pass apart from an ordinary one has a line of its own. */
    private String passed(RunStart run) {
        return run.claim() + BETWEEN
                + joined(run.preCheck() ? "plan.pre-check" : "plan." + run.plan(), run.simulated() ? "simulated" : "")
                + "\n"
                + joined(
                        run.purpose().isProduction() ? "" : "purpose." + run.purpose(),
                        run.waiver() == null ? "" : "verdict.waived");
    }

    private String joined(String... keys) {
        return Stream.of(keys).filter(key -> !key.isEmpty()).map(words::say).collect(Collectors.joining(BETWEEN));
    }

    private String misses(List<Check> failed) {
        Stream<String> lines = failed.stream()
                .limit(MISSES_SHOWN)
                .map(check -> check.shownValue().isEmpty()
                        ? words.title(check) + ": " + note(check)
                        : words.say(
                                "verdict.missed",
                                words.title(check),
                                check.shownValue(),
                                Objects.requireNonNull(check.limit()).bound(),
                                check.shownMiss()));
        String more = failed.size() > MISSES_SHOWN ? words.say("verdict.more", failed.size() - MISSES_SHOWN) : "";
        return lines.collect(Collectors.joining("\n", "", "\n" + more));
    }

    private String labelState() {
        if (!ended.order().purpose().isProduction()) {
            return words.say("purpose." + ended.order().purpose());
        }
        if (!ended.record().outcome().isVerdict()) {
            return words.say(
                    ended.record().outcome() == Outcome.INVALID
                                    && forTheOperator().isPresent()
                            ? "verdict.persists"
                            : "label.none");
        }
        return flow.delivery()
                .map(delivery -> {
                    if (delivery.fault().isPresent()) {
                        return words.say("label.waiting");
                    }
                    if (!delivery.filed() && delivery.issued().size() > 1) {
                        return words.say("label.several", delivery.issued().size());
                    }
                    String done = words.say(delivery.filed() ? "label.filed" : "label.printed");
                    return flow.copies() > 1 ? words.say("label.copy", done, flow.copies()) : done;
                })
                .orElse(words.say("label.working"));
    }

    private static Tone tone(Outcome outcome) {
        return switch (outcome) {
            case PASS -> Tone.PASS;
            case FAIL -> Tone.FAIL;
            case INVALID -> Tone.WARNING;
            case ABORTED -> Tone.NEUTRAL;
        };
    }

    private static Symbol.Form form(Outcome outcome) {
        return switch (outcome) {
            case PASS -> Symbol.Form.TICK_IN_CIRCLE;
            case FAIL -> Symbol.Form.CROSS_IN_OCTAGON;
            case INVALID -> Symbol.Form.MARK_IN_TRIANGLE;
            case ABORTED -> Symbol.Form.SQUARE_IN_SQUARE;
        };
    }
}
