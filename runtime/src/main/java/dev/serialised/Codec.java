package dev.serialised;

import dev.serialised.schema.Schema;
import dev.serialised.spi.FormCodec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Everything that can be done with one type, for code that works with any. A generated serialiser has one as
 * {@code CODEC}, and {@link Codecs} has those of the built-in types. Immutable and thread-safe.
 *
 * <p>Opening takes time in proportion to the header. It throws {@link SchemaMismatchException} for a value of another
 * type, and {@link MalformedDataException} for anything that is not a value. Writing throws
 * {@link SerialisedException}, with the path, for a value that has no encoding.
 *
 * @param <T> the type on the heap
 * @param <P> what it reads as: its pointer, or the value itself for a scalar
 */
public sealed interface Codec<T extends @Nullable Object, P extends @Nullable Object> permits FormCodec {
    /** The description of the type. */
    Schema schema();

    /** Opens an array, without copying it. The array must not change afterwards. */
    P from(byte[] bytes);

    /**
     * Opens a part of an array, without copying it. That part must not change afterwards.
     *
     * @throws IndexOutOfBoundsException if it does not lie inside the array
     */
    P from(byte[] bytes, int offset, int length);

    /** Opens a buffer's remaining bytes, without copying them, and leaves its position, limit and order as they are. */
    P from(ByteBuffer buffer);

    /** Reads a whole file into memory and opens it. */
    P read(Path file) throws IOException;

    /** Reads exactly one value, and leaves the stream open after it. A {@code BARE} value runs to the stream's end. */
    default P read(InputStream in) throws IOException {
        return read(in, Long.MAX_VALUE);
    }

    /** As {@link #read(InputStream)}, but refuses a value of more than {@code maxBytes}, header included. */
    P read(InputStream in, long maxBytes) throws IOException;

    /** As {@link #read(InputStream, long)}, but empty if the stream ends before the value's first byte. */
    Optional<@NonNull P> readNext(InputStream in, long maxBytes) throws IOException;

    /**
     * Opens the value at a buffer's position, without copying it, and moves the position past it. The result is empty if
     * no bytes remain. A {@code BARE} value runs to the limit. A failure leaves the position as it was.
     */
    Optional<@NonNull P> readNext(ByteBuffer buffer);

    /** Maps a file of any size into memory and opens it. Where the file system cannot map, as in a zip, it is read. */
    Mapped<P> map(Path file) throws IOException;

    /** Writes a value into memory. */
    P serialise(T value);

    /** Runs a process into memory. */
    P run(Serialising<T> process);

    /** Streams a process into a file, under a {@link Header#NAMED} header. The file is replaced atomically. */
    default void run(Serialising<T> process, Path file) throws IOException {
        run(process, file, Header.NAMED);
    }

    /** Streams a process into a file, under this kind of header. The file is replaced atomically. */
    void run(Serialising<T> process, Path file, Header header) throws IOException;

    /** A value's bytes, under a {@link Header#NAMED} header. */
    default byte[] toBytes(T value) {
        return toBytes(value, Header.NAMED);
    }

    /** A value's bytes, under this kind of header. */
    byte[] toBytes(T value, Header header);

    /**
     * Writes header and value into the caller's array, and returns their length.
     *
     * @throws SerialisedException if they do not fit; the array may have changed from {@code offset} on
     */
    int writeInto(T value, Header header, byte[] target, int offset);

    /**
     * Writes header and value at the buffer's position, advances it, and returns their length.
     *
     * @throws SerialisedException if they do not fit; the position stays, but the remaining bytes may have changed
     */
    int writeInto(T value, Header header, ByteBuffer target);

    /**
     * Opens a value that was stored under another version of the type, converting it if need be.
     *
     * @param earlier the schemas that a {@code FINGERPRINT} header may stand for
     * @throws SchemaMismatchException if the value holds a difference that cannot be bridged
     */
    P migrate(byte[] bytes, Schema... earlier);

    /** As {@link #migrate(byte[], Schema...)}, for a buffer's remaining bytes. */
    P migrate(ByteBuffer buffer, Schema... earlier);

    /**
     * As {@link #readNext(InputStream, long)}, for values of any version. One that is refused with {@link
     * SchemaMismatchException} has been read whole, so the next call gives the value after it.
     */
    Optional<@NonNull P> migrateNext(InputStream in, long maxBytes, Schema... earlier) throws IOException;

    /**
     * As {@link #readNext(ByteBuffer)}, for values of any version. The position also moves past one that is refused with
     * {@link SchemaMismatchException}.
     */
    Optional<@NonNull P> migrateNext(ByteBuffer buffer, Schema... earlier);

    /** Streams a file into today's type, under a {@code NAMED} header, atomically. The paths may be the same. */
    void migrate(Path from, Path to, Schema... earlier) throws IOException;
}
