package dev.serialised.buffer;

import java.util.Locale;

/** Encodes strings as strict UTF-8. For one thread at a time. */
final class Utf8Encoder {
    static final int MOST_BYTES_PER_CHAR = 3;
    static final int MOST_CHARS = 1024;

    /** Beyond this, a bulk copy pays for itself. */
    private static final int SHORT = 16;

    private static final char[] NO_CHARS = {};

    private char[] chars = NO_CHARS;

    /** One byte more than the chars can take, since three bytes are stored as an {@code int}. */
    static int roomFor(int charCount) {
        return MOST_BYTES_PER_CHAR * charCount + 1;
    }

    /** Encodes at most {@link #MOST_CHARS} into a target with {@link #roomFor} them, and returns the index after the last byte. */
    int encode(String text, int from, int to, byte[] target, int offset) {
        int length = to - from;
        boolean isAscii = length > SHORT
                ? putLong(text, from, to, target, offset)
                : length >= Integer.BYTES
                        ? putShort(text, from, to, target, offset)
                        : putTiny(text, from, to, target, offset);
        return isAscii ? offset + length : encodeAny(copy(text, from, to), from, to, target, offset);
    }

    // These three put a string if it is ASCII. They work in overlapping blocks: a plain loop over the chars has three
    // ends to mispredict once the JIT has unrolled it, and is slow in a JVM that has met a few strings beyond Latin-1.
    private static boolean putTiny(String text, int from, int to, byte[] target, int offset) {
        if (from == to) {
            return true;
        }
        int half = (to - from) / 2;
        char first = text.charAt(from);
        char middle = text.charAt(from + half);
        char last = text.charAt(to - 1);
        target[offset] = (byte) first;
        target[offset + half] = (byte) middle;
        target[offset + to - from - 1] = (byte) last;
        return (first | middle | last) < 0x80;
    }

    private static boolean putShort(String text, int from, int to, byte[] target, int offset) {
        int last = to - Integer.BYTES;
        for (int first = from; ; first = Math.min(first + Long.BYTES, last)) {
            int second = Math.min(first + Integer.BYTES, last);
            if ((putFour(text, first, target, offset - from) | putFour(text, second, target, offset - from)) >= 0x80) {
                return false;
            } else if (second == last) {
                return true;
            }
        }
    }

    /** Returns all the bits that the chars have. */
    private static int putFour(String text, int index, byte[] target, int shift) {
        int a = text.charAt(index);
        int b = text.charAt(index + 1);
        int c = text.charAt(index + 2);
        int d = text.charAt(index + 3);
        LittleEndian.INT.set(target, shift + index, a | (b << 8) | (c << 16) | (d << 24));
        return a | b | c | d;
    }

    @SuppressWarnings("deprecation") // This getBytes is the one bulk copy to bytes that allocates nothing.
    private static boolean putLong(String text, int from, int to, byte[] target, int offset) {
        int last = to - Long.BYTES;
        int any = bitsOfEight(text, last);
        if (any < 0x80) {
            for (int i = from; i < last; i += Long.BYTES) {
                any |= bitsOfEight(text, i);
            }
        }
        if (any < 0x80) {
            text.getBytes(from, to, target, offset);
        }
        return any < 0x80;
    }

    private static int bitsOfEight(String text, int i) {
        return text.charAt(i)
                | text.charAt(i + 1)
                | text.charAt(i + 2)
                | text.charAt(i + 3)
                | text.charAt(i + 4)
                | text.charAt(i + 5)
                | text.charAt(i + 6)
                | text.charAt(i + 7);
    }

    private char[] copy(String text, int from, int to) {
        if (chars.length < to - from) {
            chars = new char[Math.min(2 * (to - from), MOST_CHARS)];
        }
        text.getChars(from, to, chars, 0);
        return chars;
    }

    /** The source starts with the text's char at {@code from}. */
    private static int encodeAny(char[] source, int from, int to, byte[] target, int offset) {
        int count = to - from;
        int at = offset;
        for (int i = 0; i < count; i++) {
            char next = source[i];
            if (next < 0x80) {
                target[at++] = (byte) next;
            } else if (next < 0x800) {
                LittleEndian.SHORT.set(target, at, (short) (0x80c0 | (next >> 6) | ((next & 0x3f) << 8)));
                at += 2;
            } else if (!Character.isSurrogate(next)) {
                LittleEndian.INT.set(
                        target, at, 0x8080e0 | (next >> 12) | ((next << 2) & 0x3f00) | ((next & 0x3f) << 16));
                at += 3;
            } else if (i + 1 < count && Character.isSurrogatePair(next, source[i + 1])) {
                LittleEndian.INT.set(target, at, fourBytes(Character.toCodePoint(next, source[++i])));
                at += 4;
            } else {
                throw loneSurrogate(next, from + i);
            }
        }
        return at;
    }

    private static int fourBytes(int point) {
        return 0x808080f0
                | (point >> 18)
                | ((point >> 4) & 0x3f00)
                | ((point << 10) & 0x3f0000)
                | ((point & 0x3f) << 24);
    }

    private static WriteFault loneSurrogate(int surrogate, int index) {
        return new WriteFault(String.format(
                Locale.ROOT,
                "has a lone surrogate, U+%04X at index %d, which UTF-8 cannot encode. Repair the text, or store it as a char[].",
                surrogate,
                index));
    }
}
