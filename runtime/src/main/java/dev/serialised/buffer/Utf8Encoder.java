package dev.serialised.buffer;

import java.util.Locale;

/** Encodes strings as strict UTF-8. For one thread at a time. */
final class Utf8Encoder {
    static final int MOST_BYTES_PER_CHAR = 3;
    static final int MOST_CHARS = 1024;

    private static final char[] NO_CHARS = {};

    private char[] chars = NO_CHARS;

    /** One byte more than the chars can take, since three bytes are stored as an {@code int}. */
    static int roomFor(int charCount) {
        return MOST_BYTES_PER_CHAR * charCount + 1;
    }

    /** Encodes at most {@link #MOST_CHARS} into a target with {@link #roomFor} them, and returns the index after the last byte. */
    @SuppressWarnings("deprecation") // This getBytes is the one bulk copy to bytes that allocates nothing.
    int encode(String text, int from, int to, byte[] target, int offset) {
        char[] source = copy(text, from, to);
        int count = to - from;
        if (count > Ascii.MOST_BY_CHAR && source[0] < 0x80 && Ascii.isAll(source, count)) {
            text.getBytes(from, to, target, offset);
            return offset + count;
        }
        return encodeAny(source, from, to, target, offset);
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
                "has a lone surrogate, U+%04X at index %d, which UTF-8 cannot encode. Repair the text, or name AnyStringAdapter among the type's adapters.",
                surrogate,
                index));
    }
}
