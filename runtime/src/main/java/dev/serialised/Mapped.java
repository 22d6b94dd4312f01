package dev.serialised;

import org.jspecify.annotations.Nullable;

/**
 * A value in a file that is mapped into memory. Close it: on Java 22 and later, the file otherwise stays mapped until the
 * process ends.
 *
 * @param <P> the pointer type
 */
public interface Mapped<P extends @Nullable Object> extends AutoCloseable {
    /** The file's value. */
    P root();

    /**
     * Lets go of the file. On Java 22 and later this unmaps it at once, and a pointer that then reads it throws
     * {@code IllegalStateException}. On older versions it is unmapped once no pointer refers to it. A file that could
     * only be read stays readable. Closing twice is harmless.
     */
    @Override
    void close();
}
