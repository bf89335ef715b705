package com.lumaline.stations.thermometer;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.link.SerialLink;
import com.lumaline.stations.link.SerialSetup;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;

/** The XY-MD02 temperature and humidity transmitter, over Modbus RTU. */
public final class XyMd02 implements Thermometer {
    private static final SerialSetup PORT = new SerialSetup(9600, "8N1", false);
    private static final Duration ANSWER = Duration.ofSeconds(1);
    private static final Duration FRAME_GAP = Duration.ofMillis(5);
    private static final byte READ_INPUT_REGISTERS = 4;
    private static final int EXCEPTION = 0x80;

    private final Channel channel;
    private final int address;
    private final Duration timeout;

    public XyMd02(Link link, int address) {
        this(link, address, ANSWER);
    }

    XyMd02(Link link, int address, Duration timeout) {
        this.timeout = timeout;
        this.channel = new Channel("Thermometer", link);
        this.address = address;
    }

    static XyMd02 of(Settings table) {
        return new XyMd02(
                SerialLink.of(table, PORT),
                table.find("address").map(given -> given.integer(1, 247)).orElse(1),
                Durations.seconds(table, "timeout_s", (double) ANSWER.toSeconds()));
    }

    @Override
    public Instrument identity() {
        return new Instrument("thermometer", "XY-MD02", "", "Modbus address " + address);
    }

    @Override
    public double celsius() {
        return channel.reconnecting(() -> {
            if (!channel.isOpen()) {
                // A reply that an earlier request gave up on may come first, with the temperature of that time.
                request();
                Durations.pause(FRAME_GAP);
            }
            return request();
        });
    }

    private double request() {
        channel.send(sealed(new byte[] {(byte) address, READ_INPUT_REGISTERS, 0, 1, 0, 1}), timeout);
        byte[] head = channel.read(3);
        boolean refused = (head[1] & EXCEPTION) != 0;
        byte[] tail = channel.read(refused ? 2 : 4);
        byte[] reply = ByteBuffer.allocate(head.length + tail.length)
                .put(head)
                .put(tail)
                .array();
        boolean intact =
                Arrays.equals(reply, sealed(Arrays.copyOf(reply, reply.length - 2))) && reply[0] == (byte) address;
        if (intact && refused) {
            throw channel.fault(
                    FaultCode.INSTRUMENT_ERROR,
                    "refused the request with Modbus exception " + reply[2],
                    "Check that it is an XY-MD02.");
        }
        if (!intact || reply[1] != READ_INPUT_REGISTERS || reply[2] != 2) {
            throw channel.garbled(reply);
        }
        return ByteBuffer.wrap(reply).getShort(3) / 10.0;
    }

    /** A frame with its CRC-16 appended, low byte first. */
    private static byte[] sealed(byte[] frame) {
        int crc = 0xFFFF;
        for (byte next : frame) {
            crc ^= next & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xA001;
            }
        }
        return ByteBuffer.allocate(frame.length + 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(frame)
                .putShort((short) crc)
                .array();
    }

    @Override
    public void close() {
        channel.close();
    }
}
