package com.lumaline.firmware.profile;

import com.lumaline.input.Settings;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The maker's word on what no meter sees. What the profile does not declare is absent, and never assumed. */
public record Declarations(Map<Item, String> answers) {
    /** A thing that can be declared, with the answers that it takes. None listed means a number of bits. */
    public enum Item {
        INPUT_BITS,
        PIPELINE_BITS,
        DITHERING_BITS,
        DRIVER_BITS,
        BACKLIGHT_CONTROL("8-bit", "coarser", "not-segmented"),
        HDR_MODE_INDICATOR("shown", "all-modes", "missing"),
        DISPLAYPORT("certified", "not-certified", "no-input"),
        SYNC_MODE_INDICATOR("shown", "all-modes", "no-osd", "missing"),
        SYNC_FACTORY_DEFAULT("enabled", "regional-exception", "disabled"),
        LOCAL_DIMMING("none", "1D", "2D"),
        SYNC_OVERCLOCK("any-gpu", "proprietary");

        private final String words;

        Item(String... words) {
            this.words = String.join(" ", words);
        }

        /** The answers that it takes; none for a number of bits. */
        public List<String> choices() {
            return words.isEmpty() ? List.of() : List.of(words.split(" "));
        }

        /** Its key under {@code [declarations]}. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Declarations of(Settings table) {
        table.allow(Arrays.stream(Item.values()).map(Item::key).toArray(String[]::new));
        Map<Item, String> answers = new EnumMap<>(Item.class);
        for (Item item : Item.values()) {
            table.find(item.key())
                    .map(given ->
                            item.words.isEmpty() ? String.valueOf(given.integer(0, 16)) : given.oneOf(item.choices()))
                    .ifPresent(answer -> answers.put(item, answer));
        }
        return new Declarations(Map.copyOf(answers));
    }

    public Optional<String> answer(Item item) {
        return Optional.ofNullable(answers.get(item));
    }

    public Optional<Integer> bits(Item item) {
        return answer(item).map(Integer::valueOf);
    }
}
