package dev.serialised.form;

import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Require;
import dev.serialised.heap.Frozen;
import dev.serialised.heap.JdkCollections;
import dev.serialised.schema.Desc;
import dev.serialised.spi.Form;
import dev.serialised.spi.SetView;
import dev.serialised.support.Unchecked;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set. */
public final class SetForm<T, P> extends KeyedForm<T, P> {
    /** The element must have this layout already. */
    public SetForm(Form<?, ?> element, Class<?> type, @Nullable Class<?> enumClass, boolean isCompact) {
        super(element, element, type, enumClass, isCompact);
    }

    @Override
    public Form<T, P> as(Class<?> other, @Nullable Class<?> itsEnumClass, boolean compact) {
        return new SetForm<>(element.inLayout(compact), other, itsEnumClass, compact);
    }

    @Override
    public P read(Bytes source, long first, long last) {
        return Unchecked.<P>cast(
                new SetView<Object, @Nullable Object>(Unchecked.cast(this), source, first, last, stride()) {
                    @Override
                    public Iterator<@Nullable Object> iterator() {
                        return SetForm.this.<@Nullable Object>iterator(
                                bytes, start, end, (from, to) -> element.read(source, from, to));
                    }
                });
    }

    @Override
    Collection<?> itemsOf(@Nullable Object collection) {
        return Require.as(Set.class, collection);
    }

    @Override
    @Nullable
    Object keyOf(@Nullable Object item) {
        return item;
    }

    @Override
    public T assemble(int tag, @Nullable Object[] parts) {
        return Unchecked.<T>cast(type == Set.class ? Frozen.set(parts) : JdkCollections.set(type, keyClass(), parts));
    }

    /** Different elements may fold to equal results, and none must be lost. */
    @Override
    public Object gather(@Nullable Object[] results) {
        return Frozen.list(results);
    }

    @Override
    public @Nullable Object onHeap(@Nullable Object wanted) {
        return wanted instanceof Set<?> set
                ? Frozen.set(set.stream().map(element::onHeap).toArray())
                : wanted;
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return keepsOrder ? new Desc.ListOf(element.describe(schema)) : new Desc.SetOf(element.describe(schema));
    }

    @Override
    public String typeName() {
        return (keepsOrder ? "LinkedHashSet<" : "Set<") + element.typeName() + ">";
    }
}
