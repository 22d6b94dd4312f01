package dev.serialised.buffer;

import org.jspecify.annotations.Nullable;

/** Decodes strict UTF-8 and checks it in the same pass, which the JDK's public methods cannot. */
final class Utf8Decoder {
    private Utf8Decoder() {}

    /** Null if the bytes are not UTF-8. */
    @SuppressWarnings("deprecation") // For ASCII, this constructor is a plain copy.
    static @Nullable String decode(byte[] bytes, int from, int to) {
        return (from == to || bytes[from] >= 0) && Ascii.isAll(bytes, from, to)
                ? new String(bytes, 0, from, to - from)
                : decodeBeyondAscii(bytes, from, to);
    }

    private static @Nullable String decodeBeyondAscii(byte[] bytes, int from, int to) {
        char[] chars = new char[to - from];
        int count = 0;
        int at = from;
        while (at < to) {
            int lead = bytes[at];
            if (lead >= 0) {
                chars[count++] = (char) lead;
                at++;
            } else if ((lead & 0xf0) == 0xe0 && to - at > 2) {
                char unit = (char) ((lead << 12) | (payload(bytes[at + 1]) << 6) | payload(bytes[at + 2]));
                if (!follows(bytes[at + 1]) || !follows(bytes[at + 2]) || unit < 0x800 || (unit & 0xf800) == 0xd800) {
                    return null;
                }
                chars[count++] = unit;
                at += 3;
                // Chinese, Japanese and Korean come in runs of such chars.
                while (to - at >= 6 && decodeTwo((long) LittleEndian.LONG.get(bytes, at - 2) >>> 16, chars, count)) {
                    count += 2;
                    at += 6;
                }
            } else if (lead >= (byte) 0xc2 && lead <= (byte) 0xdf && to - at > 1 && follows(bytes[at + 1])) {
                chars[count++] = (char) (((lead & 0x1f) << 6) | payload(bytes[at + 1]));
                at += 2;
            } else {
                int word = to - at > 3 ? (int) LittleEndian.INT.get(bytes, at) : 0;
                int point = ((word & 7) << 18)
                        | (payload(word >> 8) << 12)
                        | (payload(word >> 16) << 6)
                        | payload(word >> 24);
                if ((word & 0xc0c0c0f8) != 0x808080f0 || !Character.isSupplementaryCodePoint(point)) {
                    return null;
                }
                chars[count++] = Character.highSurrogate(point);
                chars[count++] = Character.lowSurrogate(point);
                at += 4;
            }
        }
        return new String(chars, 0, count);
    }

    /** Stores two chars if six bytes hold two from U+0800 up to the surrogates. */
    private static boolean decodeTwo(long six, char[] chars, int index) {
        long both = (six & 0x0f_00000fL) << 12 | (six >> 2 & 0x0fc0_000fc0L) | (six >> 16 & 0x3f_00003fL);
        char first = (char) both;
        char second = (char) (both >> 24);
        if ((six & 0xc0c0f0_c0c0f0L) != 0x8080e0_8080e0L
                || (char) (first - 0x800) >= 0xd000
                || (char) (second - 0x800) >= 0xd000) {
            return false;
        }
        chars[index] = first;
        chars[index + 1] = second;
        return true;
    }

    private static boolean follows(byte next) {
        return next < (byte) 0xc0;
    }

    private static int payload(int next) {
        return next & 0x3f;
    }
}
