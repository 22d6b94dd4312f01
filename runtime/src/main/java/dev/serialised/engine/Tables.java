package dev.serialised.engine;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Layout;

/**
 * Where the elements of a list, set or map lie. They have a {@code width}, as {@link Layout#width()} gives it. If that is
 * positive it is their stride, and otherwise a table of their ends follows them.
 */
public final class Tables {
    private Tables() {}

    /** Checks the outline of a collection, and returns where its elements end. */
    public static long find(Bytes bytes, long start, long end, int width) {
        return width > 0
                ? checkStride(bytes, start, end, width)
                : start == end ? end : findTable(bytes, start, end, width);
    }

    private static long checkStride(Bytes bytes, long start, long end, int width) {
        if ((end - start) % width != 0) {
            throw badLength(bytes, start, end, width);
        }
        return end;
    }

    private static long findTable(Bytes bytes, long start, long end, int width) {
        long room = bytes.room(start, end, Long.BYTES);
        // Elements of width 0 have no bytes, and their forms rely on the list to check that.
        long table = start + bytes.size(end - Long.BYTES, width == 0 ? 0 : room);
        if (((end - table) & (Long.BYTES - 1)) != 0) {
            throw badTable(bytes, table, end);
        }
        return table;
    }

    public static long count(long start, long table, long end, int width) {
        return width > 0 ? (end - start) / width : (end - table) >>> 3;
    }

    /** Checks and counts elements whose width is a power of two, without dividing. */
    public static long countPrimitives(Bytes bytes, long start, long end, int width) {
        if (((end - start) & (width - 1)) != 0) {
            throw badLength(bytes, start, end, width);
        }
        return (end - start) >>> Integer.numberOfTrailingZeros(width);
    }

    /** Where the element at a valid index starts. */
    public static long startOf(Bytes bytes, long start, long table, int width, long index) {
        return index == 0 ? start : endOf(bytes, start, table, width, index - 1, start);
    }

    /** Where the element at a valid index ends, given where it starts. */
    public static long endOf(Bytes bytes, long start, long table, int width, long index, long elementStart) {
        return width > 0
                ? start + (index + 1) * width
                : storedEnd(bytes, start, table, table + index * Long.BYTES, elementStart);
    }

    /** The end that the table holds at {@code entry}, for an element that starts at {@code elementStart}. */
    public static long storedEnd(Bytes bytes, long start, long table, long entry, long elementStart) {
        // A sum that overflows is negative, and so too small.
        long end = start + bytes.getLong(entry);
        if (end < elementStart || end > table) {
            throw badEnd(bytes, entry, elementStart - start, table - start);
        }
        return end;
    }

    private static MalformedDataException badLength(Bytes bytes, long start, long end, int width) {
        return bytes.malformed(
                start, "expected elements of " + width + " bytes each, found " + (end - start) + " bytes");
    }

    private static MalformedDataException badTable(Bytes bytes, long table, long end) {
        return bytes.malformed(
                end - Long.BYTES, "expected a table of 8-byte end positions, found " + (end - table) + " bytes");
    }

    private static MalformedDataException badEnd(Bytes bytes, long entry, long least, long most) {
        return bytes.malformed(
                entry, "expected an end position from " + least + " to " + most + ", found " + bytes.getLong(entry));
    }
}
