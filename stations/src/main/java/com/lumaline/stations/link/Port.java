package com.lumaline.stations.link;

import com.fazecast.jSerialComm.SerialPort;
import com.lumaline.stations.discovery.Machine;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A serial port that the system has now.
 *
 * @param usb what picks it in a station file, as in {@code usb:0403:6001:A50285BI}; empty if it is not on USB
 */
public record Port(String path, String usb, String description) {
    /** Those that the kernel shows, and any more that the serial library knows of, as on another system. */
    public static List<Port> all() {
        Machine machine = Machine.local();
        Map<String, Port> byPath = new TreeMap<>();
        machine.serialPorts()
                .forEach(port -> byPath.put(
                        port.path().toString(), new Port(port.path().toString(), port.usb(), port.product())));
        if (machine.root().getNameCount() == 0) {
            for (SerialPort port : SerialPort.getCommPorts()) {
                Port known = new Port(
                        port.getSystemPortPath(),
                        identity(port.getVendorID(), port.getProductID(), port.getSerialNumber()),
                        port.getPortDescription());
                byPath.merge(known.path, known, (shown, listed) -> shown.usb.isEmpty() ? listed : shown);
            }
        }
        return List.copyOf(byPath.values());
    }

    /** The library gives -1 and "Unknown" for what a port does not tell. */
    static String identity(int vendor, int product, @Nullable String serial) {
        if (vendor <= 0) {
            return "";
        }
        boolean told = serial != null && !serial.isBlank() && !serial.equals("Unknown");
        return String.format(Locale.ROOT, "usb:%04x:%04x", vendor, product) + (told ? ":" + serial : "");
    }

    /** The path of the one port with this identity. Two alike are refused: either might be another instrument. */
    static String find(String identity, List<Port> ports) throws IOException {
        String wanted = identity.toLowerCase(Locale.ROOT) + ":";
        List<Port> found = ports.stream()
                .filter(port -> (port.usb.toLowerCase(Locale.ROOT) + ":").startsWith(wanted))
                .toList();
        if (found.isEmpty()) {
            throw new IOException("no USB device with this identity is plugged in");
        }
        if (found.size() > 1) {
            throw new IOException("it could be "
                    + found.stream().map(port -> port.usb + " on " + port.path).collect(Collectors.joining(" or "))
                    + ", so give its serial number or its path");
        }
        return found.get(0).path;
    }
}
