package com.lumaline.reports;

import com.lumaline.records.events.Known;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.standing.PlantContact;
import com.lumaline.standing.UnitStanding;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * What became of the label that carries a run's id.
 *
 * @param due the label that the run would get now
 */
public record LabelCheck(RunRecord record, UnitStanding unit, UnitStanding.LabelDue due, PlantContact plant) {
    private static final Pattern CODE = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** The run that a scanned or typed text names, if it has the form of a label's code. */
    public static Optional<UUID> runIn(String text) {
        return Optional.of(text.strip()).filter(CODE.asMatchPredicate()).map(UUID::fromString);
    }

    public static LabelCheck of(RunRecord record, Standings standings) {
        String serial = record.start().serial();
        Known known = standings.ask(Question.ofUnits(List.of(serial)));
        UnitStanding unit = known.unit(serial);
        return new LabelCheck(record, unit, unit.labelFor(record.start().id()), known.contact());
    }

    /** Whether the label that the run first got is the one that it would get now. */
    public boolean stands() {
        UnitStanding.LabelDue first = record.outcome() == Outcome.FAIL
                ? UnitStanding.LabelDue.REJECT
                : record.start().admitted().bar().isEmpty() ? UnitStanding.LabelDue.PASS : UnitStanding.LabelDue.HOLD;
        return due == first;
    }

    public String inWords() {
        return (stands() ? "This " + due + " label stands: " : "This label no longer stands: ")
                + record.start().serial() + " "
                + (due == UnitStanding.LabelDue.NONE ? "has had another verdict or a decision since, and " : "")
                + unit.explanation() + (plant.outage() ? " " + plant.note() : "");
    }
}
