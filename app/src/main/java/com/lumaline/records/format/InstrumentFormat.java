package com.lumaline.records.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lumaline.stations.Calibration;
import com.lumaline.stations.Instrument;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;

/** The stored form of an instrument. */
final class InstrumentFormat {
    private InstrumentFormat() {}

    static ObjectNode write(Instrument instrument) {
        ObjectNode json = StartFormat.object()
                .put("role", instrument.role())
                .put("model", instrument.model())
                .put("serial", instrument.serial())
                .put("detail", instrument.detail());
        Calibration calibration = instrument.calibration();
        calibration.date().ifPresent(day -> json.put("calibrated", day.toString()));
        calibration.due().ifPresent(day -> json.put("calibration_due", day.toString()));
        return calibration.certificate().isEmpty()
                ? json
                : json.put("calibration_certificate", calibration.certificate());
    }

    static Instrument read(Fields part) {
        Function<String, Optional<LocalDate>> day = key -> part.find(key).map(given -> LocalDate.parse(given.text()));
        return new Instrument(
                part.text("role"),
                part.text("model"),
                part.text("serial"),
                part.text("detail"),
                new Calibration(
                        day.apply("calibrated"),
                        day.apply("calibration_due"),
                        part.find("calibration_certificate").map(Fields::text).orElse("")));
    }
}
