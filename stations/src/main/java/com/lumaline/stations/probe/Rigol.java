package com.lumaline.stations.probe;

import com.lumaline.input.Settings;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.trace.Trace;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A photodiode on a Rigol DS1000Z, over SCPI. The gain is left as the engineer set it. */
final class Rigol implements WaveformProbe {
    private static final int DIVISIONS = 12;
    private static final List<Double> SECONDS_PER_DIVISION = List.of(0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0);

    /** With one channel on. The deepest takes some ten seconds to fetch, and only long sweeps need it. */
    private static final List<Integer> DEPTHS = List.of(12_000, 120_000, 1_200_000, 12_000_000);

    /** What the deepest memory holds at the slowest sweep. */
    private static final double RATE_HZ = 200_000;

    private static final Duration LONGEST = Duration.ofSeconds(60);
    private static final int CHUNK_BYTES = 250_000;
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Duration TRIGGERING = Duration.ofMillis(500);
    private static final String BUSY_REMEDY = "Check that nothing else is using it, and switch it off and on.";

    private final Channel channel;
    private final Sensor sensor;
    private final int input;
    private final Duration timeout;

    Rigol(Link link, Settings table) {
        channel = new Channel("Oscilloscope", link);
        sensor = Sensor.of(table);
        input = table.find("channel").map(given -> given.integer(1, 4)).orElse(1);
        timeout = Durations.seconds(table, "timeout_s", 5);
    }

    @Override
    public Instrument prepare() {
        String reply = channel.reconnecting(() -> {
            tell("*IDN?");
            // Its queue of replies outlasts a connection, so a late one may come first.
            channel.readThrough(List.of("RIGOL TECHNOLOGIES,"));
            return channel.readLine('\n');
        });
        String[] fields = reply.split(",");
        if (fields.length != 3 || !reply.matches("(DS|MSO)1[ -~]+")) {
            throw channel.garbled(reply);
        }
        return new Instrument(ROLE, "Rigol " + fields[0], fields[1], "channel " + input + ", " + sensor.detail());
    }

    @Override
    public Ability ability() {
        return new Ability(RATE_HZ, sensor.bandwidthHz(), LONGEST, false, sensor.filterHz(), sensor.fullScale());
    }

    /** A time base and a memory depth, which together set the rate. */
    private record Sweep(double scale, int depth) {
        double rateHz() {
            return Math.rint(depth / (DIVISIONS * scale));
        }
    }

    /** The quickest first. */
    private static List<Sweep> sweeps(Duration length, double leastHz) {
        return SECONDS_PER_DIVISION.stream()
                .filter(seconds -> Math.round(1000 * DIVISIONS * seconds) >= length.toMillis())
                .flatMap(scale -> DEPTHS.stream().map(depth -> new Sweep(scale, depth)))
                .filter(sweep -> sweep.rateHz() >= 0.999 * leastHz)
                .toList();
    }

    @Override
    public List<Double> fixedRatesHz(Duration length, double leastHz) {
        return sweeps(length, leastHz).stream().map(Sweep::rateHz).distinct().toList();
    }

    @Override
    public Trace record(Duration length, double rateHz, Runnable stimulus, StopSignal stop) {
        List<Sweep> sweeps = sweeps(length, rateHz);
        Optional<Sweep> exact =
                sweeps.stream().filter(sweep -> sweep.rateHz() == rateHz).findFirst();
        if (exact.isEmpty()) {
            ability().require(length, rateHz);
        }
        // A slow rate is only a least one. A fast one is asked for exactly, to fold the harmonics of PWM elsewhere.
        Sweep sweep = rateHz > RATE_HZ / 2 ? exact.orElse(sweeps.get(0)) : sweeps.get(0);
        double scale = sweep.scale();
        arm(scale, sweep.depth(), stop);
        // Only a scope that was seen waiting can be known not to hand back an earlier sweep.
        await(Set.of("WAIT", "TD"), timeout, stop, true);
        tell(":TFOR");
        await(Set.of("TD", "RUN", "STOP"), TRIGGERING, stop, false);
        stimulus.run();
        await(Set.of("STOP"), timeout.plusMillis(Math.round(1000 * DIVISIONS * scale)), stop, true);
        return sensor.zeroed(fetch(length, rateHz, stop));
    }

