package dev.serialised.buffer;

/** The bytes of one type that has no parts, such as {@code Instant}. The range of a fixed one is known to have its width. */
public interface Encoding<T> {
    /** Checks and decodes. */
    T read(Bytes bytes, long start, long end);

    /** Checks all that {@link #read} does. */
    void check(Bytes bytes, long start, long end);

    /** Appends a value, or throws {@link WriteFault}. */
    void write(Output out, T value);
}
