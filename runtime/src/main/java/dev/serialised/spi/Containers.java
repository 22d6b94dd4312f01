package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Keys;
import dev.serialised.form.KeyIndex;
import dev.serialised.form.KeyedForm;
import dev.serialised.form.ListForm;
import dev.serialised.heap.Frozen;
import dev.serialised.support.Unchecked;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What generated loops over collections do in the same way for every type of element. */
public final class Containers {
    private Containers() {}

    /** An unmodifiable list. It keeps the array, as the others here do. */
    public static <E extends @Nullable Object> List<E> list(@Nullable Object[] elements) {
        return Unchecked.<List<E>>cast(Frozen.list(elements));
    }

    /** An array of this erased class. */
    public static <E extends @Nullable Object> E[] array(@Nullable Object[] elements, Class<? extends Object[]> type) {
        return Unchecked.<E[]>cast(Arrays.copyOf(elements, elements.length, type));
    }

    /** An unmodifiable set of the elements that were stored at {@code start}. */
    public static <E extends @Nullable Object> Set<E> set(
            Form<?, ?> form, @Nullable Object[] elements, Bytes bytes, long start, long end) {
        form.requireDistinct(elements, bytes, start, end);
        return Unchecked.<Set<E>>cast(Frozen.set(elements));
    }

    /** An unmodifiable map of the {@link #entry entries} that were stored at {@code start}. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> map(
            Form<?, ?> form, @Nullable Object[] entries, Bytes bytes, long start, long end) {
        form.requireDistinct(entries, bytes, start, end);
        return Unchecked.<Map<K, V>>cast(form.gather(entries));
    }

    /** The form's own class of collection, with the elements or entries that were stored at {@code start}. */
    public static <T> T collection(Form<T, ?> form, @Nullable Object[] items, Bytes bytes, long start, long end) {
        form.requireDistinct(items, bytes, start, end);
        return form.assemble(0, items);
    }

    public static <K extends @Nullable Object, V extends @Nullable Object> Map.Entry<K, V> entry(K key, V value) {
        return new AbstractMap.SimpleImmutableEntry<>(key, value);
    }

    /** Checks that the keys of a stored set or map ascend. */
    public static void checkOrder(Form<?, ?> form, Bytes bytes, long start, long end) {
        if (start < end) {
            Keys.checkOrder(form.layout(), bytes, start, end);
        }
    }

    /** The elements of a set, in stored order. */
    public static <E extends @Nullable Object> List<E> sorted(Form<?, ?> form, Set<E> set) {
        return Unchecked.<List<E>>cast(keyed(form).sorted(set));
    }

    /** The entries of a map, in stored order. */
    public static <K extends @Nullable Object, V extends @Nullable Object> List<Map.Entry<K, V>> sorted(
            Form<?, ?> form, Map<K, V> map) {
        return Unchecked.<List<Map.Entry<K, V>>>cast(keyed(form).sorted(map));
    }

    /** The elements or entries of any collection, in stored order. */
    public static <E extends @Nullable Object> Collection<E> items(Form<?, ?> form, @Nullable Object collection) {
        return Unchecked.<Collection<E>>cast(
                form instanceof ListForm<?, ?> list
                        ? list.elementsOf(collection)
                        : keyed(form).sorted(collection));
    }

    /** The index of a key in a stored set or map, or a negative number. A pointer's bytes are compared where they lie. */
    static long indexOf(
            Form<?, ?> form, Bytes bytes, long start, long end, @Nullable KeyIndex index, @Nullable Object key) {
        if (key instanceof BasePointer<?> pointer && keyed(form).key.equals(pointer.serialisedForm())) {
            long sizes = pointer instanceof FlatPointer<?> flat ? flat.sizes : pointer.start;
            return index != null
                    ? index.indexOf(pointer.stored().span())
                    : Keys.indexOf(form.layout(), bytes, start, end, pointer.bytes, sizes, pointer.start, pointer.end);
        }
        return keyed(form).indexOf(bytes, start, end, index, key);
    }

    static KeyedForm<?, ?> keyed(Form<?, ?> form) {
        return (KeyedForm<?, ?>) form;
    }
}
