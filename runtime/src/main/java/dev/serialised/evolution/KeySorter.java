package dev.serialised.evolution;

import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the order that a set's or map's keys will have once they are converted. It compares them where they lie:
 * converting them first would copy a set inside a key once for every set around it.
 */
final class KeySorter {
    /** The stored index of each element, in current order. */
    static final class Order {
        static final int NO_REPEAT = -1;
        static final Order STORED = new Order(null, NO_REPEAT);

        private final int @Nullable [] indexes;
        private final int firstRepeat;

        private Order(int @Nullable [] indexes, int firstRepeat) {
            this.indexes = indexes;
            this.firstRepeat = firstRepeat;
        }

        long count(long stored) {
            return indexes == null ? stored : indexes.length;
        }

        long storedIndex(long at) {
            return indexes == null ? at : indexes[(int) at];
        }

        /** The first place whose key equals the one before it, or {@link #NO_REPEAT}. */
        int firstRepeat() {
            return firstRepeat;
        }
    }

    private record Unsorted(Bridge bridge, Span collection) {}

    /**
     * The collections inside keys, from when the keys are sorted until they are written, by where they end. Only an
     * empty one can share its end: a collection that holds another ends in a table.
     */
    private final Map<Long, Order> inner = new HashMap<>();

    /** The order of a collection that is about to be written. */
    Order take(Bridge bridge, Span collection) {
        Cursor elements = Cursor.inside(collection);
        if (elements.count() < 2) {
            return Order.STORED;
        }
        Order known = inner.remove(collection.end());
        if (known != null) {
            return known;
        }
        while (bridge.key().has(Bridge.Trait.HOLDS_UNSORTED) && elements.next()) {
            sortInside(bridge.key(), Keys.keyOf(bridge.from, elements.span()));
        }
        return sort(bridge, collection);
    }

    private void sortInside(Bridge keyBridge, Span key) {
        Deque<Unsorted> innermostFirst = new ArrayDeque<>();
        BridgeCursor cursor = new BridgeCursor(keyBridge, key, false);
        do {
            if (cursor.depth() > 0 && !cursor.next()) {
                cursor.leave();
            } else if (cursor.bridge().has(Bridge.Trait.HOLDS_UNSORTED)) {
                Unsorted found = new Unsorted(cursor.bridge(), cursor.stored.span());
                cursor.enter(Order.STORED);
                if (found.bridge().needsSorting() && cursor.count() > 1) {
                    innermostFirst.push(found);
                }
            }
        } while (cursor.depth() > 0);
        for (Unsorted each : innermostFirst) {
            inner.put(each.collection().end(), sort(each.bridge(), each.collection()));
        }
    }

    /** Compares two keys as {@link Keys#compare} will once they are converted. An added component is the same in both. */
    private int compare(Bridge bridge, Span leftKey, Span rightKey) {
        BridgeCursor left = new BridgeCursor(bridge, leftKey, false);
        BridgeCursor right = new BridgeCursor(bridge, rightKey, false);
        int order = compareOrEnter(left, right);
        while (order == 0 && left.depth() > 0) {
            if (left.next() && right.next()) {
                order = compareOrEnter(left, right);
            } else {
                order = Long.compare(left.count(), right.count());
                left.leave();
                right.leave();
            }
        }
        return order;
    }

    private int compareOrEnter(BridgeCursor left, BridgeCursor right) {
        Bridge bridge = left.bridge();
        Span ours = left.stored.span();
        Span theirs = right.stored.span();
        if (!bridge.has(Bridge.Trait.REORDERS)) {
            return Keys.compare(ours, theirs);
        } else if (bridge.to.kind() == Layout.Kind.ENUM) {
            return Integer.compare(rank(bridge, ours.ordinal()), rank(bridge, theirs.ordinal()));
        }
        int tag = left.enter(orderInKey(bridge, ours));
        int otherTag = right.enter(orderInKey(bridge, theirs));
        if (tag != otherTag) {
            return Integer.compare(rank(bridge, tag), rank(bridge, otherTag));
        }
        return bridge.layers.length > 0 && bridge.tags[tag] == Matching.NONE ? Keys.compare(ours, theirs) : 0;
    }

    private Order orderInKey(Bridge bridge, Span value) {
        return bridge.needsSorting() && value.start() < value.end()
                ? inner.getOrDefault(value.end(), Order.STORED)
                : Order.STORED;
    }

    /** Removed tags stay distinct, so that writing reports them as what they are, and not as equal keys. */
    private static int rank(Bridge bridge, int storedTag) {
        return bridge.tags[storedTag] == Matching.NONE ? -1 - storedTag : bridge.tags[storedTag];
    }

    private Order sort(Bridge bridge, Span collection) {
        Comparator<Integer> byKey = Comparator.comparing(
                index -> Keys.keyOf(bridge.from, collection.part(index)),
                (left, right) -> compare(bridge.key(), left, right));
        Integer[] indexes =
                new Integer[Bytes.arrayLength(Cursor.inside(collection).count())];
        Arrays.setAll(indexes, index -> index);
        Arrays.sort(indexes, byKey);
        IntPredicate repeats = at -> at > 0 && byKey.compare(indexes[at - 1], indexes[at]) == 0;
        IntStream places = IntStream.range(0, indexes.length);
        if (bridge.to.kind() == Layout.Kind.SET && !bridge.key().has(Bridge.Trait.DROPS)) {
            // Only a fallback can have made these equal, and one element then says all that two would.
            return new Order(
                    places.filter(repeats.negate()).map(at -> indexes[at]).toArray(), Order.NO_REPEAT);
        }
        return new Order(
                Arrays.stream(indexes).mapToInt(Integer::intValue).toArray(),
                places.filter(repeats).findFirst().orElse(Order.NO_REPEAT));
    }
}
