package com.lumaline.run.plans;

import com.lumaline.analysis.waveform.FramePeriod;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.SecondMode;
import com.lumaline.firmware.profile.SyncClaim;
import com.lumaline.patterns.adaptivesync.FlickerField;
import com.lumaline.patterns.adaptivesync.GrayToGrayLoop.Surround;
import com.lumaline.patterns.displayhdr.HdrPatterns;
import com.lumaline.run.Evidence;
import com.lumaline.run.Plan;
import com.lumaline.run.RoomWindow;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Session;
import com.lumaline.run.Step;
import com.lumaline.standards.Check;
import com.lumaline.standards.EdidChecks;
import com.lumaline.standards.adaptivesync.SyncJudge;
import com.lumaline.standards.adaptivesync.SyncMandates;
import com.lumaline.standards.adaptivesync.SyncTier;
import com.lumaline.standards.adaptivesync.VariableRefreshCheck;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import com.lumaline.stations.bench.Station;
import com.lumaline.stations.camera.Camera;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.signal.Signal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adaptive-Sync Display CTS 1.1, in the order of its section 5.3. A claim under 1.1a has two modes, and each is a plan of its own. */
final class AdaptiveSyncPlan implements Plan {
    static final Plan FIRST_MODE = new AdaptiveSyncPlan(false);
    static final Plan SECOND_MODE = new AdaptiveSyncPlan(true);

    private final boolean second;

    private AdaptiveSyncPlan(boolean second) {
        this.second = second;
    }

    @Override
    public String name() {
        return second ? "adaptive-sync-second-mode" : "adaptive-sync";
    }

    @Override
    public boolean certifies() {
        return true;
    }

    @Override
    public Optional<String> objection(Profile profile) {
        if (second && secondMode(profile).isEmpty()) {
            return Optional.of("has no second_mode or overclock under [adaptive_sync].");
        }
        return profile.adaptiveSync().isPresent() ? Optional.empty() : Optional.of("has no [adaptive_sync] claim.");
    }

    @Override
    public String claim(Profile profile) {
        return profile.adaptiveSync().orElseThrow().title()
                + secondMode(profile).map(mode -> ", mode " + mode()).orElse("");
    }

    private String mode() {
        return second ? "2 of 2" : "1 of 2";
    }

    private static Optional<SecondMode> secondMode(Profile profile) {
        return profile.adaptiveSync().flatMap(SyncClaim::secondMode);
    }

    @Override
    public List<Plan> qualifiers(Profile profile) {
        return secondMode(profile).isPresent() ? List.of(second ? FIRST_MODE : SECOND_MODE) : List.of();
    }

    @Override
    public Optional<Integer> secondModeHz(Profile profile) {
        return secondMode(profile).filter(mode -> second).map(SecondMode::maxHz);
    }

    @Override
    public List<String> specifications(Profile profile) {
        return List.of(SyncTier.REVISION + (secondMode(profile).isPresent() ? ", in two modes as 1.1a allows" : ""));
    }

    /** 3.2. */
    @Override
    public Optional<RoomWindow> room(Station station) {
        return Optional.of(new RoomWindow(22.5, 24.5));
    }

    @Override
    public List<StationFault> lacks(Profile profile, Bench bench) {
        return Prerequisites.unmet(() -> camera(bench), () -> fastProbe(bench));
    }

    private static Camera camera(Bench bench) {
        return bench.accessories()
                .camera()
                .orElseThrow(() -> new StationFault(
                        FaultCode.INSTRUMENT_MISSING,
                        "The frame-drop and jitter tests need a camera, and this station has none.",
                        "Add [camera] to the station file."));
    }

    private static WaveformProbe fastProbe(Bench bench) {
        return Prerequisites.probe(
                bench,
                GrayToGraySteps::fit,
                "Gray-to-gray needs a waveform probe of over 20 kHz that records 42 s at 10 kHz");
    }

    @Override
    public List<Step> steps(Session session) {
        Evidence before = session.evidence();
        SyncTier tier = SyncMandates.tier(before.profile().adaptiveSync().orElseThrow());
        return SyncMandates.range(before.edid(), tier)
                .map(declared -> second
                        ? Links.inSecondMode(
                                session, declared, secondMode(before.profile()).orElseThrow())
                        : Links.atTopRate(session, declared))
                .map(range -> steps(new SyncBench(session, tier, range), before))
                .orElse(List.of());
    }

