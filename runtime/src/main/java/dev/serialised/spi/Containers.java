package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Keys;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The steps of generated loops over collections that are the same for every type of element. */
public final class Containers {
    private Containers() {}

    /** An unmodifiable list. It keeps the array, as the others here do. */
    public static <E extends @Nullable Object> List<E> list(@Nullable Object[] elements) {
        return Form.<List<E>>cast(Frozen.list(elements));
    }

    /** An array of this erased class. */
    public static <E extends @Nullable Object> E[] array(@Nullable Object[] elements, Class<? extends Object[]> type) {
        return Form.<E[]>cast(Arrays.copyOf(elements, elements.length, type));
    }

    /** An unmodifiable set of the elements that were stored at {@code start}. */
    public static <E extends @Nullable Object> Set<E> set(Form<?, ?> form, @Nullable Object[] elements, long start) {
        keyed(form).requireDistinct(elements, start);
        return Form.<Set<E>>cast(Frozen.set(elements));
    }

    /** An unmodifiable map of the {@link #entry entries} that were stored at {@code start}. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> map(
            Form<?, ?> form, @Nullable Object[] entries, long start) {
        keyed(form).requireDistinct(entries, start);
        return Form.<Map<K, V>>cast(Frozen.map(entries));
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
        return Form.<List<E>>cast(new HeapOrder().sort(keyed(form), set, 0));
    }

    /** The entries of a map, in stored order. */
    public static <K extends @Nullable Object, V extends @Nullable Object> List<Map.Entry<K, V>> sorted(
            Form<?, ?> form, Map<K, V> map) {
        return Form.<List<Map.Entry<K, V>>>cast(new HeapOrder().sort(keyed(form), map, 0));
    }

    private static KeyedForm<?, ?> keyed(Form<?, ?> form) {
        return (KeyedForm<?, ?>) form;
    }
}
