package dev.serialised.io;

import dev.serialised.Mapped;
import dev.serialised.buffer.Bytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A file mapped as overlapping windows, since one {@code ByteBuffer} ends at 2 GiB. */
public final class MappedFile implements AutoCloseable {
    /** Tests make windows small, to meet their boundaries in small files. */
    private static final String WINDOW_BITS_PROPERTY = "dev.serialised.internal.windowBits";

    private static final int WINDOW_BITS = 30;

    private final Bytes bytes;
    private final ByteBuffer[] windows;
    private final @Nullable AutoCloseable arena;
    private boolean closed;

    private MappedFile(Bytes bytes, ByteBuffer[] windows, @Nullable AutoCloseable arena) {
        this.bytes = bytes;
        this.windows = windows;
        this.arena = arena;
    }

    /** Where the file system cannot map, a file that need not be writable is read into memory. */
    public static MappedFile open(Path file, boolean writable) throws IOException {
        // A channel closes itself if it finds the flag set.
        boolean interrupted = Thread.interrupted();
        try {
            if (!Files.isRegularFile(file) && Files.exists(file)) {
                throw new FileSystemException(file.toString(), null, "not a regular file, so it cannot be mapped");
            }
            // To open a channel, a zip file system would first extract the entry beside the archive.
            return file.getFileSystem().provider().getScheme().equals("jar")
                    ? read(file, writable)
                    : map(file, writable);
        } catch (UnsupportedOperationException unmappable) {
            return read(file, writable);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static MappedFile map(Path file, boolean writable) throws IOException {
        try (FileChannel channel = writable
                ? FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)
                : FileChannel.open(file, StandardOpenOption.READ)) {
            return map(file, channel, Long.MAX_VALUE, writable);
        }
    }

    /** Maps a file that is open, or only its first bytes. */
    public static MappedFile map(Path file, FileChannel channel, long mostBytes, boolean writable) throws IOException {
        FileChannel.MapMode mode = writable ? FileChannel.MapMode.READ_WRITE : FileChannel.MapMode.READ_ONLY;
        int bits = Integer.getInteger(WINDOW_BITS_PROPERTY, WINDOW_BITS);
        AutoCloseable arena = Runtime.version().feature() >= 22 ? Arenas.open() : null;
        try {
            long size = Math.min(channel.size(), mostBytes);
            ByteBuffer[] windows = new ByteBuffer[(int) (size >>> bits) + 1];
            for (int i = 0; i < windows.length; i++) {
                long start = (long) i << bits;
                long length = Math.min(size - start, (1L << bits) + Bytes.WINDOW_OVERLAP);
                ByteBuffer window = arena != null
                        ? Arenas.map(channel, mode, start, length, arena)
                        : CollectedMappings.map(channel, mode, start, length);
                windows[i] = window.order(ByteOrder.LITTLE_ENDIAN);
            }
            return new MappedFile(Bytes.of(windows, bits, size), windows, arena);
        } catch (Throwable failure) {
            if (arena != null) {
                Arenas.close(arena);
            }
            if (failure.getClass() == IOException.class) {
                // The system's own refusal, such as "No such device", names no file.
                throw new IOException(file + ": it cannot be mapped: " + failure.getMessage(), failure);
            }
            throw failure;
        }
    }

    private static MappedFile read(Path file, boolean writable) throws IOException {
        if (Files.size(file) > Bytes.LONGEST_ARRAY || writable) {
            throw new FileSystemException(
                    file.toString(),
                    null,
                    "its file system cannot map files, "
                            + (writable
                                    ? "so it cannot be edited in place. Edit a copy in memory, and write that."
                                    : "and it is too long for an array. Copy it to a disk."));
        }
        return new MappedFile(Inputs.read(file), new ByteBuffer[0], null);
    }

    /** This file, for a user who sees only the value in it. */
    public <P extends @Nullable Object> Mapped<P> holding(P root) {
        return new Opened<>(root, this);
    }

    public Bytes bytes() {
        return bytes;
    }

    /** Writes changes through to the device. */
    public void force() throws IOException {
        try {
            for (ByteBuffer window : windows) {
                if (window instanceof MappedByteBuffer mapped) {
                    mapped.force();
                }
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** Without an arena, unmapping is left to the collector. */
    @Override
    public synchronized void close() {
        if (arena != null && !closed) {
            Arenas.close(arena);
            closed = true;
        }
    }

    private record Opened<P extends @Nullable Object>(P root, MappedFile mapping) implements Mapped<P> {
        @Override
        public void close() {
            mapping.close();
        }
    }
}
