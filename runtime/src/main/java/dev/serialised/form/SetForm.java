package dev.serialised.form;

import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Require;
import dev.serialised.heap.Frozen;
import dev.serialised.schema.Desc;
import dev.serialised.spi.Form;
import dev.serialised.spi.SetView;
import dev.serialised.support.Unchecked;
import dev.serialised.view.ElementIterator;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set. */
public final class SetForm<T, P> extends KeyedForm<T, P> {
    private SetForm(Form<?, ?> element, boolean isCompact) {
        super(element, element, isCompact);
    }

    public static <T, P> Form<T, P> of(Form<?, ?> element, boolean isCompact) {
        return new SetForm<>(element.inLayout(isCompact), isCompact);
    }

    @Override
    Form<T, P> twin() {
        return of(element, !isCompact());
    }

    @Override
    public P read(Bytes source, long first, long last) {
        return Unchecked.<P>cast(
                new SetView<Object, @Nullable Object>(Unchecked.cast(this), source, first, last, stride()) {
                    @Override
                    public Iterator<@Nullable Object> iterator() {
                        return new ElementIterator<@Nullable Object>(
                                bytes, start, end, stride(), (from, to) -> element.read(source, from, to));
                    }
                });
    }

    @Override
    public Parts takeApart(@Nullable Object value) {
        return Parts.of((Set<?>) Require.as(Set.class, value));
    }

    @Override
    @Nullable
    Object keyOf(@Nullable Object item) {
        return item;
    }

    @Override
    public T assemble(int tag, @Nullable Object[] parts) {
        return Unchecked.<T>cast(Frozen.set(parts));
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
        return new Desc.SetOf(element.describe(schema));
    }

    @Override
    public String typeName() {
        return "Set<" + element.typeName() + ">";
    }
}
