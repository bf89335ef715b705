package com.lumaline.stations.meter;

import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.sim.Xyz;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The wire protocol of a Klein K-10A, whose flicker stream passes two RC stages of 12 Hz. */
final class K10aEmulator extends TextEmulator {
    private static final double CORNER_HZ = 12;
    private static final int FINE_STEPS = 200;

    /** Green in range 3, and the others in range 1. */
    private static final String RANGES = "\3";

    private final Supplier<Xyz> light;
    final Map<Integer, String> slots = new HashMap<>();
    volatile DoubleUnaryOperator modulation = seconds -> 1;
    volatile double streamSeconds = 4;
    volatile UnaryOperator<String> tampering = stream -> stream;
    volatile boolean hasTables = true;
    private boolean wantsSlot;
    private boolean streaming;

    K10aEmulator(Supplier<Xyz> light) {
        super('\r');
        this.light = light;
    }

    @Override
    public byte[] receive(byte next) {
        if (wantsSlot) {
            wantsSlot = false;
            return bytes(slots.getOrDefault((int) next, "\u00ff".repeat(128)) + "<0>");
        }
        return super.receive(next);
    }

    @Override
    protected String answer(String line) {
        if (streaming) {
            // The command ends the stream and is not carried out; the rest of a packet still comes.
            streaming = false;
            return "_\u009c@".repeat(9);
        }
        streaming = line.equals("T2");
        wantsSlot = line.equals("D1");
        return switch (line) {
            case "P0" -> "P0K-10-A U12345678<0>";
            case "P4" -> "P4K-10-A U12345678v01.09fh" + table(2) + table(1) + table(2) + " ".repeat(200) + "<0>";
            case "N5" -> "N5" + reading(light.get());
            case "D1" -> "D1";
            case "T2" -> tampering.apply(stream());
            default -> line.matches("J[1-8]|L[01]") ? line + "<0>" : "";
        };
    }

    private static String reading(Xyz seen) {
        return number(seen.x(), 16)
                + number(seen.y(), 16)
                + number(seen.z(), 16)
                + RANGES
                + (seen.y() > 10_000 ? "<w>" : "<0>");
    }

    /** @param bias 16 for a measurement, 15 for an entry of a matrix */
    static String number(double value, int bias) {
        double mantissa = Math.abs(value);
        int exponent = bias;
        for (; mantissa >= 32_767; exponent++) {
            mantissa /= 2;
        }
        for (; mantissa > 0 && mantissa < 16_383; exponent--) {
            mantissa *= 2;
        }
        return word(Math.round(mantissa) + (value < 0 ? 0x8000 : 0)) + (char) (exponent & 0xFF);
    }

    private static String word(long value) {
        return "" + (char) (value >> 8) + (char) (value & 0xFF);
    }

    /** Only the middle table is true of the stream, so that taking another shows. */
    private String table(double excess) {
        return IntStream.range(0, 64)
                .mapToDouble(k -> k == 0 ? 1 : 1 / (1 + excess * Math.pow((2 * k + 1) / CORNER_HZ, 2)))
                .mapToObj(passed -> word(hasTables ? Math.round(32_768 * passed) : 0xFFFF))
                .collect(Collectors.joining());
    }

    private String stream() {
        String side = "T2" + reading(light.get()) + "_".repeat(17);
        double share = -Math.expm1(-2 * Math.PI * CORNER_HZ / (256.0 * FINE_STEPS));
        double first = 1;
        double second = 1;
        StringBuilder stream = new StringBuilder();
        for (int sample = 0; sample < 256 * streamSeconds; sample++) {
            for (int fine = 0; fine < FINE_STEPS; fine++) {
                first += share * (modulation.applyAsDouble((sample + fine / (double) FINE_STEPS) / 256) - first);
                second += share * (first - second);
            }
            stream.append(side.charAt(sample % 32)).append(word(Math.round(40_000 * second)));
        }
        return stream.toString();
    }
}
