package com.lumaline.stations.meter;

import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.sim.Xyz;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The wire protocol of a Colorimetry Research CR-100. It is found in flicker mode. */
final class Cr100Emulator extends TextEmulator {
    private static final Map<String, String> FILTERS = Map.of("3", "ND-100-1", "6", "ND-100-0.3");
    private static final Map<String, Double> GAINS = Map.of("None", 1.0, "ND-100-1", 10.0, "ND-100-0.3", 2.0);

    /** It scales its readings for these, whatever is in front of the lens. */
    final List<String> selected = Arrays.asList("None", "None", "None");

    volatile String noFilter = "-1";
    private final Supplier<Xyz> light;
    volatile DoubleUnaryOperator waveform = seconds -> 100;
    volatile boolean echo;
    private int mode = 1;
    private double rateHz = 220;
    private Xyz last = new Xyz(0, 0, 0);

    Cr100Emulator(Supplier<Xyz> light) {
        super('\n');
        this.light = light;
    }

    @Override
    protected String answer(String line) {
        return echo ? line + "\r\n" + reply(line) + "\r\n>" : reply(line) + "\r\n";
    }

    private String reply(String line) {
        mode = line.startsWith("SM Mode ") ? line.charAt(8) - '0' : mode;
        rateHz = line.startsWith("SM SamplingRate ") ? Double.parseDouble(line.substring(16)) : rateHz;
        if (line.matches("SM Filter[123] .+")) {
            return select(line.charAt(9) - '0', line.substring(11));
        }
        String ok = "OK:0:" + line + ":";
        return switch (line) {
            case "RC Model" -> ok + "CR-100";
            case "RC ID" -> ok + "A00102";
            case "RC Firmware" -> ok + "1.32";
            case "RC Filter" -> ok + "2\r\n3,ND-100-1,Radiance\r\n6,ND-100-0.3,Radiance";
            case "RS Filter" -> ok + String.join(",", selected);
            case "M" -> measure();
            case "RM XYZ" ->
                mode == 0
                        ? ok + String.format(Locale.ROOT, "%.3e,%.3e,%.3e", last.x(), last.y(), last.z())
                        : "ER:-500:Invalid command:XYZ";
            case "RM TemporalY" ->
                ok + rateHz + ",1024"
                        + IntStream.range(0, 1024)
                                .mapToObj(
                                        i -> String.format(Locale.ROOT, "\r\n%.3e", waveform.applyAsDouble(i / rateHz)))
                                .collect(Collectors.joining());
            default ->
                line.matches(
                                "SM (Mode|Exposure(X|Mode)|RangeMode|Sync(Mode|Freq)|UserCalibMode|Matrix|SamplingRate) [\\d.]+")
                        ? "OK:0:" + line.split(" ")[1] + ":No errors"
                        : "ER:-500:Invalid command:" + line;
        };
    }

    private String select(int place, String id) {
        String name = id.equals(noFilter) ? "None" : FILTERS.get(id);
        if (name == null) {
            return "ER:-507:Filter" + place + ":Index doesn't select a Filter";
        }
        if (!name.equals("None") && selected.contains(name)) {
            return "ER:-505:Filter" + place + ":Duplicate Filter selection";
        }
        selected.set(place - 1, name);
        return "OK:0:Filter" + place + ":No errors";
    }

    private String measure() {
        last = light.get();
        if (last.y() > 5150) {
            return "ER:-306:M:Light intensity too high for range";
        }
        boolean dark = last.y() < 0.0007;
        selected.forEach(name -> last = last.times(GAINS.get(name)));
        return dark ? "ER:-305:M:Light intensity too low or unmeasurable" : "OK:0:M:No errors";
    }
}
