package dev.serialised.form;

import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Require;
import dev.serialised.engine.Layers;
import dev.serialised.heap.Frozen;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layer;
import dev.serialised.spi.Form;
import dev.serialised.spi.MapView;
import dev.serialised.spi.Scope;
import dev.serialised.support.Unchecked;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map: a sorted list of {@link EntryForm entries}. */
public final class MapForm<T, P> extends KeyedForm<T, P> {
    final Form<?, ?> value;

    private MapForm(Form<?, ?> key, Form<?, ?> value, boolean isCompact) {
        super(key, new EntryForm<>(key, value, isCompact), isCompact);
        this.value = value;
    }

    public static <T, P> Form<T, P> of(Form<?, ?> key, Form<?, ?> value, boolean isCompact) {
        return new MapForm<>(key.inLayout(isCompact), value.inLayout(isCompact), isCompact);
    }

    @Override
    Form<T, P> twin() {
        return of(key, value, !isCompact());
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
    public Parts takeApart(@Nullable Object value) {
        return Parts.of(((Map<?, ?>) Require.as(Map.class, value)).entrySet());
    }

    @Override
    @Nullable
    Object keyOf(@Nullable Object item) {
        return Unchecked.<Map.Entry<?, ?>>cast(item).getKey();
    }

    @Override
    public T assemble(int tag, @Nullable Object[] parts) {
        return Unchecked.<T>cast(Frozen.map(parts));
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
        return new Desc.MapOf(key.describe(schema), value.describe(schema));
    }

    @Override
    public String typeName() {
        return "Map<" + key.typeName() + ", " + value.typeName() + ">";
    }
}
