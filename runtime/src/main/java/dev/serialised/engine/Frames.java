package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Layout;
import dev.serialised.support.Depth;
import java.util.Arrays;

/** The stack of a cursor or builder: a type and four numbers for each value that is open. */
final class Frames {
    private static final int WORDS = 4;
    private static final Layout[] NO_TYPES = {};
    private static final long[] NO_WORDS = {};

    private Layout[] types = NO_TYPES;
    private long[] words = NO_WORDS;

    void save(int level, Layout type, int tag, long index, long start, long table, long end) {
        if (level == types.length) {
            types = Arrays.copyOf(types, Math.max(4, 2 * level));
            words = Arrays.copyOf(words, Bytes.arrayLength((long) types.length * WORDS));
        }
        types[level] = type;
        words[level * WORDS] = (index << Byte.SIZE) | tag;
        words[level * WORDS + 1] = start;
        words[level * WORDS + 2] = table;
        words[level * WORDS + 3] = end;
    }

    Layout type(int level) {
        return types[level];
    }

    int tag(int level) {
        return (int) words[level * WORDS] & 0xff;
    }

    long index(int level) {
        return words[level * WORDS] >> Byte.SIZE;
    }

    long start(int level) {
        return words[level * WORDS + 1];
    }

    long table(int level) {
        return words[level * WORDS + 2];
    }

    long end(int level) {
        return words[level * WORDS + 3];
    }

    /** Lets go of arrays that have grown long. */
    void trim() {
        if (types.length > Depth.MOST) {
            types = NO_TYPES;
            words = NO_WORDS;
        }
    }
}
