package com.lumaline.workstation.demo;

import com.lumaline.run.Attendant;
import com.lumaline.run.Progress;
import com.lumaline.run.Prompt;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The line plan asks nothing. */
final class Nobody implements Attendant {
    @Override
    public void progress(Progress progress) {}

    @Override
    public CompletableFuture<Optional<Boolean>> ask(Prompt prompt) {
        return CompletableFuture.completedFuture(Optional.empty());
    }
}
