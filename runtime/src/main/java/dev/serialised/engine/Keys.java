package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Layout;
import dev.serialised.support.Pool;

/** The order of stored keys, and search by it. Nothing here allocates, but to compare decimals of different scales. */
public final class Keys {
    private static final Pool<Cursor[]> CURSORS = new Pool<>();

    private Keys() {}

    /** The key of a map's entry, or a set's element itself. */
    public static Span keyOf(Layout collection, Span element) {
        return collection.kind() == Layout.Kind.MAP ? element.part(0) : element;
    }

    /** The index of a key in a set or map, or -1. */
    public static long indexOf(Span collection, Span key) {
        return indexOf(
                collection.layout(),
                collection.bytes(),
                collection.start(),
                collection.end(),
                key.bytes(),
                key.sizes(),
                key.start(),
                key.end());
    }

    /** The same, by positions alone. */
    public static long indexOf(
            Layout collection,
            Bytes bytes,
            long start,
            long end,
            Bytes key,
            long keySizes,
            long keyStart,
            long keyEnd) {
        int width = collection.element().width();
        Layout type = typeOf(collection);
        long table = Tables.find(bytes, start, end, width);
        long low = 0;
        long high = Tables.count(start, table, end, width) - 1;
        while (low <= high) {
            long middle = (low + high) >>> 1;
            long from = Tables.startOf(bytes, start, table, width, middle);
            long to = Tables.endOf(bytes, start, table, width, middle, from);
            long found = keyStart(collection, bytes, from, to);
            int order = compare(
                    type,
                    bytes,
                    from,
                    found,
                    keyEnd(collection, bytes, from, found, to),
                    key,
                    keySizes,
                    keyStart,
                    keyEnd);
            if (order == 0) {
                return middle;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    /** Checks that the keys of a set or map ascend strictly. */
    public static void checkOrder(Layout collection, Bytes bytes, long start, long end) {
        int width = collection.element().width();
        long table = Tables.find(bytes, start, end, width);
        long previous = start;
        long from = start;
        for (long index = 0, count = Tables.count(start, table, end, width); index < count; index++) {
            long to = Tables.endOf(bytes, start, table, width, index, from);
            if (index > 0) {
                requireOrder(collection, bytes, previous, from, to);
            }
            previous = from;
            from = to;
        }
    }

    /** Checks the keys of two neighbours, which meet at {@code middle}. */
    static void requireOrder(Layout collection, Bytes bytes, long from, long middle, long to) {
        long first = keyStart(collection, bytes, from, middle);
        long second = keyStart(collection, bytes, middle, to);
        int order = compare(
                typeOf(collection),
                bytes,
                from,
                first,
                keyEnd(collection, bytes, from, first, middle),
                bytes,
                middle,
                second,
                keyEnd(collection, bytes, middle, second, to));
        if (order >= 0) {
            String found = order == 0 ? "a repeated key" : "a smaller key after a greater";
            throw bytes.malformed(second, "expected keys in strictly ascending order, found " + found);
        }
    }

    /** The type of a set's elements, or of a map's keys. */
    public static Layout typeOf(Layout collection) {
        return collection.kind() == Layout.Kind.MAP
                ? collection.element().layer(0).component(0)
                : collection.element();
    }

    /** Where the key starts in an element or entry. Its sizes are at {@code from}. */
    public static long keyStart(Layout collection, Bytes bytes, long from, long to) {
        Layout element = collection.element();
        return element.kind() == Layout.Kind.RECORD
                ? Layers.slots(element.layer(0), bytes, from, to, Long.BYTES * element.sizeCount())
                : from;
    }

    /** Where it ends. */
    public static long keyEnd(Layout collection, Bytes bytes, long from, long keyStart, long to) {
        return collection.kind() == Layout.Kind.MAP
                ? Layers.endOf(collection.element().layer(0), 0, bytes, from, keyStart, to)
                : to;
    }

    /** Compares two values of one type: by tag, then part by part, and with fewer parts first. */
    public static int compare(Span left, Span right) {
        return compare(
                left.layout(),
                left.bytes(),
                left.sizes(),
                left.start(),
                left.end(),
                right.bytes(),
                right.sizes(),
                right.start(),
                right.end());
    }

    private static int compare(
            Layout type,
            Bytes bytes,
            long sizes,
            long start,
            long end,
            Bytes other,
            long otherSizes,
            long otherStart,
            long otherEnd) {
        if (type.height() == 0 && type.layerCount() == 0) {
            return compareLeaves(type, bytes, start, end, other, otherStart, otherEnd);
        }
        Pool.Slot<Cursor[]> slot = CURSORS.take();
        Cursor[] pair = slot.content;
        if (pair == null) {
            Span any = new Span(type, bytes, sizes, start, end);
            pair = new Cursor[] {new Cursor(any), new Cursor(any)};
            slot.content = pair;
        }
        try {
            pair[0].moveTo(type, bytes, sizes, start, end);
            pair[1].moveTo(type, other, otherSizes, otherStart, otherEnd);
            return compareParts(pair[0], pair[1]);
        } finally {
            pair[0].forget();
            pair[1].forget();
            slot.giveBack();
        }
    }

    private static int compareLeaves(
            Layout type, Bytes bytes, long start, long end, Bytes other, long otherStart, long otherEnd) {
        if (type.kind() == Layout.Kind.ENUM) {
            int constants = type.definition().constructors().size();
            return Integer.compare(bytes.getOrdinal(start, constants), other.getOrdinal(otherStart, constants));
        }
        return ScalarKind.of(type.scalar()).compare(bytes, start, end, other, otherStart, otherEnd);
    }

    private static int compareParts(Cursor left, Cursor right) {
        while (true) {
            int order;
            if (left.isLeaf()) {
                order = compareLeaves(
                        left.layout(),
                        left.bytes(),
                        left.start(),
                        left.end(),
                        right.bytes(),
                        right.start(),
                        right.end());
            } else {
                left.enter();
                right.enter();
                order = Integer.compare(left.tag(), right.tag());
            }
            while (order == 0 && left.depth() > 0 && !(left.next() && right.next())) {
                order = Long.compare(left.count(), right.count());
                left.leave();
                right.leave();
            }
            if (order != 0 || left.depth() == 0) {
                return order;
            }
        }
    }
}
