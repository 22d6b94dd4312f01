package dev.serialised.spi;

import dev.serialised.buffer.Bytes;

/**
 * The running totals of a layer's sizes, which a pointer keeps so that its accessors need not each add them up.
 *
 * <p>A narrow layer has them in fields, from the start. A wide one gets an object with them when it first needs one.
 */
public final class SizeSums {
    private SizeSums() {}

    /**
     * The total of a layer's sizes, or a negative number if they do not fit. The fault waits for an accessor that needs
     * the size.
     *
     * @param bits every size's bits together. The sum of up to 256 sizes cannot have overflowed if the top nine are clear.
     */
    public static long total(long sum, long bits, long room) {
        return bits >>> 55 == 0 && sum <= room ? sum : -1;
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

    /**
     * Checks the first {@code count} sizes of a table that does not fit as a whole, and copies them into one that is otherwise
     * zero. An accessor so reports only a size that it needs.
     */
    public static Bytes checkedCopy(Bytes bytes, long table, int length, int count, long room) {
        Bytes copy = Bytes.of(new byte[length * Long.BYTES]);
        long left = room;
        for (long at = 0; at < (long) Long.BYTES * count; at += Long.BYTES) {
            long size = bytes.size(table + at, left);
            copy.set(at, Long.BYTES, size);
            left -= size;
        }
        return copy;
    }
}
