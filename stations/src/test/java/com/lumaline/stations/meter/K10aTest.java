package com.lumaline.stations.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.stations.FaultyLink;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.Pty;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.link.SerialLink;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.sim.Emulator;
import com.lumaline.stations.sim.Xyz;
import com.lumaline.stations.trace.Trace;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class K10aTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final K10aEmulator meter = new K10aEmulator(() -> new Xyz(38, 40, 44));

    private Colorimeter driver(Emulator emulator, String... settings) {
        Colorimeter driver =
                new K10a(new FaultyLink(emulator), Table.of("timeout_s = 0.02", String.join("\n", settings)));
        driver.prepare();
        return driver;
    }

    private Colorimeter answering(String... samples) {
        Iterator<String> next = Stream.generate(() -> List.of(samples))
                .limit(20)
                .flatMap(List::stream)
                .toList()
                .iterator();
        return driver(TextEmulator.of(
                '\r',
                line -> line.equals("N5")
                        ? new String(HEX.parseHex(next.next()), StandardCharsets.ISO_8859_1)
                        : meter.answer(line)));
    }

    private Trace flicker() {
        return driver(meter).asProbe().orElseThrow().record(Duration.ofSeconds(2), 256, () -> {}, new StopSignal());
    }

    @Test
    void readsKleinsOwnExamples() {
        String example = "4E 35 5D 5A 07 66 AD 07 4D 2A 07 80 3C 30 3E";
        Light light = answering(example).read();
        assertThat(new double[] {light.bigX(), light.nits(), light.bigZ()})
                .containsExactly(new double[] {46.676, 51.338, 38.582}, within(0.0005));
        assertThat(KleinWire.Sample.at(HEX.parseHex(example), 2).range()).isEqualTo(1);
        assertThat(KleinFlicker.counts(HEX.parseHex("54 80 A3 32 5F 83 52 4F 33 9F 56 73")))
                .containsExactly(32_931, 24_451, 20_275, 22_131);
    }

    @Test
    void readsNegativeNumbersAndBytesThatLookLikeFraming() {
        Light light = answering("4E 35 3C 3E 0D C0 00 F8 0D 0D 00 00 3C 30 3E").read();
        assertThat(light.bigX()).isEqualTo(0x3C3E / 8.0);
        assertThat(light.nits()).isEqualTo(-1 / 1024.0);
    }

    /** At 8 a second, 20 samples take 2.5 s. */
    @ParameterizedTest
    @CsvSource({"600, 3, 3", "20, 3, 3", "2, 3, 10", "0.1, 3, 20", "0, 3, 20", "600, 7, 7", "0.1, 25, 25"})
    void takesMoreSamplesTheDarkerItIs(double nits, int least, int expected) {
        K10aEmulator steady = new K10aEmulator(() -> new Xyz(nits, nits, nits));
        Colorimeter driver = driver(steady, "samples = " + least);
        driver.read();
        driver.read();
        assertThat(Collections.frequency(steady.heard(), "N5")).isEqualTo(2 * expected);
    }

    /** Of normal noise, the median of 3 keeps 0.67 and the mean of 20 keeps 0.22. */
    @Test
    void quietsItsNoiseNearBlack() {
        Random noise = new Random(1);
        Colorimeter driver =
                driver(new K10aEmulator(() -> new Xyz(0.0004, 0.0004 + 0.0003 * noise.nextGaussian(), 0.0004)));
        double variance = IntStream.range(0, 200)
                .mapToDouble(i -> Math.pow(driver.read().nits() - 0.0004, 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance) / 0.0003).isBetween(0.2, 0.3);
    }

    @Test
    void neitherCountsAStraySampleNearBlackNorStartsAgainForIt() {
        AtomicInteger taken = new AtomicInteger();
        Colorimeter driver =
                driver(new K10aEmulator(() -> new Xyz(0.0625, taken.incrementAndGet() == 2 ? 64 : 0.0625, 0.0625)));
        assertThat(driver.read().nits()).isEqualTo(0.0625);
        assertThat(taken).hasValue(20);
    }

    @Test
    void leavesOutSamplesThatAreLeftOverFromTheLastPicture() {
        AtomicInteger taken = new AtomicInteger();
        Colorimeter driver =
                driver(new K10aEmulator(() -> new Xyz(0.05, taken.incrementAndGet() <= 32 ? 0.05 : 0.055, 0.05)));
        driver.read();
        assertThat(driver.read().nits()).isCloseTo(0.055, within(1e-5));
    }

    @Test
    void passesOverARangeChange() {
        assertThat(answering(
                                "4E 35 7F FF 0F 7F FF 0F 7F FF 0F 80 3C 76 3E",
                                "4E 35 40 00 07 40 00 07 40 00 07 80 3C 30 3E")
                        .read()
                        .nits())
                .isEqualTo(32);
    }

    @ParameterizedTest
    @CsvSource({"4C, aiming lights", "77, over range", "75, cannot find a range", "62, black level", "58, \"X\""})
    void namesABadStatus(String status, String cause) {
        assertThatThrownBy(answering("4E 35 5D 5A 07 66 AD 07 4D 2A 07 80 3C " + status + " 3E")::read)
                .hasMessageContaining(cause);
    }

    @Test
    void appliesAStoredMatrixInEitherForm() {
        double[] entries = {1.5, 0, 0, -0.25, 1, 0, 0, 0.5, 0.75};
        String name = String.format("%-20s", "OLED");
        ByteBuffer doubles = ByteBuffer.allocate(104).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(entries).forEach(doubles::putDouble);
        meter.slots.put(
                13,
                name
                        + "\0".repeat(81)
                        + Arrays.stream(entries)
                                .mapToObj(entry -> K10aEmulator.number(entry, 15))
                                .collect(Collectors.joining()));
        meter.slots.put(96, name + "\0C\0\0" + new String(doubles.array(), StandardCharsets.ISO_8859_1));
        for (int slot : List.of(13, 96)) {
            Colorimeter driver = driver(meter, "matrix = " + slot);
            assertThat(driver.read()).isEqualTo(new Light(57, 30.5, 53, false));
            assertThat(driver.prepare())
                    .isEqualTo(new Instrument("colorimeter", "K-10-A", "U12345678", "matrix " + slot + " (OLED)"));
        }
        assertThatThrownBy(() -> driver(meter, "matrix = 5")).hasMessageContaining("no matrix in slot 5");
    }

    /** Uncorrected, these would read 8 to 28 dB too good. */
    @ParameterizedTest
    @ValueSource(doubles = {15, 24, 30.5, 48, 60})
    void restoresTheFlickerThatItsFilterHides(double hz) {
        meter.modulation = seconds -> 1 + 0.02 * Math.sin(2 * Math.PI * hz * seconds);
        float[] nits = flicker().levels();
        assertThat(nits).hasSize(512);
        assertThat(IntStream.range(0, 512).mapToDouble(i -> nits[i]).average().orElseThrow())
                .isCloseTo(40, within(0.02));
        double sine = IntStream.range(0, 512)
                .mapToDouble(i -> nits[i] * Math.sin(2 * Math.PI * hz * i / 256))
                .sum();
        double cosine = IntStream.range(0, 512)
                .mapToDouble(i -> nits[i] * Math.cos(2 * Math.PI * hz * i / 256))
                .sum();
        assertThat(Math.hypot(sine, cosine) / 256).isCloseTo(0.02 * 40, withinPercentage(2));
        assertThat(meter.heard()).endsWith("J7", "J3", "T2", "X9", "X9", "X9", "P0", "J8");
    }

    @Test
    void streamsTwentySecondsOverASerialPort(@TempDir Path folder) {
        meter.streamSeconds = 22;
        try (Pty pty = new Pty(folder.resolve("port"), meter);
                Colorimeter driver =
                        new K10a(new SerialLink(pty.port().toString(), K10a.PORT), Table.of("timeout_s = 20"))) {
            WaveformProbe probe = driver.asProbe().orElseThrow();
            assertThat(probe.prepare().role()).isEqualTo("waveform probe");
            assertThat(probe.record(Duration.ofSeconds(20), 256, () -> {}, new StopSignal())
                            .seconds())
                    .isEqualTo(20);
            assertThat(driver.read().nits()).isEqualTo(40);
        }
    }

    @Test
    void givesNoFlickerWithoutValidTables() {
        meter.hasTables = false;
        assertThatThrownBy(this::flicker).hasMessageContaining("no valid flicker table for range 3");
    }

    @ParameterizedTest
    @CsvSource({
        "1201, 128, garbled sample",
        "1201, 255, over range",
        "1185, 64, changed its range",
        "1191, 118, cannot find a range",
        "1152, 0, garbled"
    })
    void refusesADamagedStream(int place, int value, String cause) {
        meter.tampering = stream -> stream.substring(0, place) + (char) value + stream.substring(place + 1);
        assertThatThrownBy(this::flicker).isInstanceOf(StationFault.class).hasMessageContaining(cause);
    }

    @Test
    void freesItsRangeAfterAStop() {
        Colorimeter driver = driver(meter);
        StopSignal stop = new StopSignal();
        assertThatThrownBy(() -> driver.asProbe().orElseThrow().record(Duration.ofSeconds(300), 256, stop::raise, stop))
                .hasMessageContaining("was stopped");
        driver.prepare();
        assertThat(meter.heard()).endsWith("T2", "X9", "X9", "X9", "P0", "L0", "J8");
    }

    @Test
    void isRefusedForResponseTimes() {
        WaveformProbe probe = driver(meter).asProbe().orElseThrow();
        assertThatThrownBy(() -> probe.record(Duration.ofSeconds(1), 1000, () -> {}, new StopSignal()))
                .hasMessageContaining("at 256 Hz, and this test needs 1 s at 1000 Hz");
    }
}
