package com.lumaline.cli;

import com.lumaline.records.DataFolder;
import com.lumaline.records.Database;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lumaline upgrade}. */
@Command(
        name = "upgrade",
        description =
                "Bring a store, or the plant's tables, up to this release. The kiosk does the same when it starts.")
final class UpgradeCommand implements Callable<Integer> {
    @Option(names = "--plant", description = "The plant database of --station, whose user must own it.")
    private boolean plant;

    @Mixin
    private final StoreOptions options = new StoreOptions();

    @Mixin
    private final Output output = new Output();

    @Override
    public Integer call() {
        String what = plant ? "The plant database" : "The store";
        boolean upgraded = plant ? upgradePlant() : upgradeStore();
        output.print(
                Output.object().put("upgraded", upgraded),
                List.of(what + (upgraded ? " is now up to date." : " was up to date already.")));
        return ExitCode.PASS;
    }

    private boolean upgradePlant() {
        options.plant();
        return options.uplink().upgradePlant();
    }

    private boolean upgradeStore() {
        DataFolder folder = StoreOptions.withStore(options.existing(output));
        try (Database database = Database.open(folder.path())) {
            return database.wasUpgraded();
        }
    }
}
