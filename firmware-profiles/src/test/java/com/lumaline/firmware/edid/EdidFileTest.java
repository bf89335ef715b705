package com.lumaline.firmware.edid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.input.InputException;
import com.lumaline.input.SharedData;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdidFileTest {
    private static final byte[] EDID =
            new EdidBuilder().name("PX27 00 ab").hdr10(600).bytes();
    private static final byte[] OTHER = new EdidBuilder().name("PX32").bytes();
    private static final HexFormat PLAIN = HexFormat.of();
    private static final HexFormat SPACED = HexFormat.ofDelimiter(" ");

    @TempDir
    Path folder;

    static Stream<Named<String>> textForms() {
        String heads = "   00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n";
        byte[] base = Arrays.copyOf(EDID, 128);
        byte[] extension = Arrays.copyOfRange(EDID, 128, 256);
        BiFunction<Integer, byte[], String> addressed = (at, row) -> hex(2, at) + " | " + SPACED.formatHex(row);
        HexFormat commas = HexFormat.ofDelimiter(",");
        return Stream.of(
                Named.of("one line", PLAIN.formatHex(EDID)),
                Named.of("dashes", HexFormat.ofDelimiter("-").withUpperCase().formatHex(EDID)),
                Named.of("escapes", "edid = b'" + PLAIN.withPrefix("\\x").formatHex(EDID) + "'"),
                Named.of("a byte a line", rows(EDID, 1, (at, row) -> PLAIN.formatHex(row))),
                Named.of(
                        "offset and value",
                        "offset,value\n" + rows(EDID, 1, (at, row) -> at + ",0x" + PLAIN.formatHex(row))),
                Named.of("rows of 30", rows(EDID, 30, (at, row) -> PLAIN.formatHex(row))),
                Named.of("terminal colours", dump(EDID).replace("00", "\u001B[1;32m00\u001B[0m")),
                Named.of("twice", dump(EDID) + "\n" + dump(EDID)),
                Named.of("decimal", rows(EDID, 1, (at, row) -> String.valueOf(row[0] & 0xFF))),
                Named.of("base64", "<data>\n" + Base64.getMimeEncoder().encodeToString(EDID) + "\n</data>"),
                Named.of("ioreg", "| | \"IODisplayEDID\" = <" + PLAIN.formatHex(EDID) + ">\n| | \"Flags\" = 00"),
                Named.of(
                        "Intel HEX",
                        rows(EDID, 16, (at, row) -> ":10" + hex(4, at) + "00" + PLAIN.formatHex(row) + "5A")
                                + ":00000001FF"),
                Named.of(
                        "C",
                        "uint8_t edid[256] = {"
                                + rows(
                                        EDID,
                                        12,
                                        (at, row) -> commas.withPrefix("0x").formatHex(row) + ", /* 12 */ // ab")
                                + "};\nint n = 256;"),
                Named.of(
                        "characters beside",
                        rows(
                                EDID,
                                16,
                                (at, row) -> hex(8, at) + ": " + SPACED.formatHex(row) + "  "
                                        + new String(row, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "."))),
                Named.of(
                        "log",
                        rows(
                                EDID,
                                16,
                                (at, row) -> "Dec 20 01:02:03 kernel: [00] " + (at < 128 ? "GOOD " : "BAD  ")
                                        + SPACED.formatHex(row))),
                Named.of(
                        "titled blocks",
                        "Block 0\n" + heads + rows(base, 16, addressed) + "\nBlock 1\n" + heads
                                + rows(extension, 16, addressed)),
                Named.of("a later property", "EDID:\n" + dump(EDID) + "GUID:\n" + "ab".repeat(16)),
                Named.of(
                        "a later registry value",
                        "\"EDID\"=hex:" + commas.formatHex(EDID) + "\n\"Other\"=hex:" + commas.formatHex(new byte[16])),
                Named.of("hexdump", rows(EDID, 16, EdidFileTest::swappedRow) + "0000100\n"));
    }

    @ParameterizedTest
    @MethodSource("textForms")
    void everyTextFormGivesTheSameBytes(String text) throws IOException {
        assertThat(read(text)).isEqualTo(EDID);
    }

    @ParameterizedTest
    @MethodSource("textForms")
    void everyTextFormMayBeQuotedInAMail(String text) throws IOException {
        assertThat(read(text.replaceAll("(?m)^", ">"))).isEqualTo(EDID);
        assertThat(read("Sam wrote:\n" + text.replaceAll("(?m)^", "> > "))).isEqualTo(EDID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# $0", "| $0", "\"$0\",", "&gt; $0"})
    void theAsteriskOfRepeatedRowsIsSeenAmongOtherMarks(String line) throws IOException {
        String dump = rows(EDID, 16, EdidFileTest::swappedRow);
        assertThat(dump).contains("*");
        assertThat(read(dump.replaceAll("(?m)^.+$", line))).isEqualTo(EDID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void anyUnicodeFormIsRead(String charset) throws IOException {
        assertThat(read(("\uFEFF" + dump(EDID).replace("\n", "\r\n")).getBytes(Charset.forName(charset))))
                .isEqualTo(EDID);
    }

    @Test
    void theWordsAroundADumpMayBeInAnyCodePage() throws IOException {
        assertThat(read(("Gerät\n" + dump(EDID)).getBytes(StandardCharsets.ISO_8859_1)))
                .isEqualTo(EDID);
    }

    @Test
    void theSavedFormsOfARealEdidGiveItsBytes() throws IOException {
        byte[] expected = Files.readAllBytes(SharedData.path("edid/BNQ7FA6-23B46428C44D.bin"));
        try (Stream<Path> forms = Files.list(SharedData.path("edid/as-text"))) {
            assertThat(forms)
                    .hasSize(10)
                    .allSatisfy(form ->
                            assertThat(EdidFile.read(form)).as("%s", form).isEqualTo(expected));
        }
    }

    @Test
    void aStandAloneDisplayIdIsReadAsBytesOrText() throws IOException {
        assertThat(read(DisplayIdTest.C3)).isEqualTo(DisplayIdTest.C3);
        assertThat(read(dump(DisplayIdTest.C1))).isEqualTo(DisplayIdTest.C1);
        assertThat(read("  |00|01|02|03|04|05|06|07|08|09|0A|0B|0C|0D|0E|0F|\n---+---\n"
                        + rows(DisplayIdTest.C3, 16, (at, row) -> hex(2, at) + " |" + SPACED.formatHex(row))))
                .isEqualTo(DisplayIdTest.C3);
    }

    @Test
    void aBinaryFileComesBackAsItIs() throws IOException {
        byte[] ragged = Arrays.copyOf(EdidBuilder.join(EDID, OTHER), 400);

        assertThat(read(ragged)).isEqualTo(ragged);
    }

    @Test
    void differentEdidsAreRefusedUnlessOneReadRanOn() throws IOException {
        String both = dump(EDID) + dump(OTHER);

        assertThatThrownBy(() -> read(both)).hasMessageContainingAll("line 17", "differs from the one on line 1");
        assertThat(read("edid-decode (hex):\n" + both + "Block 2, unknown:\n" + dump(OTHER)))
                .isEqualTo(EdidBuilder.join(EDID, OTHER));
    }

    @Test
    void aLostOrMistypedByteIsRefused() {
        assertThatThrownBy(() -> read("\n" + dump(EDID).replaceFirst(" 78", "")))
                .hasMessageContainingAll("line 2", "255 bytes");
        assertThatThrownBy(() -> read(dump(EDID).replaceFirst(" 78", " 7g"))).hasMessageContaining("mistyped");
        assertThatThrownBy(() -> read(dump(EDID).replaceFirst("02 03 0f", "02 03 0")))
                .hasMessageContaining("mistyped");
        assertThatThrownBy(() -> read(PLAIN.formatHex(EDID).substring(0, 511))).hasMessageContaining("mistyped");
    }

    @Test
    void saysWhyAFileIsNoEdid() {
        assertThatThrownBy(() -> read(""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("edid.dat", "empty");
        assertThatThrownBy(() -> read(" \n\n a letter")).hasMessageContaining("not an EDID");
        assertThatThrownBy(() -> read(new byte[256])).hasMessageContaining("not an EDID");
        assertThatThrownBy(() -> read(Arrays.copyOf(EDID, 100))).hasMessageContaining("cut short at 100 bytes");
        assertThatThrownBy(() -> read(Arrays.copyOf(EDID, 32 * 1024 + 1))).hasMessageContaining("32 KiB");
        assertThatThrownBy(() -> read(new byte[(4 << 20) + 1])).hasMessageContaining("limit of 4 MiB");
    }

    @Test
    void damagedTextIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(16);
        String alphabet = "0f8x*\n :,=/";
        for (Named<String> form : textForms().toList()) {
            for (int round = 0; round < 15; round++) {
                StringBuilder text = new StringBuilder(form.getPayload());
                random.ints(3, 0, text.length())
                        .forEach(at -> text.setCharAt(at, alphabet.charAt(random.nextInt(alphabet.length()))));
                text.setLength(round % 3 == 0 ? random.nextInt(text.length()) : text.length());
                try {
                    assertThat(Edid.recognisable(read(text.toString()))).isTrue();
                } catch (InputException refusal) {
                    assertThat(refusal).hasMessageContaining("edid.dat");
                }
            }
        }
    }

    private byte[] read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private byte[] read(byte[] content) throws IOException {
        return EdidFile.read(Files.write(folder.resolve("edid.dat"), content));
    }

    /** As {@code hexdump} prints it: little-endian words, and one asterisk for a run of repeated rows. */
    private static String swappedRow(int at, byte[] row) {
        if (repeats(at)) {
            return repeats(at - 16) ? "" : "*";
        }
        return hex(7, at) + PLAIN.formatHex(row).replaceAll("(..)(..)", " $2$1");
    }

    private static boolean repeats(int at) {
        return at > 0 && Arrays.equals(EDID, at - 16, at, EDID, at, at + 16);
    }

    private static String dump(byte[] bytes) {
        return rows(bytes, 16, (at, row) -> SPACED.formatHex(row));
    }

    private static String rows(byte[] bytes, int width, BiFunction<Integer, byte[], String> layout) {
        return IntStream.iterate(0, at -> at < bytes.length, at -> at + width)
                .mapToObj(at ->
                        layout.apply(at, Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + width))) + "\n")
                .collect(Collectors.joining());
    }

    private static String hex(int digits, int value) {
        return PLAIN.toHexDigits(value, digits);
    }
}
