package com.lumaline.stations.meter;

import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.link.Channel;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The exchanges of a Colorimetry Research meter.
 *
 * @param timeout the longest that a measurement may take
 * @param pause the rest that the meter is given before each command
 */
record CrWire(Channel channel, Duration timeout, Duration pause) {
    private static final Pattern REPLY = Pattern.compile("(OK|ER):(-?\\d{1,4}):([ -9;-~]*):([ -~]*)");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?");
    private static final Duration QUERY = Duration.ofSeconds(2);
    private static final int UNKNOWN_COMMAND = -500;
    private static final int TOO_DARK = -305;

    /** More than a whole waveform, which is the most that can be left over. */
    private static final int MOST_STRAY_LINES = 1100;

    private record Reply(boolean ok, int code, String label, String payload) {}

    /** The model. Whatever comes before it, such as a late reply, is passed over. */
    String model() {
        send("RC Model", query());
        String line = "";
        for (int i = 0; i < MOST_STRAY_LINES; i++) {
            line = line();
            if (line.contains("OK:0:RC Model:")) {
                return parse(line.substring(line.indexOf("OK:0:RC Model:"))).payload();
            }
        }
        throw channel.garbled(line);
    }

    String read(String command) {
        send(command, query());
        Reply reply = require(command, reply(command));
        if (!reply.label().equals(command)) {
            throw channel.garbled(reply.label() + ":" + reply.payload());
        }
        return reply.payload();
    }

    /** The lines of a list, whose first reply gives their number. */
    List<String> list(String command) {
        String count = read(command).strip();
        if (!count.matches("\\d{1,3}")) {
            throw channel.garbled(count);
        }
        return Stream.generate(this::line).limit(Integer.parseInt(count)).toList();
    }

    boolean accepts(String command) {
        send(command, query());
        return reply(command).ok();
    }

    void set(String command) {
        send(command, query());
        require(command, reply(command));
    }

    /** Sets what older firmware does anyway, and has no command for. */
    void setIfKnown(String command) {
        send(command, query());
        Reply reply = reply(command);
        if (reply.code() != UNKNOWN_COMMAND) {
            require(command, reply);
        }
    }

    /** Measures, and says whether there was light enough to. */
    boolean measure(Runnable begun) {
        send("M", timeout);
        begun.run();
        channel.allow(timeout);
        Reply reply = reply("M");
        if (!reply.label().equals("M")) {
            throw channel.garbled(reply.label() + ":" + reply.payload());
        }
        // The words count too: one changed digit turns "too bright" into "too dark", which passes as black.
        if (!reply.ok() && reply.code() == TOO_DARK && reply.payload().contains("too low")) {
            return false;
        }
        require("M", reply);
        return true;
    }

    /** A result has no checksum, but the meter keeps it, so it is fetched twice. */
    <T> T twice(Supplier<T> fetch) {
        T first = fetch.get();
        if (!first.equals(fetch.get())) {
            throw channel.fault(FaultCode.GARBLED, "gave a garbled result: two copies differ", "Check its cable.");
        }
        return first;
    }

    double[] numbers(String text, int count) {
        String[] fields = text.split(",", -1);
        if (fields.length != count
                || !Stream.of(fields)
                        .allMatch(field -> NUMBER.matcher(field.strip()).matches())) {
            throw channel.garbled(text);
        }
        return Stream.of(fields).mapToDouble(Double::parseDouble).toArray();
    }

    /** Without the prompt that the meter adds if somebody left its echo on. */
    String line() {
        return channel.readLine('\n').replaceFirst("^[>\\s]+", "");
    }

    private void send(String command, Duration allowed) {
        Durations.pause(pause);
        channel.send(command + "\n", allowed);
    }

    private Duration query() {
        return Durations.shorter(QUERY, timeout);
    }

    private Reply reply(String command) {
        String line = line();
        return parse(line.equals(command) || line.isEmpty() ? line() : line);
    }

    private Reply parse(String line) {
        Matcher parts = REPLY.matcher(line);
        if (!parts.matches()) {
            throw channel.garbled(line);
        }
        return new Reply(parts.group(1).equals("OK"), Integer.parseInt(parts.group(2)), parts.group(3), parts.group(4));
    }

    /** The codes 100 to 103 only say that there was nothing to synchronise to. */
    private Reply require(String command, Reply reply) {
        if (reply.ok() && (reply.code() == 0 || (reply.code() >= 100 && reply.code() <= 103))) {
            return reply;
        }
        String said = "answered " + command + " with error " + reply.code() + ", " + Channel.quoted(reply.payload());
        throw switch (reply.code()) {
            case -306 ->
                channel.fault(
                        FaultCode.OVER_RANGE,
                        said + " (over range)",
                        "Fit a neutral-density filter, and list it as filters under [colorimeter].");
            case -300, -301, -302 ->
                channel.fault(FaultCode.INSTRUMENT_SETTINGS, said, "Check sync_hz in the station file.");
            case -303 -> channel.unsteady(said, "Set sync_hz in the station file, and check that the light is steady.");
            default ->
                channel.fault(
                        FaultCode.INSTRUMENT_ERROR,
                        said,
                        "Check its settings in the station file, then switch it off and on.");
        };
    }
}
