package com.lumaline.workstation.setup;

import com.lumaline.workstation.doctor.Finding;
import java.util.List;

/** The person who is setting a station up. Every call comes from the one thread that runs the {@link Interview}. */
public interface Dialogue {
    /** The person wants the step before this one. */
    final class Back extends RuntimeException {}

    /** The person has left. */
    final class Left extends RuntimeException {}

    /** Waits for the answer: the text, or the number of a choice counted from 1. Empty takes the usual one. */
    String ask(Question question);

    /** Something has begun that takes a while. */
    void busy(Phrase doing);

    /** The doctor's findings so far. They stand until the next question has been answered. */
    void found(List<Finding> findings);
}
