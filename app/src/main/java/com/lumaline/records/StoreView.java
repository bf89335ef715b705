package com.lumaline.records;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.NonWritableChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.h2.store.fs.FakeFileChannel;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * The file of a store that another process is writing, as it was at one moment, with nothing copied. A view is described by
 * the store's length and header at that moment. The writer only appends while a view is open, so the rest is read from the
 * store's own file.
 */
final class StoreView extends FileBaseDefault {
    static final String FILE_NAME = "view.mv.db";

    private static final String SCHEME = "lumaline-view";

    private final long size;
    private final byte[] header;
    private final FileChannel store;

    /** @param view a description in {@code snapshots/REQUEST/} of the store's data folder */
    StoreView(Path view) throws IOException {
        byte[] description = Files.readAllBytes(view);
        size = ByteBuffer.wrap(description).getLong();
        header = Arrays.copyOfRange(description, Long.BYTES, description.length);
        store = FileChannel.open(
                view.resolve("../../../" + DataFolder.STORE_NAME).normalize(), StandardOpenOption.READ);
    }

    static byte[] describe(long size, byte[] header) {
        return ByteBuffer.allocate(Long.BYTES + header.length)
                .putLong(size)
                .put(header)
                .array();
    }

    static String url(ViewRequest request) {
        FilePath.register(new Scheme());
        return "jdbc:h2:" + SCHEME + ":" + request.folder().resolve("view");
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public synchronized int read(ByteBuffer into, long position) throws IOException {
        if (position >= size) {
            return -1;
        }
        int length = (int) Math.min(into.remaining(), (position < header.length ? header.length : size) - position);
        if (position < header.length) {
            into.put(header, (int) position, length);
            return length;
        }
        int read = store.read(into.slice(into.position(), length), position);
        if (read < 0) {
            // The writer has since cut off an end that held nothing of use.
            into.put(new byte[length]);
            return length;
        }
        into.position(into.position() + read);
        return read;
    }

    @Override
    public synchronized int write(ByteBuffer from, long position) {
        throw new NonWritableChannelException();
    }

    @Override
    protected void implTruncate(long length) {
        throw new NonWritableChannelException();
    }

    /** The writer holds the real lock. */
    @Override
    public FileLock tryLock(long position, long length, boolean shared) {
        return new FileLock(FakeFileChannel.INSTANCE, position, length, shared) {
            @Override
            public boolean isValid() {
                return true;
            }

            @Override
            public void release() {}
        };
    }

    @Override
    protected void implCloseChannel() throws IOException {
        store.close();
    }

    /** How H2 finds a view. It is public because H2 makes one for each path by reflection. */
    public static final class Scheme extends FilePathWrapper {
        @Override
        public String getScheme() {
            return SCHEME;
        }

        @Override
        public FileChannel open(String mode) throws IOException {
            return new StoreView(Path.of(getBase().name));
        }
    }
}
