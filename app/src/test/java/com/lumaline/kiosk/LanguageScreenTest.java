package com.lumaline.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.cli.Cli;
import com.lumaline.patterns.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageScreenTest {
    @Test
    void theKioskStartsInTheStationsLanguageAndAnOpenScreenChangesAtOnce(@TempDir Path data) throws IOException {
        Path station =
                Files.writeString(data.resolve("station.toml"), "name = \"A\"\nsimulated = true\nlanguage = \"zh\"\n");
        Cli.run("run", "DEMO-DIM-1", "--station", station, "--data", data);
        try (KioskDriver kiosk = new KioskDriver(new Size(1280, 800), "--station", station, "--data", data)) {
            kiosk.await("测试");
            kiosk.scan("X1");
            kiosk.await("没有与该序列号匹配的产品配置。");
            assertThat(kiosk.texts()).anyMatch(text -> text.contains("(R102) No profile matches the serial X1."));

            kiosk.pressAll("复核", "Demo supervisor");
            kiosk.answer("密码是 111111", "111111");
            kiosk.pressAll("不合格品", "DEMO-DIM-1", "历史");
            kiosk.await("DEMO-DIM-1 的历史");
            assertThat(kiosk.texts()).anyMatch(text -> text.matches("该显示器 于 .* 在工位 A 未通过 line 测试。"));

            kiosk.press("Tiếng Việt");
            kiosk.await("Máy này không đạt bài line tại trạm A");
            kiosk.press("English");
            kiosk.await("It failed the line plan at station A");
        }
    }
}
