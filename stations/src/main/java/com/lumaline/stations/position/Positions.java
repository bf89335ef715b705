package com.lumaline.stations.position;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.stations.meter.Meter;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a station has for reading away from the centre. For any place that it does not serve, the operator moves the probe.
 *
 * @param fixed further colorimeters, by where each stands
 */
public record Positions(Optional<Positioner> positioner, Map<Place, Meter> fixed) {
    public static final Positions BY_HAND = new Positions(Optional.empty(), Map.of());

    /** From the tables {@code [positioner]} and {@code [colorimeter_at]} of a station file. Nothing is opened yet. */
    public static Positions of(Settings top) {
        List<Place> places = Arrays.stream(Place.values())
                .filter(place -> place != Place.CENTRE)
                .toList();
        Map<Place, Meter> fixed = new EnumMap<>(Place.class);
        top.find("colorimeter_at").map(Setting::table).ifPresent(tables -> {
            tables.allow(places.stream().map(Place::id).toArray(String[]::new));
            places.forEach(place ->
                    tables.find(place.id()).ifPresent(meter -> fixed.put(place, Meter.of(meter.table()))));
        });
        return new Positions(
                top.find("positioner").map(Setting::table).map(PositionCommand::of),
                Collections.unmodifiableMap(fixed));
    }
}
