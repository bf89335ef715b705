package com.lumaline.stations.link;

import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.UnsteadyLight;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/** Requests and replies over a link, with deadlines, and faults that name the instrument. */
public final class Channel {
    private static final int LONGEST_LINE = 4096;
    private static final int LONGEST_PASSAGE = 16_384;
    private static final int MOST_STALE_READS = 64;

    private final String instrument;
    private final Link link;
    private final byte[] buffer = new byte[LONGEST_LINE];
    private int start;
    private int end;
    private boolean open;
    private boolean lost;
    private Duration allowed = Duration.ZERO;
    private Deadline deadline = Deadline.after(Duration.ZERO);

    /** @param instrument the name that starts a message, such as {@code Colorimeter} */
    public Channel(String instrument, Link link) {
        this.instrument = instrument;
        this.link = LoggedLink.of(instrument, link);
    }

    /** False at first and after any fault, when a driver has to set its instrument up again. */
    public boolean isOpen() {
        return open;
    }

    public void open() {
        if (open) {
            return;
        }
        try {
            link.open();
            open = true;
        } catch (IOException e) {
            throw fault(
                    FaultCode.UNREACHABLE,
                    "cannot be reached: " + e.getMessage(),
                    "Check its cable and power, and the station file.");
        }
    }

    /** Tries once more if the link turns out to have gone while idle, as when a cable was pulled and put back. */
    public <T> T reconnecting(Supplier<T> exchange) {
        boolean wasOpen = open;
        lost = false;
        try {
            return exchange.get();
        } catch (StationFault fault) {
            if (wasOpen && lost) {
                return exchange.get();
            }
            throw fault;
        }
    }

    /** Drops anything left over from earlier, sends a request and starts the time allowed for its whole reply. */
    public void send(byte[] request, Duration timeout) {
        open();
        try {
            int reads = 0;
            while (reads < MOST_STALE_READS && link.read(buffer, Duration.ZERO) > 0) {
                reads++;
            }
            start = end;
            link.write(request);
        } catch (IOException e) {
            throw lost(e);
        }
        allow(timeout);
    }

    public void send(String request, Duration timeout) {
        send(request.getBytes(StandardCharsets.US_ASCII), timeout);
    }

    /** Starts the time allowed for what comes next, without a request. */
    public void allow(Duration timeout) {
        allowed = timeout;
        deadline = Deadline.after(timeout);
    }

    /** Drops what arrives until the link has been quiet for this long, or the time allowed is over. */
    public void drain(Duration quiet) {
        start = end;
        try {
            for (Deadline calm = Deadline.after(quiet); !calm.passed() && !deadline.passed(); ) {
                if (link.read(buffer, calm.left()) > 0) {
                    calm = Deadline.after(quiet);
                }
            }
        } catch (IOException e) {
            throw lost(e);
        }
    }

    public byte[] read(int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = next();
        }
        return bytes;
    }

    /** The text up to a terminator, without it and without white space around it. */
    public String readLine(char terminator) {
        StringBuilder line = new StringBuilder();
        for (byte next = next(); next != terminator; next = next()) {
            line.append((char) (next & 0xFF));
            if (line.length() > LONGEST_LINE) {
                throw garbled(line.toString());
            }
        }
        return line.toString().strip();
    }

    /** Everything up to and including the first of these endings to arrive. */
    public String readThrough(List<String> endings) {
        StringBuilder text = new StringBuilder();
        while (endings.stream().noneMatch(ending -> text.indexOf(ending, text.length() - ending.length()) >= 0)) {
            if (text.length() > LONGEST_PASSAGE) {
                throw garbled(text.toString());
            }
            text.append((char) (next() & 0xFF));
        }
        return text.toString();
    }

    /** Closes the link and returns a fault whose problem continues "Colorimeter on /dev/ttyACM0 ...". */
    public StationFault fault(FaultCode code, String what, String remedy) {
        close();
        return new StationFault(code, instrument + " on " + link.where() + " " + what + ".", remedy);
    }

    /** The same for light that changed under a reading, which leaves the link open. */
    public UnsteadyLight unsteady(String what, String remedy) {
        return new UnsteadyLight(instrument + " on " + link.where() + " " + what + ".", remedy);
    }

    public StationFault garbled(String reply) {
        return fault(
                FaultCode.GARBLED,
                "gave a garbled or unexpected answer: " + quoted(reply),
                "Check its cable, and its driver and port settings in the station file.");
    }

    public StationFault garbled(byte[] reply) {
        return garbled(HexFormat.ofDelimiter(" ").formatHex(reply));
    }

    /** An instrument's words, made fit for a message. */
    public static String quoted(String words) {
        return "\"" + words.substring(0, Math.min(words.length(), 100)).replaceAll("[^ -~]", "?") + "\"";
    }

    public void close() {
        open = false;
        start = end;
        link.close();
    }

    private byte next() {
        while (start == end) {
            Duration left = deadline.left();
            try {
                end = link.read(buffer, left);
                start = 0;
            } catch (IOException e) {
                throw lost(e);
            }
            if (left.isZero() && end == 0) {
                throw fault(
                        FaultCode.NO_ANSWER,
                        "gave no answer in " + Durations.text(allowed),
                        "Check its cable and power.");
            }
        }
        return buffer[start++];
    }

    private StationFault lost(IOException cause) {
        lost = true;
        return fault(
                FaultCode.UNREACHABLE,
                cause instanceof Link.Ended ? String.valueOf(cause.getMessage()) : "was disconnected",
                "Check its cable and power.");
    }

    /** With the general code. */
    public StationFault fault(String what, String remedy) {
        return fault(FaultCode.STATION, what, remedy);
    }
}
