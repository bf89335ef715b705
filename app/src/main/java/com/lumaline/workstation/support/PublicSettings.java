package com.lumaline.workstation.support;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.input.Spelling;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A station file without its secrets. Only what is known to be harmless is kept: comments go, and so does any text under
 * a key that is not listed here, which makes a new or misspelt key safe.
 */
record PublicSettings(Secrets secrets, Map<String, String> environment) {
    private static final Set<String> PLAIN =
            Set.of(("name profiles shift-starts driver x11 edid connector card port framing"
                            + " handshake calibration-due floor filters channel unit folder queue format reports status simulated"
                            + " user avi prefix ssl-mode ssl-root-certificate ask-required"
                            + " codes samples language serial calibrated calibration-certificate full-scale")
                    .split(" "));
    private static final Set<String> COMMANDS = Set.of("command", "on-plug", "lp", "lpstat");
    private static final int SECRET_FILE_BYTES = 8 << 10;

    /** Also makes known to {@link Secrets} all that it leaves out, and all that the file refers to. */
    String of(Settings file) {
        return file.rewritten(this::shown);
    }

    private Optional<String> shown(Setting setting, int place) {
        String key = Spelling.fold(setting.key());
        String value = setting.written();
        if (key.endsWith("-env")) {
            // People put the secret itself here by mistake.
            secrets.add(environment.getOrDefault(value, ""));
            return environment.containsKey(value) ? Optional.empty() : Optional.of(secrets.hide(value));
        }
        if (key.endsWith("-file")) {
            return learn(setting) ? Optional.empty() : Optional.of(secrets.hide(value));
        }
        if (Secrets.isSecretName(key)) {
            secrets.add(value);
            return Optional.of(Secrets.MARK);
        }
        if (value.contains("://")) {
            return Optional.of(secrets.address(value));
        }
        return isHarmless(setting, key, place) ? Optional.empty() : Optional.of(secrets.hide(value));
    }

    private static boolean isHarmless(Setting setting, String key, int place) {
        String value = setting.written();
        if (COMMANDS.contains(key) || key.equals("options")) {
            return value.matches("\\{[a-z_]+}|-[A-Za-z]")
                    || (place == 0 && COMMANDS.contains(key) && value.matches("[\\w./-]+"));
        }
        return PLAIN.contains(key)
                || (place < 0 && !setting.isText())
                || (key.equals("address") && value.matches("[\\w.\\[\\]:-]+:\\d{1,5}|\\d{1,3}"));
    }

    private boolean learn(Setting named) {
        try {
            if (Files.isRegularFile(named.path())) {
                secrets.add(InputFile.looseText(named.path(), SECRET_FILE_BYTES));
                return true;
            }
            return false;
        } catch (InputException unreadable) {
            return false;
        }
    }
}
