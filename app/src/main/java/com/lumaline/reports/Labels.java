package com.lumaline.reports;

import com.lumaline.records.LabelQueue;
import com.lumaline.records.RunStore;
import com.lumaline.records.events.Known;
import com.lumaline.records.events.Question;
import com.lumaline.records.events.Standings;
import com.lumaline.records.people.Refused;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.people.Supervision;
import com.lumaline.reports.pdf.Lettering;
import com.lumaline.reports.pdf.Typeface;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.printer.LabelPrinter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Works off the queue of labels: to the printer, or to PDF files where the station has none. */
public final class Labels {
    private static final String HOLD = "_hold";

    private final RunStore runs;
    private final Standings standings;
    private final LabelQueue queue;
    private final Optional<LabelPrinter> printer;
    private final Folder folder;
    private final Lettering lettering = new Lettering();

    /**
     * How a pass over the queue went.
     *
     * @param issued the runs whose labels went out, in order
     * @param filed whether they went to files rather than to a printer
     * @param fault what stopped it, if labels are still waiting
     * @param held the passes among them that got a HOLD label, each with why, to follow its serial
     */
    public record Delivery(
            List<UUID> issued, boolean filed, int waiting, Optional<StationFault> fault, Map<UUID, String> held) {
        public Delivery(List<UUID> issued, boolean filed, int waiting, Optional<StationFault> fault) {
            this(issued, filed, waiting, fault, Map.of());
        }
    }

    /** For a station that stands alone. */
    public Labels(RunStore runs, LabelQueue queue, Optional<LabelPrinter> printer, Path folder) {
        this(runs, queue, new Standings(queue.ledger().source(), queue.simulated()), printer, folder);
    }

    public Labels(RunStore runs, LabelQueue queue, Standings standings, Optional<LabelPrinter> printer, Path folder) {
        this.runs = runs;
        this.queue = queue;
        this.standings = standings;
        this.printer = printer;
        this.folder = new Folder(folder);
    }

    /** Where a pass that may not ship has its HOLD label filed; absent if there is a printer. */
    public Optional<Path> holdFileOf(RunRecord record) {
        return fileOf(record).map(usual -> folder.pathOf(record.start(), HOLD));
    }

    /** Where a run's label is filed; absent if there is a printer, or the run gets no label. */
    public Optional<Path> fileOf(RunRecord record) {
        return printer.isEmpty() && getsLabel(record)
                ? Optional.of(folder.pathOf(record.start(), ""))
                : Optional.empty();
    }

    public int waiting() {
        return (int) queue.waiting().stream().filter(label -> !label.outdated()).count();
    }

    /** Loads the fonts and draws the last label again for nothing, so that the first real one is as quick as the rest. */
    public synchronized void warmUp() {
        lettering.width("PASS", Typeface.BOLD, 1);
        lettering.width("PASS", Typeface.REGULAR, 1);
        runs.lastVerdict().ifPresent(record -> LabelPdf.of(Label.of(record, false, lettering), lettering));
    }

    /** Only a verdict on a production unit does. */
    public static boolean getsLabel(RunRecord record) {
        return record.outcome().isVerdict() && record.start().purpose().isProduction();
    }

    /**
     * Issues the label of the station's latest verdict again, marked as a reprint and logged under that run's operator,
     * unless it is still waiting. An earlier run's label is {@link Refused}: that needs a supervisor.
     */
    public synchronized Delivery reprint(RunRecord record) {
        if (!getsLabel(record)) {
            return deliver();
        }
        if (runs.lastVerdict()
                .filter(last -> last.start().id().equals(record.start().id()))
                .isEmpty()) {
            throw Refused.notPossible(FaultCode.NO_RIGHT, "Only a supervisor can reprint the label of an earlier run.");
        }
        return queueAgain(record, record.start().operator(), "Asked for at the verdict.");
    }

