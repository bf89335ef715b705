package com.lumaline.records.people;

import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.stations.FaultCode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The defects and repairs that a decision can name. Each is a code, a colon and its meaning, as a decision keeps it. */
public record Codes(List<String> defects, List<String> repairs) {
    private static final String BETWEEN = ": ";
    private static final String CODE = "[\\p{L}\\p{N}._/-]{1,32}";

    /** For a station file that names no list. */
    public static final Codes USUAL = new Codes(
            List.of(
                    "DIM: Too dim",
                    "BLACK: Black too bright",
                    "COLOUR: Colour or gamut",
                    "SLOW: Slow response",
                    "FLICKER: Flicker or frame timing",
                    "EDID: Wrong EDID",
                    "PICTURE: Fault in the picture",
                    "NFF: No fault found",
                    "OTHER: Something else"),
            List.of(
                    "PANEL: Panel replaced",
                    "BACKLIGHT: Backlight repaired",
                    "BOARD: Board replaced",
                    "POWER: Power supply replaced",
                    "CABLE: Cable reseated",
                    "FLASH: Firmware or EDID written",
                    "ADJUST: Calibrated again",
                    "OTHER: Something else"));

    /** The file that {@code codes} in a station file names, read anew each time that it is asked for. It is tried once now. */
    public static Supplier<Codes> of(Settings station) {
        Optional<Path> file = station.find("codes").map(Setting::path);
        file.ifPresent(Codes::read);
        return () -> file.map(Codes::read).orElse(USUAL);
    }

    private static Codes read(Path file) {
        Settings top = Settings.read(file).allow("defects", "repairs");
        return new Codes(
                listed(top.get("defects").table()), listed(top.get("repairs").table()));
    }

    private static List<String> listed(Settings table) {
        List<String> all = new ArrayList<>();
        table.all().forEach(meaning -> {
            String code = meaning.key();
            if (!code.matches(CODE)) {
                throw meaning.problem("is no code. Use up to 32 letters, digits and the signs . _ / -");
            }
            all.add(code + BETWEEN + meaning.text());
        });
        if (all.isEmpty()) {
            throw table.problem("this list needs at least one code, such as: DIM = \"Too dim\"");
        }
        return all;
    }

    /** The code alone. Empty for an empty text. */
    public static String codeOf(String entry) {
        return entry.split(BETWEEN, 2)[0];
    }

    /** The entry of a list that has this code, or is this entry. Empty for an empty text. */
    static String find(List<String> list, String given, String what) {
        return given.isBlank()
                ? ""
                : list.stream()
                        .filter(entry -> codeOf(entry).equalsIgnoreCase(codeOf(given.strip())))
                        .findFirst()
                        .orElseThrow(() -> Refused.notPossible(
                                FaultCode.UNKNOWN_CODE,
                                "There is no " + what + " code " + codeOf(given) + " in the list."));
    }
}
