package dev.serialised.spi;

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
     * The total of a narrow layer's sizes, or a negative number if they do not fit. The fault waits for an accessor that needs
     * the size.
     *
     * @param bits every size's bits together. The sum of up to 16 sizes cannot have overflowed if the top five are clear.
     */
    public static long total(long sum, long bits, long room) {
        return sum | ((-(bits >>> 59) | (room - sum)) >> 63);
    }

    /** Checks the first {@code count} sums of a record with so many fixed bytes, when its total does not fit. */
    public static void check(FlatPointer<?> record, int fixed, int count, long... sums) {
        long room = record.end - record.start - fixed;
        for (int i = 0; i < count; i++) {
            if (sums[i] < (i == 0 ? 0 : sums[i - 1]) || sums[i] > room) {
                record.bytes.sizes(record.sizes, count, room);
                throw record.bytes.malformed(
                        record.sizes, "expected sizes that fit their value, found sizes that change");
            }
        }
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
