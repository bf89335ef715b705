package com.lumaline.kiosk.parts;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.run.plans.Trial;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.bench.Language;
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
import java.util.Optional;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({"words, zh", "words, vi", "faults, zh", "faults, vi", "office, zh", "office, vi"})
    void aTranslationHasTheSameKeysAndPlacesAndSaysThatItIsModelMade(String name, String language) throws IOException {
        String text = file(name + "_" + language);

        assertThat(places(text)).isEqualTo(places(file(name)));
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

    @Test
    void theWordsAndTheManualHoldEveryCodeAndNoOther() throws IOException {
        Words words = new Words();
        List<String> rows = Files.readAllLines(Path.of("../docs/troubleshooting.md")).stream()
                .filter(line -> line.matches("\\| [A-Z]\\d+ .*"))
                .map(line -> line.replace("`", ""))
                .toList();

        assertThat(Stream.of(FaultCode.values()).map(FaultCode::id))
                .doesNotHaveDuplicates()
                .allMatch(id -> id.matches("[ER]\\d{3}"));
        assertThat(rows)
                .containsExactlyElementsOf(Stream.of(FaultCode.values())
                        .map(code -> "| " + code.id() + " | " + words.cause(code) + " | " + words.remedy(code) + " |")
                        .toList());
        assertThat(places(file("faults"))).hasSize(2 * FaultCode.values().length);
    }

    @Test
    void aFaultIsToldByItsCodeWhateverItsEnglish() {
        Optional<FaultCode> code = Optional.of(FaultCode.NO_ANSWER);

        assertThat(new Words().explain(code, "Silence on ttyS0.")).isEqualTo("Silence on ttyS0. (E302)");
        assertThat(new Words(Language.CHINESE).explain(code, "Silence on ttyS0."))
                .startsWith("仪器未及时应答。 请检查")
                .endsWith("(E302)\nSilence on ttyS0.");
        assertThat(new Words(Language.CHINESE).explain(Optional.empty(), "Silence."))
                .isEqualTo("Silence.");
    }

    @Test
    void chineseHasASpaceBesideAFigureAndNoneBetweenItsOwnCharacters() {
        Words chinese = new Words(Language.CHINESE);

        assertThat(chinese.say("verdict.more", 3)).startsWith("另有 3 项");
        assertThat(chinese.say("verdict.more", "三")).startsWith("另有三项");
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
