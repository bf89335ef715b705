package com.lumaline.records.events;

import com.lumaline.records.RunRow;
import com.lumaline.standing.UnitStanding;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;

/** The standings of the units of many runs, as for an export. Most have no event but that run, which the indexes alone can tell. */
public record BulkStandings(Handle handle, PlantKnowledge plant, boolean simulated) {
    /** The present state of each run's unit, for up to {@link Standings#BATCH} runs. */
    public List<UnitStanding.State> of(List<RunRow> runs) {
        Question question = Question.ofUnits(runs.stream().map(RunRow::serial).toList());
        PlantKnowledge.Told told = plant.recall(question, simulated);
        Set<String> eventful = UnitEvents.withMoreThanOneRun(handle, question.serials());
        eventful.addAll(told.facts().units().keySet());
        runs.stream().filter(run -> !run.purpose().isProduction()).forEach(run -> eventful.add(run.serial()));
        Known known = new Known(new Facts(UnitEvents.read(handle, List.copyOf(eventful), simulated), Map.of()), told);
        return runs.stream()
                .map(run -> eventful.contains(run.serial())
                        ? known.unit(run.serial())
                        : UnitStanding.of(List.of(UnitEvents.of(handle, run))))
                .map(UnitStanding::state)
                .toList();
    }
}
