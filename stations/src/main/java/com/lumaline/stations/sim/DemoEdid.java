package com.lumaline.stations.sim;

import com.lumaline.patterns.Chromaticity;
import com.lumaline.patterns.Primaries;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a simulated unit's EDID: a version 1.4 base block and one CTA-861 extension. */
final class DemoEdid {
    private static final int BLOCK = 128;
    private static final int RANGE_FLAGS = 76;

    /** 1920x1080 at 60 Hz on 600 x 340 mm. */
    private static final String PREFERRED_TIMING = "023a801871382d40582c450058542100001e";

    private DemoEdid() {}

    static byte[] of(Product product, PanelDesign unit, long seed) {
        ByteBuffer edid = ByteBuffer.allocate(2 * BLOCK).order(ByteOrder.LITTLE_ENDIAN);
        // "SIM", then product code and serial; week 1 of 2026, version 1.4, 10-bit DisplayPort, continuous frequency.
        edid.put(hex("00ffffffffffff00" + "4d2d"))
                .putShort((short) product.model().hashCode())
                .putInt((int) unit.declaredSerial);
        edid.put(hex("0124" + "0104" + "b53c2278" + "03"));
        chromaticities(edid, product.design().primaries);
        edid.put(hex("200000" + "01".repeat(16) + PREFERRED_TIMING));
        edid.put(hex("000000fd00"))
                .put((byte) unit.minHz)
                .put((byte) unit.maxHz)
                .put(hex("1ea028010a202020202020"));
        String name = String.format(Locale.ROOT, "%-13s", product.panel() + "\n");
        edid.put(hex("000000fc00")).put(name.getBytes(StandardCharsets.US_ASCII));
        String lot = HexFormat.of().withUpperCase().toHexDigits(seed, 12) + "\n";
        edid.put(hex("000000ff00")).put(lot.getBytes(StandardCharsets.US_ASCII)).put((byte) 1);
        // BT.2020 colorimetry, then HDR static metadata.
        edid.position(BLOCK)
                .put(hex("02030f00" + "e3058000" + "e606"))
                .put((byte) unit.declaredTransfers)
                .put((byte) 1);
        edid.put(luminance(unit.declaredPeakNits))
                .put(luminance(product.design().fullScreenNits / 2))
                .put((byte) 16);
        seal(edid.array(), 0);
        seal(edid.array(), BLOCK);
        if (unit.badChecksum) {
            edid.put(2 * BLOCK - 2, (byte) 1);
        }
        return edid.array();
    }

    /** The same unit's EDID on its HDMI input: that interface, and HDMI's vendor block with 10-bit colour. */
    static byte[] onHdmi(byte[] onDisplayPort) {
        byte[] edid = onDisplayPort.clone();
        byte[] vendorBlock = hex("67030c00" + "1000" + "1044");
        edid[20] = (byte) 0xB2;
        System.arraycopy(vendorBlock, 0, edid, BLOCK + edid[BLOCK + 2], vendorBlock.length);
        edid[BLOCK + 2] += (byte) vendorBlock.length;
        for (int start = 0; start < edid.length; start += BLOCK) {
            // Each block keeps its sum, so a unit with a bad checksum has one on either input.
            edid[start + BLOCK - 1] += (byte) IntStream.range(start, start + BLOCK - 1)
                    .map(i -> onDisplayPort[i] - edid[i])
                    .sum();
        }
        return edid;
    }

    /** The same unit's EDID in a mode with another top rate. A flag adds 255 to a rate that its byte cannot hold. */
    static byte[] upTo(byte[] usual, int maxHz) {
        byte[] edid = usual.clone();
        edid[RANGE_FLAGS] = (byte) (maxHz > 255 ? 0b10 : 0);
        edid[RANGE_FLAGS + 2] = (byte) (maxHz > 255 ? Math.min(255, maxHz - 255) : maxHz);
        seal(edid, 0);
        return edid;
    }

    private static void chromaticities(ByteBuffer edid, Primaries primaries) {
        int[] codes = Stream.concat(primaries.corners().stream(), Stream.of(Chromaticity.D65))
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .mapToInt(coordinate -> (int) Math.round(1024 * coordinate))
                .toArray();
        int lowBits = Arrays.stream(codes).reduce(0, (bits, code) -> bits << 2 | (code & 3));
        edid.put((byte) (lowBits >> 8)).put((byte) lowBits);
        Arrays.stream(codes).forEach(code -> edid.put((byte) (code >> 2)));
    }

    private static byte luminance(double nits) {
        return (byte) Math.round(32 * Math.log(nits / 50) / Math.log(2));
    }

    private static void seal(byte[] edid, int start) {
        edid[start + BLOCK - 1] = (byte)
                -IntStream.range(start, start + BLOCK - 1).map(i -> edid[i]).sum();
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }
}
