package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.OutputLease;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.support.Text;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What sets and maps share: sorted elements, and the search among them. An item is an element, or a map's entry. */
abstract class KeyedForm<T, P> extends ContainerForm<T, P> {
    final Form<?, ?> key;
    private @Nullable Boolean checksKeys;

    KeyedForm(Form<?, ?> key, Form<?, ?> element) {
        super(element, "");
        this.key = key;
    }

    /** The items of a collection on the heap, in a new list. */
    abstract List<@Nullable Object> items(@Nullable Object collection);

    abstract @Nullable Object keyOf(@Nullable Object item);

    @Override
    public final T load(Bytes bytes, long start, long end, int depth) {
        Containers.checkOrder(this, bytes, start, end);
        @Nullable Object[] items = loadElements(bytes, start, end, depth);
        requireDistinct(items, start);
        return assemble(0, items);
    }

    @Override
    public final void check(Bytes bytes, long start, long end, int depth) {
        Containers.checkOrder(this, bytes, start, end);
        checkElements(bytes, start, end, depth);
    }

    @Override
    public final void write(Output out, @Nullable T value, int depth) {
        Writer.runInParts(this, out, 0, Step.<@Nullable T>value(value), depth);
    }

    @Override
    final Parts takeApart(@Nullable Object value) {
        List<@Nullable Object> items = new HeapOrder().sort(this, value, 0);
        return new Parts(0, items.size(), items.iterator());
    }

    @Override
    final void requireDistinct(@Nullable Object[] items, long start) {
        if (items.length > 1) {
            Boolean checks = checksKeys != null ? checksKeys : (Boolean) DistinctKeys.needChecking(key);
            checksKeys = checks;
            if (checks) {
                DistinctKeys.require(this, items, start);
            }
        }
    }

    /**
     * Refuses two items with one stored key, unless they are the same item twice. A concurrent collection gives that
     * when a key is removed and put back.
     */
    final void requireSameItem(@Nullable Object collection, @Nullable Object first, @Nullable Object second) {
        boolean same = collection instanceof IdentityHashMap<?, ?>
                ? Objects.equals(first, second)
                : Objects.equals(keyOf(first), keyOf(second));
        if (!same) {
            throw twoKeys(key, key.encode(keyOf(second)));
        }
    }

    static WriteFault twoKeys(Form<?, ?> key, Span stored) {
        return new WriteFault("has two keys that are both stored as " + Text.name(Printer.print(key, stored))
                + ". Keys must differ in content.");
    }

    /** The index of the item whose key is {@code wanted}, given as it reads or as it is on the heap; else -1. */
    final long indexOf(Bytes bytes, long start, long end, @Nullable Object wanted) {
        if (wanted instanceof BasePointer<?> pointer && key.equals(pointer.serialisedForm())) {
            long sizes = pointer instanceof FlatPointer<?> flat ? flat.sizes : pointer.start;
            return Keys.indexOf(layout(), bytes, start, end, pointer.bytes, sizes, pointer.start, pointer.end);
        }
        Object value = key.onHeap(wanted);
        try (OutputLease lease = OutputLease.take()) {
            Output out = lease.output();
            try {
                Form.<Form<@Nullable Object, ?>>cast(key).write(out, value, 0);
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
