package com.lumaline.records;

/** What an entry of the ledger tells of. Each constant names the entry's subject and then its details. */
public enum Kind {
    /** The first entry of a chain. No subject; {@code key}, {@code reason}. */
    CHAIN_OPENED,
    /** The run's id; the body is a {@code RunStart}. */
    RUN_STARTED,
    /** The run's id; the body is a {@code RunRecord}. */
    RUN_FINISHED,
    /** The run's id; {@code how}, and {@code request}, the position of the entry that called for the label. */
    LABEL_DONE,
    /** The serial; {@code run}, {@code reason}. */
    REPRINTED,
    /** The serial; {@code run}, {@code disposition}, {@code reason}, {@code station}, and any {@code defect} and {@code repair}. */
    DISPOSED,
    /** The serial; {@code reason}, {@code station}. */
    RELEASED,
    /** No subject; {@code reason}. */
    LINE_RESUMED,
    /** No subject; {@code low_celsius}, {@code high_celsius}, {@code expires_at}, {@code reason}. */
    WAIVER_GRANTED,
    /** No subject; {@code reason}. */
    WAIVER_WITHDRAWN,
    /** The model; {@code run}, {@code serial}. */
    GOLDEN_SET,
    /** The study's name; whatever it found. */
    STUDY_RECORDED,
    /** The person; {@code role}, and {@code credential}, the SHA-256 of the attachment of that name. */
    ENROLLED,
    /** The person. */
    RETIRED,
    /** The person. */
    SIGNED_IN,
    /** The person. */
    SIGN_IN_FAILED,
    /** The person. */
    SIGNED_OUT,
    /** The file's name; {@code runs}, {@code filter}. */
    EXPORTED,
    /** No subject. */
    KIOSK_LEFT,
    /** The serial; {@code run}, {@code reason}. A restore found that run unfinished, and its outcome is not in this store. */
    RUN_UNKNOWN,
    /** No subject; {@code reason}, and {@code plant_ahead_s} if the plant's clock was known. */
    CLOCK_CONFIRMED,
    /** The serial; {@code reason}, {@code station}, and {@code defect} if one was given. */
    HELD,
    /** The serial; {@code run}, {@code plan}, {@code model}, {@code firmware}, {@code station}. */
    SAMPLE_SENT,
    /** The serial; {@code run}, {@code reason}, {@code station}. That PASS conflicts with what the plant has told since. */
    CONFLICT_FOUND,
    /** The model and firmware; {@code model}, {@code firmware}, {@code plan}, {@code claim}, {@code reason}, {@code station}. */
    CERTIFICATE_REOPENED,
    /** The model; {@code station}, {@code reason}, and for each profile of it that is in force, numbered from 1, {@code revision_1} and {@code serial_pattern_1}. */
    PROFILE_TAKEN_UP,
    /** The serial; {@code run}, {@code plan}, {@code station}. Other stations find a unit's unfinished certification by it. */
    CERTIFICATION_BEGUN,
    /** The serial; {@code message}, its id, {@code refusal}, {@code reason}, {@code station}. The MES is not offered it again. */
    REFUSAL_ACKNOWLEDGED;

    /** Whether a person did it, rather than the station. */
    public boolean isHuman() {
        return switch (this) {
            case CHAIN_OPENED,
                    RUN_STARTED,
                    RUN_FINISHED,
                    LABEL_DONE,
                    RUN_UNKNOWN,
                    SAMPLE_SENT,
                    CONFLICT_FOUND,
                    PROFILE_TAKEN_UP,
                    CERTIFICATION_BEGUN -> false;
            default -> true;
        };
    }
}
