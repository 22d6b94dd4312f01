package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Layers;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Layer;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map: a sorted list of {@link EntryForm entries}. */
final class MapForm<T, P> extends KeyedForm<T, P> {
    final Form<?, ?> value;

    MapForm(Form<?, ?> key, Form<?, ?> value) {
        super(key, new EntryForm<>(key, value));
        this.value = value;
    }

    @Override
    public P read(Bytes bytes, long start, long end) {
        return Form.<P>cast(view(bytes, start, end, null));
    }

    @Override
    public Object edit(Scope scope, long sizes, long start, long end) {
        return Collections.unmodifiableMap(view(scope.bytes(), start, end, scope));
    }

    /** With a scope, the values are editors. */
    private Map<?, ?> view(Bytes source, long first, long last, @Nullable Scope scope) {
        return new MapView<Object, Object, @Nullable Object, @Nullable Object>(
                Form.cast(this), source, first, last, stride()) {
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

    /** The entries are copied, since some maps reuse theirs. */
    @Override
    List<@Nullable Object> items(@Nullable Object collection) {
        Map<?, ?> map = Require.as(Map.class, collection);
        List<@Nullable Object> entries = new ArrayList<>(map.size());
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            entries.add(new AbstractMap.SimpleImmutableEntry<>(entry));
        }
        return entries;
    }

    @Override
    @Nullable
    Object keyOf(@Nullable Object item) {
        return Form.<Map.Entry<?, ?>>cast(item).getKey();
    }

    @Override
    T assemble(int tag, @Nullable Object[] parts) {
        return Form.<T>cast(Frozen.map(parts));
    }

    @Override
    WriteFrame frame(Output out, long sizes, Step<?> step) {
        out.settle();
        Iterator<KeyedFrame.Item> items;
        Map<?, ?> map = null;
        if (step instanceof Step.Value<?> heap) {
            map = Require.as(Map.class, heap.value);
            items = Step.mapped(
                    map.entrySet().iterator(),
                    entry -> new KeyedFrame.Item(Step.value(entry.getKey()), Step.value(entry.getValue())));
        } else if (step instanceof Step.Each<?> each) {
            items = Step.mapped(
                    each.<Map.Entry<Serialising<?>, Serialising<?>>>parts(out),
                    entry -> new KeyedFrame.Item(entry.getKey(), entry.getValue()));
        } else {
            throw step.unfitFor(this);
        }
        return new KeyedFrame(this, map, step.hasOnePart(), out, items);
    }

    @Override
    @Nullable
    Object onHeap(@Nullable Object wanted) {
        if (!(wanted instanceof Map<?, ?> map)) {
            return wanted;
        }
        return Frozen.map(map.entrySet().stream()
                .map(entry -> new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(
                        key.onHeap(entry.getKey()), value.onHeap(entry.getValue())))
                .toArray());
    }

    @Override
    Desc describe(SchemaBuilder schema) {
        return new Desc.MapOf(key.describe(schema), value.describe(schema));
    }

    @Override
    String typeName() {
        return "Map<" + key.typeName() + ", " + value.typeName() + ">";
    }
}
