package com.lumaline.plant;

import com.lumaline.input.InputException;
import com.lumaline.records.Source;
import com.lumaline.records.StoreException;
import com.lumaline.records.people.Refused;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StopSignal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One destination's share of the outbox. Each has its own, so that one which is away holds up no other. */
final class Lane {
    private static final Logger LOG = LoggerFactory.getLogger(Lane.class);
    private static final Duration IDLE = Duration.ofMillis(500);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final Destination destination;
    private final Source store;
    private final LongSupplier durable;
    private final Path file;
    private volatile Optional<NotDelivered> failure = Optional.empty();
    private volatile long servedUpTo = -1;

    /** @param durable the last position that is safely on the station's disk; what might yet be lost is never sent */
    Lane(Destination destination, Source store, LongSupplier durable, Path folder) {
        this.destination = destination;
        this.store = store;
        this.durable = durable;
        this.file = folder.resolve(destination.name() + ".json");
    }

    /** Sends whatever there is, for as long as the signal is down, and waits longer after each failure. */
    void serve(StopSignal stop) {
        Duration wait = FIRST_WAIT;
        while (!stop.isRaised()) {
            if (!busy() || drain(stop, false)) {
                wait = FIRST_WAIT;
                stop.await(IDLE);
            } else {
                // Spread out, so that a plant's stations do not all come back in the same instant.
                Duration spread = Duration.ofMillis((long) (wait.toMillis() * (0.5 + Math.random() / 2)));
                stop.await(Collections.max(List.of(spread, askedToWait())));
                wait = Collections.min(List.of(wait.multipliedBy(2), LONGEST_WAIT));
            }
        }
    }

    /** Whether something has been written since it last had nothing to send. */
    boolean busy() {
        return servedUpTo < durable.getAsLong();
    }

    boolean failing() {
        return failure.isPresent();
    }

    Duration askedToWait() {
        return failure.map(NotDelivered::retryAfter).orElse(Duration.ZERO);
    }

    /** Returns whether it got to the end. */
    boolean drain(StopSignal stop, boolean parkedToo) {
        return underLock(lock -> sendAll(() -> !stop.isRaised() && lock.isValid(), parkedToo));
    }

    /** Offers one parked message again, if this lane has it. */
    void retry(String id) {
        changeParked(id, bookmark -> destination.sendAgain(store, bookmark, id));
    }

    void unpark(String id) {
        changeParked(id, bookmark -> bookmark.parking(id, Optional.empty()));
    }

    private void changeParked(String id, UnaryOperator<Bookmark> change) {
        BooleanSupplier parked = () -> Bookmark.read(file, store).parked().containsKey(id);
        if (parked.getAsBoolean()
                && !underLock(lock -> {
                    if (parked.getAsBoolean()) {
                        change.apply(Bookmark.read(file, store)).write(file);
                    }
                })) {
            // So that the lane looks again, and does not go on showing this failure.
            servedUpTo = -1;
            throw Refused.notPossible(
                    FaultCode.PLANT_AWAY, failure.map(NotDelivered::reason).orElse("It could not be done. Try again."));
        }
    }

    /** Returns whether the work was done. The lock keeps the kiosk and {@code sync} from sending the same thing at once. */
    private synchronized boolean underLock(Consumer<FileLock> work) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try (FileChannel channel = FileChannel.open(
                            file.resolveSibling(destination.name() + ".lock"),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.WRITE);
                    FileLock lock = channel.lock()) {
                work.accept(lock);
            }
            failure = Optional.empty();
            return true;
        } catch (IOException e) {
            return failed(
                    NotDelivered.yet(String.valueOf(InputException.of(file, e).getMessage())));
        } catch (NotDelivered e) {
            return failed(e);
        } catch (RuntimeException e) {
            return failed(NotDelivered.yet(
                    e instanceof StoreException || e instanceof InputException
                            ? String.valueOf(e.getMessage())
                            : e.toString()));
        }
    }

    private void sendAll(BooleanSupplier goOn, boolean parkedToo) {
        long upTo = durable.getAsLong();
        Bookmark bookmark = Bookmark.read(file, store);
        for (String run : parkedToo ? bookmark.parked().keySet() : Set.<String>of()) {
            bookmark = destination.sendAgain(store, bookmark, run);
            bookmark.write(file);
        }
        while (goOn.getAsBoolean()) {
            Bookmark next = destination.sendNext(store, bookmark, upTo);
            if (next.equals(bookmark)) {
                servedUpTo = upTo;
                return;
            }
            next.write(file);
            bookmark = next;
        }
    }

    private boolean failed(NotDelivered why) {
        if (!failure.map(NotDelivered::reason).equals(Optional.of(why.reason()))) {
            LOG.warn("Not sent to the {}: {}", destination.name(), why.reason());
        }
        failure = Optional.of(why);
        return false;
    }

    Backlog backlog() {
        Bookmark bookmark = Bookmark.read(file, store);
        long waiting = store.browse(handle -> destination.waiting(handle, bookmark.position()));
        return new Backlog(destination.name(), waiting, bookmark.parked(), failure.map(NotDelivered::reason));
    }
}
