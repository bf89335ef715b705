package com.lumaline.kiosk.parts;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.plans.Trial;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
    @ParameterizedTest
    @ValueSource(strings = {"zh", "vi"})
    void aTranslationHasTheSameKeysAndPlacesAndSaysThatItIsModelMade(String language) throws IOException {
        String text = file("words_" + language);

        assertThat(places(text)).isEqualTo(places(file("words")));
        assertThat(text.lines().findFirst().orElseThrow()).contains("Model-made");
    }

    @ParameterizedTest
    @CsvSource({"DEMO-HOT-1, 请先降低室温", "DEMO-SDR-1, 请将显示器切换到 HDR 模式"})
    void theRemedyOfAnInvalidRunIsToldInTheOperatorsLanguage(String serial, String chinese) {
        String remedy = Trial.simulated().run("line", serial).remedy();
        Words words = new Words();
        assertThat(words.translate(remedy)).isEqualTo(remedy);

        words.nextLanguage();

        assertThat(words.isForTheOperator(remedy)).isTrue();
        assertThat(words.translate(remedy)).startsWith(chinese);
        assertThat(words.isForTheOperator("Run that screen at depth 30.")).isFalse();
    }

    /** A sentence that is reworded in the code alone would silently lose its translation. Its first word may vary. */
    @Test
    void everySentenceThatIsKnownByItsEnglishIsStillSaid() throws IOException {
        StringBuilder code = new StringBuilder();
        for (String module : List.of("app", "stations")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    code.append(Files.readString(file));
                }
            }
        }

        assertThat(file("words").lines().filter(line -> line.matches("(remedy|sentence)\\..*")))
                .isNotEmpty()
                .allMatch(line -> code.indexOf(line.replaceFirst("\\S+ = \\S+", "") + '"') >= 0);
    }

    private static String file(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Words.class.getResourceAsStream(name + ".properties"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Map<String, List<String>> places(String text) throws IOException {
        Properties words = new Properties();
        try (Reader reader = new StringReader(text)) {
            words.load(reader);
        }
        return words.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> Pattern.compile("\\{\\d}")
                                .matcher(words.getProperty(key))
                                .results()
                                .map(MatchResult::group)
                                .sorted()
                                .toList()));
    }
}
