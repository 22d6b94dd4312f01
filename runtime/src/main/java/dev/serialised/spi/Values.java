package dev.serialised.spi;

import dev.serialised.heap.Frozen;
import dev.serialised.support.Unchecked;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The components of one constructor, on their way to it or to a fold. */
public final class Values {
    private final @Nullable Object[] values;

    /** It keeps the array. */
    public Values(@Nullable Object[] values) {
        this.values = values;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It keeps unchecked casts out of generated code.
    public <V> V get(int index) {
        return Unchecked.<V>cast(values[index]);
    }

    /** All of them, unmodifiable. */
    public List<@Nullable Object> asList() {
        return Frozen.list(values);
    }
}
