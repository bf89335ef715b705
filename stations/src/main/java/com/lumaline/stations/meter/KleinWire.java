package com.lumaline.stations.meter;

import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.link.Channel;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** The Klein K-10A's binary exchanges and numbers. Replies have a fixed length, no terminator and no checksum. */
record KleinWire(Channel channel, Duration timeout) {
    private static final int IDENTITY_BYTES = 21;
    private static final int RECORD_BYTES = 128;
    private static final int STATUS_BYTES = 3;
    private static final int MOST_RANGE_CHANGES = 4;

    /** A stream has eight packets a second, so it has ended if nothing comes for this long. */
    private static final Duration BETWEEN_PACKETS = Duration.ofMillis(150);

    /** One reading as the factory calibrated it, with the range of its green channel. */
    record Sample(double x, double y, double z, int range) {
        /** From nine bytes of numbers and the range byte. */
        static Sample at(byte[] bytes, int offset) {
            int ranges = bytes[offset + 9];
            return new Sample(
                    number(bytes, offset),
                    number(bytes, offset + 3),
                    number(bytes, offset + 6),
                    1 + ((ranges >> 6) & 1) + 2 * ((ranges & 0x1F) / 3 % 3));
        }
    }

    /** A measurement's number. An entry of a matrix is twice this. */
    static double number(byte[] bytes, int offset) {
        int mantissa = ((bytes[offset] & 0x7F) << 8) | (bytes[offset + 1] & 0xFF);
        return Math.scalb((double) (bytes[offset] < 0 ? -mantissa : mantissa), bytes[offset + 2] - 16);
    }

    static String text(byte[] bytes, int offset, int length) {
        return new String(bytes, offset, length, StandardCharsets.ISO_8859_1)
                .replaceAll("[^ -~]", " ")
                .strip();
    }

    /** Model and serial. Whatever comes before them, such as a late reply or the end of a stream, is passed over. */
    List<String> identify() {
        channel.send("P0\r", timeout);
        channel.readThrough(List.of("P0K-", "P0KV"));
        byte[] rest = framed(channel.read(IDENTITY_BYTES - 4));
        String model = text(rest, 0, 5);
        return List.of((model.startsWith("-") ? "KV" : "K-") + model, text(rest, 5, 9));
    }

    /** Any command ends a stream, and may get no reply of its own. Klein's software sends this idle one three times. */
    void endStream() {
        channel.send("X9\r".repeat(3), timeout);
        channel.drain(Durations.shorter(BETWEEN_PACKETS, timeout.dividedBy(10)));
    }

    /** A setting. Its status is not looked at: the meter is known to send junk there. */
    void set(String command) {
        ask(command, 2 + STATUS_BYTES, timeout);
    }

    Sample sample() {
        for (int tried = 1; ; tried++) {
            byte[] reply = ask("N5", 15, timeout);
            char status = (char) (reply[13] & 0xFF);
            if ((status != 'u' && status != 'v') || tried == MOST_RANGE_CHANGES) {
                requireGood(status);
                return Sample.at(reply, 2);
            }
        }
    }

    void requireGood(char status) {
        switch (status) {
            case '0' -> {}
            case 'L' ->
                throw channel.fault(
                        FaultCode.INSTRUMENT_ERROR,
                        "has its aiming lights on",
                        "Start again: they will be switched off.");
            case 'w' ->
                throw channel.fault(
                        FaultCode.OVER_RANGE, "is over range", "Fit a neutral-density filter, with its matrix.");
            case 'u', 'v' ->
                throw channel.fault(FaultCode.UNSTEADY_LIGHT, "cannot find a range", "Check that the light is steady.");
            case 't', 's', 'b' ->
                throw channel.fault(
                        FaultCode.BAD_CALIBRATION,
                        "has a bad black level",
                        "Cap the lens and calibrate its black with Klein's software.");
            default ->
                throw channel.fault(
                        FaultCode.INSTRUMENT_ERROR,
                        "reported the status " + Channel.quoted(String.valueOf(status)),
                        "Switch the meter off and on. If that does not help, have it serviced.");
        }
    }

    /** The record in one of the meter's 96 slots. */
    byte[] matrixRecord(int slot) {
        return twice(() -> {
            channel.send("D1\r", timeout);
            requireEcho("D1", channel.read(2));
            channel.send(new byte[] {(byte) slot, '\r'}, timeout);
            return framed(channel.read(RECORD_BYTES + STATUS_BYTES));
        });
    }

    /** The reply that holds the flicker tables. It takes 0.64 s to send. */
    byte[] flickerRecord() {
        return twice(() -> ask("P4", 613, timeout.multipliedBy(4)));
    }

    /** Stored data has no checksum either, but it reads the same every time. */
    private byte[] twice(Supplier<byte[]> read) {
        byte[] first = read.get();
        if (!Arrays.equals(first, read.get())) {
            throw channel.fault(
                    FaultCode.GARBLED, "gave garbled calibration data: two copies differ", "Check its cable.");
        }
        return first;
    }

    private byte[] ask(String command, int length, Duration allowed) {
        channel.send(command + "\r", allowed);
        byte[] reply = channel.read(length);
        requireEcho(command, reply);
        return framed(reply);
    }

    private void requireEcho(String command, byte[] reply) {
        if (reply[0] != command.charAt(0) || reply[1] != command.charAt(1)) {
            throw channel.garbled(reply);
        }
    }

    private byte[] framed(byte[] reply) {
        if (reply[reply.length - 3] != '<' || reply[reply.length - 1] != '>') {
            throw channel.garbled(reply);
        }
        return reply;
    }
}
