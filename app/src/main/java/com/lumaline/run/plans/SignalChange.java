package com.lumaline.run.plans;

import com.lumaline.run.Prompt;
import com.lumaline.run.Session;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.signal.Signal;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Changes the link's transfer function, through a person where the station cannot. */
final class SignalChange {
    private SignalChange() {}

    /**
     * Gives the unit time to show the picture that was just drawn, in a test that does not rest on the colorimeter. That
     * test finds out for itself if there is no picture, so neither a dark screen nor a meter's fault ends it here.
     */
    static void awaitPicture(Session session) {
        try {
            session.bench().meter().driver().prepare();
            session.light().awaitLight();
        } catch (StationFault fault) {
            LoggerFactory.getLogger(SignalChange.class)
                    .info("The meter did not watch for the picture: {}", fault.problem());
        }
    }

    static void to(Session session, Signal signal, String name) {
        session.send(signal);
        if (!session.bench().signal().controlsLink()) {
            session.ask(
                    new Prompt(Prompt.Kind.ACT, "set-signal", "Set the signal source to " + name + ".", List.of(name)),
                    session::expectNewSignal);
        }
    }
}
