package dev.serialised.spi;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The running totals of a layer's sizes, which a pointer keeps so that its accessors need not each add them up.
 *
 * <p>A narrow layer has them in fields, from the start. A wide one gets an array when it is read twice. An entry there is
 * its total plus one, or 0 if that is unknown, so threads can share the array without locks.
 */
public final class SizeSums {
    /** A pointer that is asked for one component only is not worth an array. */
    private static final int[] ASKED_ONCE = {};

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

    /** The fault that made a total negative. */
    public static MalformedDataException fault(Bytes bytes, long table, int count, long room) {
        bytes.sizes(table, count, room);
        return bytes.malformed(table, "expected sizes that fit their value, found sizes that change");
    }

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
