package dev.serialised.spi;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;

/**
 * The running totals of a layer's sizes, which a pointer keeps so that its accessors need not each add them up.
 *
 * <p>A narrow layer has them in fields, from the start. A wide one gets an array when it first needs a total. An entry there is
 * its total plus one, or 0 if that is unknown, so threads can share the array without locks.
 */
public final class SizeSums {

    private SizeSums() {}

    /**
     * Adds the size at {@code at}; negative if it, or an earlier one, does not fit. The fault waits for the accessor that
     * needs the total, and without a branch here, the JIT drops the totals that none does.
     */
    public static long add(long sum, Bytes bytes, long at, long room) {
        long size = bytes.getLong(at);
        long next = sum + size;
        return next | ((sum | size | (room - next)) >> 63);
    }

    /** The fault that made a total negative, in a record with so many sizes and fixed bytes. */
    public static MalformedDataException fault(FlatPointer<?> record, int count, int fixed) {
        record.bytes.sizes(record.sizes, count, record.end - record.start - fixed);
        return record.bytes.malformed(record.sizes, "expected sizes that fit their value, found sizes that change");
    }

    /** The array of a wide layer. The totals stop at a size that does not fit, for its reader to report. */
    public static int[] addUp(Bytes bytes, long table, int count, long room) {
        int[] totals = new int[count + 1];
        long left = Math.min(room, Integer.MAX_VALUE - 1);
        int total = 1;
        for (int i = 0; i < count; i++) {
            long size = bytes.getLong(table + (long) i * Long.BYTES);
            left -= size;
            if ((size | left) < 0) {
                break;
            }
            total += (int) size;
            totals[i + 1] = total;
        }
        return totals;
    }
}
