package dev.serialised.buffer;

import dev.serialised.MalformedDataException;

/**
 * Checks strict UTF-8: no surrogates, no overlong forms, nothing above U+10FFFF. It is an automaton without branches,
 * since mixed scripts defeat their prediction. A state is a shift count, and a byte's row holds the next state for each.
 */
final class Utf8Rules {
    private static final int STATE_BITS = 6;
    private static final int STATE_MASK = (1 << STATE_BITS) - 1;

    // Every transition that is not listed leads to the state 0, which has no way out.
    private static final int BETWEEN = STATE_BITS;
    private static final int ONE_MORE = 2 * STATE_BITS;
    private static final int TWO_MORE = 3 * STATE_BITS;
    private static final int THREE_MORE = 4 * STATE_BITS;
    private static final int AFTER_E0 = 5 * STATE_BITS;
    private static final int AFTER_ED = 6 * STATE_BITS;
    private static final int AFTER_F0 = 7 * STATE_BITS;
    private static final int AFTER_F4 = 8 * STATE_BITS;

    private static final long[] ROWS = new long[256];

    static {
        allow(BETWEEN, 0x00, 0x7f, BETWEEN);
        allow(BETWEEN, 0xc2, 0xdf, ONE_MORE);
        allow(BETWEEN, 0xe0, 0xe0, AFTER_E0);
        allow(BETWEEN, 0xe1, 0xec, TWO_MORE);
        allow(BETWEEN, 0xed, 0xed, AFTER_ED);
        allow(BETWEEN, 0xee, 0xef, TWO_MORE);
        allow(BETWEEN, 0xf0, 0xf0, AFTER_F0);
        allow(BETWEEN, 0xf1, 0xf3, THREE_MORE);
        allow(BETWEEN, 0xf4, 0xf4, AFTER_F4);
        allow(ONE_MORE, 0x80, 0xbf, BETWEEN);
        allow(TWO_MORE, 0x80, 0xbf, ONE_MORE);
        allow(THREE_MORE, 0x80, 0xbf, TWO_MORE);
        allow(AFTER_E0, 0xa0, 0xbf, ONE_MORE);
        allow(AFTER_ED, 0x80, 0x9f, ONE_MORE);
        allow(AFTER_F0, 0x90, 0xbf, TWO_MORE);
        allow(AFTER_F4, 0x80, 0x8f, TWO_MORE);
    }

    private Utf8Rules() {}

    private static void allow(int state, int first, int last, int next) {
        for (int each = first; each <= last; each++) {
            ROWS[each] |= (long) next << state;
        }
    }

    static void check(Bytes bytes, long from, long to) {
        long state = BETWEEN;
        long at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = bytes.getLong(at);
            if (((word & Ascii.HIGH_BITS) | ((state & STATE_MASK) ^ BETWEEN)) != 0) {
                for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
                    state = nextState(state, (int) (word >>> shift));
                }
            }
        }
        for (; at < to; at++) {
            state = nextState(state, bytes.getByte(at));
        }
        if ((state & STATE_MASK) != BETWEEN) {
            throw fault(bytes, from, to);
        }
    }

    /** A shift ignores the bits above the state's. */
    private static long nextState(long state, int nextByte) {
        return ROWS[nextByte & 0xff] >>> state;
    }

    /** The fault of a range that is not UTF-8. */
    static MalformedDataException fault(Bytes bytes, long from, long to) {
        long sequence = from;
        long state = BETWEEN;
        for (long at = from; at < to && (state & STATE_MASK) != 0; at++) {
            sequence = (state & STATE_MASK) == BETWEEN ? at : sequence;
            state = nextState(state, bytes.getByte(at));
        }
        String lead = Integer.toHexString(bytes.getByte(sequence) & 0xff);
        return bytes.malformed(sequence, "expected UTF-8, found an invalid sequence that starts 0x" + lead);
    }
}
