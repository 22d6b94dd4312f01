package dev.serialised.form;

import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Require;
import dev.serialised.engine.Keys;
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

    public MapForm(Form<?, ?> key, Form<?, ?> value) {
        super(key, new EntryForm<>(key, value));
        this.value = value;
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
                long keyStart = Keys.keyStart(layout(), bytes, from, to);
                return key.readFlat(bytes, from, keyStart, Keys.keyEnd(layout(), bytes, from, keyStart, to));
            }

            @Override
            protected @Nullable Object value(long from, long to) {
                Layer entry = layout().element().layer(0);
                long sizes = Layers.sizesOf(entry, 1, from);
                long keyEnd = Keys.keyEnd(layout(), bytes, from, Keys.keyStart(layout(), bytes, from, to), to);
                long valueEnd = Layers.endOf(entry, 1, bytes, from, keyEnd, to);
                return scope == null
                        ? value.readFlat(bytes, sizes, keyEnd, valueEnd)
                        : value.edit(scope, sizes, keyEnd, valueEnd);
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
