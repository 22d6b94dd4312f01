package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Ends;
import dev.serialised.engine.Tables;
import dev.serialised.heap.Frozen;
import dev.serialised.schema.Layout;
import java.util.NoSuchElementException;

/**
 * Goes through the elements of a stored list or set, or the entries of a map. It holds only positions, so the JIT keeps
 * it in registers. Generated iterators extend it.
 *
 * <p>The {@code stride} is the elements' {@link Layout#width()}, except in a compact collection that has a table of ends.
 * Methods take it every time, since as a constant it leaves only one of the cases to compile.
 */
public class Elements {
    /** The stride of a compact collection of variable elements. */
    public static final int COMPACT = Tables.COMPACT;

    protected final Bytes bytes;
    private final long start;
    private final long table;
    private final long end;
    private final int entryWidth;

    /** The next entry of the table; without a table, the next element. */
    private long next;

    private long to;

    /** Checks the outline of a collection. */
    public Elements(Bytes bytes, long start, long end, int stride) {
        this(bytes, start, Tables.find(bytes, start, end, stride), end, stride);
    }

    /** The elements of a view, which has checked the outline. */
    protected Elements(Bytes bytes, long start, long table, long end, int stride) {
        this.bytes = bytes;
        this.start = start;
        this.table = table;
        this.end = end;
        this.entryWidth = Tables.entryWidth(start, end, stride);
        this.next = stride > 0 ? start : table;
        this.to = start;
    }

    /** With {@code <}, the JIT would peel and split the loop, which most lists are too short to repay. */
    public final boolean hasNext() {
        return next != end;
    }

    /**
     * Moves to the next element, and returns where it starts. Generated code calls the case that it needs, so that the JIT counts
     * no other as likely.
     */
    public final long advance(int stride) {
        return stride > 0 ? advanceBy(stride) : stride > COMPACT ? advanceInPlainTable() : advanceInCompactTable();
    }

    /** For a positive stride. */
    public final long advanceBy(int width) {
        long from = leaveElement();
        to = from + width;
        next = to;
        return from;
    }

    /** For a stride of 0 or {@link Layout#VARIABLE}. */
    public final long advanceInPlainTable() {
        long from = leaveElement();
        to = Tables.storedEnd(bytes, start, table, next, from);
        next += Long.BYTES;
        return from;
    }

    /** For any other stride. */
    public final long advanceInCompactTable() {
        long from = leaveElement();
        to = Ends.get(bytes, start, table, next, entryWidth, from);
        next += entryWidth;
        return from;
    }

    private long leaveElement() {
        if (next == end) {
            throw new NoSuchElementException();
        }
        return to;
    }

    /** Moves to just before the element at a valid index. */
    public final void skipTo(long index, int stride) {
        to = Tables.startOf(bytes, start, table, end, stride, index);
        next = stride > 0 ? to : table + index * entryWidth;
    }

    /** Where the element ends. */
    public final long to() {
        return to;
    }

    /** An array with a place for each element. */
    public final Object[] newArray(int stride) {
        return start == end
                ? Frozen.NO_ELEMENTS
                : new Object[Bytes.arrayLength(Tables.count(start, table, end, stride))];
    }
}
