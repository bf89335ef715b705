package com.lumaline.workstation.setup;

import com.lumaline.input.InputException;
import com.lumaline.input.Settings;
import com.lumaline.input.TomlText;
import com.lumaline.plant.Uplink;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Disk;
import com.lumaline.records.storage.StorageHealth;
import com.lumaline.records.storage.StorageSettings;
import com.lumaline.standards.Figures;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.StationFile;
import com.lumaline.stations.discovery.Machine;
import com.lumaline.workstation.doctor.Doctor;
import com.lumaline.workstation.doctor.Finding;
import com.lumaline.workstation.profile.ProfileDraft;
import com.lumaline.workstation.setup.Asker.Choice;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks what a station file must say, tries each answer, writes the file with a first profile, and runs the doctor. */
public final class Interview {
    /** How it ended. */
    public enum Ending {
        /** Nothing was written. */
        LEFT,
        PROBLEMS,
        WELL
    }

    private static final String PROFILES = "profiles";
    private static final int LONGEST_CALIBRATION_YEARS = 5;

    private final Path file;
    private final DataFolder data;
    private final Clock clock;
    private final Machine machine;
    private boolean replace;

    private String name = "line-1";
    private Optional<ConnectorStep.Found> display = Optional.empty();
    private Optional<InstrumentSteps.Found> meter = Optional.empty();
    private Optional<LocalDate> calibrationDue = Optional.empty();
    private Optional<InstrumentSteps.Found> thermometer = Optional.empty();
    private Optional<Table> printer = Optional.empty();
    private Optional<ProfileDraft> draft = Optional.empty();
    private Optional<String> floor = Optional.empty();
    private Optional<Path> drafted = Optional.empty();
    private Ending ending = Ending.LEFT;

