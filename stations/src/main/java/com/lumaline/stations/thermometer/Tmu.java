package com.lumaline.stations.thermometer;

import com.lumaline.input.Settings;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.LineListener;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.link.SerialSetup;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Papouch TMU, which sends a line every 10 s. Lines have no checksum, so two in a row must agree. */
final class Tmu implements Thermometer, LineListener.Hearer {
    static final SerialSetup PORT = new SerialSetup(9600, "8N1", false);

    private static final Pattern LINE = Pattern.compile("\\*B1E1([-+]\\d{3}\\.\\d)C?");
    private static final double MOST_STEP_CELSIUS = 0.35;
    private static final Duration POLL = Duration.ofMillis(10);

    /** The last two lines, and when to give up on a third. */
    private record Heard(String earlier, String latest, Deadline next) {}

    private final LineListener listener;
    private final String where;
    private final Duration timeout;
    private volatile Heard heard;

    Tmu(Link link, Settings table) {
        where = link.where();
        timeout = Durations.seconds(table, "timeout_s", 25);
        heard = new Heard("", "", Deadline.after(timeout));
        listener = new LineListener("Thermometer", link, this);
    }

    @Override
    public void connected() {
        heard = new Heard("", "", Deadline.after(timeout));
    }

    @Override
    public void line(String text) {
        Heard before = heard;
        heard = new Heard(before.next.passed() ? "" : before.latest, text.strip(), Deadline.after(timeout));
    }

    @Override
    public Instrument identity() {
        return new Instrument("thermometer", "Papouch TMU", "", "");
    }

    @Override
    public double celsius() {
        Deadline patience = Deadline.after(timeout);
        while (true) {
            listener.connect();
            Heard now = heard;
            if (now.next.passed()) {
                throw fault(FaultCode.NO_ANSWER, "sent nothing for " + Durations.text(timeout), "Check its cable.");
            }
            if (now.latest.contains("Err")) {
                throw fault(
                        FaultCode.INSTRUMENT_ERROR,
                        "reports a fault of its sensor",
                        "Check the sensor's lead, or replace it.");
            }
            if (Math.abs(value(now.latest) - value(now.earlier)) <= MOST_STEP_CELSIUS) {
                return value(now.latest);
            }
            if (patience.passed()) {
                throw fault(
                        FaultCode.GARBLED,
                        "sent garbled or unsteady readings, the last " + Channel.quoted(now.latest),
                        "Check its cable, and its driver and port settings in the station file.");
            }
            Durations.pause(POLL);
        }
    }

    private static double value(String line) {
        Matcher parts = LINE.matcher(line);
        return parts.matches() ? Double.parseDouble(parts.group(1)) : Double.NaN;
    }

    private StationFault fault(FaultCode code, String what, String remedy) {
        return new StationFault(code, "Thermometer on " + where + " " + what + ".", remedy);
    }

    @Override
    public void close() {
        listener.close();
    }
}
