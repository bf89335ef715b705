package com.lumaline.firmware.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileFolderTest {
    @TempDir
    private Path folder;

    private Path write(String name, String model, String more) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "model = '" + model + "'\nfirmware = '1'\nserial_pattern = '" + model + "'\ndisplayhdr = 600\n" + more);
    }

    private static List<String> models(ProfileFolder.InForce inForce) {
        return inForce.profiles().all().stream().map(Profile::model).toList();
    }

    @Test
    void aBadFileHoldsUpNoOtherAndNothingIsLostWhileTheFolderIsAway() throws IOException {
        write("a.toml", "A", "");
        write("b.toml", "B", "");
        ProfileFolder profiles = new ProfileFolder(folder, List.of());

        write("a.toml", "A2", "no_such_key = 1");
        write("b.toml", "B2", "");
        write("c.toml", "C", "");
        assertThat(models(profiles.look())).containsExactly("A", "B2", "C");
        assertThat(profiles.look().problem().orElseThrow()).contains("a.toml", "line 5");

        Files.move(folder.resolve("a.toml"), folder.resolve("renamed.toml"));
        assertThat(models(profiles.look())).containsExactly("A", "B2", "C");

        write("renamed.toml", "A3", "");
        Files.delete(folder.resolve("c.toml"));
        assertThat(models(profiles.look())).containsExactly("B2", "A3");
        assertThat(profiles.look().problem()).isEmpty();

        Files.delete(folder.resolve("b.toml"));
        Files.delete(folder.resolve("renamed.toml"));
        assertThat(models(profiles.look())).containsExactly("B2", "A3");
        assertThat(profiles.look().problem().orElseThrow()).contains("holds no profile");
    }

    @Test
    void aChangeOfTheExpectedEdidAloneIsAnEdit() throws IOException {
        byte[] edid = Arrays.copyOf(HexFormat.of().parseHex("00ffffffffffff00"), 128);
        Files.write(folder.resolve("a.bin"), edid);
        write("a.toml", "A", "edid = { expected = 'a.bin' }");
        ProfileFolder profiles = new ProfileFolder(folder, List.of());
        String before = profiles.look().profiles().all().get(0).source().revision();

        edid[20] = 1;
        Files.setLastModifiedTime(Files.write(folder.resolve("a.bin"), edid), FileTime.fromMillis(0));

        assertThat(profiles.look().profiles().all().get(0).source().revision()).isNotEqualTo(before);
    }
}
