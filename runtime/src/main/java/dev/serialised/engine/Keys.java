package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Elements;
import dev.serialised.support.Pool;

/** The order of stored keys, and search by it. Nothing here allocates, but to compare decimals of different scales. */
public final class Keys {
    private static final int LONGEST_SHORT_TEXT = 64;

    private static final Pool<Cursor[]> CURSORS = new Pool<>();
    private static final Pool<Bytes> SHORT_TEXTS = new Pool<>();

    private Keys() {}

    /** Whether a type is a set or a map. */
    public static boolean areIn(Layout type) {
        return type.kind() == Layout.Kind.SET || type.kind() == Layout.Kind.MAP;
    }

    /** The key of a map's entry, or a set's element itself. */
    public static Span keyOf(Layout collection, Span element) {
        return collection.kind() == Layout.Kind.MAP ? element.part(0) : element;
    }

    /** The index of a key in a set or map. If it is absent, the complement of the index that it would have. */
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
        int stride = Tables.strideOf(collection);
        Layout type = typeOf(collection);
        long table = Tables.find(bytes, start, end, stride);
        long low = 0;
        long high = Tables.count(start, table, end, stride) - 1;
        while (low <= high) {
            long middle = (low + high) >>> 1;
            long from = Tables.startOf(bytes, start, table, end, stride, middle);
            long to = Tables.endOf(bytes, start, table, end, stride, middle, from);
            long found = keyStart(collection, bytes, from, to);
            int order = compare(
                    type,
                    bytes,
                    keySizes(collection, from, found),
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
        return ~low;
    }

    /** The same among strings, for a text that {@link #isShortAscii}. It needs no writer, which a new JVM is slow to load. */
    public static long indexOf(Layout collection, Bytes bytes, long start, long end, String text) {
        Pool.Slot<Bytes> slot = SHORT_TEXTS.take();
        try {
            Bytes key = slot.content;
            if (key == null) {
                key = Bytes.of(new byte[LONGEST_SHORT_TEXT]);
                slot.content = key;
            }
            for (int i = 0; i < text.length(); i++) {
                key.set(i, 1, text.charAt(i));
            }
            return indexOf(collection, bytes, start, end, key, 0, 0, text.length());
        } finally {
            slot.giveBack();
        }
    }

    public static boolean isShortAscii(String text) {
        if (text.length() > LONGEST_SHORT_TEXT) {
            return false;
        }
        int any = 0;
        for (int i = 0; i < text.length(); i++) {
            any |= text.charAt(i);
        }
        return any < 0x80;
    }

    /** Checks that the keys of a set or map ascend strictly. */
    public static void checkOrder(Layout collection, Bytes bytes, long start, long end) {
        int stride = Tables.strideOf(collection);
        Elements elements = new Elements(bytes, start, end, stride);
        long previous = elements.hasNext() ? elements.advance(stride) : start;
        while (elements.hasNext()) {
            long from = elements.advance(stride);
            requireOrder(collection, bytes, previous, from, elements.to());
            previous = from;
        }
    }

    /** Checks the keys of two neighbours, which meet at {@code middle}. */
    static void requireOrder(Layout collection, Bytes bytes, long from, long middle, long to) {
        long first = keyStart(collection, bytes, from, middle);
        long second = keyStart(collection, bytes, middle, to);
        int order = compare(
                typeOf(collection),
                bytes,
                keySizes(collection, from, first),
                first,
                keyEnd(collection, bytes, from, first, middle),
                bytes,
                keySizes(collection, middle, second),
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

    /** Where the key starts in an element or entry. */
    private static long keyStart(Layout collection, Bytes bytes, long from, long to) {
        Layout element = collection.element();
        if (element.kind() != Layout.Kind.RECORD) {
            return from;
        }
        Layer layer = element.layer(0);
        long slots = Layers.slots(layer, bytes, from, to, Long.BYTES * element.sizeCount());
        return collection.kind() == Layout.Kind.MAP ? Layers.startOf(layer, 0, bytes, from, slots, to) : slots;
    }

    private static long keySizes(Layout collection, long from, long keyStart) {
        return collection.kind() == Layout.Kind.MAP
                ? Layers.sizesOf(collection.element().layer(0), 0, from, keyStart)
                : from;
    }

    private static long keyEnd(Layout collection, Bytes bytes, long from, long keyStart, long to) {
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
        return type.scalar() == Scalar.STRING
                ? bytes.compare(start, end, other, otherStart, otherEnd)
                : ScalarKind.of(type.scalar()).compare(bytes, start, end, other, otherStart, otherEnd);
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
