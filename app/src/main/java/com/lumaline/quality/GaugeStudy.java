package com.lumaline.quality;

import com.lumaline.run.Purpose;
import com.lumaline.run.RunRecord;
import com.lumaline.standards.Check;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;

/** A crossed gauge study under way: every operator tests every unit, in shuffled order, several times over. */
public final class GaugeStudy {
    /** Who tests which unit. */
    public record Trial(String operator, String serial) {}

    /** What the study found for one check; absent if no reading differed from another. */
    public record Finding(String title, Optional<GaugeRr> components) {}

    private final List<String> serials;
    private final List<String> operators;
    private final List<Trial> trials = new ArrayList<>();
    private final List<RunRecord> runs = new ArrayList<>();

    /** Needs at least two different units, two different operators and two rounds. */
    public GaugeStudy(List<String> serials, List<String> operators, int rounds, Random random) {
        if (Set.copyOf(serials).size() < Math.max(2, serials.size())
                || Set.copyOf(operators).size() < Math.max(2, operators.size())
                || rounds < 2) {
            throw new IllegalArgumentException("A study needs at least two units, two operators and two rounds.");
        }
        this.serials = List.copyOf(serials);
        this.operators = List.copyOf(operators);
        for (int round = 0; round < rounds; round++) {
            for (String operator : operators) {
                List<String> order = new ArrayList<>(serials);
                Collections.shuffle(order, random);
                order.forEach(serial -> trials.add(new Trial(operator, serial)));
            }
        }
    }

    /** One whose order was drawn before. */
    GaugeStudy(List<Trial> order) {
        serials = order.stream().map(Trial::serial).distinct().toList();
        operators = order.stream().map(Trial::operator).distinct().toList();
        trials.addAll(order);
    }

    List<Trial> trials() {
        return List.copyOf(trials);
    }

    /** Absent once the study is complete. */
    public Optional<Trial> next() {
        return trials.stream().skip(runs.size()).findFirst();
    }

    public boolean includes(String serial) {
        return serials.contains(serial);
    }

    public int length() {
        return trials.size();
    }

    public List<RunRecord> runs() {
        return List.copyOf(runs);
    }

    /** Takes a run only if it is the next trial and has a verdict. Otherwise that trial is still to be done. */
    public void offer(RunRecord record) {
        if (record.outcome().isVerdict()
                && record.start().purpose() == Purpose.STUDY
                && next().equals(Optional.of(trialOf(record)))) {
            runs.add(record);
        }
    }

    /** For each check that has a value in every trial. Only for a complete study. */
    public List<Finding> findings() {
        return runs.get(0).checks().stream()
                .filter(check -> check.limit() != null
                        && runs.stream()
                                .allMatch(
                                        run -> values(run, check.id()).findAny().isPresent()))
                .map(check -> new Finding(check.requirement().title(), GaugeRr.of(readings(check.id()))))
                .toList();
    }

    private double[][][] readings(String check) {
        return serials.stream()
                .map(serial -> operators.stream()
                        .map(operator -> runs.stream()
                                .filter(run -> trialOf(run).equals(new Trial(operator, serial)))
                                .flatMapToDouble(run -> values(run, check))
                                .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private static DoubleStream values(RunRecord run, String id) {
        return run.checks().stream()
                .filter(check -> check.id().equals(id))
                .map(Check::value)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue);
    }

    private static Trial trialOf(RunRecord record) {
        return new Trial(record.start().operator(), record.start().serial());
    }
}
