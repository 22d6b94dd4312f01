package dev.serialised.buffer;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays that an {@link Output} keeps from one value to the next. */
final class Buffers {
    /** Up to this size a buffer is kept for good. It is also how much a stream gathers before it drains. */
    static final int SMALL = 64 << 10;

    /**
     * Each buffer has this many bytes beyond its room. The JIT merges neighbouring bounds checks into one early check,
     * and if that ever fails, it compiles slower checks for the rest of the JVM's life.
     */
    static final int SLACK = 256;

    private static final int LARGEST_KEPT = 16 << 20;

    /** Below half of G1's smallest region, so that it is an ordinary object. */
    private static final int LARGEST_CHUNK = 448 << 10;

    private byte[] small = new byte[256 + SLACK];
    private @Nullable SoftReference<byte[]> large;
    private int longestResult;

    byte[] small() {
        return small;
    }

    @SuppressWarnings("ReferenceEquality") // It is a matter of which array.
    boolean isSmall(byte[] buffer) {
        return buffer == small;
    }

    /** The small buffer with its content, made long enough. */
    byte[] small(int needed) {
        if (needed > small.length - SLACK) {
            small = Arrays.copyOf(small, (Integer.highestOneBit(needed - 1) << 1) + SLACK);
        }
        return small;
    }

    /** A buffer for a result that has outgrown the small one, if results have done so before. */
    byte @Nullable [] large(int needed) {
        int wanted = longestResult;
        byte[] kept = large == null ? null : large.get();
        if (kept == null && wanted < needed) {
            return null;
        } else if (kept == null || kept.length < wanted) {
            kept = new byte[Math.min(wanted + wanted / 4, LARGEST_KEPT)];
            large = new SoftReference<>(kept);
        }
        longestResult = 0;
        return kept.length - SLACK < needed ? null : kept;
    }

    /** A buffer that is not kept, for an output that already holds this much. */
    static byte[] chunk(long written) {
        return new byte[(int) Math.max(SMALL, Math.min(written / 2, LARGEST_CHUNK))];
    }

    /** Notes how many bytes of a result went through buffers, so that the next such result needs only one. */
    void note(long buffered) {
        longestResult = (int) Math.max(longestResult, Math.min(buffered + SMALL, LARGEST_KEPT));
    }
}
