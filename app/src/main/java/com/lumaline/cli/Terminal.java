package com.lumaline.cli;

import com.lumaline.input.Spelling;
import com.lumaline.run.Attendant;
import com.lumaline.run.Progress;
import com.lumaline.run.Prompt;
import com.lumaline.run.Step;
import com.lumaline.run.light.Wait;
import com.lumaline.stations.bench.Simulation;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Attends a run from the command line: steps on standard error, answers from standard input or the simulated operator. */
final class Terminal implements Attendant {
    private final Output output;
    private final Optional<Simulation> simulation;
    private final BufferedReader keyboard =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    private final Set<Wait> told = EnumSet.noneOf(Wait.class);
    private Optional<Step> step = Optional.empty();

    Terminal(Output output, Optional<Simulation> simulation) {
        this.output = output;
        this.simulation = simulation;
    }

    @Override
    public void progress(Progress progress) {
        if (simulation.isEmpty() && !step.equals(Optional.of(progress.step()))) {
            step = Optional.of(progress.step());
            output.remark(progress.step().title() + ", about " + progress.left().toSeconds() + " s to go");
            told.clear();
        }
        progress.waitingFor()
                .filter(wait -> simulation.isEmpty() && told.add(wait))
                .ifPresent(wait -> output.remark("  " + wait.text()));
    }

    @Override
    public CompletableFuture<Optional<Boolean>> ask(Prompt prompt) {
        if (simulation.isPresent()) {
            return CompletableFuture.completedFuture(Optional.of(
                    prompt.kind() == Prompt.Kind.ACT || simulation.get().looksRight()));
        }
        return CompletableFuture.supplyAsync(() -> answer(prompt), work -> {
            Thread reader = new Thread(work, "prompt");
            reader.setDaemon(true);
            reader.start();
        });
    }

    private Optional<Boolean> answer(Prompt prompt) {
        try {
            while (true) {
                output.remark(prompt.text() + (prompt.kind() == Prompt.Kind.ACT ? " Done? [y/n]" : " [y/n]"));
                String line = keyboard.readLine();
                if (line == null) {
                    return Optional.empty();
                }
                if (Spelling.fold(line).matches("y|yes|n|no")) {
                    return Optional.of(Spelling.fold(line).startsWith("y"));
                }
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
