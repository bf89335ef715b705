package com.lumaline.plant;

import com.lumaline.records.DataFolder;
import com.lumaline.records.Ledger;
import com.lumaline.records.Source;
import com.lumaline.stations.StopSignal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Sends a store's ledger on. The ledger is itself the queue, so a result is in the outbox by being stored. */
public final class Outbox implements AutoCloseable {
    private static final Duration LAST_CHANCE = Duration.ofSeconds(2);
    private static final Duration LONGEST_SYNC_WAIT = Duration.ofSeconds(10);
    private static final int SYNC_ATTEMPTS = 4;

    private final List<Lane> lanes;
    private final Optional<PlantFollower> follower;
    private final StopSignal stop = new StopSignal();

    Outbox(
            List<Destination> destinations,
            Optional<PlantFollower> follower,
            Source store,
            LongSupplier durable,
            DataFolder data) {
        this.follower = follower;
        lanes = destinations.stream()
                .map(destination ->
                        new Lane(destination, store, durable, data.path().resolve("outbox")))
                .toList();
    }

    /** Enters the conflicts that it has found, and those that it finds from now on. Without a ledger they wait in the data folder. */
    public void enterConflictsIn(Ledger ledger) {
        follower.ifPresent(plant -> plant.enterConflictsIn(ledger));
    }

    public boolean conflictsWait() {
        return follower.filter(PlantFollower::conflictsWait).isPresent();
    }

    /** Keeps sending, and following the plant, in the background until it is closed. */
    public void start() {
        lanes.forEach(lane -> inBackground(() -> lane.serve(stop), "outbox"));
        follower.ifPresent(plant -> inBackground(() -> plant.serve(stop), "plant follower"));
    }

    private static void inBackground(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    /**
     * Sends everything now, on this thread, with a few tries for a destination that is briefly away. It takes in the plant's news
     * first, so that the MES is told nothing that the plant knows to be out of date.
     */
    public List<Backlog> sync(boolean parkedToo) {
        follower.ifPresent(PlantFollower::catchUp);
        lanes.forEach(lane -> drain(lane, parkedToo));
        return backlogs();
    }

    private void drain(Lane lane, boolean parkedToo) {
        int tries = 0;
        long waiting = Long.MAX_VALUE;
        while (!lane.drain(stop, parkedToo) && lane.askedToWait().compareTo(LONGEST_SYNC_WAIT) <= 0) {
            long left = lane.backlog().waiting();
            tries = left < waiting ? 1 : tries + 1;
            waiting = left;
            if (tries == SYNC_ATTEMPTS) {
                break;
            }
            stop.await(Collections.max(List.of(Duration.ofMillis(125L << tries), lane.askedToWait())));
        }
    }

    /** One for each destination; none for a station that stands alone. Not for the event thread. */
    public List<Backlog> backlogs() {
        return lanes.stream().map(Lane::backlog).toList();
    }

    /** Offers one parked message again, on this thread. Throws {@link Refused} if the MES is away. */
    public void retry(String id) {
        lanes.forEach(lane -> lane.retry(id));
    }

    /** Gives a parked message up. */
    public void unpark(String id) {
        lanes.forEach(lane -> lane.unpark(id));
    }

    /** Gives a destination that is answering a moment to take the last results. The rest wait for the next start. */
    public void linger() {
        long ends = System.nanoTime() + LAST_CHANCE.toNanos();
        while (System.nanoTime() - ends < 0
                && (follower.filter(plant -> !plant.tried()).isPresent()
                        || lanes.stream().anyMatch(lane -> lane.busy() && !lane.failing()))) {
            stop.await(Duration.ofMillis(20));
        }
    }

    @Override
    public void close() {
        stop.raise();
    }
}
