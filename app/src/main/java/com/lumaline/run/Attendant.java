package com.lumaline.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Whoever watches a run. It is called on the run's thread and must not block. */
public interface Attendant {
    void progress(Progress progress);

    /** The answer is empty if there is nobody to ask. The runner cancels it when it no longer waits. */
    CompletableFuture<Optional<Boolean>> ask(Prompt prompt);

    /** Those who took the run over from its operator, in order, each with the time. Asked when the run ends. */
    default List<String> takenOverBy() {
        return List.of();
    }
}
