package com.lumaline.stations;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import java.time.LocalDate;
import java.util.Optional;

/**
 * What the station file says about one instrument: what its stickers and its certificate say.
 *
 * @param serial empty if none is given
 */
public record InstrumentLabel(String serial, Calibration calibration) {
    public static final InstrumentLabel NONE = new InstrumentLabel("", Calibration.UNKNOWN);

    /** The keys that any measuring instrument's table may have. */
    public static final String KEYS = "serial calibrated calibration_due calibration_certificate";

    public static InstrumentLabel in(Settings table) {
        Optional<LocalDate> date = table.find("calibrated").map(Setting::date);
        Optional<LocalDate> due = table.find("calibration_due").map(Setting::date);
        if (date.isPresent() && due.filter(date.get()::isAfter).isPresent()) {
            throw table.get("calibrated").problem("is after calibration_due.");
        }
        return new InstrumentLabel(
                table.find("serial").map(Setting::text).orElse(""),
                new Calibration(
                        date,
                        due,
                        table.find("calibration_certificate").map(Setting::text).orElse("")));
    }

    /** @throws StationFault if the instrument gives another serial, for then the calibration is not its own */
    public Instrument on(Instrument found) {
        if (!serial.isEmpty()
                && !found.serial().isEmpty()
                && !unpadded(serial).equalsIgnoreCase(unpadded(found.serial()))) {
            throw new StationFault(
                    FaultCode.WRONG_INSTRUMENT,
                    "The " + found.role() + " has the serial " + found.serial() + ", and the station file is for "
                            + serial + ".",
                    "Connect that one, or give the station file this one's serial and calibration.");
        }
        return new Instrument(
                found.role(),
                found.model(),
                found.serial().isEmpty() ? serial : found.serial(),
                found.detail(),
                calibration);
    }

    private static String unpadded(String serial) {
        return serial.replaceFirst("^0+", "");
    }
}
