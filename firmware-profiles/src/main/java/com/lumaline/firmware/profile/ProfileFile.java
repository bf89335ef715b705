package com.lumaline.firmware.profile;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.EdidFile;
import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads a profile's TOML file. */
final class ProfileFile {
    private static final List<String> KEYS = List.of(
            "model",
            "firmware",
            "revision",
            "serial_pattern",
            "displayhdr",
            "displayhdr_revision",
            "checkerboard",
            "colour_file",
            "own_limits",
            "family",
            "kind",
            "adaptive_sync",
            "hdmi",
            "guard_band",
            "declarations",
            "edid",
            "meter_correction",
            "rules");

    private ProfileFile() {}

    static Profile read(Path file) {
        return read(file, other -> {});
    }

    /** @param reading is told of each further file before it is read */
    static Profile read(Path file, Consumer<Path> reading) {
        return parse(file, InputFile.looseText(file, Settings.LIMIT_BYTES), named -> {
            reading.accept(named.path());
            return expectedEdid(named);
        });
    }

    private static byte[] expectedEdid(Setting named) {
        Path file = named.path();
        try {
            return EdidFile.read(file);
        } catch (InputException e) {
            throw named.problem("cannot be used. " + e.getMessage());
        }
    }

    static Profile parse(Path file, String text, Function<Setting, byte[]> edidNamedBy) {
        Settings top = Settings.parse(file, text).allow(KEYS.toArray(String[]::new));
        top.find("revision").ifPresent(Setting::text);
        Optional<Settings> edid =
                top.find("edid").map(table -> table.table().allow("expected", "serial", "serial_part", "unique"));
        Optional<byte[]> expected =
                edid.flatMap(table -> table.find("expected")).map(edidNamedBy);
        Profile profile = new Profile(
                top.get("model").text(),
                top.get("firmware").text(),
                pattern(top.get("serial_pattern")),
                top.find("kind")
                        .map(kind -> kind.oneOf(List.of("monitor", "laptop")).equals("laptop"))
                        .orElse(false),
                top.find("displayhdr").map(ProfileFile::tier),
                top.find("adaptive_sync").map(Setting::table).map(SyncClaim::of),
                top.find("hdmi").map(Setting::table).map(HdmiClaim::of),
                top.find("guard_band").map(Setting::table).map(GuardBand::of).orElse(GuardBand.NONE),
                top.find("declarations")
                        .map(Setting::table)
                        .map(Declarations::of)
                        .orElse(new Declarations(Map.of())),
                expected.map(Edid::decode),
                edid.flatMap(ProfileFile::serialRule),
                edid.map(table -> table.find("unique")
                                .map(Setting::flag)
                                .orElse(table.find("serial").isPresent()))
                        .orElse(false),
                top.find("meter_correction").map(Correction::of),
                top.find("rules").map(Setting::table).map(Rules::of).orElse(Rules.NONE),
                new ProfileSource(
                        String.valueOf(file.getFileName()),
                        text,
                        expected.map(HexFormat.of()::formatHex).orElse("")),
                HdrOptions.of(top, top.find("displayhdr").map(ProfileFile::tier)));
        if (profile.displayHdr().isEmpty()
                && profile.adaptiveSync().isEmpty()
                && profile.hdmi().isEmpty()) {
            throw top.problem("it claims nothing to test. Add \"displayhdr\", [adaptive_sync] or [hdmi].");
        }
        return profile;
    }

    private static HdrTier tier(Setting setting) {
        return HdrTier.named(setting.text())
                .orElseThrow(() ->
                        setting.problem("cannot be \"" + setting.text() + "\". Use one of: " + HdrTier.ids() + "."));
    }

    private static Optional<SerialRule> serialRule(Settings edid) {
        if (edid.find("serial").isEmpty() && edid.find("serial_part").isEmpty()) {
            return Optional.empty();
        }
        boolean text = edid.get("serial").oneOf(List.of("text", "number")).equals("text");
        Pattern part =
                edid.find("serial_part").map(ProfileFile::pattern).orElse(Pattern.compile(text ? ".+" : "[0-9]+$"));
        return Optional.of(new SerialRule(text ? SerialRule.Field.TEXT : SerialRule.Field.NUMBER, part));
    }

    private static Pattern pattern(Setting setting) {
        try {
            return Pattern.compile(setting.text());
        } catch (PatternSyntaxException e) {
            throw setting.problem("is not a regular expression: " + e.getDescription() + ".");
        }
    }
}
