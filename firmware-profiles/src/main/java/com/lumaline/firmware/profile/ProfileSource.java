package com.lumaline.firmware.profile;

import com.lumaline.input.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * All that a profile was read from. A record keeps it, so that the run can be judged again after the files have changed.
 *
 * @param expectedEdid the bytes of the file that {@code [edid] expected} names, in hex; empty if it names none
 */
public record ProfileSource(String file, String text, String expectedEdid) {
    public Profile parse() {
        return ProfileFile.parse(Path.of(file), text, named -> HexFormat.of().parseHex(expectedEdid));
    }

    /**
     * Names what the profile says, such as "B (3f9a12c0)": its {@code revision} key, if it has one, and a checksum. So an edit
     * shows even when nobody changed that key. Comments and layout do not count.
     */
    public String revision() {
        Settings top = Settings.parse(Path.of(file), text);
        CRC32 sum = new CRC32();
        sum.update((top.canonical() + expectedEdid).getBytes(StandardCharsets.UTF_8));
        String digits = HexFormat.of().toHexDigits((int) sum.getValue());
        return top.find("revision")
                .map(name -> name.text() + " (" + digits + ")")
                .orElse(digits);
    }
}
