package com.lumaline.run;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.stations.Instrument;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The circumstances of a run, as far as it got.
 *
 * @param edid the unit's EDID in hex; empty if it was never read
 */
public record Conditions(
        String edid,
        @Nullable RoomWindow window,
        List<Temperature> room,
        List<Instrument> instruments,
        @Nullable Double meterFloorNits) {
    /** The role of the meter among the instruments. */
    public static final String METER = "colorimeter";

    static final Conditions UNKNOWN = new Conditions("", null, List.of(), List.of(), null);

    /** The room at some time since the run began. */
    public record Temperature(double seconds, double celsius) {}

    public Optional<Edid> decodedEdid() {
        return edid.isEmpty()
                ? Optional.empty()
                : Optional.of(Edid.decode(HexFormat.of().parseHex(edid)));
    }

    /** The lowest and the highest reading of the room. NaN for both if it was never read. */
    public double[] roomRange() {
        DoubleSummaryStatistics read =
                room.stream().mapToDouble(Temperature::celsius).summaryStatistics();
        return room.isEmpty() ? new double[] {Double.NaN, Double.NaN} : new double[] {read.getMin(), read.getMax()};
    }
}
