package com.lumaline.patterns.kms;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** The real kernel, on 64-bit Linux. */
final class Libc implements Kernel {
    static {
        Native.register(Calls.class, "c");
    }

    private final Memory polled = new Memory(Layout.POLL.bytes());

    /** Bound directly, so that a flip costs no reflection. */
    private static final class Calls {
        static native int open(String path, int flags);

        static native int ioctl(int descriptor, long request, Pointer argument);

        static native long mmap(long address, long bytes, int protection, int flags, int descriptor, long offset);

        static native int munmap(Pointer address, long bytes);

        static native int poll(Pointer descriptors, long count, int millis);

        static native long read(int descriptor, Pointer into, long bytes);
    }

    @Override
    public OptionalInt lease(Port port) {
        return RandrLease.take(port);
    }

    @Override
    public int open(Path device) {
        return orError(Calls.open(device.toString(), Abi.O_RDWR | Abi.O_CLOEXEC));
    }

    @Override
    public int ioctl(int descriptor, long request, Pointer argument) {
        return orError(Calls.ioctl(descriptor, request, argument));
    }

    @Override
    public Optional<Pointer> map(int descriptor, long offset, long bytes) {
        long address = Calls.mmap(0, bytes, Abi.PROT_READ | Abi.PROT_WRITE, Abi.MAP_SHARED, descriptor, offset);
        return address == -1 ? Optional.empty() : Optional.of(new Pointer(address));
    }

    @Override
    public void unmap(Pointer memory, long bytes) {
        Calls.munmap(memory, bytes);
    }

    @Override
    public int read(int descriptor, Pointer into, int bytes, int waitMillis) {
        polled.setInt(Layout.POLL.offset("fd"), descriptor);
        polled.setShort(Layout.POLL.offset("events"), (short) Abi.POLLIN);
        int ready = orError(Calls.poll(polled, 1, waitMillis));
        return ready <= 0 ? ready : orError((int) Calls.read(descriptor, into, bytes));
    }

    private static int orError(int result) {
        return result < 0 ? -Native.getLastError() : result;
    }
}
