package dev.serialised.form;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.schema.Scalar;
import dev.serialised.support.Unchecked;
import dev.serialised.view.ElementIterator;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** The order of a sorted set or map on the heap, which for some keys is not the stored one. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Whether the stored order of a scalar is always that of its {@code compareTo}. */
    public static boolean isStored(Scalar key) {
        return key != Scalar.STRING && key != Scalar.UUID && key != Scalar.URI && key != Scalar.ZONED_DATE_TIME;
    }

    /** Null if the stored order will do. */
    static <X extends @Nullable Object> @Nullable Iterator<X> iterator(
            KeyedForm<?, ?> form, Span collection, ElementIterator.Reader<X> reader) {
        if (form.key instanceof EnumForm<?> || (form.key instanceof ScalarForm<?> key && isStored(key.scalar))) {
            return null;
        }
        Cursor cursor = Cursor.inside(collection);
        if (ascend(form, cursor)) {
            return null;
        }
        @Nullable Object[] keys = new Object[Bytes.arrayLength(cursor.count())];
        for (int i = 0; i < keys.length; i++) {
            cursor.seek(i);
            keys[i] = keyAt(form, cursor);
        }
        return Arrays.stream(sort(keys))
                .<X>map(index -> {
                    cursor.seek(index);
                    return reader.read(cursor.sizes(), cursor.end());
                })
                .iterator();
    }

    private static boolean ascend(KeyedForm<?, ?> form, Cursor cursor) {
        Object previous = null;
        while (cursor.next()) {
            Object key = keyAt(form, cursor);
            if (cursor.index() > 0 && compare(previous, key) > 0) {
                return false;
            }
            previous = key;
        }
        return true;
    }

    private static @Nullable Object keyAt(KeyedForm<?, ?> form, Cursor cursor) {
        boolean isMap = form instanceof MapForm<?, ?>;
        if (isMap) {
            cursor.enter();
            cursor.seek(0);
        }
        Object key = form.key.loadFlat(cursor.bytes(), cursor.sizes(), cursor.start(), cursor.end(), 0);
        if (isMap) {
            cursor.leave();
        }
        return key;
    }

    /** Refuses keys that differ when stored, but compare as equal, as 1.0 and 1.00 do. */
    static void requireDistinct(KeyedForm<?, ?> form, @Nullable Object[] items, long start, long end) {
        @Nullable Object[] keys = new Object[items.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = form.keyOf(items[i]);
        }
        Integer[] order = sort(keys);
        for (int i = 1; i < order.length; i++) {
            if (compare(keys[order[i - 1]], keys[order[i]]) == 0) {
                throw DistinctKeys.fault(form, order[i - 1], order[i], start, end);
            }
        }
    }

    private static Integer[] sort(@Nullable Object[] keys) {
        Integer[] indexes = new Integer[keys.length];
        Arrays.setAll(indexes, index -> index);
        Arrays.sort(indexes, (left, right) -> compare(keys[left], keys[right]));
        return indexes;
    }

    private static int compare(@Nullable Object left, @Nullable Object right) {
        return Unchecked.<Comparable<@Nullable Object>>cast(left).compareTo(right);
    }
}
