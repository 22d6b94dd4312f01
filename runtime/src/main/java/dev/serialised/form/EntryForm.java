package dev.serialised.form;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.fold.Walk;
import dev.serialised.schema.Definition;
import dev.serialised.spi.Case;
import dev.serialised.spi.Field;
import dev.serialised.spi.FlatForm;
import dev.serialised.spi.Form;
import dev.serialised.spi.Values;
import dev.serialised.support.Unchecked;
import dev.serialised.write.Writer;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One entry of a map: a record of key and value. Users never see its pointer. */
final class EntryForm<K extends @Nullable Object, V extends @Nullable Object> extends FlatForm<Map.Entry<K, V>, Span> {
    private final Form<K, ?> key;
    private final Form<V, ?> value;

    private final boolean isCompact;

    EntryForm(Form<K, ?> key, Form<V, ?> value, boolean isCompact) {
        super(Definition.Kind.RECORD, "Entry");
        this.key = key;
        this.value = value;
        this.isCompact = isCompact;
    }

    @Override
    public boolean isCompact() {
        return isCompact;
    }

    /** A map that keeps its order is a list of entries, which then have a name in the schema. */
    @Override
    protected List<Form<?, ?>> arguments() {
        return List.of(key, value);
    }

    @Override
    protected List<Case<?>> cases() {
        return List.of(new Case<Map.Entry<K, V>>("Entry", Field.of("key", key), Field.of("value", value)) {
            @Override
            protected Map.Entry<K, V> construct(Values values) {
                return new AbstractMap.SimpleImmutableEntry<>(
                        Unchecked.<K>cast(values.get(0)), Unchecked.<V>cast(values.get(1)));
            }

            @Override
            protected @Nullable Object[] components(Map.Entry<K, V> entry) {
                return new @Nullable Object[] {entry.getKey(), entry.getValue()};
            }
        });
    }

    @Override
    public Span readFlat(Bytes bytes, long sizes, long start, long end) {
        return span(bytes, sizes, start, end);
    }

    @Override
    public Map.Entry<K, V> loadFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        return Unchecked.cast(Walk.loadParts(this, span(bytes, sizes, start, end), depth));
    }

    @Override
    public void checkFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        Cursor part = Cursor.inside(span(bytes, sizes, start, end));
        for (int i = 0; part.next(); i++) {
            child(0, i).checkFlat(bytes, part.sizes(), part.start(), part.end(), depth + 1);
        }
    }

    @Override
    public long writeFlat(Output out, long sizes, Map.@Nullable Entry<K, V> entry, int depth) {
        return Writer.runInParts(this, out, sizes, entry, depth);
    }

    @Override
    public boolean isEntry() {
        return true;
    }

    @Override
    public Form<?, ?> foldedChild() {
        return value;
    }

    @Override
    public Object typeKey() {
        return List.of(key.typeKey(), value.typeKey(), isCompact);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EntryForm<?, ?> that
                && isCompact == that.isCompact
                && key.equals(that.key)
                && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + value.hashCode();
    }
}
