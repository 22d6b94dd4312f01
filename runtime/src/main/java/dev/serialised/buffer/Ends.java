package dev.serialised.buffer;

import dev.serialised.MalformedDataException;

/**
 * The table that ends a compact value. An entry is a position, counted from the value's first byte. The entries' width
 * follows from the value's length.
 */
public final class Ends {

    private Ends() {}

    /** The width of an entry in a value of this length. */
    public static int width(long length) {
        return length < 1 << 8 ? 1 : length < 1 << 16 ? 2 : length < 1L << 32 ? 4 : 8;
    }

    /** The width that a writer takes for {@code count} entries after {@code content} bytes. */
    static int leastWidth(long content, long count) {
        return content + count < 1 << 8
                ? 1
                : content + 2 * count < 1 << 16 ? 2 : content + 4 * count < 1L << 32 ? 4 : 8;
    }

    /** Checks that {@code count} entries fit after {@code least} bytes, and returns where they start. */
    public static long table(Bytes bytes, long start, long end, int least, int count, int width) {
        return start + least + bytes.room(start, end, least + count * width);
    }

    /** Checks that narrower entries would not have done, so that the value has only one encoding. */
    public static void checkWidth(Bytes bytes, long start, long table, long count, int width) {
        if (width > 1 && leastWidth(table - start, count) != width) {
            throw tooWide(bytes, start, table, count, width);
        }
    }

    /** The position that the table holds at {@code entry}, which must lie between {@code least} and the table. */
    public static long get(Bytes bytes, long start, long table, long entry, int width, long least) {
        // A sum that overflows is negative, and so too small.
        long position = start + read(bytes, entry, width);
        if (position < least || position > table) {
            throw bytes.badEnd(entry, start, least, table, position);
        }
        return position;
    }

    private static long read(Bytes bytes, long at, int width) {
        return width == 1 ? bytes.getByte(at) & 0xff : width == 2 ? bytes.getChar(at) : readWide(bytes, at, width);
    }

    private static long readWide(Bytes bytes, long at, int width) {
        return width == 4 ? Integer.toUnsignedLong(bytes.getInt(at)) : bytes.getLong(at);
    }

    private static MalformedDataException tooWide(Bytes bytes, long start, long table, long count, int width) {
        return bytes.malformed(
                table,
                "expected end positions of width " + leastWidth(table - start, count) + ", found width " + width);
    }
}
