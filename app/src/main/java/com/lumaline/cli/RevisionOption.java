package com.lumaline.cli;

import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.input.InputException;
import com.lumaline.run.plans.Revision;
import picocli.CommandLine.Option;

/** The {@code --revision} flag. */
final class RevisionOption {
    @Option(
            names = "--revision",
            paramLabel = "REVISION",
            description = "Of the DisplayHDR CTS: 1.0 (the default), 1.1 or 1.2.")
    private String name = HdrRevision.CTS_1_0.id();

    Revision revision() {
        return Revision.of(HdrRevision.named(name)
                .orElseThrow(() -> new InputException(
                        "--revision " + name, "there is no such revision. Use one of: " + HdrRevision.ids() + ".")));
    }
}
