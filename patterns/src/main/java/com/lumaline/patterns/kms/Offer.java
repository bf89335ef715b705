package com.lumaline.patterns.kms;

import java.util.List;
import java.util.Set;

/**
 * What a connector can do with the unit that is on it now.
 *
 * @param driver the kernel's name for it, such as {@code i915}
 * @param leased whether it came from an X server
 * @param crtc the kernel's number for the CRTC that feeds it
 * @param modes the progressive ones; none while no unit is connected
 * @param properties the names of the connector's properties
 * @param variableRefresh whether driver and unit together can vary the refresh rate
 */
public record Offer(
        String driver, boolean leased, int crtc, List<Mode> modes, Set<String> properties, boolean variableRefresh) {}
