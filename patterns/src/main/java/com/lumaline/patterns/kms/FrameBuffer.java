package com.lumaline.patterns.kms;

import com.lumaline.patterns.Size;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Memory that the graphics device can scan out, as XBGR2101010: red in the lowest ten bits, the top line first. */
public final class FrameBuffer {
    private final Card card;
    private final long handle;
    private final int pitch;
    private final long bytes;
    private final Pointer memory;
    private final long id;

    FrameBuffer(Card card, Size size) {
        this.card = card;
        Struct dumb = new Struct(Layout.CREATE_DUMB)
                .set("width", size.width())
                .set("height", size.height())
                .set("bpp", 32);
        card.call(Ioctl.MODE_CREATE_DUMB, dumb);
        handle = dumb.get("handle");
        pitch = dumb.number("pitch");
        bytes = dumb.get("size");
        long offset = card.call(Ioctl.MODE_MAP_DUMB, new Struct(Layout.MAP_DUMB).set("handle", handle))
                .get("offset");
        memory = card.map(offset, bytes)
                .orElseThrow(() -> new IllegalStateException("a frame buffer of " + size + " could not be mapped"));
        Struct buffer = new Struct(Layout.FRAME_BUFFER)
                .set("width", size.width())
                .set("height", size.height())
                .set("pixel_format", Abi.DRM_FORMAT_XBGR2101010)
                .set("handles[0]", handle)
                .set("pitches[0]", pitch);
        id = card.call(Ioctl.MODE_ADDFB2, buffer).get("fb_id");
    }

    public ByteBuffer pixels() {
        return memory.getByteBuffer(0, bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The bytes from one line to the next, which may be more than a line has. */
    public int pitch() {
        return pitch;
    }

    long id() {
        return id;
    }

    /** Its pixels must not be touched afterwards. Freeing the one on the screen would switch the output off. */
    public void free() {
        card.attempt(Ioctl.MODE_RMFB, new Struct(Layout.NUMBER).set("value", id));
        card.unmap(memory, bytes);
        card.attempt(Ioctl.MODE_DESTROY_DUMB, new Struct(Layout.DESTROY_DUMB).set("handle", handle));
    }
}
