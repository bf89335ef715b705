package com.lumaline.stations.kms;

import com.lumaline.firmware.edid.Edid;
import com.lumaline.input.Setting;
import com.lumaline.input.Settings;
import com.lumaline.patterns.Frame;
import com.lumaline.patterns.Rgb;
import com.lumaline.patterns.Sequence;
import com.lumaline.patterns.kms.KmsException;
import com.lumaline.patterns.kms.LinkSetting;
import com.lumaline.patterns.kms.Mode;
import com.lumaline.patterns.kms.Offer;
import com.lumaline.patterns.kms.Port;
import com.lumaline.patterns.player.KmsPlayer;
import com.lumaline.patterns.player.Surface;
import com.lumaline.patterns.player.SwapLog;
import com.lumaline.stations.Deadline;
import com.lumaline.stations.Durations;
import com.lumaline.stations.FaultCode;
import com.lumaline.stations.Instrument;
import com.lumaline.stations.StationFault;
import com.lumaline.stations.StopSignal;
import com.lumaline.stations.display.Connector;
import com.lumaline.stations.display.Display;
import com.lumaline.stations.display.ModeRequest;
import com.lumaline.stations.signal.Signal;
import com.lumaline.stations.signal.SignalControl;
import com.lumaline.stations.signal.Source;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** A unit on a connector that the station drives itself, picture and signal alike. Any thread may ask for the EDID. */
public final class KmsDisplay implements Display {
    private static final Duration POLL = Duration.ofMillis(100);

    /** Too short for a person to change units. */
    private static final Duration PROBE_HOLDS = Duration.ofSeconds(1);

    private static final byte[] NO_METADATA = new byte[0];

    private final Sysfs connector;
    private final Duration patience;
    private final PlayerSlot player;
    private final SignalControl signal;
    private ModeRequest request = ModeRequest.USUAL;
    private byte[] metadata = NO_METADATA;
    private Optional<Lit> lit = Optional.empty();
    private Optional<Offer> offer = Optional.empty();
    private byte[] probedEdid = new byte[0];
    private Deadline probeHolds = Deadline.after(Duration.ZERO);
    /** The link as this run first had it, which is what its record says. */
    private Optional<Lit> first = Optional.empty();
    /** From a picture until {@link #blank} the link is under watch, and a dead player is a fault. */
    private boolean testing;

    private record Lit(VideoLink link, LinkSetting setting, Optional<LinkReport> report) {
        /** 0 where the driver does not confirm RGB. */
        int confirmedBits() {
            return report.filter(LinkReport::confirmed).map(LinkReport::bits).orElse(0);
        }

        /** 0 where the driver does not tell. */
        int toldBits() {
            return report.map(LinkReport::bits).orElse(0);
        }
    }

    private KmsDisplay(Sysfs connector, Settings table) {
        this.connector = connector;
        patience = Durations.seconds(table, "wait_s", 20);
        player = new PlayerSlot(connector, Durations.seconds(table, "timeout_s", 40));
        signal = SignalControl.of(new OwnSource(), table);
    }

    /** The display that a {@code [display]} table with this driver describes. Nothing is opened yet. */
    public static KmsDisplay of(Settings table) {
        Setting name = table.get("connector");
        Matcher parts = Pattern.compile("(?i)(?:(card\\d+)-)?([a-z][a-z-]*(?:-\\d+)+)")
                .matcher(name.text().strip());
        if (!parts.matches()) {
            throw name.problem("must be the kernel's name for the unit's connector, such as \"DP-1\" or \"HDMI-A-1\".");
        }
        Optional<String> card = table.find("card")
                .map(KmsDisplay::card)
                .or(() -> Optional.ofNullable(parts.group(1)).map(given -> given.toLowerCase(Locale.ROOT)));
        Path root = Path.of(System.getProperty(Port.ROOT_PROPERTY, "/"));
        return new KmsDisplay(new Sysfs(root, card, parts.group(2)), table);
    }

    private static String card(Setting setting) {
        String card = setting.text().strip().toLowerCase(Locale.ROOT).replace("/dev/dri/", "");
        if (!card.matches("card\\d+|\\p{XDigit}{4}:\\p{XDigit}{2}:\\p{XDigit}{2}\\.\\d")) {
            throw setting.problem("must name a graphics device, as \"card1\" or \"0000:00:02.0\" do.");
        }
        return card;
    }