    /**
     * Refuses at once a file that could not be written, so that no answers are lost.
     *
     * @param replace whether a station file that is there may be replaced
     */
    public Interview(Path file, boolean replace, DataFolder data, Machine machine, Clock clock) {
        this.file = file;
        this.replace = replace;
        this.data = data;
        this.machine = machine;
        this.clock = clock;
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder, and a file is needed.");
        }
        if (!replace) {
            Disk.requireAbsent(file);
        }
    }

    /** Refuses a place where this user cannot write the station file and its profiles. */
    public void requireWritable() {
        for (Path made : List.of(file, file.resolveSibling(PROFILES).resolve("any"))) {
            Path nearest = Stream.iterate(made.toAbsolutePath().getParent(), Objects::nonNull, Path::getParent)
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
                throw new InputException(nearest.toString(), "this is not a folder that this user may write to.");
            }
        }
    }

    public Ending conduct(Dialogue dialogue) {
        Asker asker = new Asker(dialogue);
        InstrumentSteps instruments = new InstrumentSteps(asker, machine, file);
        ProductStep product = new ProductStep(asker, file.resolveSibling(PROFILES));
        List<Runnable> steps = List.of(
                () -> {
                    name = asker.type(Phrase.of("name"), name, typed -> ProfileDraft.checked("The name", typed));
                    requireWritable();
                },
                () -> display = Optional.of(new ConnectorStep(asker, machine, file).ask()),
                () -> meter = Optional.of(instruments.meter()),
                () -> calibrationDue = Optional.of(asker.type(
                        Phrase.of("calibration"),
                        calibrationDue.map(String::valueOf).orElse(""),
                        this::due)),
                () -> thermometer =
                        Optional.of(instruments.thermometer(meter.orElseThrow().port())),
                () -> printer = instruments.printer(),
                () -> askProduct(asker, product, instruments),
                () -> finish(asker, product, dialogue));
        try {
            int at = 0;
            while (at < steps.size()) {
                at = Math.max(0, at + take(steps.get(at), asker));
            }
        } catch (Dialogue.Left left) {
            return ending;
        }
        return ending;
    }

    /** How far to go on. Each step opens with a question, so one that fails can be taken again. */
    private static int take(Runnable step, Asker asker) {
        try {
            step.run();
            return 1;
        } catch (Dialogue.Back back) {
            return -1;
        } catch (InputException | StationFault e) {
            asker.complain(e);
            return 0;
        }
    }

    private LocalDate due(String typed) {
        LocalDate today = LocalDate.now(clock);
        LocalDate due;
        try {
            due = LocalDate.parse(
                    typed.replaceAll("[./]", "-"),
                    DateTimeFormatter.ofPattern("uuuu-M-d", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT));
        } catch (DateTimeParseException e) {
            throw new InputException("The date", "write it year first, as in " + today.plusYears(1) + ".");
        }
        if (due.isBefore(today)) {
            throw new InputException(
                    "The date", "it is past, and today is " + today + ". An overdue meter measures nothing.");
        }
        if (due.isAfter(today.plusYears(LONGEST_CALIBRATION_YEARS))) {
            throw new InputException(
                    "The date",
                    "it is over " + LONGEST_CALIBRATION_YEARS + " years from today, which is " + today + ".");
        }
        return due;
    }

    private void askProduct(Asker asker, ProductStep product, InstrumentSteps instruments) {
        ProductStep.Found found = product.ask(display.orElseThrow().unit(), drafted);
        Table colorimeter = meter.orElseThrow().table();
        draft = found.draft();
        floor = found.trueBlack()
                        && instruments.driverOf(colorimeter).floorNits().isEmpty()
                ? Optional.of(asker.type(Phrase.of("floor"), "", typed -> floor(instruments, colorimeter, typed)))
                : Optional.empty();
    }

    private static String floor(InstrumentSteps instruments, Table colorimeter, String typed) {
        try {
            return Figures.plain(instruments
                    .driverOf(colorimeter.with("floor", typed, ""))
                    .floorNits()
                    .orElseThrow());
        } catch (InputException e) {
            throw new InputException("The floor", "it must be a luminance above 0 and up to 1, such as 0.0005.");
        }
    }

    private void finish(Asker asker, ProductStep product, Dialogue dialogue) {
        asker.choose(Phrase.of("write", file), List.of(new Choice<>(Phrase.of("write.yes"), () -> true, true)));
        write(product);
        boolean again = true;
        while (again) {
            asker.busy(Phrase.of("checking"));
            long problems = examine(dialogue).stream()
                    .filter(finding -> finding.state() == Finding.State.PROBLEM)
                    .count();
            ending = problems == 0 ? Ending.WELL : Ending.PROBLEMS;
            again = asker.choose(
                    problems == 0 ? Phrase.of("well") : Phrase.of("problems", problems),
                    List.of(
                            new Choice<>(Phrase.of("finish"), () -> false, problems == 0),
                            new Choice<>(Phrase.of("check-again"), () -> true, problems > 0)));
        }
    }

    /** The profile comes first, since a station file without one would not start. */
    private void write(ProductStep product) {
        String text = text();
        StationFile.of(Settings.parse(file, text)).bench().close();
        if (!replace) {
            Disk.requireAbsent(file);
        }
        draft.ifPresent(profile -> {
            Path to = drafted.orElseGet(() -> product.fileFor(profile));
            profile.save(to, drafted.isPresent());
            drafted = Optional.of(to);
        });
        Disk.produce(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        replace = true;
        ending = Ending.PROBLEMS;
    }

    private String text() {
        Table dated = meter.orElseThrow()
                .table()
                .withBare(
                        "calibration_due",
                        calibrationDue.orElseThrow().toString(),
                        "nothing is measured after this day");
        Table colorimeter = floor.map(nits -> dated.withBare("floor", nits, "cd/m², from the meter's data sheet"))
                .orElse(dated);
        return """
                # Written by "lumaline setup". It may be edited; docs/station-file.md has every key.
                # A waveform probe, a camera, a serial scanner, the plant and the MES each take a further table.
                name = %s
                profiles = "%s"              # the folder of product profiles, beside this file
                """.formatted(TomlText.quoted(name), PROFILES)
                + Stream.concat(
                                Stream.of(
                                        display.orElseThrow().table(),
                                        colorimeter,
                                        thermometer.orElseThrow().table()),
                                printer.stream())
                        .map(table -> "\n" + table.text())
                        .collect(Collectors.joining());
    }

    private List<Finding> examine(Dialogue dialogue) {
        List<Finding> found = new ArrayList<>();
        try (Bench bench = StationFile.read(file).bench()) {
            StorageHealth storage = new StorageHealth(data, StorageSettings.DEFAULT, clock);
            return new Doctor(bench, Uplink.NONE, clock, Optional.of(storage)).examine(finding -> {
                found.add(finding);
                dialogue.found(List.copyOf(found));
            });
        }
    }
}
