package com.lumaline.workstation.setup;

import java.util.List;

/**
 * One question of the set-up.
 *
 * @param text its first line asks, and any further line explains
 * @param choices none where the answer is typed
 * @param usual the answer that is offered: a text, or the number of a choice counted from 1. Empty if none is
 * @param problem what was wrong with the last answer, if anything was
 */
public record Question(Phrase text, List<Phrase> choices, String usual, String problem) {}
