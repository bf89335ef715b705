package com.lumaline.run.plans;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.run.Attachment;
import com.lumaline.run.Attendant;
import com.lumaline.run.Journal;
import com.lumaline.run.Order;
import com.lumaline.run.Plan;
import com.lumaline.run.Progress;
import com.lumaline.run.Prompt;
import com.lumaline.run.RunRecord;
import com.lumaline.run.RunStart;
import com.lumaline.run.Runner;
import com.lumaline.run.light.Wait;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Simulation;
import com.lumaline.stations.sim.SimulatedBench;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** Runs plans on a bench with no store behind it, and keeps what they showed and asked. */
public final class Trial implements Journal, Attendant {
    private final Bench bench;
    private final List<Attachment> attachments = new ArrayList<>();
    private final List<Prompt> prompts = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();
    private final Set<Wait> waits = new LinkedHashSet<>();
    private UnaryOperator<String> editProfile = text -> text;

    public Trial(Bench bench) {
        this.bench = bench;
    }

    public static Bench simulatedBench() {
        return SimulatedBench.create(Optional.empty(), Duration.ZERO);
    }

    /** The demo's first product. */
    public static Profile demoProfile() {
        return new ProfileSource(
                        "demo.toml",
                        simulatedBench().simulation().orElseThrow().profiles().get("demo-hdr600.toml"),
                        "")
                .parse();
    }

    public static Trial simulated() {
        return new Trial(simulatedBench());
    }

    public Trial withProfile(UnaryOperator<String> edit) {
        editProfile = edit;
        return this;
    }

    /** @param serial picks one of the simulated products' profiles, whatever the bench */
    public RunRecord run(String plan, String serial) {
        Profile profile = simulatedBench().simulation().orElseThrow().profiles().values().stream()
                .map(editProfile)
                .filter(text -> serial.matches(text.replaceFirst("(?s).*?serial_pattern = [\"'](.*?)[\"'].*", "$1")))
                .map(text -> new ProfileSource("demo.toml", text, "").parse())
                .findFirst()
                .orElseThrow();
        return new Runner(bench, this, Clock.systemUTC())
                .run(new Order(serial, profile, Plans.named(plan).orElseThrow(), "tester"), this, new StopSignal());
    }

    public static List<String> failed(RunRecord record) {
        return record.checks().stream()
                .filter(check -> check.outcome() == CheckOutcome.FAIL)
                .map(Check::id)
                .toList();
    }

    public Optional<Attachment> attachment(String name) {
        return attachments.stream()
                .filter(attachment -> attachment.name().equals(name))
                .findFirst();
    }

    public List<Prompt> prompts() {
        return prompts;
    }

    /** The ids of the steps, in the order that they ran. */
    public List<String> steps() {
        return steps;
    }

    /** All that was waited for, in the order that each first came. */
    public Set<Wait> waits() {
        return waits;
    }

    @Override
    public void begin(RunStart start) {
        attachments.clear();
    }

    @Override
    public RunRecord finish(RunRecord record, List<Attachment> attached) {
        attachments.addAll(attached);
        return record;
    }

    @Override
    public Optional<RunRecord> lastVerdict() {
        return Optional.empty();
    }

    @Override
    public Optional<RunStart.Certificate> certificate(Profile profile, Plan plan, boolean simulated) {
        return Optional.empty();
    }

    @Override
    public void progress(Progress progress) {
        progress.waitingFor().ifPresent(waits::add);
        if (steps.isEmpty()
                || !steps.get(steps.size() - 1).equals(progress.step().id())) {
            steps.add(progress.step().id());
        }
    }

    @Override
    public CompletableFuture<Optional<Boolean>> ask(Prompt prompt) {
        prompts.add(prompt);
        return CompletableFuture.completedFuture(Optional.of(prompt.kind() == Prompt.Kind.ACT
                || bench.simulation().map(Simulation::looksRight).orElse(true)));
    }
}
