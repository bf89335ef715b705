package com.lumaline.patterns.kms;

/**
 * Everything that a commit sets besides the picture.
 *
 * @param metadata the 26 payload bytes of the Dynamic Range and Mastering InfoFrame, or none to send no such frame
 */
public record LinkSetting(Mode mode, byte[] metadata, boolean variableRefresh) {
    /** The payload opens with the transfer function, where 0 is SDR. */
    public boolean hdr() {
        return metadata.length > 0 && metadata[0] != 0;
    }
}
