package com.lumaline.stations.bench;

import com.lumaline.input.Setting;
import java.util.Arrays;
import java.util.Locale;

/** The kiosk's languages, in the order in which its button goes through them. */
public enum Language {
    ENGLISH("en"),
    CHINESE("zh"),
    VIETNAMESE("vi");

    private final String tag;

    Language(String tag) {
        this.tag = tag;
    }

    static Language of(Setting given) {
        return Arrays.stream(values())
                .filter(language -> language.tag.equalsIgnoreCase(given.text().strip()))
                .findFirst()
                .orElseThrow(() -> given.problem("must be \"en\", \"zh\" or \"vi\"."));
    }

    public Locale locale() {
        return Locale.forLanguageTag(tag);
    }

    public Language next() {
        return switch (this) {
            case ENGLISH -> CHINESE;
            case CHINESE -> VIETNAMESE;
            case VIETNAMESE -> ENGLISH;
        };
    }
}