    /** Issues any run's label again, marked and logged. It is {@link Refused} unless the unit's standing still bears it out. */
    public synchronized Delivery reprint(SignIn by, UUID run, String reason) {
        String actor = by.require(Right.REPRINT);
        RunRecord record = runs.find(run)
                .filter(found -> getsLabel(found) && found.start().simulated() == queue.simulated())
                .orElseThrow(() -> Refused.notPossible(FaultCode.NO_LABEL, "That run has no label."));
        return queueAgain(record, actor, Supervision.reason(reason));
    }

    private Delivery queueAgain(RunRecord record, String actor, String reason) {
        RunStart run = record.start();
        Known known = standings.ask(Question.ofUnits(List.of(run.serial())));
        UnitStanding unit = known.unit(run.serial());
        if (unit.labelFor(run.id()) == UnitStanding.LabelDue.NONE) {
            throw Refused.notPossible(
                    FaultCode.NO_LABEL,
                    run.serial() + " has had another verdict or a decision since: it " + unit.explanation());
        }
        if (unit.labelFor(run.id()) == UnitStanding.LabelDue.HOLD
                && run.admitted().bar().isEmpty()) {
            throw Refused.notPossible(
                    FaultCode.NO_LABEL, "It gets no PASS label: " + run.serial() + " " + unit.explanation());
        }
        if (record.outcome() == Outcome.PASS
                && known.contact().outage()
                && run.profile().parse().rules().requirePlant()) {
            throw Refused.notPossible(
                    FaultCode.PLANT_REQUIRED,
                    run.profile().file() + " requires the plant's answer. Try again when the plant database is back.");
        }
        if (queue.waiting().stream().noneMatch(label -> label.run().equals(run.id()))) {
            queue.addReprint(run, actor, reason);
        }
        return deliver();
    }

    /** Drops the waiting labels of simulated runs, as after filling the demo. Does nothing on a real station. */
    public synchronized void skipSimulated() {
        if (queue.simulated()) {
            queue.skipAll();
        }
    }

    /**
     * Issues every waiting label, as its unit now stands. A pass on a unit that may not ship gets a HOLD label. A fault leaves the rest
     * waiting and changes no verdict.
     */
    public synchronized Delivery deliver() {
        List<UUID> issued = new ArrayList<>();
        Map<UUID, String> held = new HashMap<>();
        try {
            for (LabelQueue.Waiting waiting : queue.waiting()) {
                RunRecord record = runs.find(waiting.run()).orElseThrow();
                UnitStanding unit = standings.unit(record.start().serial());
                UnitStanding.LabelDue due = unit.labelFor(waiting.run());
                if (due == UnitStanding.LabelDue.NONE) {
                    queue.done(waiting, LabelQueue.Done.OUTDATED);
                } else if (due == UnitStanding.LabelDue.HOLD) {
                    Label label = Label.hold(record, unit.bar().orElseThrow(), waiting.reprint(), lettering);
                    issue(label, record.start(), HOLD + (waiting.reprint() ? "_reprint" : ""));
                    queue.done(waiting, LabelQueue.Done.HELD);
                    issued.add(waiting.run());
                    held.put(waiting.run(), unit.explanation());
                } else {
                    queue.done(
                            waiting,
                            issue(
                                    Label.of(record, waiting.reprint(), lettering),
                                    record.start(),
                                    waiting.reprint() ? "_reprint" : ""));
                    issued.add(waiting.run());
                }
            }
            return new Delivery(issued, printer.isEmpty(), 0, Optional.empty(), held);
        } catch (StationFault fault) {
            return new Delivery(issued, printer.isEmpty(), waiting(), Optional.of(fault), held);
        }
    }

    private LabelQueue.Done issue(Label label, RunStart run, String suffix) {
        if (printer.isEmpty()) {
            Folder.write(folder.pathOf(run, suffix), LabelPdf.of(label, lettering));
            return LabelQueue.Done.FILED;
        }
        printer.get().print(new LabelPrinter.Job() {
            @Override
            public String zpl(int dotsPerInch) {
                return new LabelZpl(lettering, dotsPerInch).of(label);
            }

            @Override
            public byte[] pdf() {
                return LabelPdf.of(label, lettering);
            }
        });
        return LabelQueue.Done.PRINTED;
    }
}
