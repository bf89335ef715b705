package com.lumaline.stations.sim;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Supplier;

/** The wire protocol of a Konica Minolta CA-410. */
public final class Ca410Emulator implements Emulator {
    private static final double CEILING_NITS = 5000;
    private static final double NITS_PER_FOOT_LAMBERT = 3.426259;

    private final Supplier<Xyz> light;
    private final double floorNits;
    private final String serial;
    private final StringBuilder command = new StringBuilder();
    private boolean zeroed;
    private boolean inNits;

    /** It starts as a meter might be found: not zeroed, and set to foot-lamberts. */
    public Ca410Emulator(Supplier<Xyz> light, double floorNits) {
        this(light, floorNits, "00000000");
    }

    Ca410Emulator(Supplier<Xyz> light, double floorNits, String serial) {
        this.serial = serial;
        this.light = light;
        this.floorNits = floorNits;
    }

    @Override
    public byte[] receive(byte next) {
        if (next != '\r') {
            command.append((char) next);
            return new byte[0];
        }
        String reply = answer(command.toString());
        command.setLength(0);
        return (reply + "\r").getBytes(StandardCharsets.US_ASCII);
    }

    private String answer(String line) {
        zeroed |= line.equals("ZRC");
        inNits = line.startsWith("LUS,") ? line.equals("LUS,1") : inNits;
        return switch (line) {
            case "IDO,0,1" -> "OK00,CA-410,00800,EMULATED        ,Ver.1.00.0000," + serial + ",";
            case "STR,23" -> zeroed ? "OK00,2" : "OK00,0";
            case "MES,2" -> zeroed ? measurement() : "ER10";
            default ->
                line.matches("ZRC|COM,[01]|LUS,[01]|SCS,([0-3]|4,\\d+\\.\\d\\d)|FSC,[0-3]|MMS,1|MDS,0|MCH,\\d\\d?")
                        ? "OK00"
                        : "ER10";
        };
    }

    private String measurement() {
        Xyz seen = light.get();
        if (seen.y() > CEILING_NITS) {
            return "ER22";
        }
        Xyz shown = inNits ? seen : seen.times(1 / NITS_PER_FOOT_LAMBERT);
        double sum = Math.max(shown.x() + shown.y() + shown.z(), 1e-7);
        return String.join(
                ",",
                seen.y() < floorNits ? "OK04" : "OK00",
                "P1",
                "0",
                field(shown.x() / sum),
                field(shown.y() / sum),
                field(shown.y()),
                "+0.00",
                "-99999999",
                field(shown.x()),
                field(shown.y()),
                field(shown.z()));
    }

    private static String field(double value) {
        return String.format(Locale.ROOT, "%.8f", value).substring(0, 9);
    }
}
