package com.lumaline.stations.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import com.lumaline.firmware.edid.EdidBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MachineTest {
    @TempDir
    Path root;

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    @Test
    void aPortIsNamedByItsUsbIdentityUnlessThatFitsAnother() throws IOException {
        FakeUsb usb = new FakeUsb(root);
        Files.createFile(usb.list("ttyACM0", "132b:210d", "CA-410"));
        Files.createFile(usb.list("ttyUSB0", "1a86:7523", "USB Serial"));
        Files.createFile(usb.list("ttyUSB1", "1a86:7523", "USB Serial"));
        Files.createFile(usb.list("ttyUSB2", "0403:6001:A50285BI", "FT232R\u001b[2J"));
        Files.createFile(usb.list("ttyUSB3", "0403:6001", "FT232R"));
        for (String tty : List.of("ttyS0", "ttyS1")) {
            write("sys/class/tty/" + tty + "/device/uevent", "");
            write("sys/class/tty/" + tty + "/type", tty.equals("ttyS0") ? "4\n" : "0\n");
        }
        write("sys/class/tty/tty1/dev", "4:1\n");
        Machine machine = new Machine(root);

        assertThat(machine.serialPorts())
                .map(port -> machine.lastingName(port).replace(root.toString(), "") + " " + port.product())
                .containsExactly(
                        "usb:132b:210d CA-410",
                        "/dev/ttyS0 ",
                        "/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0 USB Serial",
                        "/dev/serial/by-path/pci-0000:00:14.0-usb-0:3:1.0-port0 USB Serial",
                        "usb:0403:6001:A50285BI FT232R?[2J",
                        "/dev/serial/by-path/pci-0000:00:14.0-usb-0:5:1.0-port0 FT232R");
    }

    @Test
    void listsEachCardsOutputsAndPassesOverAnEdidThatWasLeftBehind() throws IOException {
        for (String output : List.of("card1-DP-1", "card1-HDMI-A-1", "card1-Writeback-1", "card2-DP-1")) {
            write("sys/class/drm/" + output + "/status", output.startsWith("card1") ? "connected\n" : "disconnected\n");
            write("sys/class/drm/" + output + "/enabled", output.contains("HDMI") ? "enabled\n" : "disabled\n");
            Files.write(root.resolve("sys/class/drm/" + output + "/edid"), new EdidBuilder().bytes());
        }
        write("sys/class/drm/renderD128/dev", "");
        write("sys/class/drm/card1/dev", "");
        Files.createSymbolicLink(
                root.resolve("sys/class/drm/card1/device"),
                Files.createDirectories(root.resolve("sys/devices/0000:03:00.0")));

        assertThat(new Machine(root).outputs())
                .map(output -> output.card() + " " + output.name() + " " + output.lit() + " "
                        + output.edid().isPresent())
                .containsExactly(
                        "0000:03:00.0 DP-1 false true", "0000:03:00.0 HDMI-A-1 true true", "card2 DP-1 false false");
    }
}
