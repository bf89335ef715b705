package com.lumaline.run.plans;

import com.lumaline.firmware.edid.Timing;
import com.lumaline.firmware.edid.VideoInput;
import com.lumaline.firmware.profile.SecondMode;
import com.lumaline.firmware.profile.SyncClaim;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.adaptivesync.RefreshRange;
import com.lumaline.patterns.player.Surface;
import com.lumaline.run.Evidence;
import com.lumaline.run.Session;
import com.lumaline.standards.Check;
import com.lumaline.standards.Figures;
import com.lumaline.standards.Reading;
import com.lumaline.standards.adaptivesync.SyncMandates;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.display.Connector;
import com.lumaline.stations.display.ModeRequest;
import java.util.List;
import java.util.Optional;

/** Holds the link to the unit to what a specification asks of it. A wrong link is the station's fault. */
final class Links {
    /** Makers declare a range a little past their fastest mode, such as 146 Hz for 144 and 65 for 60. */
    private static final double LEAST_SHARE_OF_RANGE = 0.9;

    private static final String SET_MODE =
            "Use a link that carries that mode. On an X screen, set it, for example with on_plug under [display].";

    private Links() {}

    /** HF2-54 tests an HDMI input, and a unit has another EDID on each of its inputs. */
    static void requireHdmi(Session session) {
        Connector connector = session.bench().display().connector();
        VideoInput input = session.evidence().edid().input();
        if (connector == Connector.OTHER || (connector == Connector.UNKNOWN && input.displayPort())) {
            throw new StationFault(
                    FaultCode.NOT_HDMI,
                    "HF2-54 tests an HDMI input, and the unit is not connected by HDMI.",
                    "Connect its HDMI input, and name that output under [display]: in connector with the kms driver,"
                            + " or in edid with x11. With x11 behind an adapter, set connector = \"hdmi\".");
        }
        if (!input.hdmi()) {
            throw new StationFault(
                    FaultCode.NOT_HDMI,
                    "HF2-54 tests an HDMI input, and this EDID has no HDMI vendor block.",
                    "Connect the unit's HDMI input, with nothing between that replaces its EDID.");
        }
    }

    /**
     * Requires the native size and the top rate (Adaptive-Sync 2.4, 4.2), records the rate, and gives the range that can
     * be tested at it. The simulated screen is small on purpose and has no mode.
     */
    static RefreshRange atTopRate(Session session, RefreshRange declared) {
        SyncClaim claim = session.evidence().profile().adaptiveSync().orElseThrow();
        requireFirstMode(session.evidence(), declared, claim);
        int topHz =
                claimedHz(session.evidence().edid().input(), declared, claim).orElse(declared.maxHz());
        session.bench().display().request(new ModeRequest(topHz, true));
        Surface surface = session.surface();
        if (session.bench().simulated() && surface.refreshHz() == 0) {
            return declared;
        }
        VideoInput input = session.evidence().edid().input();
        requireTopRate(surface, input, declared, claim);
        Reading link = SyncMandates.linkRate(surface.refreshHz(), session.seconds());
        session.note(link);
        return SyncMandates.onLink(declared, List.of(link));
    }

    /** A unit that was left in its second mode would fail by its EDID, for the operator's slip. */
    private static void requireFirstMode(Evidence evidence, RefreshRange declared, SyncClaim claim) {
        if (claim.secondMode().filter(mode -> declared.maxHz() >= mode.maxHz()).isPresent()
                && SyncMandates.claimedRange(evidence.edid(), claim, evidence.readings())
                        .filter(Check::passed)
                        .isEmpty()) {
            throw new StationFault(
                    FaultCode.NOT_FACTORY_SETTINGS,
                    "The EDID's range ends at " + declared.maxHz() + " Hz, as in the unit's second mode.",
                    "Put the unit back to its factory settings.");
        }
    }

