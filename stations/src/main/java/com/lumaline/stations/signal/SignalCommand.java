package com.lumaline.stations.signal;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.program.Program;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** An outside program that is given the metadata, and exits with 0 once it is on the link. */
record SignalCommand(Program program, Duration timeout) implements Source {
    private static final List<String> PLACES =
            List.of("action", "transfer", "infoframe", "primaries", "mastering_max", "max_cll", "max_fall");

    static SignalCommand of(Settings table) {
        return new SignalCommand(
                Program.of("The signal command", table.get("command"), PLACES),
                Durations.seconds(table, "timeout_s", 10));
    }

    @Override
    public Instrument identity() {
        return new Instrument(
                "signal", program.name(), "", "set by an outside program, and confirmed by its exit code");
    }

    @Override
    public void check() {
        program.checkInstalled();
    }

    @Override
    public void set(Signal signal, String infoFrame, boolean first) {
        Map<String, String> values = new HashMap<>();
        values.put("action", "set");
        values.put("transfer", signal.transfer().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        values.put("infoframe", infoFrame);
        signal.metadata().ifPresent(metadata -> {
            values.put(
                    "primaries",
                    metadata.primaries().corners().stream()
                            .map(corner -> String.format(Locale.ROOT, "%.5f,%.5f", corner.x(), corner.y()))
                            .collect(Collectors.joining(",")));
            values.put("mastering_max", String.valueOf(Math.round(metadata.masteringNits())));
            values.put("max_cll", String.valueOf(Math.round(metadata.maxCllNits())));
            values.put("max_fall", String.valueOf(Math.round(metadata.maxFallNits())));
        });
        run(values);
    }

    @Override
    public void release() {
        run(Map.of("action", "release"));
    }

    private void run(Map<String, String> values) {
        Map<String, String> all = new HashMap<>(values);
        PLACES.forEach(place -> all.putIfAbsent(place, ""));
        program.require(program.given(all).run(timeout), FaultCode.SIGNAL_DEVICE, "Check the signal source.");
    }
}
