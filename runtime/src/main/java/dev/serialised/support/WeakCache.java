package dev.serialised.support;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Shares values for as long as someone else holds them. A value holds its own key, so the cache keeps nothing alive. */
public final class WeakCache<V extends WeakCache.Keyed> {
    /** A value that knows its key. */
    public interface Keyed {
        Object key();
    }

    private final Map<Object, Entry<V>> entries = new ConcurrentHashMap<>();
    private final ReferenceQueue<V> collected = new ReferenceQueue<>();

    public @Nullable V get(Object key) {
        Entry<V> entry = entries.get(new Probe(key));
        return entry == null ? null : entry.get();
    }

    /** The value that is already shared under this one's key, or else this one. */
    public V share(V value) {
        for (Object gone = collected.poll(); gone != null; gone = collected.poll()) {
            entries.remove(gone);
        }
        Entry<V> entry = new Entry<>(value, collected);
        while (true) {
            Entry<V> earlier = entries.putIfAbsent(entry, entry);
            V shared = earlier == null ? value : earlier.get();
            if (shared != null) {
                return shared;
            }
        }
    }

    private static final class Entry<V extends Keyed> extends WeakReference<V> {
        private final int hash;

        Entry(V value, ReferenceQueue<V> queue) {
            super(value, queue);
            this.hash = value.key().hashCode();
        }

        boolean hasKey(Object key) {
            V value = get();
            return value != null && key.equals(value.key());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            V value = get();
            return this == other || (value != null && other instanceof Entry<?> that && that.hasKey(value.key()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Stands for a key in a look-up, where the map asks it whether it equals an entry. */
    private record Probe(Object key) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Entry<?> entry && entry.hasKey(key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }
}
