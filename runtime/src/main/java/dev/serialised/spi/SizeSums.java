package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The running totals of a wide layer's sizes, which a pointer keeps so that each accessor takes constant time. An entry
 * is its total plus one. It is 0 if the total is unknown, so threads can share the array without locks.
 */
public final class SizeSums {
    /** A pointer that is asked for one component only is not worth an array. */
    private static final int[] ASKED_ONCE = {};

    private SizeSums() {}

    /** The sum of the first {@code count} sizes, or -1. */
    public static int known(int @Nullable [] sums, int count) {
        return sums != null && count < sums.length ? sums[count] - 1 : -1;
    }

    /** What to keep after {@link #known} has failed. The totals stop at a size that does not fit, for its reader to report. */
    @SuppressWarnings("ReferenceEquality") // The empty array is a marker.
    public static int[] afterMiss(int @Nullable [] sums, Bytes bytes, long table, int count, long room) {
        if (sums != ASKED_ONCE) {
            return sums == null ? ASKED_ONCE : sums;
        }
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
