/** Reads the events of units and products out of a store, and merges a station's with the plant's. Whatever needs a standing asks {@link com.lumaline.records.events.Standings}. */
@NullMarked
package com.lumaline.records.events;

import org.jspecify.annotations.NullMarked;
