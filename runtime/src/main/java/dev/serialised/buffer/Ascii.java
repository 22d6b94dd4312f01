package dev.serialised.buffer;

/** Recognises text that needs no decoding. */
final class Ascii {
    static final long HIGH_BITS = 0x8080808080808080L;

    private Ascii() {}

    /** Most strings are short, and overlapping words cover them without the cost of starting a loop. */
    static boolean isAll(byte[] bytes, int from, int to) {
        int last = to - Long.BYTES;
        if (last < from) {
            return last >= 0 ? endsInAscii(word(bytes, last), to - from) : isAllOneByOne(bytes, from, to);
        }
        long any = word(bytes, from) | word(bytes, last);
        if (to - from > 16) {
            any |= word(bytes, from + 8) | word(bytes, last - 8);
            for (long at = from + 16L; at < last - 8; at += Long.BYTES) {
                any |= word(bytes, (int) at);
            }
        }
        return (any & HIGH_BITS) == 0;
    }

    private static boolean endsInAscii(long word, int count) {
        return (word & HIGH_BITS & ~(-1L >>> (Byte.SIZE * count))) == 0;
    }

    private static boolean isAllOneByOne(byte[] bytes, int from, int to) {
        int any = 0;
        for (int i = from; i < to; i++) {
            any |= bytes[i];
        }
        return any >= 0;
    }

    private static long word(byte[] bytes, int at) {
        return (long) LittleEndian.LONG.get(bytes, at);
    }
}
