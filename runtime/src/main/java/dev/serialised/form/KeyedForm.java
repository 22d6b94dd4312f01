package dev.serialised.form;

import dev.serialised.Utf8;
import dev.serialised.binding.Parts;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.OutputLease;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import dev.serialised.write.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What sets and maps share: sorted elements, and the search among them. An item is an element, or a map's entry. */
public abstract class KeyedForm<T, P> extends ContainerForm<T, P> {
    public final Form<?, ?> key;
    private @Nullable DistinctKeys distinctKeys;

    /** The key and the element must have this layout already. */
    KeyedForm(Form<?, ?> key, Form<?, ?> element, boolean isCompact) {
        super(element, "", isCompact);
        this.key = key;
    }

    abstract @Nullable Object keyOf(@Nullable Object item);

    @Override
    public final T load(Bytes bytes, long start, long end, int depth) {
        Containers.checkOrder(this, bytes, start, end);
        @Nullable Object[] items = loadElements(bytes, start, end, depth);
        requireDistinct(items, bytes, start, end);
        return assemble(0, items);
    }

    @Override
    public final void check(Bytes bytes, long start, long end, int depth) {
        Containers.checkOrder(this, bytes, start, end);
        checkElements(bytes, start, end, depth);
    }

    @Override
    public final void write(Output out, @Nullable T value, int depth) {
        Writer.runInParts(this, out, 0, value, depth);
    }

    @Override
    public final boolean writesInParts() {
        return true;
    }

    /** The items of a collection on the heap, in stored order. */
    public final List<@Nullable Object> sorted(@Nullable Object collection) {
        return new HeapOrder().sort(this, collection, 0);
    }

    @Override
    public final Parts inStoredOrder(@Nullable Object value) {
        return Parts.of(sorted(value));
    }

    @Override
    public final void requireDistinct(@Nullable Object[] items, Bytes bytes, long start, long end) {
        if (items.length > 1) {
            DistinctKeys check = distinctKeys != null ? distinctKeys : new DistinctKeys(this);
            distinctKeys = check;
            check.require(items, bytes, start, end);
        }
    }

    /** The index of the item whose key is {@code wanted}, given as it reads or as it is on the heap; else negative. */
    public final long indexOf(Bytes bytes, long start, long end, @Nullable Object wanted) {
        Object value = wanted instanceof Utf8 ? wanted : key.onHeap(wanted);
        try (OutputLease lease = OutputLease.take()) {
            Output out = lease.output();
            try {
                Unchecked.<Form<@Nullable Object, ?>>cast(key).write(out, value, 0);
            } catch (WriteFault | ClassCastException notAKey) {
                return -1;
            }
            return Keys.indexOf(
                    layout(),
                    bytes,
                    start,
                    end,
                    out.written(),
                    0,
                    (long) Long.BYTES * key.layout().sizeCount(),
                    out.position());
        }
    }
}
