package com.lumaline.stations.kms;

import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.player.PlayerException;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;

/** Gives each trouble of the player its remedy. */
final class KmsFaults {
    static final String OTHER_GRAPHICS = "Use Intel graphics, or AMD on DisplayPort, with Linux 6.12 or later.";

    private KmsFaults() {}

    static StationFault of(String connector, KmsException refusal) {
        String remedy = switch (refusal.reason()) {
            case NO_ACCESS -> "Run Lumaline under the kiosk's X server, or add this user to the video group.";
            case IN_USE ->
                "Close any other Lumaline. Run this one under the X server that has the card, or stop that server.";
            case KIOSK_SCREEN ->
                "Check that the kiosk's screen is on, and that connector under [display] names the unit's.";
            case UNSUPPORTED -> OTHER_GRAPHICS;
            case REJECTED ->
                "Check the video cable, and that other screens leave the graphics device enough bandwidth.";
            case OTHER_TERMINAL -> "Switch back to the kiosk's terminal, then test the unit again.";
            case LINK_FAILED -> "Check the video cable, then test the unit again.";
            case CHANGED -> "Test the unit again.";
        };
        return new StationFault(
                code(refusal.reason()),
                "The station cannot drive " + connector + ": " + refusal.getMessage() + ".",
                remedy);
    }

    static StationFault of(String connector, PlayerException failure) {
        return new StationFault(
                FaultCode.PLAYER_FAILED,
                "The pattern player on " + connector + " failed: " + failure.getMessage() + ".",
                "Start again: the player will be restarted.");
    }

    static StationFault noUnit(String connector) {
        return new StationFault(
                FaultCode.NO_UNIT,
                "No display is connected to " + connector + ".",
                "Plug the unit in and switch it on.");
    }

    private static FaultCode code(KmsException.Reason reason) {
        return switch (reason) {
            case NO_ACCESS, IN_USE -> FaultCode.GRAPHICS_DENIED;
            case KIOSK_SCREEN -> FaultCode.WRONG_CONNECTOR;
            case UNSUPPORTED -> FaultCode.GRAPHICS_UNFIT;
            case REJECTED -> FaultCode.LINK_TOO_SLOW;
            case OTHER_TERMINAL -> FaultCode.OTHER_TERMINAL;
            case LINK_FAILED -> FaultCode.LINK_FAILED;
            case CHANGED -> FaultCode.UNIT_CHANGED;
        };
    }
}
