package com.lumaline.kiosk.operator;

import com.lumaline.run.Attendant;
import com.lumaline.run.Order;
import com.lumaline.run.Progress;
import com.lumaline.run.Prompt;
import com.lumaline.standards.Check;
import com.lumaline.stations.StopSignal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongSupplier;

/** A run as the screen follows it. The run's thread writes, and the event thread reads. */
final class LiveRun implements Attendant {
    /** The second tap of a double press must neither stop what Start began nor confirm a Stop. */
    private static final Duration STOP_ARMS_AFTER = Duration.ofMillis(600);

    private static final Duration CONFIRM_WITHIN = Duration.ofSeconds(4);

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    /** A prompt that waits for its answer. */
    record Question(Prompt prompt, CompletableFuture<Optional<Boolean>> answer) {}

    /** The latest progress, judged, and when it came. */
    record Snapshot(Progress progress, List<Check> checks, long atNanos) {}

    private final Order order;
    private final StopSignal stop = new StopSignal();
    private final LongSupplier nanos;
    private final long startedNanos;
    private final List<String> successors = new CopyOnWriteArrayList<>();
    private String holder;
    private long stopPressedNanos;
    private volatile Optional<Snapshot> latest = Optional.empty();
    private volatile Optional<Question> question = Optional.empty();

    LiveRun(Order order, LongSupplier nanos) {
        this.order = order;
        this.holder = order.operator();
        this.nanos = nanos;
        this.startedNanos = nanos.getAsLong();
        this.stopPressedNanos = startedNanos - CONFIRM_WITHIN.toNanos();
    }

    @Override
    public void progress(Progress progress) {
        List<Check> checks = latest.filter(
                        before -> before.progress().readings().size()
                                == progress.readings().size())
                .map(Snapshot::checks)
                .orElseGet(progress.checks());
        latest = Optional.of(new Snapshot(progress, checks, nanos.getAsLong()));
    }

    @Override
    public CompletableFuture<Optional<Boolean>> ask(Prompt prompt) {
        Question asked = new Question(prompt, new CompletableFuture<>());
        question = Optional.of(asked);
        return asked.answer();
    }

    /** A second scan of the badge of whoever has the run changes nothing. */
    void takeOver(String name, OffsetDateTime at) {
        if (!name.equals(holder)) {
            holder = name;
            successors.add(name + " from " + TIME.format(at));
        }
    }

    @Override
    public List<String> takenOverBy() {
        return List.copyOf(successors);
    }

    Order order() {
        return order;
    }

    StopSignal stop() {
        return stop;
    }

    Optional<Snapshot> latest() {
        return latest;
    }

    Optional<Question> question() {
        return question.filter(asked -> !asked.answer().isDone());
    }

    /** A certification run takes two presses, since a stray touch would cost hours. */
    void pressStop() {
        if (nanos.getAsLong() - Math.max(startedNanos, stopPressedNanos) < STOP_ARMS_AFTER.toNanos()) {
            return;
        }
        if (!order.plan().certifies() || awaitsConfirmation()) {
            stop.raise();
        }
        stopPressedNanos = nanos.getAsLong();
    }

    boolean awaitsConfirmation() {
        return nanos.getAsLong() - stopPressedNanos < CONFIRM_WITHIN.toNanos();
    }
}
