package com.lumaline.kiosk.parts;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.reports.pdf.Typeface;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypesetterTest {
    @Test
    void atNoWidthIsANumberPartedFromItsUnitOrItsSign() throws IOException, FontFormatException {
        String text = "室温为 26.0 °C，读数 552.3 cd/m², needs > 600 at 19 to 23 °C.";
        Graphics2D pen = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        Font font;
        try (InputStream in = Typeface.REGULAR.open()) {
            font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont(20f);
        }
        for (int width = 140; width < 600; width += 3) {
            List<String> lines = new ArrayList<>();
            int start = 0;
            for (TextLayout line : Typesetter.wrap(pen, text, font, width)) {
                lines.add(text.substring(start, start + line.getCharacterCount()));
                start += line.getCharacterCount();
            }
            assertThat(String.join("", lines)).isEqualTo(text);
            assertThat(String.join("\n", lines)).contains("26.0 °C", "552.3 cd/m²", "> 600", "23 °C");
        }
    }
}
