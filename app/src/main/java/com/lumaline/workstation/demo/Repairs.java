package com.lumaline.workstation.demo;

import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.stations.bench.Simulation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A simulated fixture on which a good unit can have a defect until it is repaired. */
final class Repairs implements Simulation {
    private final Simulation fixture;
    private final Map<String, String> defective = new HashMap<>();

    Repairs(Simulation fixture) {
        this.fixture = fixture;
    }

    /** @param like the serial of a unit with the defect and the same number */
    void spoil(String serial, String like) {
        defective.put(serial, like);
    }

    void repair(String serial) {
        defective.remove(serial);
    }

    @Override
    public boolean mount(String serial) {
        return fixture.mount(defective.getOrDefault(serial, serial));
    }

    @Override
    public List<Sample> samples() {
        return fixture.samples();
    }

    @Override
    public Map<String, String> profiles() {
        return fixture.profiles();
    }

    @Override
    public void useHdmi() {
        fixture.useHdmi();
    }

    @Override
    public void useSecondMode(int maxHz) {
        fixture.useSecondMode(maxHz);
    }

    @Override
    public void moveProbe(Place place) {
        fixture.moveProbe(place);
    }

    @Override
    public void setRoom(double celsius) {
        fixture.setRoom(celsius);
    }

    @Override
    public boolean looksRight() {
        return fixture.looksRight();
    }
}
