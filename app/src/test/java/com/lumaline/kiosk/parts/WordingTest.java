package com.lumaline.kiosk.parts;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.records.Disposition;
import com.lumaline.records.people.Role;
import com.lumaline.records.search.Field;
import com.lumaline.run.Purpose;
import com.lumaline.standing.UnitEvent;
import com.lumaline.standing.UnitStanding;
import com.lumaline.stations.bench.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WordingTest {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/|(?m)^ *//[^\\n]*");
    private static final Pattern LITERAL = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*)\"");
    private static final Pattern PROSE = Pattern.compile("[A-Z][a-z]|[a-z]{2} [a-z]{2}|^ [a-z]{2}");
    private static final Pattern LAYOUT = Pattern.compile("^(insets|grow|span|wrap|push|uuuu|\\[|[hw] \\d)");

    /** Symbols, and what goes into records or is the particulars of a refusal. */
    private static final List<String> STAYS_ENGLISH = List.of(
            "Cpk",
            "Ppk",
            ", Ppk ",
            "Operator A",
            "Operator B",
            "Operator C",
            " trials",
            "No reading differed, so nothing can be said.",
            "No run ",
            " is known here.",
            "It was refused again. %s");

    @Test
    void noSupervisorsPageHasATextOfItsOwn() throws IOException {
        List<String> literals = sources("office", "review", "quality", "export", "line", "doctor", "setup")
                .flatMap(code -> LITERAL.matcher(code).results().map(found -> found.group(1)))
                .toList();

        assertThat(literals).contains("office.back");
        assertThat(literals)
                .filteredOn(text ->
                        PROSE.matcher(text).find() && !LAYOUT.matcher(text).find())
                .isSubsetOf(STAYS_ENGLISH);
    }

    @Test
    void everyKeyThatAPageNamesHasWords() throws IOException {
        Words words = new Words();
        Pattern key =
                Pattern.compile("\"((?:office|review|quality|export|line|unit|axis|gauge|certificate)\\.[a-z-]+)\"");

        assertThat(sources("").flatMap(code -> key.matcher(code).results().map(found -> found.group(1))))
                .isNotEmpty()
                .allMatch(named -> words.find(List.of(named), 0, 1, 2, 3, 4).isPresent());
    }

    @Test
    void everyConstantThatAPageShowsHasAName() {
        Map<String, Enum<?>[]> families = Map.of(
                "role",
                Role.values(),
                "field",
                Field.values(),
                "kind",
                Purpose.values(),
                "disposition",
                Disposition.values(),
                "why",
                Disposition.values(),
                "decided",
                Disposition.values());
        families.forEach((family, constants) -> assertThat(constants)
                .allMatch(constant -> new Words()
                        .find(List.of(family + "." + constant.name()), "")
                        .isPresent()));
        assertThat(UnitStanding.State.values())
                .allMatch(state -> state.title().contentEquals(Wording.named("state", state)));
    }

    @ParameterizedTest
    @EnumSource(UnitEvent.Type.class)
    void aStandingIsWordedFromItsEventAndInEnglishAsTheTerminalSaysIt(UnitEvent.Type type) {
        OffsetDateTime at = OffsetDateTime.parse("2027-03-01T08:00+08:00");
        UnitStanding unit =
                UnitStanding.of(List.of(new UnitEvent(type, new UUID(0, 1), "P", true, at, "A", "李", "{0} $1")));

        assertThat(StandingWords.of(unit).toString()).isEqualTo("It " + unit.explanation());
        assertThat(Wording.named("event", type).toString()).isEqualTo(type.title());
        assertThat(Wording.in(new Words(Language.CHINESE), StandingWords.of(unit)))
                .doesNotContainPattern("[a-z]");
    }

    private static Stream<String> sources(String... packages) throws IOException {
        Stream.Builder<String> sources = Stream.builder();
        for (String name : packages) {
            try (Stream<Path> files = Files.walk(Path.of("src/main/java/com/lumaline/kiosk", name))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    sources.add(COMMENT.matcher(Files.readString(file)).replaceAll(""));
                }
            }
        }
        return sources.build();
    }
}
