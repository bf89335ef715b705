package com.lumaline.stations.discovery;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.patterns.kms.Port;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The connectors, serial ports and USB devices that the kernel shows. Each call looks afresh.
 *
 * @param root the folder that holds {@code sys} and {@code dev}
 */
public record Machine(Path root) {
    private static final Pattern CONNECTOR = Pattern.compile("(card\\d+)-(.+)");
    private static final int LIMIT_BYTES = 64 << 10;

    /**
     * One output of a graphics device.
     *
     * @param card the device's PCI address where it has one, since the kernel's number for it can change at a boot
     * @param lit whether it shows a picture now, as the kiosk's own screen does
     */
    public record VideoOutput(String card, String name, boolean connected, boolean lit, Optional<Edid> edid) {}

    /** @param usb as in {@code usb:0403:6001:A50285BI}; empty for a port that is not on USB */
    public record SerialDevice(Path path, String usb, String product) {}

    /** This computer, unless a test stands another tree in for it. */
    public static Machine local() {
        return new Machine(Path.of(System.getProperty(Port.ROOT_PROPERTY, "/")).toAbsolutePath());
    }

    public List<VideoOutput> outputs() {
        List<VideoOutput> outputs = new ArrayList<>();
        for (Path folder : list(root.resolve("sys/class/drm"))) {
            Matcher parts = CONNECTOR.matcher(name(folder));
            if (parts.matches() && !parts.group(2).startsWith("Writeback")) {
                boolean connected = text(folder.resolve("status")).equals("connected");
                String address = name(real(folder.resolveSibling(parts.group(1)).resolve("device")));
                outputs.add(new VideoOutput(
                        address.matches("\\p{XDigit}{4}:\\p{XDigit}{2}:\\p{XDigit}{2}\\.\\d")
                                ? address
                                : parts.group(1),
                        parts.group(2),
                        connected,
                        connected && text(folder.resolve("enabled")).equals("enabled"),
                        Optional.of(bytes(folder.resolve("edid")))
                                .filter(edid -> connected && Edid.recognisable(edid))
                                .map(Edid::decode)));
            }
        }
        return outputs;
    }

    /** The kernel makes room for more built-in ports than there are, and gives the empty ones type 0. */
    public List<SerialDevice> serialPorts() {
        return list(root.resolve("sys/class/tty")).stream()
                .filter(tty -> Files.exists(tty.resolve("device"))
                        && !text(tty.resolve("type")).equals("0"))
                .flatMap(tty -> {
                    Path path = root.resolve("dev").resolve(name(tty));
                    Optional<Path> usb = Stream.iterate(real(tty.resolve("device")), Objects::nonNull, Path::getParent)
                            .filter(folder -> Files.exists(folder.resolve("idVendor")))
                            .findFirst();
                    return usb
                            .map(device -> new SerialDevice(path, identity(device), text(device.resolve("product"))))
                            .or(() -> Optional.of(new SerialDevice(path, "", ""))
                                    .filter(port -> Files.exists(tty.resolve("type"))))
                            .stream();
                })
                .toList();
    }

    /** The identity of every USB device, whether or not it is a serial port. */
    public List<String> usbDevices() {
        return list(root.resolve("sys/bus/usb/devices")).stream()
                .filter(device -> Files.exists(device.resolve("idVendor")))
                .map(Machine::identity)
                .toList();
    }

    /**
     * The name of a port that best outlasts a restart. That is its USB identity, unless another port would fit it too;
     * then it is udev's name for the socket that it is plugged into.
     */
    public String lastingName(SerialDevice port) {
        long alike = serialPorts().stream()
                .filter(other -> (other.usb + ":").startsWith(port.usb + ":"))
                .count();
        if (!port.usb.isEmpty() && alike == 1) {
            return port.usb;
        }
        return list(root.resolve("dev/serial/by-path")).stream()
                .filter(link -> real(link).equals(real(port.path)))
                .findFirst()
                .orElse(port.path)
                .toString();
    }

    private static String identity(Path device) {
        String serial = text(device.resolve("serial"));
        return "usb:" + text(device.resolve("idVendor")) + ":" + text(device.resolve("idProduct"))
                + (serial.isEmpty() || serial.equals("Unknown") ? "" : ":" + serial);
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException none) {
            return path;
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** A device names itself, and may do so with any bytes. */
    private static String text(Path file) {
        return new String(bytes(file), StandardCharsets.UTF_8).strip().replaceAll("[\\p{Cc}\uFFFD]", "?");
    }

    private static byte[] bytes(Path file) {
        try {
            return InputFile.bytes(file, LIMIT_BYTES);
        } catch (InputException none) {
            return new byte[0];
        }
    }
}
