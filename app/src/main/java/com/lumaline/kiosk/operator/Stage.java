package com.lumaline.kiosk.operator;

import com.lumaline.reports.LabelCheck;
import com.lumaline.run.Order;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;

/** Where the operator's page is. Each stage has a view. */
sealed interface Stage {
    /** Waiting for a scan. */
    record Idle() implements Stage {}

    /** Typing a serial on the on-screen keyboard. */
    record Typing() implements Stage {}

    /** A label's code was scanned. */
    record LabelScanned(LabelCheck check) implements Stage {}

    /** A unit is known, and waits for Start. */
    record Ready(Order order) implements Stage {}

    /** A test is under way. */
    record Running(LiveRun run) implements Stage {}

    /**
     * A test has ended and is stored.
     *
     * @param bar why a pass does not let the unit ship, to follow its serial; otherwise empty
     */
    record Ended(Order order, RunRecord record, String bar) implements Stage {
        public Ended(Order order, RunRecord record) {
            this(
                    order,
                    record,
                    record.outcome() == Outcome.PASS ? record.start().admitted().bar() : "");
        }
    }
}
