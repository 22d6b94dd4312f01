package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Tables;
import dev.serialised.heap.Frozen;
import dev.serialised.schema.Layout;
import java.util.NoSuchElementException;

/**
 * Steps through the elements of a stored list or set, or the entries of a map. It holds only positions, so the JIT
 * keeps it in registers. Generated iterators extend it.
 *
 * <p>Elements with a positive {@link Layout#width()} lie a stride apart. Others have a table of ends after them. Methods
 * take that width every time, since as a constant it leaves only one of the two cases to compile.
 */
public class Elements {
    protected final Bytes bytes;
    private final long start;
    private final long table;
    private final long end;

    /** The next entry of the table; without a table, the next element. */
    private long next;

    private long from;
    private long to;

    /** Checks the outline of a collection. */
    public Elements(Bytes bytes, long start, long end, int width) {
        this(bytes, start, Tables.find(bytes, start, end, width), end, width);
    }

    /** The elements of a view, which has checked the outline. */
    protected Elements(Bytes bytes, long start, long table, long end, int width) {
        this.bytes = bytes;
        this.start = start;
        this.table = table;
        this.end = end;
        this.next = width > 0 ? start : table;
        this.to = start;
    }

    /** With {@code <}, the JIT would peel and split the loop, which most lists are too short to repay. */
    public final boolean hasNext() {
        return next != end;
    }

    /** Moves to the next element. */
    public final void advance(int width) {
        if (next == end) {
            throw new NoSuchElementException();
        }
        from = to;
        to = width > 0 ? to + width : Tables.storedEnd(bytes, start, table, next, to);
        next = width > 0 ? to : next + Long.BYTES;
    }

    /** Where the element starts. */
    public final long from() {
        return from;
    }

    /** Where it ends. */
    public final long to() {
        return to;
    }

    /** An array with a place for each element. */
    public final Object[] newArray(int width) {
        return start == end
                ? Frozen.NO_ELEMENTS
                : new Object[Bytes.arrayLength(Tables.count(start, table, end, width))];
    }
}
