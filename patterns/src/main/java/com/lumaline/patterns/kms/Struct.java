package com.lumaline.patterns.kms;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.HashMap;
import java.util.Map;

/** One of the kernel's structures in native memory. It keeps alive whatever its fields point to. */
final class Struct {
    private final Layout layout;
    private final Pointer memory;
    private final Map<String, Memory> arrays = new HashMap<>();

    Struct(Layout layout) {
        this(layout, zeroed(layout.bytes()));
    }

    Struct(Layout layout, Pointer memory) {
        this.layout = layout;
        this.memory = memory;
    }

    Pointer memory() {
        return memory;
    }

    long get(String field) {
        int at = layout.offset(field);
        return switch (layout.bytes(field)) {
            case 2 -> Short.toUnsignedLong(memory.getShort(at));
            case 4 -> Integer.toUnsignedLong(memory.getInt(at));
            default -> memory.getLong(at);
        };
    }

    int number(String field) {
        return (int) get(field);
    }

    String text(String field) {
        return memory.getString(layout.offset(field), "US-ASCII");
    }

    Struct set(String field, long value) {
        int at = layout.offset(field);
        switch (layout.bytes(field)) {
            case 2 -> memory.setShort(at, (short) value);
            case 4 -> memory.setInt(at, (int) value);
            default -> memory.setLong(at, value);
        }
        return this;
    }

    /** Points a field at new, zeroed memory. */
    Pointer array(String field, long bytes) {
        Memory array = zeroed(bytes);
        arrays.put(field, array);
        set(field, Pointer.nativeValue(array));
        return array;
    }

    private static Memory zeroed(long bytes) {
        Memory memory = new Memory(Math.max(1, bytes));
        memory.clear();
        return memory;
    }
}
