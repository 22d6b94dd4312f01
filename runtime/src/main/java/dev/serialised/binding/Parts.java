package dev.serialised.binding;

import dev.serialised.schema.Layout;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A value on the heap, or a process, taken apart by one level.
 *
 * @param count how many items there are, unless they are the elements of a process
 * @param components the same items by index, if they are components
 */
public record Parts(
        int tag,
        int count,
        Iterator<? extends @Nullable Object> items,
        @Nullable IntFunction<@Nullable Object> components) {
    public static Parts of(int tag, @Nullable Object... items) {
        return of(tag, items.length, index -> items[index]);
    }

    /** Each component is asked for only when it is reached. */
    public static Parts of(int tag, int count, IntFunction<@Nullable Object> components) {
        return new Parts(tag, count, iterator(count, components), components);
    }

    public static Parts of(Collection<? extends @Nullable Object> items) {
        return new Parts(0, items.size(), items.iterator(), null);
    }

    /** The items in the order of their bytes in a value of this type. */
    public Iterator<? extends @Nullable Object> inByteOrder(Layout type) {
        IntFunction<@Nullable Object> byIndex = components;
        return byIndex != null && type.isCompact() && type.layerCount() > 0
                ? iterator(count, place -> byIndex.apply(type.layer(tag).indexAt(place)))
                : items;
    }

    private static Iterator<@Nullable Object> iterator(int count, IntFunction<@Nullable Object> item) {
        return new Iterator<@Nullable Object>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < count;
            }

            @Override
            public @Nullable Object next() {
                return item.apply(index++);
            }
        };
    }
}
