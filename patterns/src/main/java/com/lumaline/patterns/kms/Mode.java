package com.lumaline.patterns.kms;

import com.lumaline.patterns.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A video mode of a connector.
 *
 * @param info the kernel's own description, which is handed back to it unchanged
 */
public record Mode(byte[] info) {
    public Size size() {
        return new Size(word("hdisplay"), word("vdisplay"));
    }

    public double clockMhz() {
        return number("clock") / 1000.0;
    }

    public double refreshHz() {
        return number("clock") * 1000.0 / ((double) word("htotal") * word("vtotal"));
    }

    public boolean preferred() {
        return (number("type") & Abi.DRM_MODE_TYPE_PREFERRED) != 0;
    }

    /** Whether each line and pixel is sent once in every frame. */
    boolean progressive() {
        return (number("flags") & (Abi.DRM_MODE_FLAG_INTERLACE | Abi.DRM_MODE_FLAG_DBLSCAN | Abi.DRM_MODE_FLAG_DBLCLK))
                == 0;
    }

    private int number(String field) {
        return ByteBuffer.wrap(info).order(ByteOrder.nativeOrder()).getInt(Layout.MODE.offset(field));
    }

    private int word(String field) {
        return ByteBuffer.wrap(info).order(ByteOrder.nativeOrder()).getChar(Layout.MODE.offset(field));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mode mode && Arrays.equals(info, mode.info);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(info);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s at %.2f Hz", size(), refreshHz());
    }
}
