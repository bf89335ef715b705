package com.lumaline.workstation.profile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialPatternTest {
    @ParameterizedTest
    @CsvSource({
        "PX27-000123, PX27, PX27-999999, PX32-000123",
        "PX27-000123, Monitor, PX27-999999, PX32-000123",
        "PX27000123, PX27, PX27999999, PX32000123",
        "PX27-2451-0007, Monitor, PX27-2502-1234, PX27-2451-00007",
        "PX-2700-0007, PX-2700, PX-2700-1234, PX-3200-0007",
        "CN0AB12CD, Monitor, CN9ZZ00A1, TW0AB12CD",
        "2700-123456, Monitor, 2700-000001, 3200-123456",
        "A.1+(2)\\3 4-EU, Monitor, A.1+(2)\\3 9-EU, AX1+(2)\\3 4-EU",
        "显示器-0042, Monitor, 显示器-0043, 显示-0042",
        "PX27, PX27, PX28, PY27",
        "NODIGITS, Monitor, NODIGITS, NODIGIT"
    })
    void takesTheProductsOtherSerialsAndNotAStrangers(String example, String model, String sibling, String stranger) {
        String pattern = SerialPattern.from(example, model);

        assertThat(example).matches(pattern);
        assertThat(sibling).matches(pattern);
        assertThat(stranger).doesNotMatch(pattern);
    }
}
