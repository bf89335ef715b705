package com.lumaline.run;

import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.stations.StationFault;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** Runs a test again, and puts that on the record: after a fault of the station, or before the line fails a unit. */
final class Repeats {
    /** The wait before each further try: time for a USB port to come back, and then for a person to step in. */
    private static final List<Duration> PAUSES = List.of(Duration.ofSeconds(5), Duration.ofSeconds(30));

    private static final int MOST_FAULTS_IN_A_RUN = 6;

    private final Session session;
    private final Plan plan;
    private final Notebook notebook;
    private int faults;
    private int remarks;

    Repeats(Session session, Plan plan, Notebook notebook) {
        this.session = session;
        this.plan = plan;
        this.notebook = notebook;
    }

    /** See {@link Session#attempt}. */
    void attempt(String title, Runnable test) {
        if (!plan.certifies()) {
            test.run();
            return;
        }
        Notebook.Mark mark = notebook.mark();
        Duration began = session.elapsed();
        BooleanSupplier setItsSignal = session.signalSetFromNow();
        boolean missed = false;
        for (int tried = 0; ; tried++) {
            try {
                if (tried > 0) {
                    session.recover(PAUSES.get(tried - 1), !missed && setItsSignal.getAsBoolean());
                }
                if (!missed) {
                    test.run();
                    session.requirePlayer();
                }
                return;
            } catch (StationFault fault) {
                if (session.stopSignal().isRaised() || tried == PAUSES.size() || faults == MOST_FAULTS_IN_A_RUN) {
                    throw fault;
                }
                faults++;
                missed = !missesSince(mark).isEmpty();
                remark(title + " was broken off at " + Figures.fixed(session.seconds(), 0) + " s"
                        + (missed ? ", and not repeated, because it had missed its limit. " : ", and repeated. ")
                        + fault.problem());
                if (!missed) {
                    notebook.setAside(mark, "broken-off-" + remarks);
                    session.allowMore(session.elapsed().minus(began));
                    began = session.elapsed();
                }
            }
        }
    }

    /** See {@link Session#screen}. */
    void screen(Runnable quickly, Runnable inFull) {
        Notebook.Mark mark = notebook.mark();
        quickly.run();
        List<Check> misses = missesSince(mark);
        if (!misses.isEmpty()) {
            notebook.setAside(mark, "first-look");
            remark("A first look missed, so the test was repeated on the specification's terms. "
                    + misses.stream().map(Check::summary).collect(Collectors.joining(" ")));
            inFull.run();
        }
    }

    /** The checks that the readings since a mark fail, by themselves. */
    List<Check> missesSince(Notebook.Mark mark) {
        List<Check> regardless = failing(List.of());
        return failing(notebook.readingsSince(mark)).stream()
                .filter(check -> !regardless.contains(check))
                .toList();
    }

    private List<Check> failing(List<Reading> readings) {
        Evidence all = session.evidence();
        return plan
                .judge(new Evidence(
                        all.serial(), all.profile(), all.edid(), readings, all.instruments(), all.meterFloorNits()))
                .stream()
                .filter(check -> check.outcome() == CheckOutcome.FAIL)
                .toList();
    }

    private void remark(String text) {
        notebook.remark(RunRecord.REPEAT + ++remarks, text);
    }
}