    /** The same for the faster mode of a claim under 1.1a, to which a person has switched the unit. */
    static RefreshRange inSecondMode(Session session, RefreshRange declared, SecondMode mode) {
        if (declared.maxHz() < mode.maxHz()) {
            throw new StationFault(
                    FaultCode.NOT_SECOND_MODE,
                    "The second mode is " + mode.title() + ", and the EDID's range ends at " + declared.maxHz()
                            + " Hz.",
                    "Switch the unit to its second mode in its menu.");
        }
        Optional<Size> own = mode.size().map(pixels -> new Size(pixels.width(), pixels.height()));
        session.bench().display().request(new ModeRequest(mode.maxHz(), true, own));
        Surface surface = session.surface();
        boolean modeless = session.bench().simulated() && surface.refreshHz() == 0;
        Optional<Size> size = own.or(() -> session.evidence()
                .edid()
                .input()
                .nativeTiming()
                .map(timing -> new Size(timing.width(), timing.height())));
        if (!modeless
                && (!size.equals(Optional.of(surface.size())) || Math.round(surface.refreshHz()) != mode.maxHz())) {
            throw new StationFault(
                    FaultCode.WRONG_MODE,
                    "The second mode is " + size.map(Size::toString).orElse("the native size") + " at " + mode.maxHz()
                            + " Hz, and the unit's screen is " + surface.size() + " at "
                            + Figures.fixed(surface.refreshHz(), 2) + " Hz.",
                    SET_MODE);
        }
        Reading link = SyncMandates.linkRate(modeless ? mode.maxHz() : surface.refreshHz(), session.seconds());
        session.note(link);
        return SyncMandates.onLink(declared, List.of(link));
    }

    /** The label names the claimed rate, which MediaSync's does not. A claim past the range fails its own check. */
    private static Optional<Integer> claimedHz(VideoInput input, RefreshRange declared, SyncClaim claim) {
        return claim.range()
                .map(SyncClaim.Range::maxHz)
                .filter(hz -> hz < declared.maxHz()
                        ? hz == input.topRateHz(declared.maxHz()).orElse(0)
                        : hz == declared.maxHz() && claim.logo() == SyncClaim.Logo.ADAPTIVE_SYNC);
    }

    static void requireTopRate(Surface surface, VideoInput input, RefreshRange declared, SyncClaim claim) {
        Timing own = input.nativeTiming()
                .orElseThrow(() -> new StationFault(
                        FaultCode.EDID_UNUSABLE,
                        "The EDID has no detailed timing, so the unit's native size is not known.",
                        "Check that nothing on the link replaces the unit's EDID."));
        Size size = new Size(own.width(), own.height());
        if (!surface.size().equals(size)) {
            throw new StationFault(
                    FaultCode.WRONG_MODE,
                    "Adaptive-Sync is tested at the native size of " + size + ", and the unit's screen is "
                            + surface.size() + ".",
                    SET_MODE);
        }
        if (surface.refreshHz() <= 0) {
            throw new StationFault(
                    FaultCode.WRONG_MODE,
                    "Adaptive-Sync is tested at the unit's top rate, and X does not tell the rate of its screen.",
                    "Drive the unit from an X screen that has RandR.");
        }
        int listedHz = input.topRateHz(declared.maxHz()).orElse(0);
        int topHz = listedHz >= LEAST_SHARE_OF_RANGE * declared.maxHz() ? listedHz : declared.maxHz();
        int neededHz = claimedHz(input, declared, claim).orElse(topHz);
        long linkHz = Math.round(surface.refreshHz());
        if (linkHz != neededHz && linkHz != declared.maxHz()) {
            throw new StationFault(
                    FaultCode.WRONG_MODE,
                    "Adaptive-Sync is tested at the top rate of " + neededHz + " Hz, and the unit's screen runs at "
                            + Figures.fixed(surface.refreshHz(), 2) + " Hz.",
                    linkHz == listedHz
                            ? "The EDID details no faster mode of that size. If the unit has none, claim " + listedHz
                                    + " as max_hz in the profile."
                            : SET_MODE);
        }
    }
}
