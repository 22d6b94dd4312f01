package dev.serialised.io;

import dev.serialised.Header;
import dev.serialised.SerialisedException;
import dev.serialised.buffer.Bytes;
import dev.serialised.header.HeaderParser;
import dev.serialised.header.StoredHeader;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads files and streams into memory, never allocating on the word of a declared length. */
public final class Inputs {
    private static final int FIRST_CAPACITY = 8 << 10;

    private Inputs() {}

    public static Bytes read(Path file) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault())) {
            // A JVM starts with java.io loaded, and would need some seventy classes more for a channel.
            File plain = file.toAbsolutePath().toFile();
            // U+FFFD marks a name that did not survive as a string.
            if (plain.isFile() && plain.getPath().indexOf('\uFFFD') < 0) {
                Bytes.arrayLength(plain.length());
                try (InputStream in = new FileInputStream(plain)) {
                    return Bytes.of(in.readAllBytes());
                } catch (IOException unreadable) {
                    // The exception from a channel tells the reasons apart.
                }
            }
        }
        // If it found the flag set, a zip file system would close its one channel for good.
        boolean interrupted = Thread.interrupted();
        try {
            if (Files.isDirectory(file)) {
                throw new FileSystemException(file.toString(), null, "a directory, not a file");
            }
            Bytes.arrayLength(Files.size(file));
            return Bytes.of(Files.readAllBytes(file));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The header and body that a buffer's remaining bytes start with, or as much of them as there is. */
    public static Bytes first(ByteBuffer buffer) {
        Bytes all = Bytes.of(buffer);
        StoredHeader header = HeaderParser.parse(all);
        return header.kind() == Header.BARE || header.bodyLength() >= all.end() - header.bodyStart()
                ? all
                : Bytes.of(buffer.slice(buffer.position(), header.length() + (int) header.bodyLength()));
    }

    /** Reads one header and its body. The result is empty if the stream was at its end. */
    public static Bytes readOne(InputStream in, long maxBytes) throws IOException {
        if (maxBytes < 0) {
            throw new IllegalArgumentException("maxBytes is negative: " + maxBytes);
        }
        byte[] read = extend(new byte[0], in, Long.BYTES);
        if (read.length == 0) {
            return Bytes.of(read);
        }
        read = extend(read, in, declared(HeaderParser.headerLength(Bytes.of(read)), maxBytes));
        StoredHeader header = HeaderParser.parse(Bytes.of(read));
        if (header.kind() == Header.BARE) {
            read = extend(read, in, (int) Math.min(maxBytes, Bytes.LONGEST_ARRAY));
            within(read.length + (in.read() < 0 ? 0L : 1L), maxBytes);
        } else {
            // The sum must not wrap around, and anything this large is refused anyway.
            read = extend(
                    read, in, declared(read.length + Math.min(header.bodyLength(), Long.MAX_VALUE / 2), maxBytes));
        }
        return Bytes.of(read);
    }

    private static int declared(long length, long maxBytes) {
        try {
            return within(length, maxBytes);
        } catch (SerialisedException tooLong) {
            throw new SerialisedException(
                    tooLong.getMessage() + " That length is what the header declares, so the header may be damaged.");
        }
    }

    private static int within(long length, long maxBytes) {
        if (length > maxBytes) {
            throw new SerialisedException(
                    "The value takes at least " + length + " bytes, but at most " + maxBytes + " were allowed.");
        }
        return Bytes.arrayLength(length);
    }

    /**
     * Reads until there are {@code wanted} bytes in all, or the stream ends. {@code readNBytes(int)} would be shorter, but
     * a file's stream seeks in it, which a pipe refuses.
     */
    private static byte[] extend(byte[] start, InputStream in, int wanted) throws IOException {
        byte[] bytes = start;
        while (bytes.length < wanted) {
            int known = bytes.length;
            bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, Math.max(FIRST_CAPACITY, 2L * known)));
            int total = known + in.readNBytes(bytes, known, bytes.length - known);
            if (total < bytes.length) {
                return Arrays.copyOf(bytes, total);
            }
        }
        return bytes;
    }
}
