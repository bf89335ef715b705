package com.lumaline.cli;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.input.InputException;
import com.lumaline.run.plans.Revision;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --revision} flag. */
final class RevisionOption {
    @Option(
            names = "--revision",
            paramLabel = "REVISION",
            description = "Of the DisplayHDR CTS: 1.0 (the default), 1.1 or 1.2.")
    private @Nullable String name;

    Optional<HdrRevision> given() {
        return name == null ? Optional.empty() : Optional.of(revision().name());
    }

    Revision revision() {
        return Revision.of(HdrRevision.named(name == null ? HdrRevision.CTS_1_0.id() : name)
                .orElseThrow(() -> new InputException(
                        "--revision " + name, "there is no such revision. Use one of: " + HdrRevision.ids() + ".")));
    }
}
