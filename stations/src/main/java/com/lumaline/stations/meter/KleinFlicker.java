package com.lumaline.stations.meter;

import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.meter.KleinWire.Sample;
import com.lumaline.stations.probe.WaveformProbe;
import com.lumaline.stations.trace.Trace;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A K-10A's 256 Hz stream, corrected by its own tables. The tables hold no phase, so it is of no use for edges. */
final class KleinFlicker implements WaveformProbe {
    private static final int RATE_HZ = 256;
    private static final Ability ABILITY = new Ability(RATE_HZ, 99, Duration.ofMinutes(10), true);
    private static final int SAMPLES = 32;
    private static final int PACKET_BYTES = 3 * SAMPLES;
    private static final int SATURATED = 61_000;

    /** The first stream after power-up has a glitch near 0.4 s. This much of every stream is dropped. */
    private static final int DROPPED_PACKETS = 6;

    /** Recorded at each end and cut off after the correction, which is least sure there. */
    private static final int MARGIN_PACKETS = 2;

    private final Colorimeter meter;
    private final KleinWire wire;
    private final Channel channel;
    private final Supplier<KleinMatrix> matrix;

    KleinFlicker(Colorimeter meter, KleinWire wire, Supplier<KleinMatrix> matrix) {
        this.meter = meter;
        this.wire = wire;
        this.channel = wire.channel();
        this.matrix = matrix;
    }

    @Override
    public Instrument prepare() {
        Instrument identity = meter.prepare();
        if (identity.model().startsWith("KV")) {
            throw channel.fault(
                    FaultCode.INSTRUMENT_UNFIT,
                    "is a KV model, which has no flicker mode",
                    "Use another waveform probe.");
        }
        return new Instrument(ROLE, identity.model(), identity.serial(), "256 Hz, corrected by its flicker tables");
    }

    @Override
    public Ability ability() {
        return ABILITY;
    }

    @Override
    public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
        ABILITY.require(length, rateHz);
        prepare();
        byte[] tables = wire.flickerRecord();
        int range = wire.sample().range();
        KleinResponse response = KleinResponse.in(tables, range)
                .orElseThrow(() -> channel.fault(
                        FaultCode.BAD_CALIBRATION,
                        "has no valid flicker table for range " + range,
                        "Have Klein calibrate it for flicker."));
        int packets = (int) Math.ceil(length.toMillis() / 1000.0 * RATE_HZ / SAMPLES) + 2 * MARGIN_PACKETS;
        List<byte[]> stream = new ArrayList<>();
        try {
            wire.set("J7");
            wire.set("J" + range);
            begin();
            while (stream.size() < packets) {
                if (stream.size() == MARGIN_PACKETS) {
                    stimulus.run();
                }
                if (stop.isRaised()) {
                    throw channel.fault(FaultCode.STOPPED, "was stopped", "Test the unit again.");
                }
                stream.add(next(range));
            }
            wire.endStream();
            wire.identify();
            wire.set("J8");
        } catch (RuntimeException e) {
            // The next prepare() then ends the stream and frees the range.
            channel.close();
            throw e;
        }
        return corrected(stream, response);
    }

    private void begin() {
        channel.send("T2\r", wire.timeout());
        byte[] window = channel.read(PACKET_BYTES);
        for (int slid = 0; !isPacket(window); slid++) {
            if (slid > 2 * PACKET_BYTES) {
                throw channel.garbled(window);
            }
            System.arraycopy(window, 1, window, 0, PACKET_BYTES - 1);
            window[PACKET_BYTES - 1] = channel.read(1)[0];
        }
        channel.allow(wire.timeout().plusSeconds(1));
        channel.read(PACKET_BYTES * (DROPPED_PACKETS - 1));
    }

    private byte[] next(int range) {
        channel.allow(wire.timeout());
        byte[] packet = channel.read(PACKET_BYTES);
        if (!isPacket(packet)) {
            throw channel.garbled(packet);
        }
        wire.requireGood((char) (packet[39] & 0xFF));
        if (reading(packet).range() != range) {
            throw channel.fault(
                    FaultCode.UNSTEADY_LIGHT, "changed its range while it recorded", "Check that the light is steady.");
        }
        if (counts(packet).anyMatch(count -> count > SATURATED)) {
            throw channel.fault(
                    FaultCode.OVER_RANGE, "is over range in its flicker stream", "Check that the light is steady.");
        }
        return packet;
    }

    private static boolean isPacket(byte[] bytes) {
        return bytes[0] == 'T'
                && bytes[3] == '2'
                && bytes[42] == '>'
                && IntStream.range(15, SAMPLES).allMatch(i -> bytes[3 * i] == '_');
    }

    /** Every third byte is one of a reading that travels beside the samples. */
    private static Sample reading(byte[] packet) {
        byte[] side = new byte[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            side[i] = packet[3 * i];
        }
        return Sample.at(side, 2);
    }

    static IntStream counts(byte[] packet) {
        ByteBuffer words = ByteBuffer.wrap(packet);
        return IntStream.range(0, packet.length / 3).map(i -> Short.toUnsignedInt(words.getShort(3 * i + 1)));
    }

    private Trace corrected(List<byte[]> stream, KleinResponse response) {
        double[] counts = stream.stream()
                .flatMapToInt(KleinFlicker::counts)
                .asDoubleStream()
                .toArray();
        refuseStrays(counts);
        List<Sample> readings = stream.stream().map(KleinFlicker::reading).toList();
        double nits = matrix.get()
                .apply(
                        K10a.median(readings, Sample::x),
                        K10a.median(readings, Sample::y),
                        K10a.median(readings, Sample::z))
                .nits();
        double mean = Arrays.stream(counts).average().orElseThrow();
        if (mean < 1 || nits <= 0) {
            throw channel.fault(
                    FaultCode.TRACE_UNUSABLE,
                    "saw no light in its flicker stream",
                    "Check that the probe is on the screen.");
        }
        double[] light = response.undo(counts, RATE_HZ);
        float[] levels = new float[counts.length - 2 * MARGIN_PACKETS * SAMPLES];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (float) (light[MARGIN_PACKETS * SAMPLES + i] * nits / mean);
        }
        return new Trace(RATE_HZ, levels);
    }

    /**
     * No light can make one sample leap out and back through the meter's filter. A changed byte can, and the
     * correction would magnify it into flicker.
     */
    private void refuseStrays(double[] counts) {
        double[] steps = IntStream.range(1, counts.length)
                .mapToDouble(i -> Math.abs(counts[i] - counts[i - 1]))
                .sorted()
                .toArray();
        double most = 4 * steps[(int) (0.98 * steps.length)] + 16;
        for (int i = 1; i + 1 < counts.length; i++) {
            double up = counts[i] - counts[i - 1];
            double down = counts[i] - counts[i + 1];
            if (Math.min(up, down) > most || Math.max(up, down) < -most) {
                throw channel.fault(
                        FaultCode.GARBLED, "gave a garbled sample in its flicker stream", "Check its cable.");
            }
        }
    }

    @Override
    public void close() {
        // The port is the colorimeter's.
    }
}
