package com.lumaline.patterns.kms;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An open graphics device, or a lease of part of one. Any thread may use it. */
final class Card {
    private static final int TRIES = 100;

    private final Kernel kernel;
    private final int descriptor;
    private final boolean leased;
    private final Map<Integer, Property> properties = new ConcurrentHashMap<>();

    /**
     * @param most the top of a range
     * @param choices the values of an enumeration
     */
    record Property(int id, String name, long most, Map<String, Long> choices) {}

    /** A property of one object, with a value. */
    record Row(int object, Property property, long value) {
        Row with(long other) {
            return new Row(object, property, other);
        }
    }

    private Card(Kernel kernel, int descriptor, boolean leased) {
        this.kernel = kernel;
        this.descriptor = descriptor;
        this.leased = leased;
    }

    /** Leases the connector from the X server that has it, or else becomes master of its card. */
    static Card open(Kernel kernel, Port port) {
        OptionalInt lease = kernel.lease(port);
        Card card = new Card(kernel, lease.orElseGet(() -> kernel.open(port.device())), lease.isPresent());
        if (card.descriptor < 0) {
            throw new KmsException(
                    KmsException.Reason.NO_ACCESS,
                    "no X server offers it, and " + port.device() + " cannot be opened (" + name(card.descriptor)
                            + ")");
        }
        // Only a master gets as far as being told that the token 0 is invalid.
        if (!card.leased && card.attempt(Ioctl.AUTH_MAGIC, new Struct(Layout.AUTH)) == -Abi.EACCES) {
            throw new KmsException(KmsException.Reason.IN_USE, "another program is master of " + port.device());
        }
        Struct atomic = new Struct(Layout.CLIENT_CAP)
                .set("capability", Abi.DRM_CLIENT_CAP_ATOMIC)
                .set("value", 1);
        if (card.attempt(Ioctl.SET_CLIENT_CAP, atomic) < 0) {
            throw new KmsException(
                    KmsException.Reason.UNSUPPORTED, "the " + card.driver() + " driver has no atomic mode setting");
        }
        return card;
    }

    boolean leased() {
        return leased;
    }

    String driver() {
        Struct version = new Struct(Layout.VERSION).set("name_len", 63);
        Pointer name = version.array("name", 64);
        call(Ioctl.VERSION, version);
        return name.getString(0, "US-ASCII");
    }

    /** Gives minus the error's number, or 0. */
    int attempt(Ioctl request, Struct argument) {
        try {
            int result;
            int tries = 0;
            do {
                result = kernel.ioctl(descriptor, request.code(), argument.memory());
            } while ((result == -Abi.EINTR || result == -Abi.EAGAIN) && ++tries < TRIES);
            return result;
        } finally {
            Reference.reachabilityFence(argument);
        }
    }

    /** For a request that fails only if the device or the lease is gone, which ends the player. */
    Struct call(Ioctl request, Struct argument) {
        int result = attempt(request, argument);
        if (result < 0) {
            throw new IllegalStateException("the kernel answered " + request + " with " + name(result));
        }
        return argument;
    }

    /** The numbers in one of a request's arrays. */
    List<Integer> numbers(Ioctl request, Consumer<Struct> fill, String count, String array) {
        ByteBuffer bytes = ByteBuffer.wrap(array(request, fill, count, array, Integer.BYTES))
                .order(ByteOrder.nativeOrder());
        return Stream.generate(bytes::getInt)
                .limit(bytes.capacity() / Integer.BYTES)
                .toList();
    }

    /** Asks with no room, which gives the length, and again until the array was long enough. */
    byte[] array(Ioctl request, Consumer<Struct> fill, String count, String array, int eachBytes) {
        for (int room = 0; ; ) {
            Struct argument = new Struct(request.layout()).set(count, room);
            fill.accept(argument);
            Pointer items = argument.array(array, (long) room * eachBytes);
            int length = call(request, argument).number(count);
            if (length <= room) {
                return items.getByteArray(0, length * eachBytes);
            }
            room = length;
        }
    }

    /** An object's properties as they stand now, by name. */
    Map<String, Row> rows(int object) {
        for (int room = 64; ; room *= 2) {
            Struct query =
                    new Struct(Layout.OBJECT_PROPERTIES).set("obj_id", object).set("count_props", room);
            Pointer ids = query.array("props_ptr", (long) room * Integer.BYTES);
            Pointer values = query.array("prop_values_ptr", (long) room * Long.BYTES);
            int count = call(Ioctl.MODE_OBJ_GETPROPERTIES, query).number("count_props");
            if (count <= room) {
                Map<String, Row> rows = new TreeMap<>();
                for (long i = 0; i < count; i++) {
                    Property property = properties.computeIfAbsent(ids.getInt(i * Integer.BYTES), this::describe);
                    rows.put(property.name(), new Row(object, property, values.getLong(i * Long.BYTES)));
                }
                return rows;
            }
        }
    }

    private Property describe(int id) {
        Consumer<Struct> which = query -> query.set("prop_id", id);
        Struct head = call(Ioctl.MODE_GETPROPERTY, new Struct(Layout.PROPERTY).set("prop_id", id));
        int flags = head.number("flags");
        long most = 0;
        Map<String, Long> choices = new HashMap<>();
        if ((flags & Abi.DRM_MODE_PROP_RANGE) != 0) {
            most = ByteBuffer.wrap(array(Ioctl.MODE_GETPROPERTY, which, "count_values", "values_ptr", Long.BYTES))
                    .order(ByteOrder.nativeOrder())
                    .getLong(Long.BYTES);
        } else if ((flags & Abi.DRM_MODE_PROP_ENUM) != 0) {
            long each = Layout.ENUM_VALUE.bytes();
            int count = head.number("count_enum_blobs");
            Pointer entries = head.set("count_values", 0).array("enum_blob_ptr", count * each);
            call(Ioctl.MODE_GETPROPERTY, head);
            for (int i = 0; i < count; i++) {
                Struct entry = new Struct(Layout.ENUM_VALUE, entries.share(i * each));
                choices.put(entry.text("name"), entry.get("value"));
            }
        }
        return new Property(id, head.text("name"), most, choices);
    }

    long createBlob(byte[] content) {
        Struct blob = new Struct(Layout.CREATE_BLOB).set("length", content.length);
        blob.array("data", content.length).write(0, content, 0, content.length);
        return call(Ioctl.MODE_CREATEPROPBLOB, blob).get("blob_id");
    }

    /** The kernel keeps it for as long as a committed state uses it. */
    void destroyBlob(long id) {
        attempt(Ioctl.MODE_DESTROYPROPBLOB, new Struct(Layout.DESTROY_BLOB).set("blob_id", id));
    }

    Optional<Pointer> map(long offset, long bytes) {
        return kernel.map(descriptor, offset, bytes);
    }

    void unmap(Pointer memory, long bytes) {
        kernel.unmap(memory, bytes);
    }

    /** False if none came in that time. */
    boolean readEvent(Struct event, int waitMillis) {
        int result;
        do {
            result = kernel.read(descriptor, event.memory(), Layout.EVENT.bytes(), waitMillis);
        } while (result == -Abi.EINTR || result == -Abi.EAGAIN);
        return result == Layout.EVENT.bytes();
    }

    static String name(int result) {
        return switch (-result) {
            case Abi.EPERM, Abi.EACCES -> "permission denied";
            case Abi.ENOENT, Abi.ENODEV -> "not there";
            case Abi.ENOMEM -> "out of memory";
            case Abi.EBUSY -> "busy";
            case Abi.EINVAL -> "invalid argument";
            default -> "error " + -result;
        };
    }
}
