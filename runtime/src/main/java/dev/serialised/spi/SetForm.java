package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.schema.Desc;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set. */
final class SetForm<T, P> extends KeyedForm<T, P> {
    SetForm(Form<?, ?> element) {
        super(element, element);
    }

    @Override
    public P read(Bytes source, long first, long last) {
        return Form.<P>cast(new SetView<Object, @Nullable Object>(Form.cast(this), source, first, last, stride()) {
            @Override
            public Iterator<@Nullable Object> iterator() {
                return new ElementIterator<@Nullable Object>(
                        bytes, start, end, stride(), (from, to) -> element.read(source, from, to));
            }
        });
    }

    @Override
    List<@Nullable Object> items(@Nullable Object collection) {
        return new ArrayList<@Nullable Object>((Set<?>) Require.as(Set.class, collection));
    }

    @Override
    @Nullable
    Object keyOf(@Nullable Object item) {
        return item;
    }

    @Override
    T assemble(int tag, @Nullable Object[] parts) {
        return Form.<T>cast(Frozen.set(parts));
    }

    /** Different elements may fold to equal results, and none must be lost. */
    @Override
    Object gather(@Nullable Object[] results) {
        return Frozen.list(results);
    }

    @Override
    WriteFrame frame(Output out, long sizes, Step<?> step) {
        out.settle();
        Iterator<Serialising<?>> elements;
        Set<?> set = null;
        if (step instanceof Step.Value<?> value) {
            set = Require.as(Set.class, value.value);
            elements = Step.values(set.iterator());
        } else if (step instanceof Step.Each<?> each) {
            elements = each.parts(out);
        } else {
            throw step.unfitFor(this);
        }
        return new KeyedFrame(
                this, set, step.hasOnePart(), out, Step.mapped(elements, each -> new KeyedFrame.Item(each, null)));
    }

    @Override
    @Nullable
    Object onHeap(@Nullable Object wanted) {
        return wanted instanceof Set<?> set
                ? Frozen.set(set.stream().map(element::onHeap).toArray())
                : wanted;
    }

    @Override
    Desc describe(SchemaBuilder schema) {
        return new Desc.SetOf(element.describe(schema));
    }

    @Override
    String typeName() {
        return "Set<" + element.typeName() + ">";
    }
}
