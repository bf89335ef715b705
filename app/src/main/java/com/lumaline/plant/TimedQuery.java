package com.lumaline.plant;

import com.lumaline.standards.Figures;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * A question over the network while an operator waits. After one goes unanswered, later ones are waited for only
 * briefly, until one is answered in time again: an outage costs a line one delay, not one for each unit.
 */
final class TimedQuery {
    /** The first question also has to load the driver. */
    private static final Duration AT_FIRST = Duration.ofSeconds(4);

    private static final Duration USUALLY = Duration.ofMillis(1500);
    private static final Duration IN_AN_OUTAGE = Duration.ofMillis(250);

    private volatile Duration patience = AT_FIRST;

    /** @throws NotDelivered if there is no answer to be had now */
    <T> T ask(String whom, Supplier<T> question) {
        Duration allowed = patience;
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(question, work -> {
            Thread thread = new Thread(work, "timed query");
            thread.setDaemon(true);
            thread.start();
        });
        long began = System.nanoTime();
        try {
            T given = answer.get(allowed.toMillis(), TimeUnit.MILLISECONDS);
            patience = USUALLY;
            return given;
        } catch (ExecutionException e) {
            patience = System.nanoTime() - began > IN_AN_OUTAGE.toNanos() ? IN_AN_OUTAGE : patience;
            throw NotDelivered.yet(
                    String.valueOf(Objects.requireNonNull(e.getCause()).getMessage()));
        } catch (TimeoutException | InterruptedException e) {
            patience = IN_AN_OUTAGE;
            answer.thenRun(() -> patience = System.nanoTime() - began < USUALLY.toNanos() ? USUALLY : patience)
                    .isDone();
            throw NotDelivered.yet(whom + " gave no answer in " + Figures.plain(allowed.toMillis() / 1000.0) + " s.");
        }
    }
}
