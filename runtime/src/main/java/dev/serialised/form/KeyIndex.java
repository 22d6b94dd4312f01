package dev.serialised.form;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds keys in one stored set or map that keeps its order. The first look-ups go through all the keys. After those, sorting
 * is worth its cost. Thread-safe: a race only repeats work.
 */
public final class KeyIndex {
    private static final int MOST_SCANS = 16;

    private final boolean isMap;
    private final Span collection;
    private int scans;
    private volatile int @Nullable [] ascending;

    KeyIndex(KeyedForm<?, ?> form, Span collection) {
        this.isMap = form instanceof MapForm<?, ?>;
        this.collection = collection;
    }

    /** The index of a key. If it is absent, the complement of the count, which is where it would be added. */
    public long indexOf(Span key) {
        Cursor cursor = Cursor.inside(collection);
        long count = cursor.count();
        int[] sorted = ascending;
        if (sorted == null && (count <= MOST_SCANS || count > Bytes.LONGEST_ARRAY || scans++ < MOST_SCANS)) {
            for (long i = 0; i < count; i++) {
                if (Keys.compare(keyAt(cursor, i), key) == 0) {
                    return i;
                }
            }
            return ~count;
        } else if (sorted == null) {
            sorted = sort();
            ascending = sorted;
        }
        for (int low = 0, high = sorted.length - 1; low <= high; ) {
            int middle = (low + high) >>> 1;
            int order = Keys.compare(keyAt(cursor, sorted[middle]), key);
            if (order == 0) {
                return sorted[middle];
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return ~count;
    }

    /** The indexes in ascending order of their keys. It refuses a repeated key, since a merge sort compares it with its twin. */
    int[] sort() {
        Cursor cursor = Cursor.inside(collection);
        int[] indexes = new int[Bytes.arrayLength(cursor.count())];
        sort(cursor, indexes, new int[indexes.length / 2], 0, indexes.length);
        return indexes;
    }

    private void sort(Cursor cursor, int[] indexes, int[] firstHalf, int from, int to) {
        if (to - from < 2) {
            Arrays.fill(indexes, from, to, from);
            return;
        }
        int half = (to - from) / 2;
        sort(cursor, indexes, firstHalf, from, from + half);
        sort(cursor, indexes, firstHalf, from + half, to);
        System.arraycopy(indexes, from, firstHalf, 0, half);
        int first = 0;
        int second = from + half;
        int next = from;
        while (first < half && second < to) {
            Span later = keyAt(cursor, indexes[second]);
            int order = Keys.compare(keyAt(cursor, firstHalf[first]), later);
            if (order == 0) {
                throw later.bytes()
                        .malformed(
                                later.start(),
                                "expected distinct keys, found that [" + indexes[second] + "] repeats ["
                                        + firstHalf[first] + "]");
            }
            indexes[next++] = order < 0 ? firstHalf[first++] : indexes[second++];
        }
        System.arraycopy(firstHalf, first, indexes, next, half - first);
    }

    private Span keyAt(Cursor inside, long index) {
        inside.seek(index);
        if (!isMap) {
            return inside.span();
        }
        inside.enter();
        inside.seek(0);
        Span key = inside.span();
        inside.leave();
        return key;
    }
}
