package dev.serialised.buffer;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks of a value that is about to be written. They are not in {@link WriteFault}: the JIT inlines no method of an exception. */
public final class Require {
    private Require() {}

    /** The value, unless it is null. */
    public static <V> V present(@Nullable V value) {
        if (value == null) {
            throw WriteFault.ofNull();
        }
        return value;
    }

    /** The optional, unless it is null. */
    @SuppressWarnings({"NullableOptional", "OptionalAssignedToNull"}) // It is the mistake that this reports.
    public static <V> Optional<V> optional(@Nullable Optional<V> value) {
        if (value == null) {
            throw new WriteFault("is null. For no value, use Optional.empty().");
        }
        return value;
    }

    /** The array, unless it is null. */
    public static <A> A array(@Nullable A value, String elementType) {
        if (value == null) {
            throw nullArray(elementType);
        }
        return value;
    }

    private static WriteFault nullArray(String elementType) {
        return new WriteFault(
                "is null. Give it a value, or declare the array nullable: " + elementType + " @Nullable [].");
    }

    /** The value, unless it is null or of another class. */
    public static <V> V as(Class<V> type, @Nullable Object value) {
        if (!type.isInstance(value)) {
            throw value == null ? WriteFault.ofNull() : WriteFault.ofClass(value, type);
        }
        return type.cast(present(value));
    }
}
