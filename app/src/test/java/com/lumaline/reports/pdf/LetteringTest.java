package com.lumaline.reports.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LetteringTest {
    @Test
    void atNoWidthIsANumberPartedFromItsUnitOrItsSign() {
        String text = "Position top-left; 48.00 Hz is the strongest, and 552.3 cd/m² needs > 600 cd/m².";
        Lettering lettering = new Lettering();
        for (int width = 70; width < 400; width += 3) {
            List<String> lines = lettering.wrap(text, Typeface.REGULAR, 10, width);
            assertThat(String.join(" ", lines)).isEqualTo(text);
            assertThat(String.join("\n", lines)).contains("48.00 Hz", "552.3 cd/m²", "> 600 cd/m²");
        }
    }
}
