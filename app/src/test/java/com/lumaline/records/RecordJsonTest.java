package com.lumaline.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.cli.Stored;
import com.lumaline.run.RunRecord;
import com.lumaline.run.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordJsonTest {
    private final RunRecord record = Copy.pass("DEMO-000001").at(OffsetDateTime.parse("2027-03-01T07:00+01:00"));

    @TempDir
    private Path folder;

    /** The old release wrote these texts from its classes, so they show that no key was forgotten or misspelt. */
    @Test
    void eachRecordOfFormat1IsWrittenAgainLetterForLetterButForItsFormatAndRules() throws IOException {
        List<String> bodies =
                Stored.column(Released.format(1, folder).data(), "SELECT body FROM entry WHERE kind = 'RUN_FINISHED'");
        assertThat(bodies)
                .hasSize(7)
                .allSatisfy(body -> assertThat(RecordJson.write(RecordJson.read(body, RunRecord.class)))
                        .isEqualTo(
                                "{\"format\":3," + body.substring(1, body.length() - 1) + ",\"rules\":\"edition 1\"}"));
    }

    @Test
    void keysAndWarningsOfALaterFormatArePassedOver() {
        String later = RecordJson.write(record)
                .replace("\"format\":3", "\"format\":4,\"lot\":{\"number\":7}")
                .replace("\"below_floor\"", "\"position\":\"centre\",\"below_floor\"");
        assertThat(RecordJson.read(later, RunRecord.class)).isEqualTo(record);
        String warned = later.replace("\"warnings\":[]", "\"warnings\":[{\"kind\":\"NEW\",\"message\":\"Mind.\"}]");
        assertThat(RecordJson.read(warned, RunRecord.class).start().warnings())
                .containsExactly(new Warning(Warning.Kind.OTHER, "Mind."));
    }

    @Test
    void anOutcomeThatIsNotKnownIsDamageOnlyInAFormatThatIs() {
        String odd = RecordJson.write(record).replaceFirst("\"PASS\"", "\"HELD\"");
        assertThatThrownBy(() -> RecordJson.read(odd, RunRecord.class))
                .hasMessageContaining("damaged: its outcome is HELD");
        assertThatThrownBy(() -> RecordJson.read(odd.replace("\"format\":3", "\"format\":4"), RunRecord.class))
                .hasMessageContaining("needs a later Lumaline: it is of format 4");
    }

    @Test
    void aValueThatIsNoNumberComesBack() {
        RunRecord odd = Copy.pass("DEMO-000001").values(value -> Double.NaN).at(record.finishedAt());
        assertThat(RecordJson.read(RecordJson.write(odd), RunRecord.class)).isEqualTo(odd);
    }
}
