package dev.serialised.buffer;

/** Recognises text that needs no decoding or encoding. */
final class Ascii {
    static final long HIGH_BITS = 0x8080808080808080L;

    /**
     * For a longer string, two bulk copies beat {@code charAt}, which can take twice as long once the JVM has met strings
     * beyond Latin-1.
     */
    static final int MOST_BY_CHAR = 48;

    private static final long HIGH_BITS_OF_CHARS = 0xff80_ff80_ff80_ff80L;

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

    static boolean isAll(char[] chars, int count) {
        int any = 0;
        for (int i = 0; i < count; i++) {
            any |= chars[i];
        }
        return any < 0x80;
    }

    /**
     * Puts a string of eight chars or more, if it is ASCII, into a target with room for it. It works in overlapping blocks: a
     * plain loop has three ends to mispredict once the JIT has unrolled it, and so has a bulk copy.
     */
    static boolean putBlocks(String text, byte[] target, int offset) {
        int last = text.length() - Long.BYTES;
        for (int i = 0; ; i = Math.min(i + Long.BYTES, last)) {
            long even = everyOther(text, i);
            long odd = everyOther(text, i + 1);
            if (((even | odd) & HIGH_BITS_OF_CHARS) != 0) {
                return false;
            }
            LittleEndian.LONG.set(target, offset + i, even | odd << Byte.SIZE);
            if (i == last) {
                return true;
            }
        }
    }

    /** Four chars in 16 bits each, with the first lowest. */
    private static long everyOther(String text, int index) {
        long low = text.charAt(index) | (long) text.charAt(index + 2) << 16;
        return low | (long) text.charAt(index + 4) << 32 | (long) text.charAt(index + 6) << 48;
    }

    /** The same for fewer than eight chars. */
    static boolean putFew(String text, byte[] target, int offset) {
        int length = text.length();
        if (length >= Integer.BYTES) {
            return (putFour(text, 0, target, offset) | putFour(text, length - Integer.BYTES, target, offset)) < 0x80;
        } else if (length == 0) {
            return true;
        }
        char first = text.charAt(0);
        char middle = text.charAt(length / 2);
        char last = text.charAt(length - 1);
        target[offset] = (byte) first;
        target[offset + length / 2] = (byte) middle;
        target[offset + length - 1] = (byte) last;
        return (first | middle | last) < 0x80;
    }

    /** Returns all the bits that the chars have. */
    private static int putFour(String text, int index, byte[] target, int offset) {
        int a = text.charAt(index);
        int b = text.charAt(index + 1);
        int c = text.charAt(index + 2);
        int d = text.charAt(index + 3);
        LittleEndian.INT.set(target, offset + index, a | (b << 8) | (c << 16) | (d << 24));
        return a | b | c | d;
    }

    private static long word(byte[] bytes, int at) {
        return (long) LittleEndian.LONG.get(bytes, at);
    }
}
