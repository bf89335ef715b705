package com.lumaline.stations.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.Pty;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.link.SerialLink;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.sim.Xyz;
import com.lumaline.stations.trace.Trace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Cr100Test {
    private final Cr100Emulator meter = new Cr100Emulator(() -> new Xyz(95, 100, 109));

    private Colorimeter answering(Map<String, String> replies, String... settings) {
        Colorimeter driver = new Cr100(
                new FaultyLink(TextEmulator.of(
                        '\n', line -> replies.containsKey(line) ? replies.get(line) + "\r\n" : meter.answer(line))),
                Table.of("pause_ms = 0", "timeout_s = 0.02", String.join("\n", settings)));
        driver.prepare();
        return driver;
    }

    @Test
    void readsTheManualsExamplesFromFirmwareThatHasNoModes() {
        Colorimeter driver = answering(Map.of(
                "RC Firmware", "OK:0:RC Firmware:1.04",
                "SM Mode 0", "ER:-500:Invalid command:Mode",
                "RM XYZ", "OK:0:RM XYZ:1.737e+00,1.685e+00,1.830e+00"));
        assertThat(driver.prepare())
                .isEqualTo(new Instrument("colorimeter", "CR-100", "A00102", "firmware 1.04, no matrix"));
        assertThat(driver.read()).isEqualTo(new Light(1.737, 1.685, 1.830, false));
    }

    @Test
    void takesTooDarkAsBelowItsFloor() {
        Colorimeter driver = answering(Map.of("M", "ER:-305:M:Light intensity too low or unmeasurable"));
        assertThat(driver.read().belowFloor()).isTrue();
        assertThat(driver.floorNits()).hasValue(0.0007);
    }

    @ParameterizedTest
    @CsvSource({
        "ER:-305:M:Light intensity too high for range, -305",
        "ER:-303:M:Light is fluctuating: a lot, sync_hz",
        "ER:-304:M:Light intensity too low for range, -304",
        "OK:0:SM Mode:No errors, garbled"
    })
    void refuses(String reply, String cause) {
        assertThatThrownBy(answering(Map.of("M", reply))::read).hasMessageContaining(cause);
    }

    @Test
    void refusesToMeasureWithoutTheMatrixThatWasAskedFor() {
        assertThatThrownBy(() -> answering(Map.of("SM Matrix 4", "ER:-500:Invalid command:Matrix"), "matrix = 4"))
                .hasMessageContaining("SM Matrix 4");
    }

    @Test
    void refusesAFilterThatTheStationFileDoesNotName() {
        meter.selected.set(1, "ND-100-0.3");
        assertThatThrownBy(() -> answering(Map.of())).hasMessageContainingAll("ND-100-0.3", "filters = []");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "0"})
    void deselectsAForgottenFilter(String noFilter) {
        meter.noFilter = noFilter;
        meter.selected.set(2, "ND-100-1");
        assertThat(answering(Map.of(), "filters = []").read().nits()).isEqualTo(100);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void selectsAndRecordsTheFiltersThatAreFitted(boolean echo) {
        meter.echo = echo;
        meter.selected.set(1, "ND-100-1");
        Colorimeter driver = answering(Map.of(), "filters = ['ND-100-1', 'ND-100-0.3']");
        assertThat(meter.selected).containsExactly("ND-100-1", "ND-100-0.3", "None");
        assertThat(driver.read().nits()).isEqualTo(2000);
        meter.noFilter = "refused from now on";
        assertThat(driver.prepare().detail()).endsWith("filters ND-100-1 + ND-100-0.3");
    }

    @Test
    void refusesFiltersThatCannotBeSelected() {
        assertThatThrownBy(() -> answering(Map.of(), "filters = ['ND-9']"))
                .hasMessageContainingAll("\"ND-9\"", "it knows \"ND-100-1\", \"ND-100-0.3\"");
        assertThatThrownBy(() -> answering(Map.of(), "filters = ['a', 'b', 'c', 'd']"))
                .hasMessageContaining("at most three");
        assertThatThrownBy(() -> answering(Map.of("RS Filter", "OK:0:RS Filter:ND-100-1,None,None"), "filters = []"))
                .hasMessageContaining("holds \"ND-100-1\" after it was set to no filter");
    }

    @Test
    void worksWithItsEchoLeftOn() {
        meter.echo = true;
        assertThat(answering(Map.of(), "sync_hz = 59.94").read().nits()).isEqualTo(100);
    }

    @Test
    void recordsFastAndShortOrSlowAndLongOverASerialPort(@TempDir Path folder) {
        meter.waveform = seconds -> 1 + 100 * seconds;
        try (Pty pty = new Pty(folder.resolve("port"), meter);
                Colorimeter driver =
                        new Cr100(new SerialLink(pty.port().toString(), Cr100.PORT), Table.of("pause_ms = 0"))) {
            List<WaveformProbe> ways = driver.asProbe().orElseThrow().alternatives();
            assertThat(ways)
                    .extracting(way -> way.ability().longest().toMillis())
                    .containsExactly(640L, 2048L);
            for (WaveformProbe way : ways) {
                AtomicInteger stimuli = new AtomicInteger();
                Trace trace = way.record(way.ability().longest(), 200, stimuli::incrementAndGet, new StopSignal());
                assertThat(stimuli).hasValue(1);
                assertThat(trace.levels()[(int) (trace.rateHz() / 2)]).isEqualTo(51);
                assertThat(driver.read().nits()).isEqualTo(100);
            }
            assertThatThrownBy(() -> ways.get(1).record(Duration.ofSeconds(20), 200, () -> {}, new StopSignal()))
                    .hasMessageContaining("up to 2.048 s");
        }
    }
}
