package com.lumaline.stations.signal;

import com.lumaline.input.Settings;
import com.lumaline.stations.Table;
import com.lumaline.stations.TextEmulator;
import com.lumaline.stations.link.Link;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** An HDFury Vertex, which answers a setting with a prompt and nothing else. It is found with its OSD on. */
public final class HdFuryEmulator extends TextEmulator {
    final Map<String, String> held = new ConcurrentHashMap<>(
            Map.of("hdrcustom", "off", "hdrdisable", "on", "hdrstr", "00", "edidmode", "copytop", "osd", "on"));
    volatile String ignored = "";
    volatile boolean repeatsNames = true;

    /** Whether a change of signal has put its own text into the picture. */
    volatile boolean drewOnThePicture;

    private final Consumer<Boolean> link;

    /** @param link is told, at each change, whether the link now announces PQ */
    public HdFuryEmulator(Consumer<Boolean> link) {
        super('\r');
        this.link = link;
    }

    public static SignalControl driverOn(Link link) {
        Settings table = Table.of("timeout_s = 0.02", "pause_ms = 0");
        return new SetSignal(new HdFury(link, table), table);
    }

    @Override
    protected String answer(String line) {
        String[] words = line.split(" ");
        if (words[0].endsWith("get")) {
            return ">" + (repeatsNames ? words[1] + " " : "") + held.getOrDefault(words[1], "") + "\r\n";
        }
        if (!words[1].equals(ignored)) {
            held.put(words[1], words[2]);
            drewOnThePicture |=
                    words[1].matches("(hdr|avi).*") && held.get("osd").equals("on");
            link.accept(held.get("hdrcustom").equals("on")
                    && held.get("hdrdisable").equals("off")
                    && held.get("hdrstr").startsWith("02", 12));
        }
        return ">";
    }
}
