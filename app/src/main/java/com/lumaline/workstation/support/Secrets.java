package com.lumaline.workstation.support;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Strikes from any text the secrets that are known, and whatever stands where secrets usually do. */
final class Secrets {
    static final String MARK = "[hidden]";

    private static final String SECRET_WORDS =
            "pass(?!ed|:)|pwd|secret|token|key|credential|auth|cookie|signature|session.?id";
    private static final Pattern SECRET_NAME = Pattern.compile("(?i)" + SECRET_WORDS);

    /** Variables that every desktop sets, whose names only look like a secret's. */
    private static final Pattern HARMLESS_NAME = Pattern.compile("(OLD)?PWD|XDG_.*");

    /** The scheme, then any name and password, the host, and the rest. */
    private static final Pattern URL = Pattern.compile("(?<=[A-Za-z])://(\\S*@)?([^\\s/?#;\"'<>]*)(\\S*)");

    private static final Pattern NAMED =
            Pattern.compile("(?i)((?:" + SECRET_WORDS + ")[\\w-]{0,30}+\\\\?[\"']?[ \\t]{0,9}[=:]|--[\\w-]{0,30}(?:"
                    + SECRET_WORDS + ")[\\w-]{0,30}+ |\\b(?:Bearer|Basic) )[^\\r\\n]+");

    /** A shorter one is struck only as a word of its own, or little of a log would be left. */
    private static final int UNMISTAKABLE = 8;

    private static final int SHORTEST_SUSPECT = 4;

    /** The longest first, so that one inside another leaves no rest. */
    private final Set<String> known =
            new TreeSet<>(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    Secrets(Map<String, String> environment) {
        environment.forEach((name, value) -> {
            if (SECRET_NAME.matcher(name).find()
                    && !HARMLESS_NAME.matcher(name).matches()
                    && value.length() >= SHORTEST_SUSPECT) {
                add(value);
            }
            URL.matcher(value).results().filter(url -> url.group(1) != null).forEach(url -> suspect(url.group(1)));
        });
    }

    static boolean isSecretName(String name) {
        return SECRET_NAME.matcher(name).find();
    }

    /** Also in the forms that it takes in a URL, in JSON, in a header and as bytes on a wire. */
    void add(String secret) {
        secret.lines().map(String::strip).filter(line -> !line.isEmpty()).forEach(line -> {
            byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
            String encoded = URLEncoder.encode(line, StandardCharsets.UTF_8);
            known.addAll(List.of(
                    line,
                    encoded,
                    encoded.replace("+", "%20"),
                    line.replace("\\", "\\\\").replace("\"", "\\\""),
                    Base64.getEncoder().withoutPadding().encodeToString(bytes),
                    new String(bytes, StandardCharsets.ISO_8859_1)));
        });
    }

    /** Text that may be a secret or hold one, as an argument like {@code --login=name:word} does. */
    void suspect(String text) {
        Stream.concat(Stream.of(text), Stream.of(text.split("[\\s=:@/?&#;,\"']+")))
                .filter(part -> part.length() >= SHORTEST_SUSPECT)
                .forEach(this::add);
    }

    /** A web address as far as its host and port. The rest is suspect from now on. */
    String address(String url) {
        URL.matcher(url).results().forEach(parts -> {
            suspect(Objects.toString(parts.group(1), ""));
            // A path is mostly plain words, such as the database's name, and a secret in one is long.
            String[] rest = parts.group(3).split("[?#;]", 2);
            Stream.of(rest[0].split("/"))
                    .filter(part -> !part.matches("[a-z]{0,11}|.{0,7}"))
                    .forEach(this::add);
            suspect(rest.length > 1 ? rest[1] : "");
        });
        Matcher parts = URL.matcher(url);
        return parts.find() && url.substring(0, parts.start()).matches("[A-Za-z:]+") && parts.end() == url.length()
                ? withoutUrls(url)
                : hide(url);
    }

    String hide(String text) {
        suspect(text);
        return MARK;
    }

    String strike(String text) {
        return NAMED.matcher(withoutUrls(strikeKnown(text))).replaceAll("$1" + MARK);
    }

    String strikeKnown(String text) {
        String struck = text;
        for (String secret : known) {
            if (struck.contains(secret)) {
                struck = secret.length() >= UNMISTAKABLE
                        ? struck.replace(secret, MARK)
                        : struck.replaceAll("(?<![A-Za-z0-9])" + Pattern.quote(secret) + "(?![A-Za-z0-9])", MARK);
            }
        }
        return struck;
    }

    private static String withoutUrls(String text) {
        return URL.matcher(text)
                .replaceAll(url -> Matcher.quoteReplacement("://" + (url.group(1) == null ? "" : MARK + "@")
                        + url.group(2) + (url.group(3).length() > 1 ? "/" + MARK : url.group(3))));
    }
}
