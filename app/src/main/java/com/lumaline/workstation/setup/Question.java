package com.lumaline.workstation.setup;

import com.lumaline.stations.FaultCode;
import java.util.List;
import java.util.Optional;

/**
 * One question of the set-up.
 *
 * @param text its first line asks, and any further line explains
 * @param choices none where the answer is typed
 * @param usual the answer that is offered: a text, or the number of a choice counted from 1. Empty if none is
 * @param problem what was wrong with the last answer, if anything was
 */
public record Question(Phrase text, List<Phrase> choices, String usual, String problem, Optional<FaultCode> code) {
    /** One whose problem has no code. */
    public Question(Phrase text, List<Phrase> choices, String usual, String problem) {
        this(text, choices, usual, problem, Optional.empty());
    }
}
