package com.lumaline.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.input.InputException;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Revision;
import com.lumaline.sheets.ReadingsSheet;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import com.lumaline.standards.displayhdr.ReadingKind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lumaline judge}. */
@Command(name = "judge", description = "Judge a sheet of DisplayHDR readings that were taken elsewhere.")
final class JudgeCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SHEET.csv",
            description = "Columns test, value, x, y and variant, with a row for each reading; or an Argyll .ti3.")
    private Path sheet = Path.of("");

    @Option(
            names = "--tier",
            required = true,
            paramLabel = "TIER",
            converter = TierName.class,
            description =
                    "400, 500, 600, 1000, or true-black-400 to true-black-1000. From 1.1 also 1400 and true-black-1400.")
    private HdrTier tier = HdrTier.HDR_400;

    @Option(names = "--floor", paramLabel = "NITS", description = "The least luminance that the meter can measure.")
    private @Nullable Double floorNits;

    @Mixin
    private final Output output = new Output();

    @Mixin
    private final RevisionOption chosen = new RevisionOption();

    @Override
    public Integer call() {
        if (floorNits != null && !(floorNits > 0 && floorNits <= 1)) {
            throw new InputException("--floor", "must be above 0 and at most 1 cd/m².");
        }
        Revision revision = chosen.revision();
        revision.name().lacks(tier).ifPresent(why -> {
            throw new InputException("--tier", why + " Give --revision 1.1 or 1.2.");
        });
        List<String> blacks = revision.readings().stream()
                .filter(kind -> kind.form() == ReadingKind.Form.BLACK)
                .map(ReadingKind::id)
                .toList();
        List<Reading> readings = ReadingsSheet.read(sheet, revision.readings()).stream()
                .map(read -> asMeant(read, blacks))
                .toList();
        OptionalDouble floor = floorNits == null ? OptionalDouble.empty() : OptionalDouble.of(floorNits);
        List<Check> checks = revision.judge(tier, readings, floor).stream()
                .map(this::withRemedy)
                .toList();
        CheckOutcome outcome = CheckOutcome.of(checks);
        Optional<HdrTier> highest = revision.highestTier(readings, floor);
        ObjectNode json = Output.object()
                .put("outcome", outcome.name())
                .put("tier", tier.id())
                .put("specification", revision.specification())
                .put("displayhdr_revision", revision.name().id())
                .put("pre_check", !revision.certifies())
                .put(RunRecord.HIGHEST_TIER, highest.map(HdrTier::id).orElse(null));
        List<String> lines = new ArrayList<>(List.of(outcome + "  " + tier.title()
                + (revision.certifies() ? "" : " pre-check") + ", by " + revision.specification()));
        lines.addAll(Output.lines(checks));
        lines.add(
                revision.certifies()
                        ? "  Highest tier that the readings support: "
                                + highest.map(HdrTier::title).orElse("none")
                        : "  A pre-check can show that a unit misses this revision, and not that it meets it.");
        output.print(Output.withChecks(json, checks), lines);
        return ExitCode.of(outcome);
    }

    /** A meter shows zero for any light that is too faint for it, which says nothing until its floor is known. */
    private Reading asMeant(Reading read, List<String> blacks) {
        return floorNits == null && blacks.contains(read.test()) && read.value() <= 0
                ? new Reading(read.test(), read.variant(), read.seconds(), read.value(), read.unit(), null, true)
                : read;
    }

    /** There is no station file here in which to state the floor. */
    private Check withRemedy(Check check) {
        return floorNits == null
                        && check.outcome() == CheckOutcome.INVALID
                        && check.note().contains("floor")
                ? check.requirement()
                        .invalid(
                                check.limit(),
                                "A black of zero or less is below the meter's floor. Give that with --floor.")
                : check;
    }
}
