package com.lumaline.stations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.input.Settings;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class InstrumentLabelTest {
    private static InstrumentLabel label(String keys) {
        return InstrumentLabel.in(Settings.parse(Path.of("station.toml"), keys));
    }

    @Test
    void theFileNamesAnInstrumentThatTellsNoSerialAndMayNotContradictOneThatDoes() {
        InstrumentLabel label = label(
                "serial = 417\ncalibrated = 2027-01-04\ncalibration_due = 2028-01-04\ncalibration_certificate = 'K-17'");

        assertThat(label.on(new Instrument("thermometer", "T", "", "")).inWords())
                .isEqualTo("T; serial 417; calibrated 2027-01-04, due 2028-01-04, certificate K-17");
        assertThat(label.on(new Instrument("colorimeter", "M", "00000417", "")).serial())
                .isEqualTo("00000417");
        assertThatThrownBy(() -> label.on(new Instrument("colorimeter", "M", "00000418", "")))
                .isInstanceOf(StationFault.class)
                .hasMessageContainingAll("00000418", "417");
    }

    @Test
    void aCalibrationHoldsThroughItsDueDayAndCannotBeDueBeforeItWasMade() {
        Calibration calibration = label("calibration_due = 2028-01-04").calibration();

        calibration.requireValid("thermometer", LocalDate.of(2028, 1, 4));
        assertThatThrownBy(() -> calibration.requireValid("thermometer", LocalDate.of(2028, 1, 5)))
                .hasMessageContaining("thermometer's calibration was due");
        assertThatThrownBy(() -> label("calibrated = 2028-01-05\ncalibration_due = 2028-01-04"))
                .hasMessageContainingAll("line 1", "after calibration_due");
    }
}
