package com.lumaline.run;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.Identity;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.bench.Bench;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/**
 * Keeps watch that one unit stays connected. Many units drop off the link when the signal changes, and some come back
 * from a change between SDR and HDR with another EDID. Both are borne just then, and at no other time.
 */
final class Connection {
    /** Long enough for a unit to pulse its hot-plug line, and too short for a person to swap it. */
    private static final Duration HOT_PLUG = Duration.ofSeconds(3);

    private final Bench bench;
    private final Notebook notebook;
    private final boolean uniqueEdid;
    private final Runnable pause;
    private byte[] current = new byte[0];
    private Duration mayBeAwayUntil = Duration.ZERO;
    private Duration mayChangeUntil = Duration.ZERO;

    /** @param pause waits a moment for the unit */
    Connection(Bench bench, Notebook notebook, boolean uniqueEdid, Runnable pause) {
        this.bench = bench;
        this.notebook = notebook;
        this.uniqueEdid = uniqueEdid;
        this.pause = pause;
    }

    boolean present() {
        try {
            return Edid.recognisable(bench.display().edid());
        } catch (StationFault none) {
            return false;
        }
    }

    /** The unit is about to wake, or to change between SDR and HDR. */
    void expectNewMode() {
        mayBeAwayUntil = now().plus(bench.station().wake());
        mayChangeUntil = mayBeAwayUntil;
    }

    void expectNewMetadata() {
        Duration until = now().plus(HOT_PLUG);
        mayBeAwayUntil = until.compareTo(mayBeAwayUntil) > 0 ? until : mayBeAwayUntil;
    }

    /** Once this unit has been measured, a long absence could be a swap for another with the same EDID. */
    void measured() {
        mayBeAwayUntil = Durations.shorter(mayBeAwayUntil, now().plus(HOT_PLUG));
    }

    /** False if the unit was away and has come back. */
    boolean stayed() {
        boolean stayed = true;
        while (now().compareTo(mayBeAwayUntil) < 0 && !present()) {
            stayed = false;
            pause.run();
        }
        byte[] bytes = bench.display().edid();
        if (notebook.edid().isEmpty()) {
            if (!Edid.recognisable(bytes)) {
                throw new StationFault(
                        FaultCode.EDID_UNUSABLE,
                        "What was read from the display is not an EDID.",
                        "Check the video cable, and that [display] in the station file names the unit's output.");
            }
            notebook.add(Edid.decode(bytes));
        } else if (!Arrays.equals(bytes, current)) {
            adopt(notebook.edid().get(), Edid.decode(bytes));
        }
        current = bytes;
        return bench.display().linkHeld(now().compareTo(mayBeAwayUntil) < 0) && stayed;
    }

    private void adopt(Edid first, Edid next) {
        boolean sameUnit = first.identity().isPresent()
                && first.identity().map(this::marks).equals(next.identity().map(this::marks));
        if (now().compareTo(mayChangeUntil) >= 0 || !sameUnit || !next.checksumsOk() || !next.complete()) {
            throw new FinalFault(
                    FaultCode.UNIT_CHANGED,
                    "The EDID changed during the run: the unit was swapped or changed its mode.",
                    "Test the unit again.");
        }
        if (!next.equals(first)) {
            notebook.remark(
                    RunRecord.EDID_CHANGE,
                    "The unit changed its EDID with its signal, and kept its identity. The checks are of the first EDID.");
            notebook.keep(new Attachment("edid-after-signal-change.bin", next.bytes()));
        }
    }

    /** Some units give each mode a product code of its own, so a serial that tells units apart is enough. */
    private List<Object> marks(Identity identity) {
        return List.of(
                identity.manufacturer(),
                uniqueEdid ? 0 : identity.productCode(),
                identity.serialNumber(),
                identity.serialText(),
                identity.week(),
                identity.year());
    }

    void requireOtherUnitThan(RunRecord previous) {
        if (previous.conditions().edid().equals(HexFormat.of().formatHex(current))) {
            throw new StationFault(
                    FaultCode.SAME_EDID,
                    "The EDID is the very same as that of " + previous.start().serial()
                            + ", the unit before, though it should carry a serial.",
                    "Check that the scanned unit is the one that is connected. If it is, its EDID has the wrong serial.");
        }
    }

    private Duration now() {
        return bench.clock().elapsed();
    }
}
