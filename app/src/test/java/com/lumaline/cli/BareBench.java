package com.lumaline.cli;

import com.lumaline.firmware.edid.EdidBuilder;
import com.lumaline.patterns.kms.FakeCard;
import com.lumaline.stations.discovery.FakeUsb;
import com.lumaline.stations.sim.Ca410Emulator;
import com.lumaline.stations.sim.XyMd02Emulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;

/** A computer with a unit and instruments plugged in, and no file of Lumaline's. */
public final class BareBench implements AutoCloseable {
    /** Bytes that reached the port of a device that is none of Lumaline's business. */
    public final AtomicInteger strayBytes = new AtomicInteger();

    public final FakeCard card;
    private final FakeUsb usb;

    public BareBench(Path root) throws IOException {
        card = new FakeCard(root, "DP-1").plug(unit(123));
        Path screen = Files.createDirectories(card.sysfs().resolve("card0-HDMI-A-1"));
        Files.writeString(screen.resolve("status"), "connected\n");
        Files.writeString(screen.resolve("enabled"), "enabled\n");
        Files.write(screen.resolve("edid"), new EdidBuilder().name("Touch 10").bytes());
        usb = new FakeUsb(root);
        usb.plug(
                "ttyACM0",
                "132b:210d",
                "CA-410",
                new Ca410Emulator(
                        () -> OutsideBench.light(
                                card.centre(), card.hdr10() ? OutsideBench.GOOD_HDR : OutsideBench.SDR),
                        0.001));
        usb.plug("ttyUSB0", "0403:6001:A50285BI", "FT232R USB UART", next -> {
            strayBytes.incrementAndGet();
            return new byte[0];
        });
        usb.plug("ttyUSB1", "1a86:7523", "USB Serial", new XyMd02Emulator(() -> 21.4));
    }

    static byte[] unit(int serial) {
        return new EdidBuilder()
                .name("PX27")
                .serialNumber(serial)
                .hdr10(650)
                .put(54, FakeCard.timing(640, 360, 60))
                .bytes();
    }

    @Override
    public void close() throws IOException {
        usb.close();
        card.close();
    }
}
