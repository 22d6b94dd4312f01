package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;

/**
 * Where a value of a known type lies.
 *
 * <p>A record that is flattened into another layer is in two ranges: its own sizes, at {@code sizes} in that layer's
 * table, and its slots, from {@code start} to {@code end}. For every other kind, {@code sizes} means nothing.
 */
public record Span(Layout layout, Bytes bytes, long sizes, long start, long end) {
    /** A value that stands alone in one range: a root, an element, or the content of an optional. */
    public static Span of(Layout layout, Bytes bytes, long start, long end) {
        int table = Long.BYTES * layout.sizeCount();
        if (layout.isFixed()) {
            bytes.exactly(start, end, layout.width());
        } else {
            bytes.room(start, end, table);
        }
        return new Span(layout, bytes, start, start + table, end);
    }

    /** A value that is the whole of an array. */
    public static Span of(Layout layout, byte[] body) {
        return of(layout, Bytes.of(body), 0, body.length);
    }

    /** The end of a record's own sizes. */
    public long sizesEnd() {
        return sizes + (long) Long.BYTES * layout.sizeCount();
    }

    /** The length of the value when it stands alone. */
    public long byteSize() {
        return sizesEnd() - sizes + end - start;
    }

    /** Copies the value so that it stands alone. */
    public void copyTo(Output out) {
        out.putBytes(bytes, sizes, sizesEnd());
        out.putBytes(bytes, start, end);
    }

    /** Copies the value into a layer whose table has room for its sizes, and returns where its last slot starts. */
    public long copyFlatTo(Output out, long outSizes) {
        long lastSlot = out.position();
        if (layout.isFlattened()) {
            Layer layer = layout.layer(0);
            lastSlot += layer.fixedBytes();
            long room = bytes.room(start, end, layer.fixedBytes());
            for (long offset = 0; offset < sizesEnd() - sizes; offset += Long.BYTES) {
                long size = bytes.size(sizes + offset, room);
                out.setLong(outSizes + offset, size);
                room -= size;
                lastSlot += size;
            }
            if (!layer.endsVariable()) {
                bytes.noRoom(room, end);
            }
        }
        out.putBytes(bytes, start, end);
        return lastSlot;
    }

    /** Whether another value of the same type has the same bytes. */
    public boolean sameBytes(Span other) {
        return byteSize() == other.byteSize()
                && bytes.compare(sizes, sizesEnd(), other.bytes, other.sizes, other.sizesEnd()) == 0
                && bytes.compare(start, end, other.bytes, other.start, other.end) == 0;
    }

    /** A hash that agrees with {@link #sameBytes}. */
    public int hashOfBytes() {
        return 31 * bytes.hash(sizes, sizesEnd()) + bytes.hash(start, end);
    }

    /** One part, at a valid index. */
    public Span part(long index) {
        Cursor cursor = Cursor.inside(this);
        cursor.seek(index);
        return cursor.span();
    }

    /** About how many bytes some neighbouring parts take: one or more, from the index {@code first} up to {@code limit}. */
    public long byteSizeOfParts(long first, long limit) {
        if (!layout.isCompact() || layout.layerCount() == 0) {
            return part(limit - 1).end - part(first).start;
        }
        long total = 0;
        for (long index = first; index < limit; index++) {
            total += part(index).byteSize();
        }
        return total;
    }

    /** How many parts lie before the one at this index, in the bytes. */
    public long placeOf(long index) {
        return layout.isCompact() && layout.layerCount() > 0
                ? layout.layer(tag()).placeOf((int) index)
                : index;
    }

    /** The tag of a sealed value, and else 0. */
    public int tag() {
        return Cursor.tagOf(layout, bytes, start, end);
    }

    /** The ordinal of an enum. */
    public int ordinal() {
        return bytes.getOrdinal(start, layout.definition().constructors().size());
    }

    /** The value of a scalar. */
    public Object scalar() {
        return ScalarKind.of(layout.scalar()).read(bytes, start, end);
    }

    /** Whether this is a scalar or an enum. */
    public boolean isLeaf() {
        return layout.kind() == Layout.Kind.SCALAR || layout.kind() == Layout.Kind.ENUM;
    }
}