    private List<Step> steps(SyncBench sync, Evidence before) {
        Session session = sync.session();
        Prerequisites.declared(judge(before));
        Camera camera = camera(session.bench());
        WaveformProbe fast = fastProbe(session.bench());
        FlickerSteps flicker = new FlickerSteps(sync, fast);
        PhotoSteps photos = new PhotoSteps(sync, camera);
        Surround surround = Surround.forPeak(before.edid().peakNits().orElse(0));
        Step grayToGray = new GrayToGraySteps(sync, fast, surround).step();

        List<Step> steps = new ArrayList<>();
        steps.add(new Step("prepare", "Getting ready", Duration.ZERO, () -> {
            session.surface();
            session.use(fast.prepare());
            flicker.prepare();
            Prerequisites.meterLasts(session, Duration.ofHours(1));
            session.use(camera.identity());
            SignalChange.to(session, Signal.SDR, "SDR");
        }));
        steps.add(Brightness.midGray(sync).step());
        steps.add(new Step(
                "refresh-check",
                "Variable refresh",
                Duration.ofSeconds(5),
                () -> session.note(VariableRefreshCheck.reading(
                        flicker.framePeriod(FlickerField.GRAY, "square-wave"), session.seconds()))));
        steps.add(warmUp(sync, FlickerField.GRAY, Duration.ofHours(1)));
        steps.add(Brightness.midGray(sync).step());
        steps.add(flicker.step());
        if (surround == Surround.GRAY) {
            steps.addAll(List.of(grayToGray, photos.frameDrop(), photos.jitter()));
        } else {
            steps.addAll(List.of(
                    photos.frameDrop(),
                    photos.jitter(),
                    Brightness.white(sync).step(),
                    warmUp(sync, FlickerField.WHITE, Duration.ofMinutes(20)),
                    grayToGray));
        }
        if (before.edid().supportsHdr10()) {
            steps.add(new Step(
                    "hdr-check",
                    "Variable refresh in HDR",
                    Duration.ofSeconds(5),
                    () -> checkInHdr(sync, flicker, photos)));
        }
        return steps;
    }

    private static Step warmUp(SyncBench sync, FlickerField field, Duration length) {
        return new Step(
                "warm-up",
                "Warm-up",
                length,
                () -> sync.session().attempt("Warm-up", () -> {
                    sync.session().show(field.frame(sync.size()));
                    sync.session().hold(length);
                }));
    }

    /** 10.2: gray first, then white, whose longer backlight pulses hide less, then photographs. */
    private static void checkInHdr(SyncBench sync, FlickerSteps flicker, PhotoSteps photos) {
        Session session = sync.session();
        HdrPatterns patterns = new HdrPatterns(sync.size());
        Variant own = Variant.declaredBy(session.evidence().edid());
        session.attempt("The change to HDR", () -> {
            SignalChange.to(
                    session,
                    Signal.hdr10(
                            patterns.fullWhite(own.whiteNits(), own.primaries()).metadata()),
                    "HDR10");
            new HdrBench(session).checkSignal("HDR");
        });
        FramePeriod found = flicker.framePeriod(FlickerField.GRAY, "hdr-square-wave");
        if (found == FramePeriod.NOT_VISIBLE) {
            found = flicker.framePeriod(FlickerField.WHITE, "hdr-square-wave-white");
        }
        session.note(SyncJudge.inHdr(VariableRefreshCheck.reading(found, session.seconds())));
        if (found == FramePeriod.NOT_VISIBLE) {
            photos.jitterInHdr();
        }
    }

    @Override
    public List<Check> judge(Evidence evidence) {
        Profile profile = evidence.profile();
        SyncClaim claim = profile.adaptiveSync().orElseThrow();
        List<Check> checks =
                new ArrayList<>(SyncJudge.checks(evidence.edid(), SyncMandates.tier(claim), evidence.readings()));
        if (second) {
            checks.addAll(SyncMandates.secondMode(profile, evidence.readings()));
        } else {
            SyncMandates.claimedRange(evidence.edid(), claim, evidence.readings())
                    .ifPresent(checks::add);
        }
        // The profile's expected EDID is that of the first mode.
        EdidChecks.of(evidence.edid(), profile, evidence.serial()).stream()
                .filter(check -> !(second && check.id().equals("edid-expected")))
                .forEach(checks::add);
        checks.addAll(SyncMandates.declarations(profile));
        return checks;
    }

    @Override
    public Map<String, String> findings(Evidence evidence) {
        if (secondMode(evidence.profile()).isPresent()) {
            return Map.of(RunRecord.MODE, mode());
        }
        return SyncJudge.logo(evidence.edid(), evidence.readings())
                .map(logo -> Map.of("logo", logo))
                .orElse(Map.of());
    }
}
