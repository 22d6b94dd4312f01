package dev.serialised.heap;

import dev.serialised.support.Unchecked;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unmodifiable collections that deserialising returns, in stored order. Sets and maps hash their keys only at the
 * first look-up, so deserialising builds no table that deep or colliding keys could turn against it.
 */
public final class Frozen {
    public static final Object[] NO_ELEMENTS = {};

    private static final List<@Nullable Object> EMPTY = new FrozenList(NO_ELEMENTS);

    private Frozen() {}

    public static List<@Nullable Object> list(@Nullable Object[] elements) {
        return elements.length == 0 ? EMPTY : new FrozenList(elements);
    }

    public static Set<@Nullable Object> set(@Nullable Object[] elements) {
        return Collections.<@Nullable Object>unmodifiableSet(
                new LazySet<@Nullable Object>(Arrays.<@Nullable Object>asList(elements)));
    }

    public static Map<@Nullable Object, @Nullable Object> map(@Nullable Object[] entries) {
        return Collections.unmodifiableMap(new LazyMap(Unchecked.cast(Arrays.asList(entries))));
    }

    private static final class LazySet<E extends @Nullable Object> extends AbstractSet<E> implements Serializable {
        private static final long serialVersionUID = 1;

        private final transient List<E> elements;
        private transient volatile @Nullable Set<E> index;

        LazySet(List<E> elements) {
            this.elements = elements;
        }

        private Set<E> index() {
            Set<E> known = index;
            if (known == null) {
                known = new LinkedHashSet<>(elements);
                index = known;
            }
            return known;
        }

        @Override
        public boolean contains(@Nullable Object element) {
            return index().contains(element);
        }

        @Override
        public Iterator<E> iterator() {
            return elements.iterator();
        }

        @Override
        public int size() {
            return elements.size();
        }

        private Object writeReplace() {
            return index();
        }
    }

    private static final class LazyMap extends AbstractMap<@Nullable Object, @Nullable Object> implements Serializable {
        private static final long serialVersionUID = 1;

        private final transient Set<Map.Entry<@Nullable Object, @Nullable Object>> entries;
        private transient volatile @Nullable Map<@Nullable Object, @Nullable Object> index;

        LazyMap(List<Map.Entry<@Nullable Object, @Nullable Object>> entries) {
            this.entries = new LazySet<>(entries);
        }

        private Map<@Nullable Object, @Nullable Object> index() {
            Map<@Nullable Object, @Nullable Object> known = index;
            if (known == null) {
                known = new LinkedHashMap<>(this);
                index = known;
            }
            return known;
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return index().containsKey(key);
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return index().get(key);
        }

        @Override
        public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
            return entries;
        }

        private Object writeReplace() {
            return index();
        }
    }
}
