package dev.serialised;

import dev.serialised.query.Matches;
import dev.serialised.query.Rewrite;
import dev.serialised.query.Target;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A value that stays in its bytes. Pointers are immutable and thread-safe.
 *
 * <p>Every access is checked, and throws {@link MalformedDataException} on bytes that are not a value. Pointers of one
 * type are equal when their bytes are, which takes time in proportion to {@link #byteSize()}; collections follow the
 * contracts of {@code java.util} instead. {@code toString()} is like the record's, cut short for a large value.
 *
 * <p>Only the library implements this interface, and it may gain methods.
 *
 * @param <T> the type of the value on the heap
 */
public interface Pointer<T> {
    /**
     * Builds the value on the heap, with unmodifiable collections. It checks all that {@link #validate()} does. An
     * exception from a record's own constructor reaches the caller.
     */
    T deserialise();

    /**
     * Checks every byte, in linear time unless it must sort the keys of a linked collection. After it returns, no access to this value finds malformed data.
     *
     * @throws MalformedDataException with the position and path of a fault
     */
    void validate();

    /** The length of the value, without a header. */
    long byteSize();

    /**
     * Every value of a pointer class inside this one, which is included. Parents come first, and then their components in
     * order. The stream is lazy, works at any depth, and reads no part whose type cannot hold a match. Made parallel, it
     * splits by the stored sizes.
     *
     * @param type the pointer class of a record, a sealed interface or one of its constructors
     * @throws IllegalArgumentException if it is any other class
     */
    default <P extends Pointer<?>> Stream<P> findAll(Class<P> type) {
        return Matches.in(this, Target.ofClass(type));
    }

    /**
     * A process that writes this value again, with each value of a pointer class replaced if it passes the test. A replaced
     * value is not entered: to go on inside it, call {@code rewrite} on its parts. What holds no replacement is copied raw.
     * Memory follows the depth, except that a set or map with a changed key holds its keys to sort them again.
     *
     * @param type as for {@link #findAll}
     */
    default <V, P extends Pointer<V>> Serialising<T> rewrite(
            Class<P> type, Predicate<? super P> test, Function<? super P, ? extends Serialising<V>> replacement) {
        return Rewrite.<T, P>of(this, Target.ofClass(type), test, replacement);
    }

    /** A copy of the value, under a {@link Header#NAMED} header. */
    default byte[] toBytes() {
        return toBytes(Header.NAMED);
    }

    /**
     * A copy of the value, under this kind of header.
     *
     * @throws SerialisedException if that is too long for an array
     */
    byte[] toBytes(Header header);

    /** Replaces the file, atomically and durably, with the value under a {@link Header#NAMED} header. */
    default void writeTo(Path file) throws IOException {
        writeTo(file, Header.NAMED);
    }

    /** Replaces the file, atomically and durably. It may be the file that this pointer is mapped from. */
    void writeTo(Path file, Header header) throws IOException;

    /** Writes the value under a {@link Header#NAMED} header. The stream is neither flushed nor closed. */
    default void writeTo(OutputStream out) throws IOException {
        writeTo(out, Header.NAMED);
    }

    /** Writes the value under this kind of header. The stream is neither flushed nor closed. */
    void writeTo(OutputStream out, Header header) throws IOException;
}
