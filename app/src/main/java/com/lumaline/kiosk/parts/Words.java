package com.lumaline.kiosk.parts;

import com.lumaline.standards.Check;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.bench.Language;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** The kiosk's words in the chosen language, which has nothing to do with the system's locale. */
public final class Words {
    private static final List<String> FILES = List.of("words", "faults", "office");
    private static final java.util.regex.Pattern PLACE = java.util.regex.Pattern.compile("( ?)\\{(\\d)}( ?)");

    /** Checks that come in numbers, whose ids start with the name of their step. */
    private static final List<String> FAMILIES = List.of("flicker", "jitter", "frame-drop");

    private Language language;
    private Map<String, String> texts;

    public Words() {
        this(Language.ENGLISH);
    }

    public Words(Language language) {
        this.language = language;
        texts = load(language);
    }

    boolean isEnglish() {
        return language == Language.ENGLISH;
    }

    public void nextLanguage() {
        language = language.next();
        texts = load(language);
    }

    /** The words under a key, with each {@code {0}} filled in as it is. */
    public String say(String key, Object... details) {
        String text = texts.get(key);
        if (text == null) {
            throw new MissingResourceException("No words for " + key, Words.class.getName(), key);
        }
        return PLACE.matcher(text)
                .replaceAll(place -> Matcher.quoteReplacement(
                        filled(text, place, String.valueOf(details[Integer.parseInt(place.group(2))]))));
    }

    /** Chinese has a space beside a serial or a figure, and none between its own characters. */
    private static String filled(String text, MatchResult place, String detail) {
        boolean joinsBefore = isIdeograph(text, place.start() - 1) && isIdeograph(detail, 0);
        boolean joinsAfter = isIdeograph(detail, detail.length() - 1) && isIdeograph(text, place.end());
        return (joinsBefore ? "" : place.group(1)) + detail + (joinsAfter ? "" : place.group(3));
    }

    private static boolean isIdeograph(String text, int at) {
        return at >= 0 && at < text.length() && Character.isIdeographic(text.charAt(at));
    }

    public Supplier<String> of(String key) {
        return () -> say(key);
    }

    /** The words under the first of these keys that has any. */
    public Optional<String> find(List<String> keys, Object... details) {
        return keys.stream().filter(texts::containsKey).findFirst().map(key -> say(key, details));
    }

    public String cause(FaultCode code) {
        return say("cause." + code.id());
    }

    public String remedy(FaultCode code) {
        return say("remedy." + code.id());
    }

    /** The cause, the remedy and the code, above the English particulars. In English those say it all. */
    public String explain(Optional<FaultCode> code, String particulars) {
        return code.map(known -> isEnglish()
                        ? particulars + " (" + known.id() + ")"
                        : above(known, cause(known) + " " + remedy(known), particulars))
                .orElse(particulars);
    }

    /** The cause and the code above the particulars, for a screen that shows the remedy elsewhere. */
    public String explainCause(FaultCode code, String particulars) {
        return above(code, cause(code), particulars);
    }

    private static String above(FaultCode code, String meaning, String particulars) {
        return meaning + " (" + code.id() + ")\n" + particulars.replace('\n', ' ');
    }

    /** For a caller that has no code: the text, with each of the operator's remedies put into this language. */
    public String translate(String english) {
        Map<String, String> original = load(Language.ENGLISH);
        String text = english;
        for (String key :
                Stream.concat(operatorsRemedies(), Stream.of("verdict.seen")).toList()) {
            text = text.replace(original.getOrDefault(key, key), say(key));
        }
        return text;
    }

    /** For a caller that has no code: whether this English remedy is one that an operator can carry out. */
    public boolean isForTheOperator(String remedy) {
        Map<String, String> original = load(Language.ENGLISH);
        return operatorsRemedies().anyMatch(key -> remedy.equals(original.get(key)));
    }

    private static Stream<String> operatorsRemedies() {
        return Arrays.stream(FaultCode.values())
                .filter(FaultCode::isForTheOperator)
                .map(code -> "remedy." + code.id());
    }

    public String title(Check check) {
        // Their English titles say more than their ids, so those stand.
        for (String family : isEnglish() ? List.<String>of() : FAMILIES) {
            if (check.id().startsWith(family + "-")) {
                String variant = check.id().substring(family.length() + 1);
                return find(List.of("check." + family, "step." + family)).orElseThrow() + " "
                        + find(List.of("variant." + variant)).orElse(variant + " fps");
            }
        }
        return find(List.of("check." + check.id())).orElse(check.requirement().title());
    }

    /** The key of the check that has this title in this language. */
    Optional<String> keyOfCheck(String title) {
        return texts.keySet().stream()
                .filter(key -> key.startsWith("check.") && title.equals(texts.get(key)))
                .findFirst();
    }

    private static Map<String, String> load(Language language) {
        Map<String, String> texts = new HashMap<>();
        for (String file : FILES) {
            ResourceBundle bundle = ResourceBundle.getBundle(
                    Words.class.getPackageName() + "." + file,
                    language == Language.ENGLISH ? Locale.ROOT : language.locale(),
                    ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES));
            bundle.keySet().forEach(key -> texts.put(key, bundle.getString(key)));
        }
        return texts;
    }
}
