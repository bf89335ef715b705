package com.lumaline.run;

import com.lumaline.standards.Reading;
import com.lumaline.stations.FaultCode;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Puts a run's questions to whoever attends it, and records the answers. */
record Prompts(Session session, Attendant attendant) {
    /** @param meanwhile is run over and over until there is an answer, and must wait a moment */
    boolean ask(Prompt prompt, Runnable meanwhile) {
        CompletableFuture<Optional<Boolean>> answer = attendant.ask(prompt);
        try {
            while (!answer.isDone()) {
                meanwhile.run();
            }
        } finally {
            answer.cancel(false);
        }
        boolean yes = answer.join()
                .orElseThrow(() -> new FinalFault(
                        FaultCode.NOBODY_ANSWERED,
                        "Nobody answered the prompt \"" + prompt.text() + "\"",
                        "Run this plan on the kiosk or in a terminal."));
        // A person who looked at a dead player has not judged the unit.
        session.requirePlayer();
        session.note(Reading.of(prompt.id(), "", session.seconds(), yes ? 1 : 0, ""));
        if (!yes && prompt.kind() == Prompt.Kind.ACT) {
            throw new FinalFault(
                    FaultCode.STEP_NOT_DONE,
                    "The operator could not do this: " + prompt.text(),
                    "Put that right, then test the unit again.");
        }
        return yes;
    }
}
