package dev.serialised;

import dev.serialised.query.CollectionChanges;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A read-only set that stays in its bytes, in ascending order. {@code contains} is a binary search, and takes a
 * pointer or a value on the heap.
 *
 * @param <E> the type of an element on the heap
 * @param <P> what an element reads as
 */
public interface SetPointer<E extends @Nullable Object, P extends @Nullable Object> extends Set<P>, Pointer<Set<E>> {
    /** A process that copies this set raw, and adds an element unless it is there. */
    default Serialising<Set<E>> with(E element) {
        return CollectionChanges.put(this, element, null);
    }

    /** A process that copies this set raw, but for what {@code contains} finds. */
    default Serialising<Set<E>> without(@Nullable Object element) {
        return CollectionChanges.remove(this, element);
    }
}
