package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Layout;
import org.jspecify.annotations.Nullable;

/** The elements of a list or set, or the entries of a map. */
final class ElementChildren extends Children {
    private final Layout layout;
    private final Bytes bytes;
    private final long start;
    private final long table;
    private final long count;
    private final boolean checkOrder;
    private @Nullable Span previousKey;

    ElementChildren(Span value, boolean checkOrder) {
        this.layout = value.layout();
        this.bytes = value.bytes();
        this.start = value.start();
        this.table = Tables.find(bytes, start, value.end(), layout.element().width());
        this.count = Tables.count(start, table, value.end(), layout.element().width());
        this.checkOrder = checkOrder;
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public Span get(long at) {
        int width = layout.element().width();
        long from = Tables.startOf(bytes, start, table, width, at);
        return Span.of(layout.element(), bytes, from, Tables.endOf(bytes, start, table, width, at, from));
    }

    @Override
    Span following(long at) {
        Span element = get(at);
        if (checkOrder) {
            Span key = Keys.keyOf(layout, element);
            if (previousKey != null) {
                Keys.requireAscending(Keys.compare(previousKey, key), bytes, key.start());
            }
            previousKey = key;
        }
        return element;
    }
}