    /** The control of this display's own link. */
    public SignalControl signal() {
        return signal;
    }

    @Override
    public Connector connector() {
        return connector.hdmi() ? Connector.HDMI : Connector.OTHER;
    }

    @Override
    public Optional<StationFault> withholdsTenBits(Edid unit) {
        return VideoLink.tooShallow(connector.name(), unit, VideoLink.HDR_BITS);
    }

    @Override
    public synchronized byte[] edid() {
        byte[] bytes = look();
        if (bytes.length == 0) {
            throw KmsFaults.noUnit(connector.name());
        }
        return bytes;
    }

    /** The kernel reads an EDID only when asked to, so sysfs alone could give the last unit's. */
    private synchronized byte[] look() {
        if (!testing || offer.isEmpty()) {
            probe();
        }
        byte[] bytes = connector.connected() ? connector.edid() : new byte[0];
        offer = offer.filter(probed -> bytes.length > 0);
        return bytes;
    }

    private Offer probe() {
        if (!testing) {
            revive();
        }
        if (offer.isEmpty() || probeHolds.passed() || !Arrays.equals(probedEdid, connector.edid())) {
            offer = Optional.of(player.call(KmsPlayer::probe));
            probedEdid = connector.edid();
            probeHolds = Deadline.after(PROBE_HOLDS);
        }
        return offer.orElseThrow();
    }

    private void revive() {
        if (player.revive()) {
            lit = Optional.empty();
            offer = Optional.empty();
        }
    }

    @Override
    public void awaitUnit(StopSignal stop) {
        Deadline deadline = Deadline.after(patience);
        while (stillAwaited() && !deadline.passed() && !stop.isRaised()) {
            stop.await(POLL);
        }
    }

    /** No wait mends any other fault, and {@link #edid} tells of it. */
    private boolean stillAwaited() {
        try {
            return !Edid.recognisable(look());
        } catch (StationFault fault) {
            return false;
        }
    }

    @Override
    public synchronized void reserve() {
        revive();
    }

    /** Lights a unit as soon as it is plugged in, so that it is awake by Start. */
    @Override
    public synchronized void standBy() {
        request(ModeRequest.USUAL);
        signal.checkReady();
        player.call(KmsPlayer::prove);
        if (!connector.connected()) {
            lit = Optional.empty();
        } else if (!stillLit()) {
            light();
        }
    }

    private boolean stillLit() {
        try {
            player.run(KmsPlayer::verify);
            return lit.filter(now -> Arrays.equals(now.link.edid().bytes(), connector.edid()))
                    .isPresent();
        } catch (StationFault changed) {
            return false;
        }
    }

    @Override
    public synchronized void request(ModeRequest wanted) {
        request = wanted;
        first = Optional.empty();
        offer = Optional.empty();
        testing = false;
    }

    @Override
    public synchronized Surface prepare() {
        testing = false;
        revive();
        String renderer = player.call(KmsPlayer::prove);
        Mode mode = light();
        show(Frame.filled(mode.size(), Rgb.BLACK));
        return new Surface(mode.size(), VideoLink.HDR_BITS, mode.refreshHz(), renderer);
    }

    /** Commits afresh each time: an unplug stops nothing, and the next unit would get the last one's signal. */
    private Mode light() {
        Edid edid = Edid.decode(edid());
        VideoLink link = new VideoLink(connector.name(), connector.hdmi(), offer.orElseThrow(), edid);
        Mode mode = link.choose(request);
        commit(link, mode, metadata);
        return mode;
    }

    private void commit(VideoLink link, Mode mode, byte[] payload) {
        LinkSetting setting = new LinkSetting(mode, payload, request.variable());
        link.requireAble(setting);
        player.run(running -> running.commit(setting));
        metadata = payload;
        Lit now = new Lit(
                link, setting, LinkReport.read(connector.port(), link.offer().crtc(), mode));
        lit = Optional.of(now);
        // Adaptive-Sync's look at HDR is about timing, and must be at the top rate, where few links have room for 10
        // bits.
        boolean deep = setting.hdr() && !request.variable();
        try {
            link.requireCarried(mode, deep ? VideoLink.HDR_BITS : VideoLink.SDR_BITS, now.report);
        } catch (StationFault unfit) {
            lit = Optional.empty();
            player.run(KmsPlayer::switchOff);
            throw unfit;
        }
        first = first.or(() -> lit);
        Lit recorded = first.orElseThrow();
        if (now.confirmedBits() < recorded.confirmedBits() || now.toldBits() < recorded.toldBits()) {
            throw new StationFault(
                    FaultCode.LINK_FAILED,
                    "The driver no longer confirms the depth of the link on " + connector.name() + ".",
                    "Check the video cable, then test the unit again.");
        }
    }

