package com.lumaline.run;

import com.lumaline.standards.Figures;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import java.math.BigDecimal;

/** The room temperatures at which a plan may run, both ends included. */
public record RoomWindow(double lowCelsius, double highCelsius) {
    private static final BigDecimal FACTORY_CELSIUS = BigDecimal.valueOf(21);

    /** DisplayHDR 3.1 names 21 °C and no tolerance, so the station gives one. */
    public static RoomWindow around21(double toleranceCelsius) {
        BigDecimal tolerance = BigDecimal.valueOf(toleranceCelsius);
        return new RoomWindow(
                FACTORY_CELSIUS.subtract(tolerance).doubleValue(),
                FACTORY_CELSIUS.add(tolerance).doubleValue());
    }

    /** @throws StationFault if the room is outside this window */
    public void require(double celsius) {
        if (!(celsius >= lowCelsius && celsius <= highCelsius)) {
            throw new StationFault(
                    celsius > highCelsius ? FaultCode.ROOM_WARM : FaultCode.ROOM_COLD,
                    "The room temperature is " + Figures.fixed(celsius, 1) + " °C, and the test needs " + this + ".",
                    (celsius > highCelsius ? "Cool" : "Warm") + " the room before testing again.");
        }
    }

    double middle() {
        return (lowCelsius + highCelsius) / 2;
    }

    @Override
    public String toString() {
        return Figures.plain(lowCelsius) + " to " + Figures.plain(highCelsius) + " °C";
    }
}
