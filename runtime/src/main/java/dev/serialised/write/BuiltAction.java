package dev.serialised.write;

import dev.serialised.Serialising;
import org.jspecify.annotations.Nullable;

/** Writes the constructor with this name, from a process for each component. */
public final class BuiltAction<T> extends Action<T> {
    public final String constructor;
    public final @Nullable Serialising<?>[] components;

    public BuiltAction(String constructor, @Nullable Serialising<?>... components) {
        super(null);
        this.constructor = constructor;
        this.components = components;
    }
}
