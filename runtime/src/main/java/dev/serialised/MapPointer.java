package dev.serialised;

import dev.serialised.query.CollectionChanges;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A read-only map that stays in its bytes, in ascending order of keys. {@code get} and {@code containsKey} are binary
 * searches, and take a pointer or a value on the heap.
 *
 * @param <K> the type of a key on the heap
 * @param <V> the type of a value on the heap
 * @param <Q> what a key reads as
 * @param <P> what a value reads as
 */
public interface MapPointer<
                K extends @Nullable Object,
                V extends @Nullable Object,
                Q extends @Nullable Object,
                P extends @Nullable Object>
        extends Map<Q, P>, Pointer<Map<K, V>> {
    /** A process that writes this map with one entry added or replaced, and copies the others raw. */
    default Serialising<Map<K, V>> with(K key, Serialising<V> value) {
        return CollectionChanges.put(this, key, value);
    }

    /** A process that copies this map raw, but for the entry that {@code containsKey} finds. */
    default Serialising<Map<K, V>> without(@Nullable Object key) {
        return CollectionChanges.remove(this, key);
    }
}
