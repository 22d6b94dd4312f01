package dev.serialised.binding;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A value on the heap, or a process, taken apart by one level.
 *
 * @param count how many items there are, unless they are the elements of a process
 */
public record Parts(int tag, int count, Iterator<? extends @Nullable Object> items) {
    public static Parts of(int tag, @Nullable Object... items) {
        return new Parts(tag, items.length, Arrays.asList(items).iterator());
    }

    public static Parts of(Collection<? extends @Nullable Object> items) {
        return new Parts(0, items.size(), items.iterator());
    }
}
