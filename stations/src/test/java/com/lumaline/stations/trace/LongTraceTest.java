package com.lumaline.stations.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A long file is read in blocks, several at once. None of that may show. */
class LongTraceTest {
    private static final int ROWS = 110_000;

    @TempDir
    Path folder;

    private static List<String> lines() {
        return IntStream.rangeClosed(0, ROWS)
                .mapToObj(line -> line == 0 ? "time_ms,level" : line + "," + line % 1000)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Path file(List<String> lines, String end) throws IOException {
        return Files.writeString(folder.resolve("long.csv"), String.join(end, lines));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\r\n\r\n"})
    void everySampleComesOnceAndInOrder(String end) throws IOException {
        float[] expected = new float[ROWS];
        IntStream.range(0, ROWS).forEach(row -> expected[row] = (row + 1) % 1000);
        assertThat(Arrays.mismatch(TraceFile.read(file(lines(), end)).levels(), expected))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "70000,dark | \"dark\" in column 2 is not a level",
                "End,0      | \"End\" in column 1 is not a time",
                "5,0        | the time goes backwards"
            })
    void theFirstBadLineIsNamedByItsNumber(String bad, String cause) throws IOException {
        List<String> lines = lines();
        lines.set(70_000, bad);
        lines.set(90_000, "90000,later");
        assertThatThrownBy(() -> TraceFile.read(file(lines, "\r\n"))).hasMessageContainingAll("line 70001", cause);
    }

    @Test
    void wholeNumbersBetweenCommasAreNotJoinedWhereQuotedOnesHaveADecimalComma() throws IOException {
        List<String> lines = IntStream.rangeClosed(0, ROWS)
                .mapToObj(line -> line == 0 ? "time_ms,a,b,c" : line + (line < 5000 ? ",\"7,5\",8,9" : ",7,8,9"))
                .toList();

        float[] levels = TraceFile.read(file(lines, "\n")).levels();

        assertThat(levels).hasSize(ROWS).startsWith(7.5f).endsWith(7);
    }

    @Test
    void labviewSegmentsWithoutTimesAreJoinedOnlyWhereEachBeginsAsTheLastEnds() throws IOException {
        String heading =
                "\t\nChannels\t1\nX0\t%d.0\nDelta_X\t0.001000\n***End_of_Header***\nX_Value\tVoltage\tComment\n";
        String text = "LabVIEW Measurement\t\nSeparator\tTab\nX_Columns\tNo\n***End_of_Header***\n"
                + IntStream.range(0, ROWS)
                        .mapToObj(
                                row -> (row % 1000 == 0 ? heading.formatted(row / 1000) : "") + "\t" + row % 999 + ".5")
                        .collect(Collectors.joining("\n"));
        float[] expected = new float[ROWS];
        IntStream.range(0, ROWS).forEach(row -> expected[row] = row % 999 + 0.5f);

        assertThat(Arrays.mismatch(TraceFile.read(file(List.of(text), "")).levels(), expected))
                .isEqualTo(-1);
        assertThatThrownBy(() -> TraceFile.read(file(List.of(text.replace("X0\t70.0", "X0\t70.5")), "")))
                .hasMessageContaining("does not begin where the last one ended");
    }

    @Test
    void rowsAreRefusedHoweverFarBelowAFooterTheyStart() throws IOException {
        List<String> lines = lines();
        lines.add(20_000, "End of data" + "\n".repeat(300_000));
        assertThatThrownBy(() -> TraceFile.read(file(lines, "\n")))
                .hasMessageContainingAll("line 20001", "is not a time");
    }

    @Test
    void aCrLfThatArrivesInTwoPiecesEndsOneLine() throws IOException {
        Block block = new Block("pieces");
        List<String> seen = new ArrayList<>();
        Reader trickle = new StringReader("a\r\nb\r\rc\nd") {
            @Override
            public int read(char[] into, int at, int most) throws IOException {
                return super.read(into, at, 1);
            }
        };
        long number = 1;
        for (Optional<char[]> begun = Optional.of(new char[0]); begun.isPresent(); ) {
            begun = block.fill(begun.get(), trickle);
            number = block.forEach(
                    number, (line, chars, from, to) -> seen.add(line + new String(chars, from, to - from)));
        }
        assertThat(seen).containsExactly("1a", "2b", "4c", "5d");
    }
}
