package com.lumaline.stations.discovery;

import com.lumaline.stations.Pty;
import com.lumaline.stations.sim.Emulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** USB serial ports as Linux lays them out in sysfs, each with an emulator behind its device file. */
public final class FakeUsb implements AutoCloseable {
    private final Path root;
    private final List<Pty> cables = new CopyOnWriteArrayList<>();
    private int sockets;

    public FakeUsb(Path root) {
        this.root = root;
    }

    /**
     * A port with nothing behind it. An ACM port belongs to its interface, and an adapter's to a folder under that.
     *
     * @param identity vendor, product and any serial, with colons
     */
    public Path list(String tty, String identity, String product) throws IOException {
        String socket = "1-" + ++sockets;
        Path device = Files.createDirectories(root.resolve("sys/devices/pci0000:00/usb1/" + socket));
        Files.writeString(device.resolveSibling("idVendor"), "1d6b\n");
        String[] parts = identity.split(":");
        for (int i = 0; i < parts.length; i++) {
            Files.writeString(
                    device.resolve(List.of("idVendor", "idProduct", "serial").get(i)), parts[i] + "\n");
        }
        Files.writeString(device.resolve("product"), product + "\n");
        Path own = Files.createDirectories(device.resolve(socket + ":1.0" + (tty.contains("ACM") ? "" : "/" + tty)));
        link("sys/class/tty/" + tty + "/device", own);
        link("sys/bus/usb/devices/" + socket, device);
        Path file = Files.createDirectories(root.resolve("dev")).resolve(tty);
        link("dev/serial/by-path/pci-0000:00:14.0-usb-0:" + sockets + ":1.0-port0", file);
        return file;
    }

    /**
     * A pseudo-terminal that was opened at 7E2 refuses those settings the next time, as no real port does. So a new one
     * takes its place whenever a CA-410 is told to leave remote mode.
     */
    public void plug(String tty, String identity, String product, Emulator emulator) throws IOException {
        Path file = list(tty, identity, product);
        StringBuilder heard = new StringBuilder();
        connect(file, new Emulator() {
            @Override
            public byte[] receive(byte next) {
                if (heard.append((char) next).toString().endsWith("COM,0\r")) {
                    connect(file, this);
                }
                heard.delete(0, Math.max(0, heard.length() - 8));
                return emulator.receive(next);
            }
        });
    }

    private void connect(Path file, Emulator emulator) {
        Pty cable = new Pty(root.resolve("pty-" + cables.size()), emulator);
        cables.add(cable);
        try {
            Files.deleteIfExists(file);
            Files.createSymbolicLink(file, cable.port().toRealPath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void link(String name, Path target) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.createSymbolicLink(root.resolve(name), target);
    }

    @Override
    public void close() {
        cables.forEach(Pty::close);
    }
}
