package com.lumaline.run;

import com.lumaline.firmware.profile.Profile;
import java.util.List;
import java.util.Optional;

/** Where the runner writes. Each write returns only when it would survive a power cut, and otherwise throws. */
public interface Journal {
    void begin(RunStart start);

    /** Returns the record as it now reads from the store. */
    RunRecord finish(RunRecord record, List<Attachment> attachments);

    /** The latest run that ended in PASS or FAIL. */
    Optional<RunRecord> lastVerdict();

    /** The certificate that holds for a profile. Simulated and real never mix. */
    Optional<RunStart.Certificate> certificate(Profile profile, Plan plan, boolean simulated);
}
