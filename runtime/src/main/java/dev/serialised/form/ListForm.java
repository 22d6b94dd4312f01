package dev.serialised.form;

import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.edit.EditorList;
import dev.serialised.heap.Frozen;
import dev.serialised.schema.Desc;
import dev.serialised.spi.ArrayView;
import dev.serialised.spi.Form;
import dev.serialised.spi.ListView;
import dev.serialised.spi.Scope;
import dev.serialised.support.Unchecked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list, a deque, a plain collection or an array of objects. They have the same bytes. */
public final class ListForm<T, P> extends ContainerForm<T, P> {
    private final Class<?> type;
    private final @Nullable Class<?> arrayClass;

    /** The type is an array's class, {@code List}, {@code Collection}, {@code ArrayList}, or for a deque {@code LinkedList}. */
    public ListForm(Form<?, ?> element, Class<?> type, boolean isCompact) {
        super(element, type, isCompact);
        this.type = type;
        this.arrayClass = type.isArray() ? type : null;
    }

    @Override
    Form<T, P> twin() {
        return new ListForm<>(element, type, !isCompact());
    }

    @Override
    public P read(Bytes bytes, long start, long end) {
        return Unchecked.<P>cast(arrayClass == null ? listView(bytes, start, end) : arrayView(bytes, start, end));
    }

    private Object listView(Bytes source, long first, long last) {
        return new ListView<Object, @Nullable Object>(Unchecked.cast(this), source, first, last, stride()) {

            @Override
            protected @Nullable Object element(long from, long to) {
                return element.read(bytes, from, to);
            }
        };
    }

    private Object arrayView(Bytes source, long first, long last) {
        return new ArrayView<Object, @Nullable Object>(Unchecked.cast(this), source, first, last, stride()) {

            @Override
            protected @Nullable Object element(long from, long to) {
                return element.read(bytes, from, to);
            }
        };
    }

    @Override
    public T load(Bytes bytes, long start, long end, int depth) {
        return assemble(0, loadElements(bytes, start, end, depth));
    }

    @Override
    public void check(Bytes bytes, long start, long end, int depth) {
        checkElements(bytes, start, end, depth);
    }

    @Override
    public void write(Output out, @Nullable T value, int depth) {
        Collection<?> list = elementsOf(value);
        boolean hasEnds = stride() <= 0;
        long start = out.position();
        long count = 0;
        try {
            for (Object each : list) {
                element.write(out, each, depth + 1);
                if (hasEnds) {
                    out.markEnd(start);
                }
                count++;
            }
        } catch (WriteFault fault) {
            throw fault.inElement(count);
        }
        if (hasEnds && isCompact()) {
            out.putCompactEnds(start, count);
        } else if (hasEnds) {
            out.putEnds(count);
        }
    }

    @Override
    public Object edit(Scope scope, long sizes, long start, long end) {
        return new EditorList(scope, element, span(scope.bytes(), sizes, start, end));
    }

    /** The elements of a value on the heap. */
    public Collection<?> elementsOf(@Nullable Object value) {
        if (arrayClass != null) {
            return Arrays.asList(
                    Require.as(Object[].class, value != null ? value : Require.array(null, element.typeName())));
        } else if (value instanceof List<?> list) {
            return list;
        } else if (type == List.class || type == ArrayList.class) {
            return Require.as(List.class, value);
        } else if (value instanceof Set<?>) {
            throw new WriteFault("is a Set, which would come back as a list and not be equal."
                    + " Declare it as a Set, or copy it into a list.");
        }
        return Require.as(Collection.class, value);
    }

    @Override
    public Parts takeApart(@Nullable Object value) {
        return Parts.of(elementsOf(value));
    }

    @Override
    @SuppressWarnings("JdkObsolete") // No other deque of the JDK can hold null, or equal another.
    public T assemble(int tag, @Nullable Object[] parts) {
        if (type == ArrayList.class) {
            return Unchecked.<T>cast(new ArrayList<@Nullable Object>(Frozen.list(parts)));
        } else if (type == LinkedList.class) {
            return Unchecked.<T>cast(new LinkedList<@Nullable Object>(Frozen.list(parts)));
        }
        return Unchecked.<T>cast(
                arrayClass == null
                        ? Frozen.list(parts)
                        : Arrays.copyOf(parts, parts.length, arrayClass.asSubclass(Object[].class)));
    }

    @Override
    public Object gather(@Nullable Object[] results) {
        return Frozen.list(results);
    }

    @Override
    public @Nullable Object onHeap(@Nullable Object wanted) {
        if (!(wanted instanceof List<?> list)) {
            return wanted;
        }
        @Nullable Object[] elements = list.stream().map(element::onHeap).toArray();
        return arrayClass == null ? Frozen.list(elements) : elements;
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return new Desc.ListOf(element.describe(schema));
    }

    @Override
    public String typeName() {
        return arrayClass == null ? "List<" + element.typeName() + ">" : element.typeName() + "[]";
    }
}
