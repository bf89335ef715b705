package com.lumaline.stations.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.lumaline.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InstrumentFilesTest {
    private static final String CAPTURES =
            "0,153,5000,200" + ",7".repeat(200) + "\n153,0,4000,200" + ",9".repeat(200) + "\n";

    @TempDir
    Path folder;

    static Set<String> layouts() {
        return Exports.texts().keySet();
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyInstrumentsExportGivesTheSameRecording(String name) throws IOException {
        Path file = file(Exports.texts().get(name));
        TraceFile read = TraceFile.open(file, null);
        assertLevels(read.trace(), Exports::volts);
        assertThat(read.inVolts()).isEqualTo(!name.startsWith("plain"));
        assertThat(read.channels()).hasSize(name.contains("two channels") ? 2 : 1);
        if (read.channels().size() == 2) {
            assertLevels(TraceFile.open(file, "CH2").trace(), row -> -Exports.volts(row));
        }
    }

    @Test
    void aUnitAmongOtherWordsIsRemarkedOnEitherWay() throws IOException {
        assertThat(remarks("plain, title")).singleElement().asString().contains("a title, and the times as seconds");
        assertThat(remarks("plain, heading of other words"))
                .singleElement()
                .asString()
                .contains("giving the unit");
        assertThat(remarks("plain, heading of several words")).isEmpty();
    }

    @Test
    void aTitleSetsNoUnitForASlowRecordingEither() throws IOException {
        assertThat(TraceFile.read(file("Rise time (ms),PX27\n0,1\n0.01,2\n0.02,1"))
                        .rateHz())
                .isCloseTo(100, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1,1,false", "1,2,false", "1,3,false", "1,4,false", "1,3,true", "3,4,false", "3,8,false", "3,4,true"})
    void aWavFileGivesSharesOfFullScale(int tag, int bytes, boolean extensible) throws IOException {
        Path file = Files.write(folder.resolve("light.wav"), Exports.wav(tag, bytes, extensible));
        assertLevels(TraceFile.read(file), row -> Exports.counts(row) / 128.0);
        assertLevels(TraceFile.open(file, "2").trace(), row -> -Exports.counts(row) / 128.0);
    }

    @Test
    void aWavFileThatIsCompressedOrHasNoSamplesIsNamed() throws IOException {
        for (byte[] wav : List.of(Exports.wav(7, 1, false), Arrays.copyOf(Exports.wav(1, 2, false), 56))) {
            Path file = Files.write(folder.resolve("light.wav"), wav);
            assertThatThrownBy(() -> TraceFile.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("this WAV file");
        }
    }

    @Test
    void osrttCapturesAreReadBetweenATitleAndTheSettings() throws IOException {
        Path file = file("Run 1,PX27\n" + CAPTURES + "{\"RunName\":\"001\",\"RefreshRate\":144,\"Vsync\":true}\n");
        assertThat(Capture.areIn(file)).isTrue();
        assertThat(Capture.read(file)).map(capture -> capture.trace().rateHz()).containsExactly(40_000.0, 50_000.0);
        assertThatThrownBy(() -> TraceFile.read(file)).hasMessageContaining("Only analyze g2g");
        assertThat(Capture.areIn(file(CAPTURES.replaceFirst(",7,", ",n/a,")))).isTrue();
        assertThat(Capture.read(file(CAPTURES.replace(",5000,", ",\"5,000\",").replace(",7", ",7.0")))
                        .get(0)
                        .trace()
                        .rateHz())
                .isEqualTo(40_000);
        assertThatThrownBy(() -> Capture.read(file(CAPTURES.replace("\n153", "\nl53"))))
                .hasMessageContaining("line 2: column 1 is not a whole number");
    }

    @ParameterizedTest
    @CsvSource({"∞,clipped", "-∞,clipped", "Infinity,clipped", "OVER,clipped", "NaN,is not a level"})
    void aLevelOverTheRangeIsNamedHoweverManyThereAre(String mark, String cause) throws IOException {
        StringBuilder text = new StringBuilder("Time,Channel A\n(ms),(V)\n\n");
        for (int i = 0; i < 1000; i++) {
            text.append(i).append(',').append(i < 300 ? "0.5" : mark).append('\n');
        }
        Path file = file(text.toString());
        assertThatThrownBy(() -> TraceFile.read(file)).hasMessageContainingAll("line 304", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LabVIEW without times, two channels|\\t2.060000|Channels\t2|must follow each other",
                "LabVIEW without times, two channels|X_Dimension\tTime|X_Dimension\tFrequency|X_Dimension is Frequency",
                "Owon HDS, two channels|500.00uS,|?,|numbered but not timed",
                "plain, under a rate|level|dt = 1 ms|two different sampling rates",
                "plain, under a rate|2 kHz|2 furlongs|cannot be read",
                "plain, under a rate|Sample rate|Gain|Levels without times need",
                "plain, title|^|PK\u0003\u0004zip|a workbook"
            })
    void whatCannotBeTimedIsRefused(String name, String from, String to, String cause) throws IOException {
        Path file = file(Exports.texts().get(name).replaceFirst(from, to));
        assertThatThrownBy(() -> TraceFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private List<String> remarks(String name) throws IOException {
        return TraceFile.open(file(Exports.texts().get(name)), null).remarks();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("trace.csv"), text);
    }

    private static void assertLevels(Trace trace, IntToDoubleFunction level) {
        assertThat(trace.rateHz()).isCloseTo(2000, within(1e-6));
        assertThat(trace.levels()).hasSize(Exports.ROWS);
        for (int row = 0; row < Exports.ROWS; row++) {
            assertThat((double) trace.levels()[row]).isCloseTo(level.applyAsDouble(row), within(1e-6));
        }
    }
}
