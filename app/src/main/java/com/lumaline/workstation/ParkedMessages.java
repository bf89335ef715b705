package com.lumaline.workstation;

import com.lumaline.plant.Outbox;
import com.lumaline.records.Kind;
import com.lumaline.records.Ledger;
import com.lumaline.records.people.Right;
import com.lumaline.records.people.SignIn;
import com.lumaline.records.people.Supervision;
import com.lumaline.stations.bench.Bench;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the MES refused for good, and what a supervisor can do about it. No method is for the event thread. */
public final class ParkedMessages {
    /** @param id the run's or the decision's */
    public record Parked(String id, String serial, String refusal) {}

    private final Outbox outbox;
    private final Ledger ledger;
    private final Bench bench;

    ParkedMessages(Outbox outbox, Ledger ledger, Bench bench) {
        this.outbox = outbox;
        this.ledger = ledger;
        this.bench = bench;
    }

    public List<Parked> all() {
        return outbox.backlogs().stream()
                .flatMap(backlog -> backlog.parked().entrySet().stream())
                .map(parked -> {
                    String[] parts = parked.getValue().split(": ", 2);
                    return new Parked(parked.getKey(), parts[0], parts[parts.length - 1]);
                })
                .toList();
    }

    /** Returns it with the new refusal, if it is refused again. */
    public Optional<Parked> retry(SignIn by, Parked message) {
        by.require(Right.DISPOSE);
        outbox.retry(message.id);
        return all().stream().filter(left -> left.id.equals(message.id)).findFirst();
    }

    /** Records that the MES goes without it, and only then gives it up. */
    public void acknowledge(SignIn by, Parked message, String reason) {
        ledger.add(
                Kind.REFUSAL_ACKNOWLEDGED,
                by.require(Right.DISPOSE),
                message.serial,
                bench.simulated(),
                Map.of(
                        "message",
                        message.id,
                        "refusal",
                        message.refusal,
                        "reason",
                        Supervision.reason(reason),
                        "station",
                        bench.station().name()));
        outbox.unpark(message.id);
    }
}
