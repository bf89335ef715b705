package com.lumaline.analysis.photo;

/** A photograph from which nothing can be concluded. The message gives the user the reason and the remedy. */
public final class UnusablePhotoException extends Exception {
    private final String reason;

    public UnusablePhotoException(String reason) {
        super(reason);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
