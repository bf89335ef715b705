package com.lumaline.stations.probe;

import com.lumaline.stations.Table;
import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.link.Link;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** A Rigol DS1000Z that sees the light go from what it was at the trigger to what it is when the sweep ends. */
public final class RigolEmulator extends TextEmulator {
    private static final double VOLTS_PER_STEP = 0.04;

    /** The y origin and y reference of the preamble put 0 V at byte 52. */
    private static final int ZERO = 52;

    private final DoubleSupplier volts;
    private final DoubleSupplier riseSeconds;
    private final Map<String, String> set = new HashMap<>(Map.of(":ACQ:MDEP", "1200"));
    volatile int longestBlock = 250_000;
    volatile boolean arms = true;
    volatile boolean ends = true;

    /** How often it answers 0 to {@code *OPC?} after a setting. Until it has answered 1, other commands are lost. */
    volatile int busyPolls;

    private int pollsLeft = -1;
    private String state = "STOP";
    private double before;
    private double after;

    public RigolEmulator(DoubleSupplier volts, DoubleSupplier riseSeconds) {
        super('\n');
        this.volts = volts;
        this.riseSeconds = riseSeconds;
    }

    public static WaveformProbe driverOn(Link link) {
        return new Rigol(link, Table.of("bandwidth_hz = 50000", "timeout_s = 0.02"));
    }

    @Override
    protected String answer(String line) {
        if (line.equals("*OPC?")) {
            pollsLeft = Math.max(-1, pollsLeft - 1);
            return pollsLeft < 0 ? "1\n" : "0\n";
        }
        if (pollsLeft >= 0 && !line.equals("*IDN?")) {
            return "";
        }
        pollsLeft = line.contains(" ") || line.equals(":RUN") ? busyPolls : -1;
        return carryOut(line);
    }

    private String carryOut(String line) {
        String[] words = line.split(" ");
        if (words.length == 2 && (!words[0].equals(":ACQ:MDEP") || state.equals("AUTO"))) {
            set.put(words[0], words[1]);
        }
        if (arms && (line.equals(":RUN") || line.equals(":SING"))) {
            state = line.equals(":RUN") ? "AUTO" : "WAIT";
        }
        if (line.equals(":TFOR") && state.equals("WAIT")) {
            state = "TD";
            before = volts.getAsDouble();
        }
        return switch (line) {
            case "*IDN?" -> "RIGOL TECHNOLOGIES,DS1054Z,DS1ZA000000001,00.04.04.SP3\n";
            case ":TRIG:STAT?" -> status() + "\n";
            case ":WAV:PRE?" ->
                String.format(
                        Locale.ROOT,
                        "0,2,%s,1,%e,0.000000e+00,0,4.000000e-02,-75,127\n",
                        set.get(":ACQ:MDEP"),
                        interval());
            case ":WAV:DATA?" -> block();
            default -> "";
        };
    }

    private String status() {
        if (state.equals("RUN") && ends) {
            after = volts.getAsDouble();
            state = "STOP";
        }
        String told = state;
        state = state.equals("TD") ? "RUN" : state;
        return told;
    }

    private double interval() {
        return 12 * Double.parseDouble(set.get(":TIM:MAIN:SCAL")) / Integer.parseInt(set.get(":ACQ:MDEP"));
    }

    private String block() {
        int first = Integer.parseInt(set.get(":WAV:STAR"));
        int count = Math.min(longestBlock, Integer.parseInt(set.get(":WAV:STOP")) - first + 1);
        byte[] codes = new byte[count];
        double interval = interval();
        double rise = riseSeconds.getAsDouble();
        for (int i = 0; i < count; i++) {
            double lags = Math.max(0, (first - 1 + i) * interval - 0.13) / rise;
            double level = lags > 12 ? after : after + (before - after) * Math.exp(-lags);
            codes[i] = (byte) Math.max(0, Math.min(255, ZERO + Math.round(level / VOLTS_PER_STEP)));
        }
        return String.format(Locale.ROOT, "#9%09d", count) + new String(codes, StandardCharsets.ISO_8859_1) + "\n";
    }
}
