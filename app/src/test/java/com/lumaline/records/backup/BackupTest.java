package com.lumaline.records.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lumaline.cli.Cli;
import com.lumaline.cli.Jvm;
import com.lumaline.cli.Main;
import com.lumaline.cli.Stored;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Shop;
import com.lumaline.records.attachments.AttachmentFiles;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    @TempDir
    private Path folder;

    private Path data;

    @BeforeEach
    void fill() {
        data = folder.resolve("data");
        try (Shop shop = new Shop(data)) {
            shop.test("DEMO-000001");
        }
    }

    @Test
    void restoreKeepsTheStoreThatItReplacesAndBeginsANewChain() {
        Path backup = Path.of(
                Cli.run("backup", "--json", "--data", data).object().get("file").asText());
        assertThat(Cli.run("verify", backup).exitCode()).isZero();
        try (Shop shop = new Shop(data)) {
            shop.test("DEMO-DIM-1");
            assertThat(Cli.run("restore", backup, "--data", data).err()).contains("has it open");
        }

        Path kept = Path.of(
                Cli.run("restore", "--json", backup).object().get("kept").asText());

        assertThat(Stored.outcomes(kept)).containsExactly("DEMO-000001 PASS", "DEMO-DIM-1 FAIL");
        assertThat(Stored.outcomes(data)).containsExactly("DEMO-000001 PASS");
        assertThat(Stored.column(data, "SELECT COUNT(DISTINCT chain) FROM entry"))
                .containsExactly("2");
        try (Shop shop = new Shop(data)) {
            assertThat(shop.station.labels().waiting()).isZero();
        }
        JsonNode audit = Cli.run("verify", "--json", "--data", data).object();
        assertThat(audit.get("problems")).isEmpty();
        assertThat(audit.get("keys")).hasSize(1);
        assertThat(audit.get("notes").toString()).contains("restored from " + backup.getFileName());
    }

    @Test
    void aBadBackupChangesNothingAndABackupReplacesNoFile() throws IOException {
        Path backup = folder.resolve("b.zip");
        Cli.run("backup", "--out", backup, "--data", data);
        assertThat(Cli.run("backup", backup, "--data", data).err()).contains("never replaces");
        byte[] before = Files.readAllBytes(data.resolve("lumaline.mv.db"));
        byte[] flipped = Files.readAllBytes(backup);
        flipped[flipped.length / 2] ^= 1;
        for (byte[] bad : List.of(flipped, Arrays.copyOf(flipped, 1000), new byte[0])) {
            Cli restore = Cli.run("restore", Files.write(backup, bad), "--data", data);
            assertThat(restore.exitCode()).isEqualTo(2);
            assertThat(restore.err()).hasLineCount(1).contains("b.zip", "damaged");
        }
        assertThat(data.resolve("lumaline.mv.db")).hasBinaryContent(before);
    }

    @Test
    void aCopyIsOfOneMomentThoughTestingGoesOn() throws IOException {
        Path backup = folder.resolve("b.zip");
        try (Shop shop = new Shop(data)) {
            BackupFile.write(
                    backup,
                    out -> shop.database.copyTo(new FilterOutputStream(out) {
                        @Override
                        public void write(byte[] bytes) throws IOException {
                            shop.test("DEMO-000002");
                            out.write(bytes);
                        }
                    }),
                    new AttachmentFiles(new DataFolder(data)));
        }
        assertThat(Cli.run("verify", backup).out())
                .contains("INTACT. Entries checked: 3.")
                .doesNotContain("NOT");
    }

    @Test
    void aCommandThatOnlyReadsMakesNoStore() {
        Path nowhere = folder.resolve("nowhere");
        for (String command : List.of("verify", "backup", "report X", "people list", "export --out x.csv")) {
            Cli cli = Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of("--data", nowhere))
                    .toArray());
            assertThat(cli.exitCode()).as(command).isEqualTo(2);
            assertThat(cli.err()).hasLineCount(1).contains("no Lumaline store");
        }
        assertThat(nowhere).doesNotExist();
    }

    @Test
    void withoutAFolderTheRealStoreIsMeantAndNamed() throws IOException, InterruptedException {
        Path real = Shop.copy(data, folder.resolve("lumaline/station"));
        Path demo = Shop.copy(data, folder.resolve("lumaline/demo"));
        ProcessBuilder backup =
                Jvm.of(Main.class, "backup").directory(folder.toFile()).redirectErrorStream(true);
        backup.environment().put("XDG_DATA_HOME", folder.toString());
        assertThat(new String(backup.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Using the store in " + real, "add --data " + demo, "Backed up to " + real);
    }
}
