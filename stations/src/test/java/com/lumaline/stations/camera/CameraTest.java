package com.lumaline.stations.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.lumaline.stations.StopSignal;
import com.lumaline.stations.Table;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraTest {
    @TempDir
    Path folder;

    private final StopSignal stop = new StopSignal();

    private static byte[] image(String format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB), format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private Path save(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Camera watching(double seconds) {
        return Camera.of(Table.of("driver = 'folder'", "folder = '" + folder + "'", "timeout_s = " + seconds));
    }

    private Camera running(String script) {
        return Camera.of(Table.of(
                "driver = 'command'",
                "timeout_s = 600",
                Table.script("command", folder.resolve("shoot"), script, "{file}")));
    }

    @Test
    void theStationFileCanVouchForTheExposureAndTheRecordSaysSo() {
        assertThat(Camera.of(Table.of("driver = 'folder'", "folder = '.'")).exposureKnown())
                .isFalse();
        Camera vouched = Camera.of(Table.of("driver = 'folder'", "folder = '.'", "exposure_s = 1"));
        assertThat(vouched.exposureKnown()).isTrue();
        assertThat(vouched.identity().detail()).endsWith("exposure of 1 s by the station file");
    }

    @Test
    void takesTheNewPhotograph() {
        save("IMG_1.JPG", image("png"));
        Camera.Photograph taken = watching(60)
                .take(100, () -> save("IMG_2.JPG", image("jpg")), stop)
                .orElseThrow();
        assertThat(taken.name()).isEqualTo("IMG_2.JPG");
        assertThat(taken.content()).isEqualTo(image("jpg"));
    }

    @Test
    void takesNothingThatIsOldOrUnfinished() {
        byte[] jpeg = image("jpg");
        save("earlier.jpg", Arrays.copyOf(jpeg, 100));
        save("renamed.jpg.part", jpeg);
        Runnable arrivals = () -> {
            save("earlier.jpg", jpeg);
            save("renamed.jpg", jpeg);
            assertThat(save("moved-in.jpg", jpeg).toFile().setLastModified(1_000_000))
                    .isTrue();
            save("cut.jpg", Arrays.copyOf(jpeg, jpeg.length - 2));
            save("cut-too.png", Arrays.copyOf(image("png"), 60));
            save("._companion.jpg", jpeg);
        };
        assertThatThrownBy(() -> watching(0.5).take(100, arrivals, stop)).hasMessageContaining("No new JPEG or PNG");
    }

    @Test
    void doesNotTakeAThumbnailsEndForThePhotographs() {
        byte[] jpeg = image("jpg");
        byte[] whole = ByteBuffer.allocate(2 * jpeg.length + 4)
                .putInt(0xFFD8FFE1)
                .putShort((short) (jpeg.length + 2))
                .put(jpeg)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
        assertThat(WholePhoto.read(save("a.jpg", Arrays.copyOf(whole, jpeg.length + 6))))
                .isEmpty();
        assertThat(WholePhoto.read(save("a.jpg", Arrays.copyOf(whole, whole.length + 50))))
                .isPresent();
        assertThat(WholePhoto.read(save("a.png", image("png")))).isPresent();
    }

    @Test
    void takesWhatACommandWrites() {
        Camera camera = running("cp scene \"$1\"");
        assertThat(camera.automatic()).isTrue();
        assertThat(camera.take(100, () -> save("scene", image("jpg")), stop)
                        .orElseThrow()
                        .content())
                .isEqualTo(image("jpg"));
        assertThatThrownBy(() -> running("true").take(100, () -> {}, stop)).hasMessageContaining("wrote no whole JPEG");
        assertThatThrownBy(() -> running("echo No camera found; exit 1").take(100, () -> {}, stop))
                .hasMessageContaining("No camera found");
    }

    @Test
    void givesUpAtAStop() {
        assertThat(running("sleep 600").take(100, stop::raise, stop)).isEmpty();
        assertThat(watching(600).take(100, () -> {}, stop)).isEmpty();
    }
}
