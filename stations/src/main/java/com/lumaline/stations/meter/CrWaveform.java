package com.lumaline.stations.meter;

import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The two ways in which a CR-100 records. It always takes 1024 samples, so speed is paid for in length. */
enum CrWaveform {
    EDGES(2, 1600),
    FLICKER(1, 500);

    private static final int SAMPLES = 1024;

    /** The meter takes no command for this long after it has sent a waveform. */
    private static final int PAUSES_AFTER = 4;

    private final int mode;
    private final int rateHz;

    CrWaveform(int mode, int rateHz) {
        this.mode = mode;
        this.rateHz = rateHz;
    }

    WaveformProbe of(Colorimeter meter, CrWire wire) {
        return new Probe(this, meter, wire);
    }

    private record Probe(CrWaveform way, Colorimeter meter, CrWire wire) implements WaveformProbe {
        @Override
        public Instrument prepare() {
            Instrument identity = meter.prepare();
            return new Instrument(ROLE, identity.model(), identity.serial(), identity.detail());
        }

        /** The maker states no bandwidth; a quarter of the rate is taken. */
        @Override
        public Ability ability() {
            return new Ability(way.rateHz, way.rateHz / 4.0, Duration.ofMillis(1000L * SAMPLES / way.rateHz), true);
        }

        @Override
        public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
            ability().require(length, rateHz);
            meter.prepare();
            try {
                wire.set("SM Mode " + way.mode);
                wire.set("SM SamplingRate " + way.rateHz);
                if (!wire.measure(stimulus)) {
                    throw wire.channel()
                            .fault(
                                    FaultCode.TRACE_UNUSABLE,
                                    "saw no light to record",
                                    "Check that the probe is on the screen.");
                }
                List<Double> nits = wire.twice(this::waveform);
                wire.set("SM Mode 0");
                float[] levels = new float[nits.size()];
                for (int i = 0; i < levels.length; i++) {
                    levels[i] = nits.get(i).floatValue();
                }
                return new Trace(way.rateHz, levels);
            } catch (RuntimeException e) {
                // The next prepare() then puts it back in colorimeter mode.
                wire.channel().close();
                throw e;
            }
        }

        private List<Double> waveform() {
            String header = wire.read("RM TemporalY");
            if (!Arrays.equals(wire.numbers(header, 2), new double[] {way.rateHz, SAMPLES})) {
                throw wire.channel().garbled(header);
            }
            wire.channel().allow(wire.timeout());
            List<Double> nits = Stream.generate(() -> wire.numbers(wire.line(), 1)[0])
                    .limit(SAMPLES)
                    .toList();
            Durations.pause(wire.pause().multipliedBy(PAUSES_AFTER));
            return nits;
        }

        @Override
        public void close() {
            // The port is the colorimeter's.
        }
    }
}
