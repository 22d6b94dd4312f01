package dev.serialised.view;

import dev.serialised.Pointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Tables;
import dev.serialised.spi.Form;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** What the pointers to lists and to arrays of objects share. */
public abstract class ElementsView<T, P extends @Nullable Object> extends AbstractList<P>
        implements RandomAccess, CollectionView<T> {
    protected final Bytes bytes;
    protected final long start;
    protected final long end;
    private final Form<T, ?> form;
    /** Where the elements end. */
    protected final long table;

    private final int stride;

    protected ElementsView(Form<T, ?> form, Bytes bytes, long start, long end, int stride) {
        this.form = form;
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        this.table = Tables.find(bytes, start, end, stride);
        this.stride = stride;
    }

    /** What the element in this range reads as. */
    protected abstract P element(long from, long to);

    @Override
    public final P get(int index) {
        // Counting elements of a fixed width would take a division.
        if (stride <= 0 || index < 0 || (long) index * stride >= end - start) {
            Objects.checkIndex(index, size());
        }
        long from = Tables.startOf(bytes, start, table, end, stride, index);
        return element(from, Tables.endOf(bytes, start, table, end, stride, index, from));
    }

    @Override
    public final int size() {
        return Tables.size(Tables.count(start, table, end, stride));
    }

    @Override
    public final boolean isEmpty() {
        return start == end;
    }

    /** Reads each end position once, and goes on past {@code Integer.MAX_VALUE}. */
    @Override
    public Iterator<P> iterator() {
        return new ElementIterator<P>(bytes, start, end, stride, this::element);
    }

    @Override
    public final Pointer<T> stored() {
        return new StoredValue<>(form, form.span(bytes, start, start, end));
    }

    @Override
    public final String toString() {
        return stored().toString();
    }
}
