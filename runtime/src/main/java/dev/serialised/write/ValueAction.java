package dev.serialised.write;

import org.jspecify.annotations.Nullable;

/** Writes a value that is on the heap. */
public final class ValueAction<T extends @Nullable Object> extends Action<T> {
    final T value;

    public ValueAction(T value) {
        super(null);
        this.value = value;
    }
}
