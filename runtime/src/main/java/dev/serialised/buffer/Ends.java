package dev.serialised.buffer;

import dev.serialised.MalformedDataException;

/**
 * The table that ends a compact value. An entry is a position, counted from the value's first byte. The entries' width
 * follows from the value's length.
 */
public final class Ends {
    /** For each count of leading zero bytes in a length, the width. */
    private static final long WIDTHS = 0x0102_0404_0808_0808L;

    private Ends() {}

    /** The width of an entry in a value of this length. */
    public static int width(long length) {
        return (int) (WIDTHS >>> (Long.numberOfLeadingZeros(length | 1) & 56)) & 0xf;
    }

    /** The width that a writer takes for {@code count} entries after {@code content} bytes. */
    static int leastWidth(long content, long count) {
        return content + count < 1 << 8
                ? 1
                : content + 2 * count < 1 << 16 ? 2 : content + 4 * count < 1L << 32 ? 4 : 8;
    }

    /**
     * Checks that {@code count} entries fit after {@code least} bytes, and that narrower ones would not have done, so that the
     * value has only one encoding. Returns their width.
     */
    public static int checkWidth(Bytes bytes, long start, long end, int least, long count) {
        int width = width(end - start);
        long content = end - start - count * width;
        if (content < least || leastWidth(content, count) != width) {
            throw badWidth(bytes, start, end, least, count);
        }
        return width;
    }

    /**
     * The position in the entry that ends at {@code entryEnd}, which must lie between {@code least} and the table. It is for a
     * table of a few entries, whose width the JIT may know to be 1. The last entry is loaded without waiting for the width.
     */
    public static long getBefore(Bytes bytes, long start, long table, long entryEnd, int width, long least) {
        // A value with wider entries is longer than the word that ends with one. In a method of its own, that rare load
        // would have too thin a profile to be inlined.
        long position = start
                + (width == 1
                        ? bytes.getByte(entryEnd - 1) & 0xff
                        : bytes.getLong(entryEnd - Long.BYTES) >>> (-Byte.SIZE * width));
        if (position < least || position > table) {
            throw bytes.badEnd(entryEnd - width, start, least, table, position);
        }
        return position;
    }

    /** The same for the entry that starts at {@code entry}, in any table, and without a branch on the width. */
    public static long getOfAnyWidth(Bytes bytes, long start, long table, long entry, int width, long least) {
        // A sum that overflows is negative, and so too small.
        long position = start + read(bytes, entry, width);
        if (position < least || position > table) {
            throw bytes.badEnd(entry, start, least, table, position);
        }
        return position;
    }

    /** One load serves every width. Its other bytes come before the entry, and must exist. */
    private static long read(Bytes bytes, long at, int width) {
        long word = at + width - Long.BYTES;
        return word >= 0 ? bytes.getLong(word) >>> (-Byte.SIZE * width) : readAtStart(bytes, at, width);
    }

    private static long readAtStart(Bytes bytes, long at, int width) {
        return width == 1 ? bytes.getByte(at) & 0xff : width == 2 ? bytes.getChar(at) : bytes.getInt(at) & 0xffffffffL;
    }

    private static MalformedDataException badWidth(Bytes bytes, long start, long end, int least, long count) {
        int width = width(end - start);
        long table = start + least + bytes.room(start, end, (int) Math.min(least + count * width, Integer.MAX_VALUE));
        return bytes.malformed(
                table,
                "expected end positions of width " + leastWidth(table - start, count) + ", found width " + width);
    }
}
