package com.lumaline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.firmware.edid.EdidFile;
import com.lumaline.input.InputException;
import com.lumaline.sheets.ReadingsSheet;
import com.lumaline.sheets.ReadingsSheetTest;
import com.lumaline.standards.displayhdr.HdrJudge;
import com.lumaline.stations.trace.Capture;
import com.lumaline.stations.trace.Exports;
import com.lumaline.stations.trace.Trace;
import com.lumaline.stations.trace.TraceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Damages good files at random. Each must then be read, or refused by name. {@code -Dfuzz.rounds} sets how many. */
class ReaderFuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 120);
    /** Far longer than any reading takes: it only keeps a hang from holding up the build. */
    private static final Duration HANG = Duration.ofMinutes(1);

    private static final List<String> PIECES = List.of(
            ",",
            ";",
            "\t",
            "|",
            " ",
            "\"",
            "\n",
            "\r",
            "#",
            "*",
            ">",
            "> ",
            "(",
            ")",
            "=",
            ":",
            "/",
            ".",
            "-",
            "e",
            "0",
            "9",
            "ff",
            "0x",
            "\0",
            "\u00FF",
            "NaN",
            "inf",
            "1e308",
            "1e-320",
            "e999",
            "9e99",
            "2147483648",
            "(ms)",
            "Y",
            "time",
            "unit",
            "dt=",
            "END_DATA\n");

    @TempDir
    private Path folder;

    @Test
    void traces() throws IOException {
        List<String> files = new ArrayList<>(Exports.texts().values());
        files.add("X,CH1,Start,Increment,\nSequence,Volt,0,1e-3\n0,1.5,\n1,2.5,\n2,-3,\n");
        files.add("Record Length,3,,0,1.5,\nSample Interval,1e-3,,0.001,2.5,\nSource,CH1,,0.0025,-3,\n");
        files.add(("0,153,5000,120" + ",2500".repeat(120) + "\n").repeat(2) + "{\"Vsync\":true}\n");
        for (byte[] wav : List.of(Exports.wav(1, 2, false), Exports.wav(1, 3, true), Exports.wav(3, 4, false))) {
            files.add(new String(wav, StandardCharsets.ISO_8859_1));
        }
        fuzz(files, file -> {
            List<Trace> traces = Capture.areIn(file)
                    ? Capture.read(file).stream().map(Capture::trace).toList()
                    : List.of(TraceFile.read(file));
            for (Trace trace : traces) {
                float[] levels = trace.levels();
                assertThat(levels).isNotEmpty();
                assertThat(IntStream.range(0, levels.length).allMatch(i -> Float.isFinite(levels[i])))
                        .isTrue();
            }
        });
    }

    @Test
    void sheets() throws IOException {
        List<String> files = List.of(
                "test,value,x,y,variant\nflash,620.5,,,\ncenter-patch,641,,,b\nred,168,0.680,0.318,a\n"
                        + "green,420,0.265,0.690,a\nblue,50,0.150,0.058,a\ntunnel,0.02,,,\n",
                "Title\ntest;value (cd/m2 or ms);unit\n;fL;\nrise-time;0,04;s\ncorner-box;\"1.050,5\";mcd/m2\n",
                "test\tX\tY\tZ\nred\t320\t160\t20\ngreen\t130\t350\t25\nblue\t100\t38\t540\n",
                ReadingsSheetTest.TI3);
        fuzz(files, file -> HdrJudge.highestTier(ReadingsSheet.read(file), OptionalDouble.empty()));
    }

    @Test
    void edidTexts() throws IOException {
        byte[] edid = new EdidBuilder().name("PX27").hdr10(600).bytes();
        StringBuilder dump = new StringBuilder();
        for (int at = 0; at < edid.length; at += 16) {
            String row = HexFormat.ofDelimiter(" ").formatHex(edid, at, at + 16);
            dump.append(at == 0xD0 ? "> *\n" : "> %08x  %s  |....|\n".formatted(at, row));
        }
        List<String> files = List.of(
                dump.toString(),
                "EDID (hex):\n" + HexFormat.of().formatHex(edid).replaceAll(".{32}", "\t$0\n"),
                "uint8_t e[] = {" + HexFormat.ofDelimiter(", ").withPrefix("0x").formatHex(edid) + "}; /* end */",
                Base64.getMimeEncoder().encodeToString(edid),
                Arrays.toString(
                        IntStream.range(0, edid.length).map(i -> edid[i] & 0xFF).toArray()));
        fuzz(files, file -> Edid.decode(EdidFile.read(file)));
    }

    private void fuzz(List<String> goodFiles, Consumer<Path> reader) throws IOException {
        Path file = folder.resolve("damaged.dat");
        int read = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(31L * seed * seed + seed);
            StringBuilder text = new StringBuilder(goodFiles.get(seed % goodFiles.size()));
            for (int changes = 1 + random.nextInt(5); changes > 0; changes--) {
                damage(text, random);
            }
            Files.writeString(file, text, StandardCharsets.ISO_8859_1);
            String name = "seed " + seed;
            read += Assertions.assertTimeoutPreemptively(HANG, () -> isRead(file, reader, name), name) ? 1 : 0;
        }
        assertThat(read).as("files that were read").isBetween(ROUNDS / 50, ROUNDS - ROUNDS / 50);
    }

    private static boolean isRead(Path file, Consumer<Path> reader, String name) {
        try {
            reader.accept(file);
            return true;
        } catch (InputException refusal) {
            assertThat(refusal).as(name).hasMessageStartingWith(file.toString());
            return false;
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            throw new AssertionError(name, e);
        }
    }

    /** Headings and settings come first and decide most, so the start of a file is damaged most. */
    private static void damage(StringBuilder text, Random random) {
        int at = (int) (text.length() * Math.pow(random.nextDouble(), 2));
        int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 4 : 60));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        switch (random.nextInt(12)) {
            case 0 -> text.setLength(at);
            case 1 -> text.delete(at, end);
            case 2 -> text.insert(at, text.substring(at, end).repeat(1 + random.nextInt(40)));
            case 3 -> text.insert(at, piece.repeat(random.nextInt(4000)));
            case 4 -> text.replace(0, text.length(), text.toString().replace(PIECES.get(random.nextInt(8)), piece));
            case 5, 6 -> text.replace(at, Math.min(text.length(), at + 1), Character.toString(random.nextInt(256)));
            case 7, 8 -> text.replace(at, end, piece);
            default -> text.insert(at, piece);
        }
    }
}
