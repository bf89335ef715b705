package com.lumaline.cli;

import com.lumaline.input.InputException;
import com.lumaline.records.backup.StoreReading;
import com.lumaline.reports.Dossier;
import com.lumaline.standing.UnitStanding;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline dossier}. */
@Command(
        name = "dossier",
        description = "Make one PDF of a unit's every attempt and decision, with its instruments and certificates.")
final class DossierCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SERIAL",
            description = "The unit. With --station, every station's runs of it are included.")
    private String serial = "";

    @Option(
            names = {"--out", "-o"},
            paramLabel = "FILE",
            description = "A .pdf file or a folder. By default this folder.")
    private Path out = Path.of("");

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        String unit = serial.strip();
        Path file = (Files.isDirectory(out) ? out.resolve(Dossier.fileName(unit)) : out)
                .toAbsolutePath()
                .normalize();
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new InputException(out.toString(), "the name of a dossier must end in .pdf.");
        }
        try (StoreReading store = StoreReading.of(options.existing(output))) {
            store.requireWhole();
            Dossier dossier = new Dossier(options.archive(store), options.standings(store), unit);
            dossier.write(file, OffsetDateTime.now(ZoneId.systemDefault()));
            if (!dossier.gaps().isEmpty()) {
                output.remark("The dossier may not be whole. " + dossier.gaps());
            }
            UnitStanding standing = dossier.standing();
            output.print(
                    Output.object()
                            .put("serial", unit)
                            .put("standing", standing.state().name())
                            .put("whole", dossier.gaps().isEmpty())
                            .put("dossier", file.toString()),
                    List.of(standing.state() + "  " + unit + " " + standing.explanation(), "  dossier: " + file));
        }
        return ExitCode.PASS;
    }
}
