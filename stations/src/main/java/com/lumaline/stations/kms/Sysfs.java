package com.lumaline.stations.kms;

import com.lumaline.input.InputException;
import com.lumaline.input.InputFile;
import com.lumaline.patterns.kms.Port;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A connector as the kernel shows it to every user under {@code /sys/class/drm}.
 *
 * @param card absent where only one card has a connector of that name
 */
record Sysfs(Path root, Optional<String> card, String name) {
    private static final int LIMIT_BYTES = 64 << 10;
    private static final Pattern FOLDER = Pattern.compile("(card\\d+)-(.+)");

    /** Looked up each time, since cards are numbered anew at each boot and when a driver is reloaded. */
    Port port() {
        Path folder = folder();
        String id = text(folder.resolve("connector_id"))
                .filter(digits -> digits.matches("\\d{1,9}"))
                .orElseThrow(() -> new StationFault(
                        FaultCode.GRAPHICS_UNFIT,
                        "The kernel does not tell the number of " + name + ".",
                        "Install Linux 6.12 or later."));
        return new Port(root, part(folder, 1), part(folder, 2), Integer.parseInt(id));
    }

    boolean connected() {
        return text(folder().resolve("status")).filter("connected"::equals).isPresent();
    }

    /** As the kernel last read it, which may have been from an earlier unit. */
    byte[] edid() {
        try {
            return InputFile.bytes(folder().resolve("edid"), LIMIT_BYTES);
        } catch (InputException e) {
            throw new StationFault(
                    FaultCode.EDID_UNUSABLE,
                    "The EDID cannot be read from " + e.getMessage(),
                    "Check the video cable.");
        }
    }

    boolean hdmi() {
        return name.toUpperCase(Locale.ROOT).startsWith("HDMI");
    }

    /** The card by its maker and PCI identity, or by the kernel's name for a device on another bus. */
    String device() {
        Path device = drm().resolve(part(folder(), 1)).resolve("device");
        return text(device.resolve("vendor"))
                .flatMap(vendor -> text(device.resolve("device"))
                        .map(model -> maker(vendor) + "PCI " + (vendor + ":" + model).replace("0x", "")))
                .or(() -> text(device.resolve("modalias")))
                .orElse("unknown device");
    }

    private static String maker(String vendor) {
        return switch (vendor) {
            case "0x8086" -> "Intel, ";
            case "0x1002" -> "AMD, ";
            case "0x10de" -> "NVIDIA, ";
            default -> "";
        };
    }

    private Path folder() {
        List<Path> all = connectors();
        List<Path> named = all.stream()
                .filter(folder -> part(folder, 2).equalsIgnoreCase(name))
                .filter(folder -> card.map(part(folder, 1)::equals).orElse(true) || isAt(folder, card.orElseThrow()))
                .toList();
        if (named.size() > 1) {
            throw new StationFault(
                    FaultCode.WRONG_CONNECTOR,
                    "More than one card has a connector " + name + ": " + listed(named) + ".",
                    "Set card under [display] in the station file.");
        }
        return named.stream()
                .findFirst()
                .orElseThrow(
                        () -> new StationFault(
                                FaultCode.WRONG_CONNECTOR,
                                "There is no connector " + name
                                        + card.map(given -> " on " + given).orElse("") + "; this computer has "
                                        + (all.isEmpty() ? "none" : listed(all)) + ".",
                                "Check connector under [display] in the station file, and that the graphics driver is loaded."));
    }

    private boolean isAt(Path connector, String address) {
        try {
            return drm().resolve(part(connector, 1))
                    .resolve("device")
                    .toRealPath()
                    .endsWith(address);
        } catch (IOException none) {
            return false;
        }
    }

    private List<Path> connectors() {
        try (Stream<Path> entries = Files.list(drm())) {
            return entries.filter(entry -> FOLDER.matcher(fileName(entry)).matches())
                    .sorted()
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private Path drm() {
        return root.resolve("sys/class/drm");
    }

    private static String listed(List<Path> folders) {
        return folders.stream()
                .map(folder -> part(folder, 2) + " on " + part(folder, 1))
                .collect(Collectors.joining(", "));
    }

    private static String part(Path folder, int group) {
        return FOLDER.matcher(fileName(folder)).replaceFirst("$" + group);
    }

    private static String fileName(Path path) {
        return String.valueOf(path.getFileName());
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(InputFile.text(file, LIMIT_BYTES).strip());
        } catch (InputException none) {
            return Optional.empty();
        }
    }
}
