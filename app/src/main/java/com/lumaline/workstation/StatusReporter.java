package com.lumaline.workstation;

import com.lumaline.firmware.profile.Profile;
import com.lumaline.plant.StationStatus;
import com.lumaline.records.events.Product;
import com.lumaline.run.Outcome;
import com.lumaline.run.RunRecord;
import com.lumaline.run.plans.Plans;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** Tells the plant how a station is, for as long as its kiosk is open. It never touches the bench. */
public final class StatusReporter implements AutoCloseable {
    private static final Duration EVERY = Duration.ofSeconds(15);

    /** How long closing waits for the plant to take the last word. */
    private static final Duration LAST_CHANCE = Duration.ofSeconds(2);

    private final Workstation station;
    private final StopSignal stop = new StopSignal();
    private final StopSignal ended = new StopSignal();
    private volatile String fault = "";

    public StatusReporter(Workstation station) {
        this.station = station;
    }

    public void start() {
        if (station.uplink().plant().isEmpty()) {
            ended.raise();
            return;
        }
        Thread thread = new Thread(
                () -> {
                    while (!stop.isRaised()) {
                        report();
                        stop.await(EVERY);
                    }
                    report();
                    ended.raise();
                },
                "status reports");
        thread.setDaemon(true);
        thread.start();
    }

    /** @param why the bench cannot test; empty once it can */
    public void fault(String why) {
        fault = why;
    }

    /** Reports once, on this thread. A plant that is away is the outbox's to tell of. */
    public void report() {
        try {
            station.uplink()
                    .tell(station.bench().station().name(), station.bench().simulated(), status());
        } catch (RuntimeException e) {
            LoggerFactory.getLogger(StatusReporter.class).debug("The plant was not told the station's status", e);
        }
    }

    private StationStatus status() {
        StationStatus.Activity activity =
                station.runs().running() ? StationStatus.Activity.TESTING : StationStatus.Activity.READY;
        return new StationStatus(
                stop.isRaised() ? StationStatus.Activity.CLOSED : activity,
                fault,
                station.intake().profiles().all().stream()
                        .filter(this::stopped)
                        .map(profile -> Product.subject(profile.model(), profile.firmware()))
                        .distinct()
                        .toList(),
                StationStatus.Sending.of(station.outbox().backlogs()),
                golden(),
                station.bench().meter().calibrationDue(),
                station.dataFolder().toFile().getUsableSpace(),
                storageProblem());
    }

    private boolean stopped(Profile profile) {
        return profile.rules()
                .stopAfterFailures()
                .filter(most -> Stream.concat(Stream.of(Plans.LINE), Plans.LINE.qualifiers(profile).stream())
                        .anyMatch(plan -> station.history().failuresInARow(profile, plan, most) >= most))
                .isPresent();
    }

    /** Before its first verdict, a station answers for any model that asks for the check. */
    private StationStatus.Golden golden() {
        Optional<String> last =
                station.runs().lastVerdict().map(run -> run.start().model());
        return station.intake().profiles().all().stream()
                .filter(profile -> profile.rules().goldenTolerancePercent().isPresent()
                        && last.map(profile.model()::equals).orElse(true))
                .findFirst()
                .map(profile -> station.history()
                        .golden(profile.model())
                        .map(this::checked)
                        .orElse(StationStatus.Golden.NONE_CHOSEN))
                .orElse(StationStatus.Golden.NOT_ASKED);
    }

    private StationStatus.Golden checked(RunRecord golden) {
        Instant shiftBegan = station.bench()
                .station()
                .shifts()
                .startOf(ZonedDateTime.now(station.clock()))
                .toInstant();
        return station.history()
                .lastGoldenCheck(golden)
                .filter(check -> !check.start().startedAt().toInstant().isBefore(shiftBegan))
                .map(check ->
                        check.outcome() == Outcome.PASS ? StationStatus.Golden.PASSED : StationStatus.Golden.FAILED)
                .orElse(StationStatus.Golden.DUE);
    }

    private String storageProblem() {
        try {
            station.storage().disk();
            station.storage().backup();
            return "";
        } catch (StationFault e) {
            return e.problem();
        }
    }

    /** Says that the kiosk was closed, so that the station is not taken for one that has gone silent. */
    @Override
    public void close() {
        stop.raise();
        ended.await(LAST_CHANCE);
    }
}