    /** The memory depth can be set only while it runs. The offset puts the trigger at the start of the sweep. */
    private void arm(double scale, int depth, StopSignal stop) {
        set(":RUN", stop);
        for (int other = 1; other <= 4; other++) {
            set(":CHAN" + other + ":DISP " + (other == input ? "ON" : "OFF"), stop);
        }
        List.of(
                        ":CHAN" + input + ":COUP DC",
                        ":ACQ:TYPE NORM",
                        ":TIM:MODE MAIN",
                        ":TIM:MAIN:SCAL " + Durations.plain(scale),
                        ":TIM:MAIN:OFFS " + Durations.plain(Math.round(500 * DIVISIONS * scale) / 1000.0),
                        ":ACQ:MDEP " + depth)
                .forEach(setting -> set(setting, stop));
        // Its trigger status tells when this has been done.
        tell(":SING");
    }

    /** It takes a setting in its own time, and answers 0 to {@code *OPC?} until then. */
    private void set(String setting, StopSignal stop) {
        tell(setting);
        Deadline deadline = Deadline.after(timeout);
        for (String done = ask("*OPC?"); !done.equals("1"); done = ask("*OPC?")) {
            if (!done.equals("0")) {
                throw channel.garbled(done);
            }
            heed(stop);
            if (deadline.passed()) {
                throw channel.fault(
                        FaultCode.NO_ANSWER,
                        "had not carried out " + setting + " after " + Durations.text(timeout),
                        BUSY_REMEDY);
            }
            stop.await(POLL);
        }
    }

    private void await(Set<String> wanted, Duration allowed, StopSignal stop, boolean required) {
        Deadline deadline = Deadline.after(allowed);
        for (String state = state(); !wanted.contains(state); state = state()) {
            heed(stop);
            if (deadline.passed() && required) {
                throw channel.fault(
                        FaultCode.NO_ANSWER,
                        "was still at " + state + " after " + Durations.text(allowed),
                        BUSY_REMEDY);
            }
            if (deadline.passed()) {
                return;
            }
            stop.await(POLL);
        }
    }

    private String state() {
        String state = ask(":TRIG:STAT?");
        if (!state.matches("TD|WAIT|RUN|AUTO|STOP")) {
            throw channel.garbled(state);
        }
        return state;
    }

    private Trace fetch(Duration length, double rateHz, StopSignal stop) {
        List.of(":WAV:SOUR CHAN" + input, ":WAV:FORM BYTE", ":WAV:MODE RAW").forEach(setting -> set(setting, stop));
        String reply = ask(":WAV:PRE?");
        Preamble preamble = Preamble.parse(reply).orElseThrow(() -> channel.garbled(reply));
        Sensor.shortfall(preamble.points() * preamble.interval(), 1 / preamble.interval(), length, rateHz)
                .ifPresent(why -> {
                    throw channel.fault(
                            FaultCode.TRACE_UNUSABLE, why, "Check that it is a DS1000Z with its usual memory.");
                });
        float[] volts = new float[preamble.points()];
        for (int done = 0; done < volts.length; ) {
            heed(stop);
            for (byte next : block(done + 1, Math.min(volts.length, done + CHUNK_BYTES), stop)) {
                if (next == 0 || next == (byte) 0xFF) {
                    throw channel.fault(
                            FaultCode.OVER_RANGE,
                            "is over range",
                            "Set channel " + input + " to more volts a division.");
                }
                volts[done++] = (float) preamble.volts(next);
            }
        }
        return new Trace(1 / preamble.interval(), volts);
    }

    /** It may send fewer points than were asked for. */
    private byte[] block(int first, int last, StopSignal stop) {
        set(":WAV:STAR " + first, stop);
        set(":WAV:STOP " + last, stop);
        tell(":WAV:DATA?");
        String head = new String(channel.read(2), StandardCharsets.ISO_8859_1);
        String digits = head.matches("#[1-9]")
                ? new String(channel.read(head.charAt(1) - '0'), StandardCharsets.ISO_8859_1)
                : "";
        int count = digits.matches("\\d+") ? Integer.parseInt(digits) : 0;
        if (count == 0 || count > last - first + 1) {
            throw channel.garbled(head + digits);
        }
        byte[] bytes = channel.read(count);
        if (channel.read(1)[0] != '\n') {
            throw channel.garbled(head + digits);
        }
        return bytes;
    }

    private void heed(StopSignal stop) {
        if (stop.isRaised()) {
            throw channel.fault(FaultCode.STOPPED, "was stopped", "Test the unit again.");
        }
    }

    private void tell(String command) {
        channel.send(command + "\n", timeout);
    }

    private String ask(String query) {
        tell(query);
        return channel.readLine('\n');
    }

    @Override
    public void close() {
        channel.close();
    }
}
