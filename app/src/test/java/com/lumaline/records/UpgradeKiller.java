package com.lumaline.records;

import com.lumaline.cli.Cli;
import com.lumaline.cli.Jvm;
import com.lumaline.cli.Main;
import com.lumaline.patterns.Eventually;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** Kills {@code lumaline upgrade} while it works on a store of format 1, and checks what is left. */
public final class UpgradeKiller {
    private UpgradeKiller() {}

    /**
     * @param when returns at the moment to strike; it is given the data folder and the process
     * @return whether the store had been swapped by then
     */
    public static boolean killAndCheck(Path folder, BiConsumer<Path, Process> when) throws IOException {
        Released old = Released.format(1, folder);
        Process upgrade = Jvm.of(Main.class, "upgrade", "--data", old.data())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            when.accept(old.data(), upgrade);
        } finally {
            upgrade.destroyForcibly().onExit().join();
        }
        Released.assertIntact("--data", old.data());
        boolean swapped = !Cli.run("upgrade", "--json", "--data", old.data())
                .object()
                .get("upgraded")
                .asBoolean();
        Released.assertIntact("--data", old.data());
        old.assertExportedBy("--data", old.data());
        return swapped;
    }

    /** Returns once the upgrade has made this file in the data folder, or has ended. */
    public static void await(Path data, String file, Process upgrade) {
        Eventually.holds(file + " is there", () -> Files.exists(data.resolve(file)) || !upgrade.isAlive());
    }
}
