package com.lumaline.patterns.player;

import java.nio.LongBuffer;

/** What GLX_OML_sync_control, or the kernel's flip event, tells of the latest swap. */
interface SyncControl {
    /** A platform without the extension. */
    SyncControl NONE = (micros, refreshes, swaps) -> false;

    /**
     * Waits until every swap has been presented, then puts the extension's three counters at the start of direct buffers.
     *
     * @param micros UST, the time of the latest presentation
     * @param refreshes MSC, the display's refreshes until then
     * @param swaps SBC, the window's swaps until then
     * @return false if the driver cannot tell
     */
    boolean awaitSwaps(LongBuffer micros, LongBuffer refreshes, LongBuffer swaps);
}
