package com.lumaline.patterns.kms;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every number that crosses to the kernel, against the kernel's and libdrm's own headers through a C compiler. */
class AbiTest {
    @Test
    void sizesOffsetsRequestsAndConstantsAreThoseOfTheHeaders(@TempDir Path folder) throws Exception {
        Map<String, Long> ours = new TreeMap<>();
        for (Layout layout : EnumSet.complementOf(EnumSet.of(Layout.NUMBER))) {
            String struct = "struct " + layout.struct();
            ours.put("sizeof(" + struct + ")", (long) layout.bytes());
            for (String member : layout.members()) {
                ours.put("offsetof(" + struct + ", " + member + ")", (long) layout.offset(member));
                ours.put("sizeof(((" + struct + " *) 0)->" + member + ")", (long) layout.bytes(member));
            }
        }
        for (Ioctl request : Ioctl.values()) {
            ours.put("DRM_IOCTL_" + request.name(), request.code());
        }
        for (java.lang.reflect.Field constant : Abi.class.getDeclaredFields()) {
            ours.put(constant.getName(), (long) constant.getInt(null));
        }

        String includes = Stream.of("errno fcntl poll stddef stdio sys/mman drm_fourcc xf86drm xf86drmMode".split(" "))
                .map(header -> "#include <" + header + ".h>\n")
                .collect(Collectors.joining());
        String prints = ours.keySet().stream()
                .map(expression -> "printf(\"" + expression + "=%ld\\n\", (long) (" + expression + "));\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("abi.c"), includes + "int main(void) {\n" + prints + "}\n");
        Process run = new ProcessBuilder("sh", "-c", "gcc -I/usr/include/libdrm -o abi abi.c && ./abi")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactlyElementsOf(
                        ours.entrySet().stream().map(String::valueOf).toList());
    }
}
