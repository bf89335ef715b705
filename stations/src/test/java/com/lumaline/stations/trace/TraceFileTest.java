package com.lumaline.stations.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.lumaline.input.InputException;
import com.lumaline.input.SharedData;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceFileTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("trace.csv"), text.replace("/", "\n"));
    }

    private Path rows(int count, IntFunction<String> row) throws IOException {
        return file(IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("/")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1.5/0.001,2.5/0.002,-3",
                "\uFEFFtime,level\r/0,1.5\r/\r/1e-3,+2.5\r/2E-03,-3.\r/,\r/End of data",
                "Bench 4, 2026//Zeit (ms);Pegel/0;1,5/1,0;2,5/2,0;\u22123",
                "\"t\",\"l\"/\"0,000\",\"1,5\"/\"0,001\",\"2,5\"/\"0,002\",\"-3\"",
                "# time_us level/  0   1.5/1000   2.5/2000  -3",
                "time\tlevel/0\t1.5/0.001\t2.5/0.002\t-3",
                "time_ms,level/NA,7/0,1.5/1,2.5/2,-3",
                "level,time_ms/1.5,0/2.5,1/-3,2",
                ",time,level/0,0,1.5/1,0.001,2.5/2,0.002,-3",
                "X,CH1,Start,Increment,/Sequence,Volt,-1.2e-04,1.0e-03/0,1.5,/1,2.5,/2,-3,",
                "Time(s),CH1(V)/0,1.5/0.001,2.5/0.002,-3",
                "x-axis,1,2/second,Volt,Volt/-1.0E-03,+1.5E+00,0/+0.0E+00,+2.5E+00,0/+1.0E-03,-3.0E+00,0/+2.0E-03,,",
                "Time,Channel A/(ms),(mV)//0,1500/1,2500/2,-3000",
                "Record Length,3,,0,1.5,/Sample Interval,1e-3,,0.001,2.5,/Source,CH1,,0.002,-3,",
                "Model,MSO54/Sample Interval,0.001/Record Length,3//TIME,CH1/0,1.5/0.001,2.5/0.002,-3",
                "Device: USB/Scan Rate: 1000/Sample;Time (s);AI0 (V)/1;0,000;1,5/2;0,001;2,5/3;0,002;-3",
                "1,0.000,1.5/2,0.001,2.5/3,0.002,-3"
            })
    void everyLayoutGivesTheSameTrace(String text) throws IOException {
        Trace trace = TraceFile.read(file(text));
        assertThat(trace.rateHz()).isCloseTo(1000, within(1e-6));
        assertThat(trace.levels()).containsExactly(1.5f, 2.5f, -3f);
    }

    @Test
    void timesThatRiseOnlyIfThePointMarksThousandsSettleTheDecimalMark() throws IOException {
        Trace trace = TraceFile.read(file("t (us);level/500;1,500/1.000;2,500/1.500;1.200"));
        assertThat(trace.rateHz()).isCloseTo(2000, within(1e-6));
        assertThat(trace.levels()).containsExactly(1.5f, 2.5f, 1200f);
    }

    @Test
    void fullWidthDigitsAreDigitsAndAPowerIsNot() throws IOException {
        assertThat(TraceFile.read(file("0,1/1,１２．５/2,3")).levels()).containsExactly(1f, 12.5f, 3f);
        assertThatThrownBy(() -> TraceFile.read(file("0,1/1,10²/2,3"))).hasMessageContaining("is not a level");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void theMicroSignIsReadInEveryEncoding(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "t (µs),L\r0,1\r10,2\r20,3", Charset.forName(charset));
        assertThat(TraceFile.read(file).rateHz()).isCloseTo(100_000, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "DS1054Z-A,0.5e-9,1200,4,3.28",
        "DS2072A-6,5e-6,1400,1,0.016",
        "DS4024-A,2e-6,1356,2,0.03125",
        "DS1102E-B,20e-9,600,1,4.4",
        "DS1102D-A,10.01e-6,1024,2,8.08",
        "rs_rtp_04.Wfm,25e-12,4000,1,-0.000286438",
        "keysight_scope_0,1e-6,1999,2,0.13996231"
    })
    void readsRealOscilloscopeExports(String name, double interval, int count, int channels, float first) {
        TraceFile file = TraceFile.open(SharedData.path("waveforms/scope-formats/" + name + ".csv"), null);
        assertThat(1 / file.trace().rateHz()).isCloseTo(interval, withinPercentage(0.01));
        assertThat(file.trace().levels()).hasSize(count).startsWith(first);
        assertThat(file.channels()).hasSize(channels);
    }

    @Test
    void aChannelIsChosenByNameOrPlace() throws IOException {
        Path file = file("X,CH 2 (V),CH 4 (mV),Light/0,1,2000,3/1,1,2000,3");
        assertThat(TraceFile.open(file, "ch4").trace().levels()).containsOnly(2);
        assertThat(TraceFile.open(file, "2").trace().levels()).containsOnly(1);
        assertThat(TraceFile.open(file, "3").inVolts()).isFalse();
        assertThat(TraceFile.open(file, null).inVolts()).isTrue();
        assertThatThrownBy(() -> TraceFile.open(file, "CH9")).hasMessageContaining("It has: CH 2");
    }

    @Test
    void timesRoundedCoarserThanTheSamplesLeaveTheLevelsAlone() throws IOException {
        Trace trace = TraceFile.read(rows(20_000, i -> String.format(Locale.ROOT, "%.3f,%d", i / 1e4, i % 7)));
        assertThat(trace.rateHz()).isCloseTo(1e4, withinPercentage(0.05));
        assertThat(trace.levels()).hasSize(20_000).startsWith(0, 1, 2, 3, 4, 5, 6, 0);
    }

    @Test
    void unevenTimesAreResampled() throws IOException {
        Trace trace = TraceFile.read(rows(500, i -> {
            double seconds = (i + i * i / 500.0) / 1000;
            return seconds + "," + 100 * seconds;
        }));
        for (int i = 0; i < 500; i++) {
            assertThat((double) trace.levels()[i]).isCloseTo(100 * i / trace.rateHz(), within(1e-3));
        }
    }

    @Test
    void aBreakInTheRecordingIsRefused() throws IOException {
        Path file = rows(2000, i -> (i < 700 ? i : i + 50) + "e-4,1");
        assertThatThrownBy(() -> TraceFile.read(file)).hasMessageContainingAll("line 701", "samples are missing");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|no rows",
                "1/2/3|no rows",
                "0,1|at least two rows",
                "0,1/1,1/2,NaN/3,1|line 3: \"NaN\" in column 2 is not a level",
                "0,1/1,1/oops,1/3,1|line 3: \"oops\" in column 1 is not a time",
                "0,1/1,9.9e37/2,1|line 2: \"9.9e37\" in column 2 is off",
                "0,1/2,1/1,1|line 3: the time goes backwards",
                "sample,level/0,1/1,1|numbered but not timed",
                "t,l/0,001,1,5/0,002,1,5|decimal marks",
                "0,5,1,5/0,7,1,5/1,0,1,5/1,2,1,5|too coarse"
            })
    void badInputIsRefusedWithThePlaceAndTheCause(String text, String message) throws IOException {
        Path file = file(text);
        assertThatThrownBy(() -> TraceFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("trace.csv", message);
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(5L << 30);
        }
        assertThatThrownBy(() -> TraceFile.read(file)).hasMessageContaining("limit of 4 GiB");
    }

    @Test
    void noMutationGivesAnythingButATraceOrAMessage() throws IOException {
        Random random = new Random(3);
        String alphabet = ",;\"/.e-+0 #x\t";
        for (int i = 0; i < 300; i++) {
            char[] text = "X,CH1,Start,Increment,/Sequence,Volt,0,1e-3/0,1.5,/1,2.5,/2,-3,".toCharArray();
            for (int changes = 0; changes < 4; changes++) {
                text[random.nextInt(text.length)] = alphabet.charAt(random.nextInt(alphabet.length()));
            }
            try {
                assertThat(TraceFile.read(file(new String(text))).levels()).hasSizeGreaterThan(1);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("trace.csv");
            }
        }
    }
}
