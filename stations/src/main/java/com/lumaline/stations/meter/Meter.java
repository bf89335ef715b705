package com.lumaline.stations.meter;

import com.lumaline.input.Settings;
import com.lumaline.stations.Calibration;
import com.lumaline.stations.Drivers;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.InstrumentLabel;
import com.lumaline.stations.link.SerialLink;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The station's colorimeter, with what the station file says about it.
 *
 * @param floorNits the station's figure, else the maker's, else unknown
 */
public record Meter(Colorimeter driver, LocalDate calibrationDue, OptionalDouble floorNits, InstrumentLabel label) {
    /** One of which only the due date is known. */
    public Meter(Colorimeter driver, LocalDate calibrationDue, OptionalDouble floorNits) {
        this(
                driver,
                calibrationDue,
                floorNits,
                new InstrumentLabel(
                        "",
                        new Calibration(
                                Optional.empty(),
                                Optional.of(calibrationDue).filter(due -> !due.equals(LocalDate.MAX)),
                                "")));
    }

    /** The meter that the {@code [colorimeter]} table describes. Nothing is opened yet. */
    public static Meter of(Settings table) {
        String shared = InstrumentLabel.KEYS + " floor timeout_s ";
        String serial = shared + SerialLink.KEYS;
        String name = Drivers.choose(
                table,
                Map.of(
                        "ca-410", serial + " channel sync_hz zero_timeout_s",
                        "k-10a", serial + " matrix samples",
                        "cr-100", serial + " matrix filters sync_hz exposure_multiplier pause_ms",
                        "spotread", shared + "command options"));
        Colorimeter driver = switch (name) {
            case "ca-410" -> Ca410.of(table);
            case "k-10a" -> new K10a(SerialLink.of(table, K10a.PORT), table);
            case "cr-100" -> new Cr100(SerialLink.of(table, Cr100.PORT), table);
            default -> new Spotread(new SpotreadLink(table), table);
        };
        OptionalDouble floorNits = table.find("floor")
                .map(floor -> OptionalDouble.of(floor.number(1e-7, 1)))
                .orElseGet(driver::floorNits);
        return new Meter(driver, table.get("calibration_due").date(), floorNits, InstrumentLabel.in(table));
    }

    /** Gets the meter ready, unless its calibration is overdue. */
    public Instrument prepare(LocalDate today) {
        label.calibration().requireValid("colorimeter", today);
        Instrument meter = driver.prepare();
        String due = label.calibration()
                .due()
                .map(day -> Instrument.DUE_IN_DETAIL + day)
                .orElse("");
        return label.on(new Instrument(meter.role(), meter.model(), meter.serial(), meter.detail() + due));
    }
}
