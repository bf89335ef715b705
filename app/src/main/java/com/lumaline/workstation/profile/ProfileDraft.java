package com.lumaline.workstation.profile;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.firmware.edid.EdidFile;
import com.lumaline.firmware.edid.Identity;
import com.lumaline.firmware.profile.Declarations.Item;
import com.lumaline.firmware.profile.HdrRevision;
import com.lumaline.firmware.profile.HdrTier;
import com.lumaline.firmware.profile.Profile;
import com.lumaline.firmware.profile.ProfileSource;
import com.lumaline.firmware.profile.Profiles;
import com.lumaline.firmware.profile.SerialRule;
import com.lumaline.input.InputException;
import com.lumaline.input.TomlText;
import com.lumaline.records.Disk;
import com.lumaline.run.Intake;
import com.lumaline.run.plans.Revision;
import com.lumaline.standards.Figures;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A profile drafted from one unit. What only the maker knows is left in comments.
 *
 * @param tier absent to claim none
 */
public record ProfileDraft(
        Edid edid, String serial, String model, String firmware, Optional<HdrTier> tier, HdrRevision revision) {
    /** A shorter serial in an EDID can equal the label's by chance: many a model has 1 in every unit. */
    private static final int TELLING_CHARACTERS = 3;

    private static final int LONGEST_TEXT = Intake.LONGEST_SERIAL;

    /** @throws InputException if a text could not stand in a profile */
    public ProfileDraft {
        serial = checked("The serial", serial);
        model = checked("The model", model);
        firmware = checked("The firmware", firmware);
        tier.flatMap(revision::lacks).ifPresent(why -> {
            throw new InputException("The tier", why);
        });
    }

    /** Under the first revision that has the tier. */
    public ProfileDraft(Edid edid, String serial, String model, String firmware, Optional<HdrTier> tier) {
        this(edid, serial, model, firmware, tier, revisionsWith(tier).get(0));
    }

    /** The oldest first. */
    public static List<HdrRevision> revisionsWith(Optional<HdrTier> tier) {
        return Stream.of(HdrRevision.values())
                .filter(revision -> tier.flatMap(revision::lacks).isEmpty())
                .toList();
    }

    /** The text without the spaces around it, or an {@link InputException}. */
    public static String checked(String name, String text) {
        String stripped = text.strip();
        if (stripped.isEmpty() || stripped.length() > LONGEST_TEXT || stripped.matches("(?s).*[\\p{Cc}\uFFFD].*")) {
            throw new InputException(name, "it must have 1 to " + LONGEST_TEXT + " printable characters.");
        }
        return stripped;
    }

    /** The product's name in an EDID, or else its maker's id and product code. */
    public static String modelIn(Edid edid) {
        return edid.identity()
                .map(identity -> identity.name()
                        .map(name -> name.replaceAll("[^ -~]", "").strip())
                        .filter(name -> !name.isEmpty() && name.length() <= LONGEST_TEXT)
                        .orElse(identity.manufacturer().replaceAll("[^!-~]", "")
                                + String.format(Locale.ROOT, "%04X", identity.productCode())))
                .orElse("Unnamed");
    }

    /** Where the expected EDID of the profile in this file is kept. */
    public static Path edidBeside(Path file) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(?i)\\.toml$", "") + ".edid");
    }

    /**
     * Writes the profile, and the EDID beside it.
     *
     * @param replace whether files that are there may be replaced
     */
    public Profile save(Path file, boolean replace) {
        if (!Profiles.isProfile(file)) {
            throw new InputException(
                    file.toString(),
                    "a station reads only profiles whose names end in .toml and start with no dot or tilde.");
        }
        Path expected = edidBeside(file);
        String name = String.valueOf(expected.getFileName());
        // A setting loses the spaces that it starts with.
        String text = text(name.equals(name.strip()) ? name : "./" + name);
        // One unreadable profile stops a station, so none is written that does not load.
        new ProfileSource(file.toString(), text, HexFormat.of().formatHex(edid.bytes())).parse();
        boolean inPlace = holdsThisEdid(expected);
        if (!replace) {
            Disk.requireAbsent(file);
            if (!inPlace) {
                Disk.requireAbsent(expected);
            }
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder, and a file is needed.");
        }
        if (!inPlace) {
            Disk.produce(expected, out -> out.write(edid.bytes()));
        }
        Disk.produce(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return Profiles.readFile(file);
    }

    private boolean holdsThisEdid(Path file) {
        try {
            return Arrays.equals(EdidFile.read(file), edid.bytes());
        } catch (InputException none) {
            return false;
        }
    }

    String text(String edidFile) {
        SuggestedClaims suggested = new SuggestedClaims(edid);
        SuggestedClaims.Table sync = suggested.adaptiveSync();
        SuggestedClaims.Table hdmi = suggested.hdmi();
        if (tier.isEmpty() && !sync.claimed() && !hdmi.claimed()) {
            hdmi = new SuggestedClaims.Table(
                    hdmi.reason() + " A profile needs one table, and with this one only the EDID is checked.",
                    List.of("[hdmi]"),
                    true);
        }
        return String.join("\n", head(), sync.text(), hdmi.text(), edidTable(edidFile), declarations());
    }

    private String head() {
        return """
                # Drafted from the EDID of one unit. Compare each claim with the product's data sheet.
                # "lumaline profile check" says what each plan still needs.
                model = %s
                firmware = %s

                %s
                serial_pattern = %s

                # The EDID %s.
                %s

                # A built-in panel need not take HDR10 on its link, or have a menu.
                # kind = "laptop"
                """.formatted(
                TomlText.quoted(model),
                TomlText.quoted(firmware),
                TomlText.comment("Guessed from " + serial + ". Every serial of this product must match, and no other."),
                TomlText.quoted(SerialPattern.from(serial, model)),
                luminance(),
                tier.map(claimed -> "displayhdr = " + TomlText.quoted(claimed.id()) + revisionLines())
                        .orElse("# Without a tier, the line plan measures no light.\n# displayhdr = \"400\""));
    }

    private String revisionLines() {
        String known = revisionsWith(tier).stream()
                .map(each -> TomlText.quoted(each.id()) + (Revision.of(each).certifies() ? "" : " (only pre-checked)"))
                .collect(Collectors.joining(", "));
        return "\n# The revision of the DisplayHDR CTS: " + known + ".\ndisplayhdr_revision = "
                + TomlText.quoted(revision.id());
    }

    private String luminance() {
        String peak = edid.peakNits().isPresent()
                ? "a peak of " + Figures.fixed(edid.peakNits().getAsDouble(), 0) + " cd/m²"
                : "no peak luminance";
        return (edid.supportsHdr10() ? "declares HDR10 and " + peak : "does not declare HDR10")
                + SuggestedTier.of(edid)
                        .map(found -> ", which suggests " + found.title())
                        .orElse("");
    }

    private String edidTable(String edidFile) {
        return """
                [edid]
                # Each unit's EDID must be this one, serials and dates aside. Draft it on the input that the line uses.
                expected = %s
                %s
                """.formatted(TomlText.quoted(edidFile), serialRule());
    }

    private String serialRule() {
        String agree = "# The EDID holds the serial of the label, so each unit's must.\n";
        Optional<String> text = edid.identity()
                .flatMap(Identity::serialText)
                .filter(held -> held.length() >= TELLING_CHARACTERS && serial.endsWith(held))
                .filter(held ->
                        held.equals(serial) || held.replaceFirst("^0+", "").length() >= TELLING_CHARACTERS);
        if (text.isPresent()) {
            return agree + "serial = \"text\""
                    + (text.get().equals(serial)
                            ? ""
                            : "\nserial_part = '.{" + text.get().length() + "}$'");
        }
        SerialRule number = new SerialRule(SerialRule.Field.NUMBER, Pattern.compile("[0-9]+$"));
        return number.found(edid)
                        .filter(held -> held.length() >= TELLING_CHARACTERS)
                        .filter(held -> number.expected(serial).equals(Optional.of(held)))
                        .isPresent()
                ? agree + "serial = \"number\""
                : "# If the EDID should hold the serial of the label, say where: \"text\" or \"number\".\n# serial = \"text\"";
    }

    private static String declarations() {
        return """
                # The maker's word on what no meter sees. The line plan needs none of it, and a certificate does.
                [declarations]
                """
                + Stream.of(Item.values())
                        .map(item -> String.format(
                                Locale.ROOT,
                                "# %-26s# %s\n",
                                item.key() + " =",
                                item.choices().isEmpty()
                                        ? "a number of bits"
                                        : item.choices().stream()
                                                .map(TomlText::quoted)
                                                .collect(Collectors.joining(", "))))
                        .collect(Collectors.joining());
    }
}
