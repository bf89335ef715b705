package com.lumaline.kiosk.parts;

import com.lumaline.standards.Check;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import java.util.regex.Matcher;

/** The kiosk's words in the chosen language, which has nothing to do with the system's locale. */
public final class Words {
    private static final List<Locale> LANGUAGES = List.of(Locale.ROOT, Locale.CHINESE, Locale.forLanguageTag("vi"));
    private static final java.util.regex.Pattern PLACE = java.util.regex.Pattern.compile("\\{(\\d)}");

    /** Checks that come in numbers, whose ids start with the name of their step. */
    private static final List<String> FAMILIES = List.of("flicker", "jitter", "frame-drop");

    /** Under these keys the English is a sentence as the station words it, by which it is recognised. */
    private static final String REMEDY = "remedy.";

    private static final String SENTENCE = "sentence.";

    private final ResourceBundle original = load(0);
    private final List<String> sentenceKeys = original.keySet().stream()
            .filter(key -> key.startsWith(REMEDY) || key.startsWith(SENTENCE))
            .sorted()
            .toList();
    private int language;
    private ResourceBundle bundle = original;

    public void nextLanguage() {
        language = (language + 1) % LANGUAGES.size();
        bundle = load(language);
    }

    /** The words under a key, with each {@code {0}} filled in as it is. */
    public String say(String key, Object... details) {
        return PLACE.matcher(bundle.getString(key))
                .replaceAll(
                        place -> Matcher.quoteReplacement(String.valueOf(details[Integer.parseInt(place.group(1))])));
    }

    public Supplier<String> of(String key) {
        return () -> say(key);
    }

    /** The words under the first of these keys that has any. */
    public Optional<String> find(List<String> keys, Object... details) {
        return keys.stream().filter(bundle::containsKey).findFirst().map(key -> say(key, details));
    }

    /** The text with every sentence that has a translation put into this language. What is stored stays English. */
    public String translate(String english) {
        String text = english;
        for (String key : sentenceKeys) {
            text = text.replace(original.getString(key), bundle.getString(key));
        }
        return text;
    }

    /** Whether this remedy is one that an operator can carry out, and has words in every language. */
    public boolean isForTheOperator(String remedy) {
        return sentenceKeys.stream()
                .anyMatch(
                        key -> key.startsWith(REMEDY) && original.getString(key).equals(remedy));
    }

    public String title(Check check) {
        // Their English titles say more than their ids, so those stand.
        for (String family : language == 0 ? List.<String>of() : FAMILIES) {
            if (check.id().startsWith(family + "-")) {
                String variant = check.id().substring(family.length() + 1);
                return find(List.of("check." + family, "step." + family)).orElseThrow() + " "
                        + find(List.of("variant." + variant)).orElse(variant + " fps");
            }
        }
        return find(List.of("check." + check.id())).orElse(check.requirement().title());
    }

    private static ResourceBundle load(int language) {
        return ResourceBundle.getBundle(
                Words.class.getPackageName() + ".words",
                LANGUAGES.get(language),
                ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
    }
}
