package com.lumaline.patterns.kms;

/** The output did not do what it was asked to. The player lives on, and still holds the connector if it did before. */
public final class KmsException extends RuntimeException {
    /** What kind of trouble it is, which decides the remedy. */
    public enum Reason {
        /** No X server offers the connector, and this user may not open the card. */
        NO_ACCESS,
        /** Another program holds the connector or the card. */
        IN_USE,
        /** The X server shows nothing but this connector. */
        KIOSK_SCREEN,
        /** The driver or the X server lacks something that is needed. */
        UNSUPPORTED,
        /** The driver will not take this mode and signal. */
        REJECTED,
        /** Another virtual terminal has the card for now. */
        OTHER_TERMINAL,
        /** The driver asks for the link to be trained again. */
        LINK_FAILED,
        /** What was committed is no longer what is being sent. */
        CHANGED
    }

    private final Reason reason;

    /** @param message a clause that can follow a colon */
    public KmsException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
