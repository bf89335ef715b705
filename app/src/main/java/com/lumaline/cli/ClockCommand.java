package com.lumaline.cli;

import com.lumaline.records.ClockCheck;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import com.lumaline.records.Ledger;
import com.lumaline.records.people.Supervision;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline clock}. Like {@code people}, it is for whoever can write to the data folder. */
@Command(
        name = "clock",
        description =
                "Hold the clock to the records and the plant. Exits 0 if it is trusted, else 3. Close the kiosk first.")
final class ClockCommand implements Callable<Integer> {
    @Option(names = "--confirm", paramLabel = "REASON", description = "Record that the clock is right, and why.")
    private @Nullable String reason;

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        DataFolder folder = StoreOptions.withStore(options.existing(output));
        try (Database database = Database.open(folder.path())) {
            ClockCheck check = new ClockCheck(Ledger.open(database, Clock.system(ZoneId.systemDefault())), false);
            options.uplink().plantTime().ifPresent(check::plantSays);
            if (reason != null && check.doubt().isPresent()) {
                check.confirm(System.getProperty("user.name") + " (command line)", Supervision.reason(reason));
            }
            Optional<String> doubt = check.doubt();
            output.print(
                    Output.object().put("trusted", doubt.isEmpty()).put("doubt", doubt.orElse(null)),
                    List.of(doubt.map(why -> why + " " + ClockCheck.REMEDY).orElse("The clock is trusted.")));
            return doubt.isEmpty() ? ExitCode.PASS : ExitCode.NO_VERDICT;
        }
    }
}
