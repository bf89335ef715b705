package com.lumaline.stations.signal;

import com.lumaline.input.Settings;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.link.Channel;
import com.lumaline.stations.link.Link;
import com.lumaline.stations.link.SerialLink;
import com.lumaline.stations.link.SerialSetup;
import com.lumaline.stations.link.SocketLink;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** An HDFury in the HDMI link, which replaces its InfoFrames. Models differ, so all that is set is read back. */
final class HdFury implements Source {
    private static final SerialSetup PORT = new SerialSetup(19_200, "8N1", false);
    private static final int MOST_STRAY_LINES = 16;

    private final Channel channel;
    private final String prefix;
    private final Optional<String> avi;
    private final Duration timeout;
    private final Duration pause;

    HdFury(Link link, Settings table) {
        channel = new Channel("HDFury", link);
        prefix = table.find("prefix")
                .map(given -> given.text().equals("#") ? "#" : given.text() + " ")
                .orElse(table.find("address").isPresent() ? "" : "#");
        avi = table.find("avi").map(InfoFrame::avi);
        timeout = Durations.seconds(table, "timeout_s", 2);
        pause = Durations.millis(table, "pause_ms", 100);
    }

    static Link link(Settings table) {
        if (table.find("address").isPresent() == table.find("port").isPresent()) {
            throw table.problem("[signal] needs either \"port\" or \"address\" for an HDFury.");
        }
        return table.find("address").<Link>map(SocketLink::of).orElseGet(() -> SerialLink.of(table, PORT));
    }

    @Override
    public Instrument identity() {
        return new Instrument(
                "signal",
                "HDFury",
                "",
                "HDR InfoFrame set and read back"
                        + avi.map(frame -> ", AVI " + frame).orElse(""));
    }

    /**
     * A custom frame survives power-off, so one that a crash left on is switched off here. So is the on-screen display,
     * which would light up in the picture at each change of signal.
     */
    @Override
    public void check() {
        if (!channel.reconnecting(() -> get("hdrcustom")).equals("off")) {
            release();
        }
        requireUnitsEdid();
        if (!get("osd").equals("off")) {
            put("osd", "off");
        }
    }

    /** The mode is not set from here: the run has read the EDID already, and only a person knows the unit's output. */
    private void requireUnitsEdid() {
        String mode = get("edidmode");
        if (!mode.startsWith("copy")) {
            throw channel.fault(
                    FaultCode.SIGNAL_DEVICE,
                    "is in the EDID mode " + Channel.quoted(mode) + ", so the EDID that is read is not the unit's own",
                    "Set its EDID mode to copy the output that the unit is on.");
        }
    }

    @Override
    public void set(Signal signal, String infoFrame, boolean first) {
        put("hdrstr", infoFrame);
        if (first) {
            put("hdrdisable", "off");
        }
        put("hdrcustom", "on");
        if (avi.isPresent() && signal.transfer() != Signal.Transfer.SDR) {
            put("avistr", avi.get());
            put("avicustom", "on");
        } else if (avi.isPresent()) {
            put("avicustom", "off");
        }
    }

    @Override
    public void release() {
        put("hdrcustom", "off");
        avi.ifPresent(frame -> put("avicustom", "off"));
    }

    /** It may or may not answer a setting. The pause lets any answer arrive, to be dropped before the read-back. */
    private void put(String name, String value) {
        channel.send(prefix + "set " + name + " " + value + "\r", timeout);
        Durations.pause(pause);
        String held = get(name);
        if (!held.matches(value + "(:00)*")) {
            throw channel.fault(
                    FaultCode.SIGNAL_DEVICE,
                    "holds " + name + " " + Channel.quoted(held) + " after it was set to " + value,
                    "Check its cable, and that this model takes custom InfoFrames.");
        }
    }

    private String get(String name) {
        channel.send(prefix + "get " + name + "\r", timeout);
        String line = "";
        for (int i = 0; i < MOST_STRAY_LINES; i++) {
            line = channel.readLine('\n').toLowerCase(Locale.ROOT).replaceFirst("^[>\\s]+", "");
            if (line.startsWith(name + " ")) {
                return line.substring(name.length()).strip();
            }
            if (line.matches(bareValue(name))) {
                return line;
            }
        }
        throw channel.garbled(line);
    }

    /** The form of a reply that does not repeat the name. */
    private static String bareValue(String name) {
        return switch (name) {
            case "hdrstr", "avistr" -> "[0-9a-f:]{50,}";
            case "edidmode" -> "automix|custom|fixed|copy\\w+";
            default -> "on|off";
        };
    }

    @Override
    public void close() {
        channel.close();
    }
}
