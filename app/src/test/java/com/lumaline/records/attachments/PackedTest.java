package com.lumaline.records.attachments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.cli.Stored;
import com.lumaline.records.DataFolder;
import com.lumaline.records.Shop;
import com.lumaline.run.Attachment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackedTest {
    @TempDir
    private Path data;

    @Test
    void anyBytesComeBackExactlyAndDamageIsNeverTakenForThem() {
        Random random = new Random(1);
        for (int length = 0; length < 200; length++) {
            byte[] content = new byte[length];
            random.nextBytes(content);
            for (String name : List.of("photo.jpg", "light.trace")) {
                Packed packed = Packed.of(new Attachment(name, content));
                assertThat(packed.content()).contains(content);
                byte[] cut = Arrays.copyOf(packed.bytes(), random.nextInt(packed.bytes().length));
                assertThat(new Packed(packed.sha256(), cut).content()).isEmpty();
            }
        }
    }

    @Test
    void aFileIsKeptOnceAndADamagedOneIsMended() throws IOException {
        AttachmentFiles files = new AttachmentFiles(new DataFolder(data));
        Packed packed = Packed.of(new Attachment("a", "abc".getBytes(StandardCharsets.US_ASCII)));
        // The SHA-256 of "abc" in FIPS 180-2.
        Path file = data.resolve("attachments/ba/ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        files.add(packed);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        files.add(packed);
        assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
        Files.writeString(file, "");
        files.add(packed);
        assertThat(file).hasBinaryContent(packed.bytes());
    }

    @Test
    void aRunWhoseTraceCannotBeSavedHasNoVerdictAndTheNextIsTested() throws IOException {
        try (Shop shop = new Shop(data)) {
            Path inTheWay = Files.writeString(data.resolve("attachments"), "");
            assertThatThrownBy(() -> shop.test("DEMO-000001")).hasMessageContaining("cannot be written");
            Files.delete(inTheWay);
            shop.test("DEMO-000002");
        }
        assertThat(Stored.outcomes(data)).containsExactly("DEMO-000001 ABORTED", "DEMO-000002 PASS");
    }
}
