package com.lumaline.standards.adaptivesync;

import com.lumaline.analysis.waveform.FramePeriod;
import com.lumaline.firmware.edid.Edid;
import com.lumaline.patterns.adaptivesync.RefreshRange;
import com.lumaline.patterns.adaptivesync.VideoRate;
import com.lumaline.standards.Check;
import com.lumaline.standards.CheckOutcome;
import com.lumaline.standards.Reading;
import com.lumaline.standards.Requirement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Every check of one logo that rests on the EDID and on readings. */
public final class SyncJudge {
    /** The rates whose photographs stand in for a waveform that shows no frames (3.11.2). */
    public static final List<VideoRate> TELLING_RATES = List.of(VideoRate.FPS_24, VideoRate.FPS_25);

    private static final String HDR = "hdr-";
    private static final Requirement IN_HDR =
            Requirement.measured("variable-refresh-hdr", "Variable refresh works in HDR", "10.2");

    private SyncJudge() {}

    public static List<Check> checks(Edid edid, SyncTier tier, List<Reading> readings) {
        List<Check> checks = new ArrayList<>(SyncMandates.edidChecks(edid, tier));
        SyncMandates.range(edid, tier).ifPresent(declared -> {
            RefreshRange range = SyncMandates.onLink(declared, readings);
            SyncMandates.linkCheck(declared, tier, readings).ifPresent(checks::add);
            checks.add(variableRefresh(VariableRefreshCheck.REQUIREMENT, readings));
            FlickerSweep.all(tier, range).forEach(test -> checks.add(test.judge(readings)));
            checks.addAll(GrayToGrayCheck.judge(tier, readings));
            Arrays.stream(FrameDrop.values()).forEach(test -> checks.add(test.judge(readings)));
            Arrays.stream(VideoRate.values())
                    .filter(rate -> range.multiplier(rate).isPresent())
                    .forEach(rate -> checks.add(Jitter.judge(readings, rate)));
            if (edid.supportsHdr10()) {
                checks.add(variableRefresh(
                        IN_HDR,
                        readings.stream()
                                .filter(reading -> reading.test().startsWith(HDR))
                                .map(reading -> renamed(reading, reading.test().substring(HDR.length())))
                                .toList()));
            }
        });
        return checks;
    }

    /** The best logo whose every check the evidence passes. */
    public static Optional<String> logo(Edid edid, List<Reading> readings) {
        return Arrays.stream(SyncTier.values())
                .filter(tier -> CheckOutcome.of(checks(edid, tier, readings)) == CheckOutcome.PASS)
                .findFirst()
                .map(tier -> SyncMandates.logo(
                        tier, SyncMandates.onLink(SyncMandates.range(edid, tier).orElseThrow(), readings)));
    }

    /** A reading of section 10, which repeats tests in HDR mode, kept apart from the same test in SDR. */
    public static Reading inHdr(Reading reading) {
        return renamed(reading, HDR + reading.test());
    }

    private static Reading renamed(Reading reading, String test) {
        return Reading.of(test, reading.variant(), reading.seconds(), reading.value(), reading.unit());
    }

    private static Check variableRefresh(Requirement requirement, List<Reading> readings) {
        Check byWaveform = VariableRefreshCheck.judge(readings);
        if (!VariableRefreshCheck.finding(readings).equals(Optional.of(FramePeriod.NOT_VISIBLE))) {
            return new Check(requirement, byWaveform.outcome(), null, null, byWaveform.note());
        }
        CheckOutcome byPhotographs = CheckOutcome.of(
                TELLING_RATES.stream().map(rate -> Jitter.judge(readings, rate)).toList());
        return new Check(
                requirement,
                byPhotographs,
                null,
                null,
                "The waveform shows no frames, so the photographs at 24 and 25 fps decide (3.11.2).");
    }
}