    private synchronized void recommit(byte[] payload) {
        if (lit.isEmpty()) {
            prepare();
        }
        Lit now = lit.orElseThrow();
        commit(now.link, now.setting.mode(), payload);
    }

    @Override
    public synchronized boolean linkHeld(boolean relocking) {
        if (!testing) {
            return true;
        }
        boolean held = player.call(running -> {
            try {
                running.verify();
                return true;
            } catch (KmsException refusal) {
                if (relocking && refusal.reason() == KmsException.Reason.LINK_FAILED) {
                    return false;
                }
                throw refusal;
            }
        });
        if (!held) {
            recommit(metadata);
        }
        return held;
    }

    @Override
    public synchronized void show(Frame frame) {
        draw(running -> running.show(frame));
    }

    @Override
    public synchronized void play(Sequence sequence) {
        draw(running -> running.play(sequence));
    }

    private void draw(Consumer<KmsPlayer> action) {
        testing = true;
        player.run(action);
    }

    @Override
    public synchronized SwapLog swaps() {
        return player.call(KmsPlayer::swaps);
    }

    @Override
    public synchronized void blank() {
        testing = false;
        offer = Optional.empty();
        try {
            lit.ifPresent(now -> player.run(
                    running -> running.show(Frame.filled(now.setting.mode().size(), Rgb.BLACK))));
            if (lit.filter(now -> now.setting.variableRefresh() && !request.variable())
                    .isPresent()) {
                clear();
            }
        } catch (StationFault fault) {
            LoggerFactory.getLogger(KmsDisplay.class).info("The unit was not blanked: {}", fault.problem());
        }
    }

    /** Back to SDR. A driver may refuse any mode on an empty connector, but never to switch it off. */
    private void clear() {
        metadata = NO_METADATA;
        if (!testing) {
            revive();
        }
        try {
            if (lit.isPresent()) {
                LinkSetting plain = new LinkSetting(lit.get().setting.mode(), NO_METADATA, request.variable());
                player.run(running -> running.commit(plain));
                lit = lit.map(now -> new Lit(now.link, plain, now.report));
            }
        } catch (StationFault refused) {
            player.run(KmsPlayer::switchOff);
            lit = Optional.empty();
        }
    }

    @Override
    public synchronized void close() {
        player.close();
        lit = Optional.empty();
        testing = false;
    }

    private synchronized Instrument identity() {
        Offer driver = lit.map(now -> now.link.offer()).orElseGet(this::probe);
        Port port = connector.port();
        return new Instrument(
                "signal",
                connector.device() + ", driver " + driver.driver(),
                "",
                "Linux " + System.getProperty("os.version") + ", " + port.name() + " on " + port.card()
                        + (driver.leased() ? ", leased from X" : "")
                        + first.or(() -> lit).map(KmsDisplay::describe).orElse(""));
    }

    private static String describe(Lit now) {
        String compressed = now.report.filter(LinkReport::compressed).isPresent() ? " with DSC" : "";
        String unconfirmed = now.toldBits() > 0
                ? now.toldBits() + " bits by the driver, RGB not confirmed"
                : "link depth not confirmed";
        return ", " + now.setting.mode() + (now.setting.variableRefresh() ? " with variable refresh, " : ", ")
                + (now.confirmedBits() > 0
                        ? now.confirmedBits() + "-bit RGB" + compressed + " confirmed by the driver"
                        : unconfirmed);
    }

    private final class OwnSource implements Source {
        @Override
        public Instrument identity() {
            return KmsDisplay.this.identity();
        }

        @Override
        public void check() {
            reserve();
        }

        @Override
        public void set(Signal next, String infoFrame, boolean first) {
            byte[] frame = HexFormat.ofDelimiter(":").parseHex(infoFrame);
            // The kernel adds the four bytes of the header. Plain SDR has no such InfoFrame.
            recommit(next.equals(Signal.SDR) ? NO_METADATA : Arrays.copyOfRange(frame, 4, frame.length));
        }

        @Override
        public void release() {
            synchronized (KmsDisplay.this) {
                clear();
            }
        }
    }
}
