package com.lumaline.run;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.standards.Reading;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.probe.WaveformProbe;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What one run has gathered so far. */
final class Notebook {
    /** How much had been gathered at some moment. */
    record Mark(int readings, int attachments) {}

    private static final String ASIDE = "--";

    private final Order order;
    private final LocalDate today;
    private final OptionalDouble meterFloorNits;
    private final List<Reading> readings = new ArrayList<>();
    private final List<Conditions.Temperature> room = new ArrayList<>();
    private final Map<String, Instrument> instruments = new LinkedHashMap<>();
    private final List<Attachment> attachments = new ArrayList<>();
    private final Map<String, Attachment> kept = new LinkedHashMap<>();
    private final Map<String, String> remarks = new LinkedHashMap<>();
    private Optional<Edid> edid = Optional.empty();

    Notebook(Order order, OptionalDouble meterFloorNits, LocalDate today) {
        this.today = today;
        this.order = order;
        this.meterFloorNits = meterFloorNits;
    }

    void add(Reading reading) {
        readings.add(reading);
    }

    void add(Conditions.Temperature temperature) {
        room.add(temperature);
    }

    void add(Attachment attachment) {
        attachments.add(attachment.rounded());
    }

    void add(Instrument instrument) {
        instrument.calibration().requireValid(instrument.role(), today);
        // A station may have one probe for edges and another for flicker.
        String place = instrument.role() + (instrument.role().equals(WaveformProbe.ROLE) ? instrument.model() : "");
        Instrument before = instruments.putIfAbsent(place, instrument);
        if (before != null && !before.equals(instrument)) {
            throw new FinalFault(
                    FaultCode.WRONG_INSTRUMENT,
                    "The " + instrument.role() + " was changed during the run.",
                    "Start again.");
        }
    }

    void add(Edid read) {
        edid = Optional.of(read);
    }

    /** An attachment that belongs to no test, and so is never set aside. It replaces one of the same name. */
    void keep(Attachment attachment) {
        kept.put(attachment.name(), attachment);
    }

    /** Something that befell the run. It joins the findings, with or without a verdict. */
    void remark(String name, String text) {
        remarks.put(name, text);
    }

    Map<String, String> remarks() {
        return Map.copyOf(remarks);
    }

    Mark mark() {
        return new Mark(readings.size(), attachments.size());
    }

    List<Reading> readingsSince(Mark mark) {
        return List.copyOf(readings.subList(mark.readings, readings.size()));
    }

    /** Keeps what was gathered since a mark, under names that no check looks for. What is aside already stays so. */
    void setAside(Mark mark, String why) {
        readings.subList(mark.readings, readings.size())
                .replaceAll(reading -> new Reading(
                        aside(why, reading.test()),
                        reading.variant(),
                        reading.seconds(),
                        reading.value(),
                        reading.unit(),
                        reading.colour(),
                        reading.belowFloor()));
        attachments
                .subList(mark.attachments, attachments.size())
                .replaceAll(attachment -> new Attachment(aside(why, attachment.name()), attachment.content()));
    }

    private static String aside(String why, String name) {
        return name.contains(ASIDE) ? name : why + ASIDE + name;
    }

    List<Reading> readings() {
        return List.copyOf(readings);
    }

    List<Attachment> attachments() {
        return Stream.concat(attachments.stream(), kept.values().stream()).toList();
    }

    OptionalDouble roomCelsius() {
        return room.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(room.get(room.size() - 1).celsius());
    }

    Optional<Edid> edid() {
        return edid;
    }

    Optional<Evidence> evidence() {
        return edid.map(read -> new Evidence(
                order.serial(), order.profile(), read, readings(), List.copyOf(instruments.values()), meterFloorNits));
    }

    Conditions conditions(Optional<RoomWindow> window) {
        return new Conditions(
                edid.map(read -> HexFormat.of().formatHex(read.bytes())).orElse(""),
                window.orElse(null),
                List.copyOf(room),
                List.copyOf(instruments.values()),
                meterFloorNits.isPresent() ? meterFloorNits.getAsDouble() : null);
    }
}
