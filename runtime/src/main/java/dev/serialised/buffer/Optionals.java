package dev.serialised.buffer;

import dev.serialised.MalformedDataException;

/** The flag of an optional. Its content, when present, starts one byte in. */
public final class Optionals {
    private Optionals() {}

    /** Checks the flag of an optional whose content varies in length. */
    public static boolean isPresent(Bytes bytes, long start, long end) {
        if (start == end) {
            return false;
        }
        if (bytes.getByte(start) != 1) {
            throw badFlag(bytes, start, "the flag 1");
        }
        return true;
    }

    /** Checks the flag of an optional of fixed width, and the padding of an absent one. */
    public static boolean isFilled(Bytes bytes, long start, int width) {
        byte flag = bytes.getByte(start);
        if (flag != 1 && (flag != 0 || !isZero(bytes, start + 1, width - 1))) {
            throw badAbsence(bytes, start, width);
        }
        return flag == 1;
    }

    /** The same for a whole number, which the caller has read already. */
    public static boolean isFilled(Bytes bytes, long start, int width, long content) {
        byte flag = bytes.getByte(start);
        if (flag != 1 && (flag | content) != 0) {
            throw badAbsence(bytes, start, width);
        }
        return flag == 1;
    }

    /** The usual counts are apart, so that inlining them takes little of the JIT's budget. */
    private static boolean isZero(Bytes bytes, long at, int count) {
        return (count == Long.BYTES
                        ? bytes.getLong(at)
                        : count == Integer.BYTES ? bytes.getInt(at) : anyBits(bytes, at, count))
                == 0;
    }

    /** A constant count leaves a few loads. */
    private static long anyBits(Bytes bytes, long at, int count) {
        if (count >= Long.BYTES) {
            long any = bytes.getLong(at + count - Long.BYTES);
            for (int i = 0; i < count - Long.BYTES; i += Long.BYTES) {
                any |= bytes.getLong(at + i);
            }
            return any;
        } else if (count >= Integer.BYTES) {
            return bytes.getInt(at) | bytes.getInt(at + count - Integer.BYTES);
        }
        return count == 0 ? 0 : bytes.getByte(at) | bytes.getByte(at + count / 2) | bytes.getByte(at + count - 1);
    }

    private static MalformedDataException badAbsence(Bytes bytes, long start, int width) {
        if (bytes.getByte(start) != 0) {
            return badFlag(bytes, start, "0 or 1");
        }
        long at = start + 1;
        while (at < start + width - 1 && bytes.getByte(at) == 0) {
            at++;
        }
        return bytes.malformed(at, "expected zeros for an absent value, found " + (bytes.getByte(at) & 0xff));
    }

    private static MalformedDataException badFlag(Bytes bytes, long at, String expected) {
        return bytes.malformed(
                at, "expected " + expected + " to start an optional, found " + (bytes.getByte(at) & 0xff));
    }
}
