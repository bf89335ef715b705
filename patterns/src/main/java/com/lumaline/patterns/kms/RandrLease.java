package com.lumaline.patterns.kms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Takes a connector away from an X server, which goes on with its other screens. Offsets are those of RandR 1.6. */
final class RandrLease {
    /** X hears of a lessee's death through udev, a moment later. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final int NOW = 0;
    private static final double MILLIMETRES_PER_PIXEL = 25.4 / 96;

    private final Xcb x;
    private final int root;
    private final ByteBuffer resources;

    private record Crtc(int id, int x, int y, int width, int height, int mode, int rotation, List<Integer> outputs) {}

    private RandrLease(Xcb x, int root, ByteBuffer resources) {
        this.x = x;
        this.root = root;
        this.resources = resources;
    }

    /** See {@link Kernel#lease}. */
    static OptionalInt take(Port port) {
        Optional<Xcb> server = Optional.ofNullable(System.getenv("DISPLAY"))
                .filter(name -> !name.isBlank())
                .flatMap(name -> Xcb.connect(name));
        if (server.isEmpty()) {
            return OptionalInt.empty();
        }
        try (Xcb x = server.get()) {
            long givesUp = System.nanoTime() + PATIENCE.toNanos();
            while (true) {
                Optional<RandrLease> screen = look(x);
                Optional<Integer> output = screen.flatMap(found -> found.outputWith(port.id()));
                if (output.isEmpty()) {
                    return OptionalInt.empty();
                }
                Optional<Integer> lease = screen.orElseThrow().lease(output.get());
                if (lease.isPresent()) {
                    return OptionalInt.of(requireCard(lease.get(), port));
                }
                if (System.nanoTime() > givesUp) {
                    throw new KmsException(
                            KmsException.Reason.IN_USE, "the X server will not lease it, or has leased it already");
                }
                LockSupport.parkNanos(200_000_000);
            }
        }
    }

    private static Optional<RandrLease> look(Xcb x) {
        int root = x.root();
        return x.ask("randr_query_version", 1, 6)
                .flatMap(version -> x.ask("randr_get_screen_resources_current", root))
                .map(resources -> new RandrLease(x, root, resources));
    }

    /** Each card numbers its own connectors, so the same number may be another card's. */
    private static int requireCard(int descriptor, Port port) {
        try {
            Path device = Files.readSymbolicLink(Path.of("/proc/self/fd", String.valueOf(descriptor)));
            if (!device.endsWith(port.card())) {
                throw new KmsException(
                        KmsException.Reason.IN_USE,
                        "the X server offers a connector of " + device + " in its place, so start with no DISPLAY");
            }
            return descriptor;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** X's names differ from the kernel's, and from one X driver to the next. */
    private Optional<Integer> outputWith(int connector) {
        String name = "CONNECTOR_ID";
        int atom = x.ask("intern_atom", 0, name.length(), name).orElseThrow().getInt(8);
        return ids(resources, 32 + 4 * resources.getChar(16), resources.getChar(18)).stream()
                .filter(output -> x.ask("randr_get_output_property", output, atom, 0, 0, 1, 0, 0)
                        .filter(value -> value.getInt(16) == 1 && value.getInt(32) == connector)
                        .isPresent())
                .findFirst();
    }

    private Optional<Integer> lease(int output) {
        List<Crtc> lit = crtcs().stream().filter(crtc -> crtc.mode != 0).toList();
        if (lit.stream().anyMatch(crtc -> crtc.outputs.contains(output))) {
            switchOff(output, lit);
        }
        List<Integer> possible = x.ask("randr_get_output_info", output, configured())
                .map(info -> ids(info, 36, info.getChar(26)))
                .orElse(List.of());
        return crtcs().stream()
                .filter(crtc -> crtc.mode == 0 && possible.contains(crtc.id))
                .flatMap(crtc -> x
                        .askForDescriptor(
                                "randr_create_lease",
                                root,
                                x.call("generate_id"),
                                1,
                                1,
                                new int[] {crtc.id},
                                new int[] {output})
                        .stream())
                .findFirst();
    }

    /** X lights every output at its start. What is left moves to the corner, so that the kiosk fills the X screen. */
    private void switchOff(int output, List<Crtc> lit) {
        List<Crtc> kept = lit.stream()
                .filter(crtc -> !crtc.outputs.equals(List.of(output)))
                .toList();
        if (kept.isEmpty()) {
            throw new KmsException(KmsException.Reason.KIOSK_SCREEN, "it is the X server's only screen");
        }
        int left = kept.stream().mapToInt(Crtc::x).min().orElseThrow();
        int top = kept.stream().mapToInt(Crtc::y).min().orElseThrow();
        for (Crtc crtc : lit) {
            int[] others = crtc.outputs.stream()
                    .filter(id -> id != output)
                    .mapToInt(id -> id)
                    .toArray();
            if (others.length == 0) {
                x.ask("randr_set_crtc_config", crtc.id, NOW, configured(), 0, 0, 0, 1, 0, new int[1]);
            } else {
                x.ask(
                        "randr_set_crtc_config",
                        crtc.id,
                        NOW,
                        configured(),
                        crtc.x - left,
                        crtc.y - top,
                        crtc.mode,
                        crtc.rotation,
                        others.length,
                        others);
                x.call("randr_set_output_primary", root, others[0]);
            }
        }
        int width = kept.stream().mapToInt(crtc -> crtc.x + crtc.width).max().orElseThrow() - left;
        int height = kept.stream().mapToInt(crtc -> crtc.y + crtc.height).max().orElseThrow() - top;
        x.call("randr_set_screen_size", root, width, height, millimetres(width), millimetres(height));
    }

    private List<Crtc> crtcs() {
        return ids(resources, 32, resources.getChar(16)).stream()
                .flatMap(id -> x.ask("randr_get_crtc_info", id, configured()).stream()
                        .map(info -> new Crtc(
                                id,
                                info.getShort(12),
                                info.getShort(14),
                                info.getChar(16),
                                info.getChar(18),
                                info.getInt(20),
                                info.getChar(24),
                                ids(info, 32, info.getChar(28)))))
                .toList();
    }

    private int configured() {
        return resources.getInt(12);
    }

    private static int millimetres(int pixels) {
        return (int) Math.round(pixels * MILLIMETRES_PER_PIXEL);
    }

    private static List<Integer> ids(ByteBuffer reply, int offset, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> reply.getInt(offset + Integer.BYTES * i))
                .toList();
    }
}
