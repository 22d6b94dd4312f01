package dev.serialised.buffer;

import dev.serialised.MalformedDataException;

/**
 * The table that ends a compact value. An entry is a position, counted from the value's first byte. The entries' width
 * follows from the value's length.
 */
public final class Ends {
    /** For each count of leading zero bytes in a length, the width. */
    private static final long WIDTHS = 0x0102_0404_0808_0808L;

    /** The top bit of each of four entries of 16 bits. */
    private static final long TOP_BITS = 0x8000_8000_8000_8000L;

    private Ends() {}

    /** The width of an entry in a value of this length. */
    public static int width(long length) {
        // Only a method this short is inlined at a call that the JIT has seen to be rare.
        return lookUpWidth(length);
    }

    private static int lookUpWidth(long length) {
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

    /** Whether a value has entries of one byte, and at least {@code least} bytes, which is below 256. */
    public static boolean areNarrow(long start, long end, int least) {
        return Long.compareUnsigned(end - start - least, 256 - least) < 0;
    }

    /** The position in the entry at {@code entry}, which must lie between {@code least} and the table. */
    public static long get(Bytes bytes, long start, long table, long entry, int width, long least) {
        // A sum that overflows is negative, and so too small.
        long position = start + read(bytes, entry, width);
        if (position < least || position > table) {
            throw bytes.badEnd(entry, start, least, table, position);
        }
        return position;
    }

    /**
     * The same for the entry that lies {@code back} entries before the end, in a table that does not start before {@code least}.
     * The caller tests the width, so that the JIT learns each type's usual one.
     */
    public static long getFromEnd(
            Bytes bytes, long start, long table, long end, int back, boolean isNarrow, long least) {
        long stored;
        if (isNarrow) {
            stored = bytes.getByte(bytes.narrow(end) - back) & 0xff;
        } else {
            // Counted from the end, the last entry's load need not wait for the width.
            int width = width(end - start);
            long at = end - (back - 1L) * width - Long.BYTES;
            // Where few values are wide the JIT would leave getLong as a call, but it always inlines a handle.
            long word = bytes.array != null ? (long) LittleEndian.LONG.get(bytes.array, (int) at) : bytes.getLong(at);
            stored = word >>> (-Byte.SIZE * width);
        }
        // Counted from the start, the first field's bound is a constant, and fewer positions need a register.
        if (stored < least - start || stored > table - start) {
            throw bytes.badEnd(end - (long) back * width(end - start), start, least, table, start + stored);
        }
        return start + stored;
    }

    /** The same for a table of one entry. A walk down a tree waits for each of these, so it takes the fewest steps. */
    public static long getOnly(Bytes bytes, long start, long table, long end, boolean isNarrow, long least) {
        long position;
        if (isNarrow) {
            position = start + (bytes.getByte(end - 1) & 0xff);
        } else {
            long at = end - Long.BYTES;
            long word = bytes.array != null ? (long) LittleEndian.LONG.get(bytes.array, (int) at) : bytes.getLong(at);
            position = start + (word >>> (-Byte.SIZE * width(end - start)));
        }
        if (Long.compareUnsigned(position - least, table - least) > 0) {
            throw bytes.badEnd(table, start, least, table, position);
        }
        return position;
    }

    /** Four entries from this index on, in 16 bits each, with the first lowest. It means nothing if they are wider. */
    public static long getFour(Bytes bytes, long table, int index, int width) {
        long four = read(bytes, table + (long) index * width, 4 * width);
        return width == 1 ? widen(four) : four;
    }

    private static long widen(long fourBytes) {
        long pairs = (fourBytes | fourBytes << 16) & 0x0000_ffff_0000_ffffL;
        return (pairs | pairs << 8) & 0x00ff_00ff_00ff_00ffL;
    }

    /** Whether none of {@link #getFour four entries} is below the one before, nor below the low 16 bits of {@code least}. */
    public static boolean ascend(long least, long four) {
        long before = four << Character.SIZE | (char) least;
        // An entry that is too small borrows in the subtraction.
        long borrows = (~four & before) | (~(four ^ before) & (four - before));
        return (borrows & TOP_BITS) == 0;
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
