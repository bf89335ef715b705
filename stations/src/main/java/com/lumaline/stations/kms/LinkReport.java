package com.lumaline.stations.kms;

import com.lumaline.patterns.kms.Mode;
import com.lumaline.patterns.kms.Port;
import com.lumaline.stations.Deadline;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the graphics driver says that it put on the link. No property tells this: it stands in debugfs, which is root's,
 * so a small service passes those files on. Each follows a line of {@code ==> } and its path under {@code dri}.
 *
 * @param rgb absent where the driver does not tell the encoding
 */
record LinkReport(int bits, Optional<Boolean> rgb, boolean compressed) {
    private static final String SOCKET = "run/lumaline-link.socket";
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int LIMIT_BYTES = 1 << 20;

    /** Intel gives a link's rate in tens of kbit/s. From this one on, DisplayPort codes 128 bits in 132, not 8 in 10. */
    private static final int UHBR = 1_000_000;

    /** Absent without the service, or with a driver that has no such files. */
    static Optional<LinkReport> read(Port port, int crtc, Mode mode) {
        return parse(fetch(port.root().resolve(SOCKET)), port, crtc, mode);
    }

    /** Nothing unless the whole answer came in time. */
    private static String fetch(Path socket) {
        try (SocketChannel service = SocketChannel.open(UnixDomainSocketAddress.of(socket));
                Selector selector = Selector.open()) {
            service.configureBlocking(false).register(selector, SelectionKey.OP_READ);
            ByteBuffer text = ByteBuffer.allocate(LIMIT_BYTES);
            Deadline deadline = Deadline.after(PATIENCE);
            while (service.read(text) >= 0) {
                if (deadline.passed() || !text.hasRemaining()) {
                    return "";
                }
                selector.select(key -> {}, deadline.left().toMillis() + 1);
            }
            return new String(text.array(), 0, text.position(), StandardCharsets.ISO_8859_1);
        } catch (IOException none) {
            return "";
        }
    }

    static Optional<LinkReport> parse(String text, Port port, int crtc, Mode mode) {
        Map<String, String> files = new HashMap<>();
        for (String section : text.split("(?m)^==> ")) {
            String[] pathAndContent = (section + "\n").split("\n", 2);
            files.put(pathAndContent[0], pathAndContent[1]);
        }
        Function<String, String> file = name -> files.getOrDefault(port.card().replace("card", "") + "/" + name, "");
        // A lessee is not told its CRTC's place, by which debugfs names it. The state lists them in that order.
        int index = Pattern.compile("(?m)^crtc\\[(\\d+)]")
                .matcher(file.apply("state"))
                .results()
                .map(found -> found.group(1))
                .toList()
                .indexOf(String.valueOf(crtc));
        String folder = "crtc-" + index + "/";
        String colours = file.apply(folder + "amdgpu_current_colorspace").strip();
        return number("Current: ", file.apply(folder + "amdgpu_current_bpc"))
                .map(bits -> new LinkReport(
                        bits,
                        Optional.of(colours).filter(name -> !name.isEmpty()).map(name -> name.endsWith("RGB")),
                        false))
                .or(() -> number("Current: ", file.apply(folder + "i915_current_bpc"))
                        .map(bits -> intel(bits, file, port, crtc, mode)));
    }

    /** Intel's driver does not name its encoding, but it leaves RGB only for 4:2:0, and then the link is too slow for RGB. */
    private static LinkReport intel(int bits, Function<String, String> file, Port port, int crtc, Mode mode) {
        if (file.apply(port.name() + "/i915_dsc_fec_support").contains("DSC_Enabled: yes")) {
            String format = file.apply(port.name() + "/i915_dsc_output_format");
            return new LinkReport(
                    bits, Optional.of(format).filter(name -> !name.isBlank()).map(name -> name.contains("RGB")), true);
        }
        Optional<Double> megabits =
                port.name().startsWith("HDMI") ? hdmiMegabits(file, crtc) : displayPortMegabits(file, port);
        return new LinkReport(bits, megabits.map(carried -> carried >= 0.99 * mode.clockMhz() * 3 * bits), false);
    }

    /** Linux 6.12 does not print the TMDS clock; later kernels do. */
    private static Optional<Double> hdmiMegabits(Function<String, String> file, int crtc) {
        return Stream.of(file.apply("i915_display_info").split("(?m)^\\[CRTC:"))
                .filter(section -> section.startsWith(crtc + ":"))
                .findFirst()
                .flatMap(pipe -> number("port_clock=", pipe))
                .map(kilohertz -> kilohertz / 1000.0 * 24);
    }

    private static Optional<Double> displayPortMegabits(Function<String, String> file, Port port) {
        return trained(file.apply(port.name() + "/i915_dp_force_link_rate"))
                .flatMap(rate -> trained(file.apply(port.name() + "/i915_dp_force_lane_count"))
                        .map(lanes -> rate / 100.0 * lanes * (rate < UHBR ? 0.8 : 128.0 / 132)));
    }

    /** In a list such as {@code [auto] 1 2 4*}, a star marks what the link was trained at, and brackets what is asked for. */
    private static Optional<Integer> trained(String choices) {
        return number("(?=\\d+\\*)", choices);
    }

    private static Optional<Integer> number(String label, String text) {
        Matcher found = Pattern.compile(label + "(\\d{1,9})").matcher(text);
        return found.find() ? Optional.of(Integer.parseInt(found.group(1))) : Optional.empty();
    }

    boolean confirmed() {
        return rgb.orElse(false);
    }
}
