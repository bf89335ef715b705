package com.lumaline.run.position;

import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.run.Prompt;
import com.lumaline.run.Session;
import com.lumaline.run.light.Sample;
import com.lumaline.run.light.Wait;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.meter.Meter;
import com.lumaline.stations.position.Positions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Chooses for each place a probe that stands there, the positioner or the operator. */
public final class ProbeMoves {
    /** The id of the prompt that asks the operator to move the probe, and the start of the one that asks again. */
    public static final String PROMPT = "place-probe";

    private static final int MOST_PROMPTS = 3;

    /** Longer than any panel's latency. */
    private static final Duration PICTURE_TIME = Duration.ofSeconds(1);

    /** A probe that gets this share of the target's light from around the target is partly off it. */
    private static final double MOST_FROM_AROUND = 0.05;

    private final Session session;
    private final Positions positions;

    /** Absent while the one probe that moves may be anywhere. */
    private Optional<Place> movedTo = Optional.of(Place.CENTRE);

    public ProbeMoves(Session session) {
        this.session = session;
        this.positions = session.bench().accessories().positions();
    }

    /** Tries the further meters and the positioner, so that a fault of theirs is not found after two hours. */
    public void prepare() {
        positions.fixed().forEach(this::prepare);
        positions.positioner().ifPresent(positioner -> {
            Size size = size();
            session.use(positioner.identity());
            positioner.moveTo(Place.CENTRE, size);
            session.atEnd(() -> {
                if (!isAt(Place.CENTRE)) {
                    positioner.moveTo(Place.CENTRE, size);
                }
            });
        });
    }

    /** When this returns, the session's readings are of that place. */
    public void to(Place place) {
        Meter fixed = positions.fixed().get(place);
        if (fixed != null) {
            prepare(place, fixed);
            session.light().readAt(place, fixed);
            require(place, "Stand that meter on the target that the unit shows.");
            return;
        }
        session.prepareMeter();
        session.light().readAt(place, session.bench().meter());
        if (positions.positioner().isPresent()) {
            if (!isAt(place)) {
                movedTo = Optional.empty();
                positions.positioner().get().moveTo(place, size());
            }
            require(place, "Check the positioner, and where the unit stands.");
        } else if (!(isAt(place) && onTarget(place))) {
            byHand(place);
        }
        movedTo = Optional.of(place);
    }

    private void byHand(Place place) {
        movedTo = Optional.empty();
        for (int asked = 1; asked <= MOST_PROMPTS; asked++) {
            session.show(place.target(size()));
            String text = asked == 1
                    ? "Put the probe on the lit square in " + place.title() + "."
                    : "The probe is not wholly on the lit square in " + place.title() + ". Centre it there.";
            session.ask(new Prompt(Prompt.Kind.ACT, PROMPT + (asked == 1 ? "" : "-again"), text, List.of()));
            session.bench().simulation().ifPresent(simulation -> simulation.moveProbe(place));
            if (onTarget(place)) {
                return;
            }
        }
        throw session.unrepeatable(
                notThere(FaultCode.OFF_TARGET, place, "Put the probe flat on the lit square, and keep the room dark."));
    }

    private void require(Place place, String remedy) {
        if (!onTarget(place)) {
            throw notThere(FaultCode.MISPLACED, place, remedy);
        }
    }

    /** The probe must see the target, nothing of what is around it, and the target again, which shows that it was no blank. */
    private boolean onTarget(Place place) {
        session.hold(session.light().relockLeft(), Wait.PICTURE);
        show(place.target(size()));
        if (!session.light().awaitLight()) {
            return false;
        }
        double litNits = session.light().raw().nits();
        show(place.aroundTarget(size()));
        Sample around = session.light().raw();
        show(place.target(size()));
        Sample again = session.light().raw();
        boolean there = again.nits() > litNits / 2 && around.nits() < MOST_FROM_AROUND * again.nits();
        session.record(there ? "on-target" : "off-target", place.id(), again);
        return there;
    }

    private void show(Frame frame) {
        session.show(frame);
        session.hold(PICTURE_TIME);
    }

    private void prepare(Place place, Meter meter) {
        Instrument ready = meter.prepare(session.today());
        session.use(new Instrument(ready.role() + " at " + place.id(), ready.model(), ready.serial(), ready.detail()));
    }

    private boolean isAt(Place place) {
        return movedTo.equals(Optional.of(place));
    }

    private Size size() {
        return session.surface().size();
    }

    private static StationFault notThere(FaultCode code, Place place, String remedy) {
        return new StationFault(
                code, "The light shows that the probe is not on the target in " + place.title() + ".", remedy);
    }
}
