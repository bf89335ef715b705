package com.lumaline.records;

import java.time.OffsetDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a person did, as the ledger has it. {@link Kind} lists the subject and the details of each kind.
 *
 * @param position later acts and runs in the same store have greater ones
 */
public record Act(
        long position, Kind kind, OffsetDateTime at, String actor, String subject, Map<String, String> details) {
    /** Empty if there is none of that name. */
    public String detail(String name) {
        return details.getOrDefault(name, "");
    }

    /** The reason, after the defect and the repair where the act has them. */
    public String reasonWithCodes() {
        return Stream.of(detail("defect"), detail("repair"), detail("reason"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
