package com.lumaline.stations.probe;

import com.lumaline.input.Settings;
import com.lumaline.stations.Drivers;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.InstrumentLabel;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.link.SocketLink;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Records light against time. Whatever keeps it from a whole, true recording is a {@link StationFault}. */
public interface WaveformProbe extends AutoCloseable {
    /** The role of every probe in a record. */
    String ROLE = "waveform probe";

    /**
     * What a probe is good for. A plan refuses a probe that is too slow for a test.
     *
     * @param rateHz the fastest sampling
     * @param bandwidthHz the fastest change of light that it follows truly
     * @param calibrated whether its levels are cd/m² rather than volts or counts
     * @param filterHz the frequency above which a filter lets nothing through to the converter; infinite without one
     * @param fullScale the highest level that it gives truly; infinite where that is not stated
     */
    record Ability(
            double rateHz,
            double bandwidthHz,
            Duration longest,
            boolean calibrated,
            double filterHz,
            double fullScale) {
        public Ability(double rateHz, double bandwidthHz, Duration longest, boolean calibrated, double filterHz) {
            this(rateHz, bandwidthHz, longest, calibrated, filterHz, Double.POSITIVE_INFINITY);
        }

        public Ability(double rateHz, double bandwidthHz, Duration longest, boolean calibrated) {
            this(rateHz, bandwidthHz, longest, calibrated, Double.POSITIVE_INFINITY);
        }

        /** @throws StationFault if this is more than the probe can do */
        public void require(Duration length, double wantedRateHz) {
            if (wantedRateHz > rateHz || length.compareTo(longest) > 0) {
                throw new StationFault(
                        FaultCode.INSTRUMENT_UNFIT,
                        "The waveform probe records up to " + Durations.text(longest) + " at " + Durations.plain(rateHz)
                                + " Hz, and this test needs " + Durations.text(length) + " at "
                                + Durations.plain(wantedRateHz) + " Hz.",
                        "Use a probe that suits the test.");
            }
        }
    }

    /**
     * The probe that a table describes. Nothing is opened yet.
     *
     * @param colorimeter the station's meter as a probe, if it can be one
     */
    static WaveformProbe of(Settings table, Optional<WaveformProbe> colorimeter) {
        String sensor = InstrumentLabel.KEYS + " bandwidth_hz filter_hz dark_level full_scale channel timeout_s ";
        String driver = Drivers.choose(
                table,
                Map.of(
                        "colorimeter",
                        "",
                        "rigol",
                        sensor + "address",
                        "command",
                        sensor + "command rate_hz longest_s unit ready start_ms"));
        return switch (driver) {
            case "rigol" ->
                new LabelledProbe(new Rigol(SocketLink.of(table.get("address")), table), InstrumentLabel.in(table));
            case "command" -> new LabelledProbe(new CaptureCommand(table), InstrumentLabel.in(table));
            default ->
                colorimeter.orElseThrow(() -> table.get("driver")
                        .problem("cannot be \"colorimeter\": only a k-10a or a cr-100 records waveforms."));
        };
    }

    /** Every way in which the station can record, this one first. A plan picks among them by their ability. */
    default List<WaveformProbe> alternatives() {
        return List.of(this);
    }

    /** This probe, with another among its alternatives. */
    default WaveformProbe or(WaveformProbe other) {
        return new ProbePair(this, other);
    }

    /** Connects if need be, and says which probe this is. */
    Instrument prepare();

    Ability ability();

    /**
     * Where a probe has only a few rates for a recording of some length, those that reach a rate, beginning with the one
     * that {@link #record} takes for it. Empty for a probe that samples at the rate that it is asked for.
     */
    default List<Double> fixedRatesHz(Duration length, double leastHz) {
        return List.of();
    }

    /**
     * Records for at least this long, at this rate or faster.
     *
     * @param stimulus run once, on the calling thread, as soon as the recording has begun
     */
    Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop);

    @Override
    void close();
}
