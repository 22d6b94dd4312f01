package dev.serialised.support;

import org.jspecify.annotations.Nullable;

/** The one unchecked cast: the processor has matched each form with its Java type. */
public final class Unchecked {
    private Unchecked() {}

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public static <V extends @Nullable Object> V cast(@Nullable Object value) {
        return (V) value;
    }
}
