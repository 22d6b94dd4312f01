package dev.serialised.form;

import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Require;
import dev.serialised.engine.Layers;
import dev.serialised.heap.Frozen;
import dev.serialised.heap.JdkCollections;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layer;
import dev.serialised.spi.Form;
import dev.serialised.spi.MapView;
import dev.serialised.spi.Scope;
import dev.serialised.support.Unchecked;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map: a list of {@link EntryForm entries}. */
public final class MapForm<T, P> extends KeyedForm<T, P> {
    final Form<?, ?> value;

    /** The key and the value must have this layout already. */
    public MapForm(Form<?, ?> key, Form<?, ?> value, Class<?> type, @Nullable Class<?> enumClass, boolean isCompact) {
        super(key, new EntryForm<>(key, value, isCompact), type, enumClass, isCompact);
        this.value = value;
    }

    @Override
    public Form<T, P> as(Class<?> other, @Nullable Class<?> itsEnumClass, boolean compact) {
        return new MapForm<>(key.inLayout(compact), value.inLayout(compact), other, itsEnumClass, compact);
    }

    @Override
    public P read(Bytes bytes, long start, long end) {
        return Unchecked.<P>cast(view(bytes, start, end, null));
    }

    @Override
    public Object edit(Scope scope, long sizes, long start, long end) {
        return Collections.unmodifiableMap(view(scope.bytes(), start, end, scope));
    }

    /** With a scope, the values are editors. */
    private Map<?, ?> view(Bytes source, long first, long last, @Nullable Scope scope) {
        return new MapView<Object, Object, @Nullable Object, @Nullable Object>(
                Unchecked.cast(this), source, first, last, stride()) {
            @Override
            protected @Nullable Object key(long from, long to) {
                return part(0, from, to, null);
            }

            @Override
            protected @Nullable Object value(long from, long to) {
                return part(1, from, to, scope);
            }

            private @Nullable Object part(int index, long from, long to, @Nullable Scope editing) {
                Layer entry = layout().element().layer(0);
                long slots = Layers.slots(entry, bytes, from, to, Long.BYTES * entry.sizeCount());
                long partStart = Layers.startOf(entry, index, bytes, from, slots, to);
                long sizes = Layers.sizesOf(entry, index, from, partStart);
                long partEnd = Layers.endOf(entry, index, bytes, from, partStart, to);
                Form<?, ?> form = index == 0 ? key : value;
                return editing == null
                        ? form.readFlat(bytes, sizes, partStart, partEnd)
                        : form.edit(editing, sizes, partStart, partEnd);
            }
        };
    }

    @Override
    Collection<?> itemsOf(@Nullable Object collection) {
        return ((Map<?, ?>) Require.as(Map.class, collection)).entrySet();
    }

    @Override
    @Nullable
    Object keyOf(@Nullable Object item) {
        return Unchecked.<Map.Entry<?, ?>>cast(item).getKey();
    }

    @Override
    public T assemble(int tag, @Nullable Object[] parts) {
        return Unchecked.<T>cast(type == Map.class ? Frozen.map(parts) : JdkCollections.map(type, keyClass(), parts));
    }

    /** A fold gets the order of the map's class, and hashes no key. */
    @Override
    public Object gather(@Nullable Object[] results) {
        return isSorted ? JdkCollections.map(type, keyClass(), results) : Frozen.map(results);
    }

    @Override
    public @Nullable Object onHeap(@Nullable Object wanted) {
        if (!(wanted instanceof Map<?, ?> map)) {
            return wanted;
        }
        return Frozen.map(map.entrySet().stream()
                .map(entry -> new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(
                        key.onHeap(entry.getKey()), value.onHeap(entry.getValue())))
                .toArray());
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return keepsOrder
                ? new Desc.ListOf(element.describe(schema))
                : new Desc.MapOf(key.describe(schema), value.describe(schema));
    }

    @Override
    public String typeName() {
        return (keepsOrder ? "LinkedHashMap<" : "Map<") + key.typeName() + ", " + value.typeName() + ">";
    }
}
