package com.lumaline.stations.position;

import com.lumaline.input.Settings;
import com.lumaline.patterns.Pixel;
import com.lumaline.patterns.Size;
import com.lumaline.patterns.displayhdr.Place;
import com.lumaline.stations.Durations;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.program.Program;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An outside program that is given a place, and exits with 0 once the probe is there. */
record PositionCommand(Program program, Duration timeout) implements Positioner {
    static PositionCommand of(Settings table) {
        table.allow("command", "timeout_s");
        return new PositionCommand(
                Program.of("The positioner's command", table.get("command"), List.of("place", "x", "y")),
                Durations.seconds(table, "timeout_s", 60));
    }

    @Override
    public Instrument identity() {
        return new Instrument("positioner", program.name(), "", "each place confirmed by light");
    }

    @Override
    public void moveTo(Place place, Size screen) {
        Pixel at = place.on(screen);
        Map<String, String> values = Map.of(
                "place", place.id(), "x", share(at.column(), screen.width()), "y", share(at.row(), screen.height()));
        program.require(program.given(values).run(timeout), "Check the positioner.");
    }

    private static String share(int pixel, int pixels) {
        return String.format(Locale.ROOT, "%.4f", (double) pixel / pixels);
    }
}
