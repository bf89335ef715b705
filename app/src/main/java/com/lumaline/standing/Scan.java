package com.lumaline.standing;

import com.lumaline.firmware.profile.Profile;
import java.util.Map;

/**
 * A unit that is asked to be tested.
 *
 * @param claims what each certification plan of the product stands for, by the plan's name. Samples take the first
 * @param sendsSamples the station leaves its samples to a certification station
 */
public record Scan(String serial, Profile profile, String plan, Map<String, String> claims, boolean sendsSamples) {
    boolean certifies() {
        return claims.containsKey(plan);
    }

    String product() {
        return profile.model() + " with firmware " + profile.firmware();
    }
}
