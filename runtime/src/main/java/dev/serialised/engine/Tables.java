package dev.serialised.engine;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Ends;
import dev.serialised.schema.Layout;

/**
 * Where the elements of a list, set or map lie. A positive {@code stride} is their width, and they are all that there is.
 * Any other stride says which table of ends follows them. It is 0 or {@link Layout#VARIABLE} for a plain one, by the elements'
 * width.
 */
public final class Tables {
    /** The stride of a compact collection of variable elements. */
    public static final int COMPACT = -2;

    /** The stride of a compact collection whose elements have no bytes. */
    private static final int COMPACT_OF_EMPTY = -3;

    private Tables() {}

    public static int strideOf(Layout collection) {
        int width = collection.element().width();
        return width > 0 || !collection.isCompact() ? width : width == 0 ? COMPACT_OF_EMPTY : COMPACT;
    }

    /** The width of an entry in the table of a collection that has one. */
    public static int entryWidth(long start, long end, int stride) {
        return stride > COMPACT ? Long.BYTES : Ends.width(end - start);
    }

    /** Checks the outline of a collection, and returns where its elements end. */
    public static long find(Bytes bytes, long start, long end, int stride) {
        return stride > 0
                ? checkStride(bytes, start, end, stride)
                : start == end ? end : findTable(bytes, start, end, stride);
    }

    private static long checkStride(Bytes bytes, long start, long end, int width) {
        if ((end - start) % width != 0) {
            throw badLength(bytes, start, end, width);
        }
        return end;
    }

    private static long findTable(Bytes bytes, long start, long end, int stride) {
        return stride > COMPACT
                ? findPlainTable(bytes, start, end, stride)
                : findCompactTable(bytes, start, end, stride);
    }

    private static long findPlainTable(Bytes bytes, long start, long end, int stride) {
        long room = bytes.room(start, end, Long.BYTES);
        // Elements of width 0 have no bytes, and their forms rely on the list to check that.
        long table = start + bytes.size(end - Long.BYTES, stride == 0 ? 0 : room);
        if (((end - table) & (Long.BYTES - 1)) != 0) {
            throw badTable(bytes, table, end, Long.BYTES);
        }
        return table;
    }

    private static long findCompactTable(Bytes bytes, long start, long end, int stride) {
        int width = Ends.width(end - start);
        long last = end - width;
        long table = Ends.get(bytes, start, stride == COMPACT ? last : start, last, width, start);
        if (width > 1) {
            checkWideTable(bytes, start, table, end, width);
        }
        return table;
    }

    private static void checkWideTable(Bytes bytes, long start, long table, long end, int width) {
        if (((end - table) & (width - 1)) != 0) {
            throw badTable(bytes, table, end, width);
        }
        Ends.checkWidth(bytes, start, end, 0, (end - table) >>> Integer.numberOfTrailingZeros(width));
    }

    public static long count(long start, long table, long end, int stride) {
        return stride > 0
                ? (end - start) / stride
                : (end - table) >>> Integer.numberOfTrailingZeros(entryWidth(start, end, stride));
    }

    /** The {@code size()} of a collection, which by contract stops at {@code Integer.MAX_VALUE}. */
    public static int size(long count) {
        return (int) Math.min(count, Integer.MAX_VALUE);
    }

    /** Checks and counts elements whose width is a power of two, without dividing. */
    public static long countPrimitives(Bytes bytes, long start, long end, int width) {
        if (((end - start) & (width - 1)) != 0) {
            throw badLength(bytes, start, end, width);
        }
        return (end - start) >>> Integer.numberOfTrailingZeros(width);
    }

    /** Where the element at a valid index starts. */
    public static long startOf(Bytes bytes, long start, long table, long end, int stride, long index) {
        return index == 0 ? start : endOf(bytes, start, table, end, stride, index - 1, start);
    }

    /** Where the element at a valid index ends, given where it starts. */
    public static long endOf(Bytes bytes, long start, long table, long end, int stride, long index, long elementStart) {
        if (stride > 0) {
            return start + (index + 1) * stride;
        } else if (stride > COMPACT) {
            return storedEnd(bytes, start, table, table + index * Long.BYTES, elementStart);
        }
        int width = Ends.width(end - start);
        return Ends.get(bytes, start, table, table + index * width, width, elementStart);
    }

    /** The end that a plain table holds at {@code entry}, for an element that starts at {@code elementStart}. */
    public static long storedEnd(Bytes bytes, long start, long table, long entry, long elementStart) {
        // A sum that overflows is negative, and so too small.
        long end = start + bytes.getLong(entry);
        if (end < elementStart || end > table) {
            throw bytes.badEnd(entry, start, elementStart, table, end);
        }
        return end;
    }

    private static MalformedDataException badLength(Bytes bytes, long start, long end, int width) {
        return bytes.malformed(
                start, "expected elements of " + width + " bytes each, found " + (end - start) + " bytes");
    }

    private static MalformedDataException badTable(Bytes bytes, long table, long end, int width) {
        return bytes.malformed(
                end - width, "expected a table of " + width + "-byte end positions, found " + (end - table) + " bytes");
    }
}
