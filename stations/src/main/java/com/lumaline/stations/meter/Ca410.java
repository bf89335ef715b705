package com.lumaline.stations.meter;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.link.SerialLink;
import com.lumaline.stations.link.SerialSetup;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.slf4j.LoggerFactory;

/** The Konica Minolta CA-410. */
public final class Ca410 implements Colorimeter {
    private static final SerialSetup PORT = new SerialSetup(38_400, "7E2", true);
    private static final Duration QUERY = Duration.ofSeconds(2);
    private static final Duration ZERO = Duration.ofSeconds(25);

    /** With internal sync it may try seven times, for up to 4 s each, and has 1.5 s more to answer. */
    private static final Duration SYNCHRONISED_READING = Duration.ofSeconds(30);

    /** Some firmware ignores commands for this long after it goes into remote mode. */
    private static final Duration WAKING = Duration.ofMillis(500);

    private static final int MOST_LATE_REPLIES = 4;
    private static final int OTHER_PROBE = 1;
    private static final int ZERO_DRIFTED = 2;
    private static final int TOO_DARK = 4;

    /** Above this, drift of the zero is too small to matter until the next chance to calibrate. */
    private static final double DRIFT_MATTERS_BELOW_NITS = 5;

    /**
     * How the meter is set.
     *
     * @param sync the arguments of {@code SCS}
     * @param reading the longest that a reading may take
     * @param waking the pause after remote mode is switched on
     * @param zero the longest that a zero calibration may take
     */
    public record Setup(int channel, String sync, Duration reading, Duration waking, Duration zero) {
        public static final Setup DEFAULT = new Setup(0, "3", Duration.ofSeconds(10), WAKING);

        public Setup(int channel, String sync, Duration reading, Duration waking) {
            this(channel, sync, reading, waking, ZERO);
        }
    }

    private final Channel channel;
    private final Setup setup;
    private final Duration query;
    private boolean zeroDue;

    public Ca410(Link link, Setup setup) {
        this.channel = new Channel("Colorimeter", link);
        this.setup = setup;
        this.query = Durations.shorter(QUERY, setup.reading());
    }

    static Ca410 of(Settings table) {
        return new Ca410(SerialLink.of(table, PORT), setupIn(table));
    }

    static Setup setupIn(Settings table) {
        Optional<String> sync =
                table.find("sync_hz").map(hz -> String.format(Locale.ROOT, "4,%.2f", hz.number(0.5, 240)));
        Duration reading = sync.isPresent() ? SYNCHRONISED_READING : Setup.DEFAULT.reading();
        return new Setup(
                table.find("channel").map(given -> given.integer(0, 99)).orElse(Setup.DEFAULT.channel()),
                sync.orElse(Setup.DEFAULT.sync()),
                Durations.seconds(table, "timeout_s", (double) reading.toSeconds()),
                WAKING,
                Durations.seconds(table, "zero_timeout_s", (double) ZERO.toSeconds()));
    }

    @Override
    public Instrument prepare() {
        return channel.reconnecting(this::setUp);
    }

    private Instrument setUp() {
        boolean fresh = !channel.isOpen();
        if (fresh) {
            enterRemoteMode();
        }
        String[] identity = identify();
        refuseDataProcessor(identity[3].strip());
        if (fresh || zeroDue || !zeroStands()) {
            // It stores these, so they are not written for every run. A meter that lost power has lost its zero too.
            if (!fresh) {
                enterRemoteMode();
            }
            for (String setting :
                    List.of("SCS," + setup.sync(), "FSC,2", "MMS,1", "MDS,0", "MCH," + setup.channel(), "LUS,1")) {
                command(setting, query);
            }
            zero();
        }
        return new Instrument(
                "colorimeter",
                identity[1].strip() + " " + identity[3].strip(),
                identity[5].strip(),
                identity[4].strip() + ", channel " + setup.channel());
    }

    private void enterRemoteMode() {
        channel.send("COM,1\r", query);
        channel.readLine('\r');
        Durations.pause(setup.waking());
    }

    /** Its commands carry a probe's number, and the identity that it gives is not the probe's. */
    private void refuseDataProcessor(String model) {
        if (model.startsWith("CA-DP")) {
            close();
            throw channel.fault(
                    FaultCode.INSTRUMENT_UNFIT,
                    "is a " + model + " data processor, which Lumaline does not drive",
                    "Connect the probe straight to the computer, and give its port in the station file.");
        }
    }

    /** A reply does not say which command it answers. This one has a shape of its own, so late ones are passed over. */
    private String[] identify() {
        channel.send("IDO,0,1\r", query);
        String reply = "";
        for (int i = 0; i < MOST_LATE_REPLIES; i++) {
            reply = channel.readLine('\r');
            if (reply.matches("OK\\d\\d,(?!P\\d+,)[ -+\\--~]*(,[ -+\\--~]*){4,}")) {
                return reply.split(",", -1);
            }
            if (reply.matches("ER\\d\\d")) {
                throw Ca410Reply.error(channel, "IDO,0,1", reply);
            }
        }
        throw channel.garbled(reply);
    }

    private boolean zeroStands() {
        String[] state = ask("STR,23", query);
        return state[state.length - 1].strip().equals("2");
    }

    private void zero() {
        command("ZRC", setup.zero());
        zeroDue = false;
    }

    @Override
    public Light read() {
        Light light = measure();
        if (zeroDue && light.nits() < DRIFT_MATTERS_BELOW_NITS) {
            zero();
            return measure();
        }
        return light;
    }

    private Light measure() {
        String[] fields = ask("MES,2", setup.reading());
        int flags = Integer.parseInt(fields[0].substring(2));
        if ((flags & OTHER_PROBE) != 0) {
            throw channel.fault(
                    FaultCode.WRONG_INSTRUMENT,
                    "has another probe than channel " + setup.channel() + " was calibrated with",
                    "Fit the right probe, or calibrate the channel again.");
        }
        zeroDue |= (flags & ZERO_DRIFTED) != 0;
        return Ca410Reply.light(fields, (flags & TOO_DARK) != 0)
                .orElseThrow(() -> channel.garbled(String.join(",", fields)));
    }

    private void command(String command, Duration timeout) {
        String[] reply = ask(command, timeout);
        if (reply.length != 1) {
            throw channel.garbled(String.join(",", reply));
        }
    }

    private String[] ask(String command, Duration timeout) {
        channel.send(command + "\r", timeout);
        String reply = channel.readLine('\r');
        if (reply.matches("ER\\d\\d(,.*)?")) {
            throw Ca410Reply.error(channel, command, reply.substring(0, 4));
        }
        if (!reply.matches("OK\\d\\d(,[ -~]*)?")) {
            throw channel.garbled(reply);
        }
        return reply.split(",", -1);
    }

    /** It depends on the probe, and the meter does not tell. */
    @Override
    public OptionalDouble floorNits() {
        return OptionalDouble.empty();
    }

    @Override
    public void close() {
        try {
            if (channel.isOpen()) {
                command("COM,0", query);
            }
        } catch (StationFault e) {
            LoggerFactory.getLogger(Ca410.class).debug("The meter did not leave remote mode", e);
        } finally {
            channel.close();
        }
    }
}
