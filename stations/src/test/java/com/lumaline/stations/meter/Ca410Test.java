package com.lumaline.stations.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.Table;
import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.sim.Ca410Emulator;
import com.lumaline.stations.sim.Xyz;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ca410Test {
    private static final String READING =
            "OK00,P1,0,0.3083380,0.3401959,0.1777124,+0.02,-99999999,0.1610704,0.1777124,0.1835998";

    private final Deque<String> readings = new ArrayDeque<>();
    private String zeroState = "OK00,2";
    private final TextEmulator wire = TextEmulator.of('\r', command -> switch (command) {
        case "IDO,0,1" -> "OK00,CA-410,00800,CA-VP427A       ,Ver.1.80.0002,80005086,\r";
        case "MES,2" -> readings.remove() + "\r";
        case "STR,23" -> zeroState + "\r";
        default -> "OK00\r";
    });
    private final Colorimeter meter = MeterKind.CA_410.on(new FaultyLink(wire));

    private Light read(String... replies) {
        readings.addAll(List.of(replies));
        meter.prepare();
        return meter.read();
    }

    @Test
    void readsCapturedReplies() {
        assertThat(meter.prepare())
                .isEqualTo(new Instrument("colorimeter", "CA-410 CA-VP427A", "80005086", "Ver.1.80.0002, channel 0"));
        assertThat(wire.heard())
                .startsWith("COM,1")
                .contains("LUS,1", "MMS,1", "MCH,0")
                .endsWith("ZRC");
        assertThat(read(READING)).isEqualTo(new Light(0.1610704, 0.1777124, 0.1835998, false));
        meter.close();
        assertThat(wire.heard()).endsWith("COM,0");
    }

    @Test
    void zeroesAgainOnlyWhenTheMeterAsks() {
        meter.prepare();
        meter.prepare();
        assertThat(wire.heard()).containsOnlyOnce("ZRC");
        zeroState = "OK00,1";
        meter.prepare();
        assertThat(wire.heard()).endsWith("ZRC");
    }

    @Test
    void writesNoSettingWhileAllIsWell() {
        meter.prepare();
        wire.heard().clear();
        meter.prepare();
        assertThat(wire.heard()).containsExactly("IDO,0,1", "STR,23");
    }

    /** On RS-232 the port stays open meanwhile. The emulator comes up in foot-lamberts. */
    @Test
    void isSetUpAgainAfterItLostPower() {
        Supplier<Ca410Emulator> powerOn = () -> new Ca410Emulator(() -> new Xyz(95, 100, 109), 0.001);
        AtomicReference<Ca410Emulator> probe = new AtomicReference<>(powerOn.get());
        Colorimeter driver =
                MeterKind.CA_410.on(new FaultyLink(next -> probe.get().receive(next)));
        driver.prepare();
        probe.set(powerOn.get());
        driver.prepare();
        assertThat(driver.read().nits()).isEqualTo(100);
    }

    /** The maker's worst case is (4 s + 0.01 s) x 7 + 1.5 s. */
    @Test
    void waitsOutTheSlowestReadingWithInternalSync() {
        assertThat(Ca410.setupIn(Table.of("sync_hz = 0.5")).reading()).isGreaterThan(Duration.ofMillis(29_570));
        assertThat(Ca410.setupIn(Table.of("sync_hz = 0.5", "timeout_s = 4")).reading())
                .hasSeconds(4);
    }

    @Test
    void refusesADataProcessorByNameAndLeavesItAsItWas() {
        TextEmulator processor = TextEmulator.of('\r', command -> switch (command) {
            case "IDO,0,1" -> "OK00,CA-410,00100,CA-DP40         ,Ver.1.10.0000,10000001,\r";
            case "STR,23" -> "ER10\r";
            default -> "OK00\r";
        });
        assertThatThrownBy(MeterKind.CA_410.on(new FaultyLink(processor))::prepare)
                .hasMessageContainingAll("is a CA-DP40 data processor", "Connect the probe straight");
        assertThat(processor.heard()).containsExactly("COM,1", "IDO,0,1", "COM,0");
    }

    @Test
    void takesADarkReadingAgainAfterItsZeroDrifted() {
        assertThat(read(READING.replace("OK00", "OK06"), READING).belowFloor()).isFalse();
        assertThat(wire.heard()).endsWith("MES,2", "ZRC", "MES,2");
    }

    @Test
    void passesOnTooDarkButNotBesideABrightFigure() {
        assertThat(read(READING.replace("OK00", "OK04")).belowFloor()).isTrue();
        assertThatThrownBy(() ->
                        read("OK04,P1,0,0.3333333,0.3333333,12.000000,+0.02,-99999999,12.000000,12.000000,12.000000"))
                .hasMessageContaining("garbled");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ER22 | over range",
                "ER10 | no zero calibration",
                "ER20 | no sync signal",
                "ER99 | ER99",
                "OK00,P1,0,0.3362781,0.3559744,12.563168,-0.01,-99999999 | garbled",
                "OK01,P1,0,0.3083380,0.3401959,0.1777124,+0.02,-99999999,0.1610704,0.1777124,0.1835998 | another probe",
                "OK00,P1,0,0.3083380,0.3401959,0.1777124,+0.02,-99999999,0.9610704,0.1777124,0.1835998 | garbled"
            })
    void refuses(String reply, String cause) {
        assertThatThrownBy(() -> read(reply)).isInstanceOf(StationFault.class).hasMessageContaining(cause);
    }

    @Test
    void isNotTouchedOnceItsCalibrationIsOverdue() {
        LocalDate due = LocalDate.of(2027, 6, 1);
        Meter gated = new Meter(meter, due, OptionalDouble.empty());
        assertThatThrownBy(() -> gated.prepare(due.plusDays(1))).hasMessageContaining("was due on 2027-06-01");
        assertThat(wire.heard()).isEmpty();
        assertThat(gated.prepare(due).detail()).endsWith("calibration due 2027-06-01");
    }
}
