package dev.serialised.buffer;

/** Recognises text that needs no decoding or encoding. */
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

    /**
     * Puts a string, if it is ASCII, into a target with room for it. It works in overlapping blocks: a plain loop has
     * three ends to mispredict once the JIT has unrolled it, and is slow in a JVM that has met strings beyond Latin-1.
     */
    @SuppressWarnings("deprecation") // This getBytes is the one bulk copy to bytes that allocates nothing.
    static boolean put(String text, byte[] target, int offset) {
        int last = text.length() - Long.BYTES;
        if (last < 0) {
            return putFew(text, target, offset);
        }
        for (int i = 0; bitsOfEight(text, i) < 0x80; i = Math.min(i + Long.BYTES, last)) {
            if (i == last) {
                text.getBytes(0, text.length(), target, offset);
                return true;
            }
        }
        return false;
    }

    private static int bitsOfEight(String text, int i) {
        int first = text.charAt(i) | text.charAt(i + 1) | text.charAt(i + 2) | text.charAt(i + 3);
        return first | text.charAt(i + 4) | text.charAt(i + 5) | text.charAt(i + 6) | text.charAt(i + 7);
    }

    private static boolean putFew(String text, byte[] target, int offset) {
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
