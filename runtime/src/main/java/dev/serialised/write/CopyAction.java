package dev.serialised.write;

import dev.serialised.Pointer;
import dev.serialised.spi.Step;
import dev.serialised.view.StoredValue;
import org.jspecify.annotations.Nullable;

/** Copies a stored value. */
public final class CopyAction<T extends @Nullable Object> extends Action<T> {
    final Pointer<T> pointer;

    /** The bytes are copied raw if the pointer is a {@link StoredValue} that has the destination's layout. */
    public CopyAction(Pointer<T> pointer) {
        super(null);
        this.pointer = pointer;
    }

    /** What any of the library's pointers points to. */
    public static <T> StoredValue<T> sourceOf(Pointer<T> pointer) {
        return (StoredValue<T>) ((CopyAction<T>) Step.copy(pointer)).pointer;
    }
}
