package com.lumaline.stations.display;

/** The kind of output that the unit is plugged into, as far as a test depends on it. */
public enum Connector {
    HDMI,
    OTHER,
    UNKNOWN;

    /** By the kernel's name for it, such as card1-HDMI-A-1 or card0-DP-2. */
    static Connector named(String name) {
        if (!name.matches("card\\d+-.+")) {
            return UNKNOWN;
        }
        return name.contains("-HDMI-") ? HDMI : OTHER;
    }
}
