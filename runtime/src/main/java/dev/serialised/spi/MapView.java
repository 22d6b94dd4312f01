package dev.serialised.spi;

import dev.serialised.MapPointer;
import dev.serialised.Pointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Tables;
import dev.serialised.form.KeyIndex;
import dev.serialised.support.Depth;
import dev.serialised.view.CollectionView;
import dev.serialised.view.ElementIterator;
import dev.serialised.view.SearchedSet;
import dev.serialised.view.StoredValue;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pointer to a map. Generated code has a subclass for each type of entry. */
@SuppressWarnings("exports") // The hidden supertype only implements the exported ones.
public abstract class MapView<
                K extends @Nullable Object,
                V extends @Nullable Object,
                Q extends @Nullable Object,
                P extends @Nullable Object>
        extends AbstractMap<Q, P> implements MapPointer<K, V, Q, P>, CollectionView<Map<K, V>> {
    protected final Bytes bytes;
    protected final long start;

    /** Where the entries end. */
    protected final long table;

    protected final long end;
    private final Form<Map<K, V>, ?> form;
    private final int stride;
    private final @Nullable KeyIndex keys;

    /** Checks the outline of a map whose entries have this stride; see {@link Elements}. */
    protected MapView(Form<Map<K, V>, ?> form, Bytes bytes, long start, long end, int stride) {
        this.form = form;
        this.bytes = bytes;
        this.start = start;
        this.table = Tables.find(bytes, start, end, stride);
        this.end = end;
        this.stride = stride;
        this.keys = Containers.keyed(form).newIndex(bytes, start, end);
    }

    /** What the key of the entry in this range reads as. */
    protected abstract Q key(long from, long to);

    /** What its value reads as. */
    protected abstract P value(long from, long to);

    protected Iterator<Map.Entry<Q, P>> entryIterator() {
        return this.<Map.Entry<Q, P>>reading((from, to) -> Containers.entry(key(from, to), value(from, to)));
    }

    protected Iterator<P> valueIterator() {
        return this.<P>reading(this::value);
    }

    private <X extends @Nullable Object> Iterator<X> reading(ElementIterator.Reader<X> reader) {
        return Containers.keyed(form).<X>iterator(bytes, start, end, reader);
    }

    @Override
    public int size() {
        return Tables.size(Tables.count(start, table, end, stride));
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return Containers.indexOf(form, bytes, start, end, keys, key) >= 0;
    }

    @Override
    public @Nullable P get(@Nullable Object key) {
        long index = Containers.indexOf(form, bytes, start, end, keys, key);
        if (index < 0) {
            return null;
        }
        long from = Tables.startOf(bytes, start, table, end, stride, index);
        return value(from, Tables.endOf(bytes, start, table, end, stride, index, from));
    }

    private boolean hasEntry(Map.Entry<?, ?> entry) {
        P value = get(entry.getKey());
        return value == null ? entry.getValue() == null && containsKey(entry.getKey()) : value.equals(entry.getValue());
    }

    @Override
    public Set<Q> keySet() {
        return new SearchedSet<Q>() {
            @Override
            public Iterator<Q> iterator() {
                return MapView.this.<Q>reading(MapView.this::key);
            }

            @Override
            public boolean contains(@Nullable Object wanted) {
                return containsKey(wanted);
            }

            @Override
            public int size() {
                return MapView.this.size();
            }
        };
    }

    @Override
    public Set<Map.Entry<Q, P>> entrySet() {
        return new SearchedSet<Map.Entry<Q, P>>() {
            @Override
            public Iterator<Map.Entry<Q, P>> iterator() {
                return entryIterator();
            }

            @Override
            public boolean contains(@Nullable Object wanted) {
                return wanted instanceof Map.Entry<?, ?> entry && hasEntry(entry);
            }

            @Override
            public int size() {
                return MapView.this.size();
            }
        };
    }

    /** Unlike the inherited view, it decodes no key. */
    @Override
    public Collection<P> values() {
        return new AbstractCollection<P>() {
            @Override
            public Iterator<P> iterator() {
                return valueIterator();
            }

            @Override
            public int size() {
                return MapView.this.size();
            }
        };
    }

    /** Some maps look their keys up here, which finds records too, and others do not. So the other map decides. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (other instanceof MapView<?, ?, ?, ?> that) {
            return that.size() == size()
                    && that.entrySet().stream().allMatch(this::hasEntry)
                    && entrySet().stream().allMatch(that::hasEntry);
        }
        return other instanceof Map<?, ?> && other.equals(this);
    }

    /** Since this can equal a map of records, a key that reads as a pointer hashes as its record, if that hashes by content. */
    @Override
    public int hashCode() {
        Form<?, ?> keyForm = form.child(0, 0).child(0, 0);
        int hash = 0;
        for (Map.Entry<Q, P> entry : entrySet()) {
            Object key = entry.getKey();
            if (keyForm.isShallow()
                    || (key instanceof Pointer<?> pointer && pointer.byteSize() <= Depth.MOST_BYTES_HASHED)) {
                Object onHeap = keyForm.onHeap(key);
                key = Objects.equals(onHeap, keyForm.onHeap(key)) ? onHeap : key;
            }
            hash += Objects.hashCode(key) ^ Objects.hashCode(entry.getValue());
        }
        return hash;
    }

    @Override
    public Pointer<Map<K, V>> stored() {
        return new StoredValue<>(form, form.span(bytes, start, start, end));
    }

    @Override
    public String toString() {
        return stored().toString();
    }
}
