package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Optionals;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.support.Depth;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads any stored value by its layout. It stands on one value at a time, and can go into that value's parts: the
 * components of a record or constructor, the content of an optional, the elements of a list or set, or the entries of
 * a map. Each part is checked to lie inside its parent. The way back is kept in arrays, so depth is no limit, and nothing
 * is allocated for a part. For one thread at a time.
 */
public final class Cursor {
    private static final Bytes NOTHING = Bytes.of(new byte[0]);
    private static final int FRAME = 4;

    private Bytes bytes = NOTHING;

    // The value that the cursor stands on.
    private Layout layout;
    private long sizes;
    private long start;
    private long end;

    // The innermost value that it has entered. The table holds a layer's sizes, or a collection's ends.
    private Layout parent;
    private @Nullable Layer layer;
    private int tag;
    private long parts;
    private long table;
    private long parentEnd;
    private long index;
    private long count;

    // The values around that one.
    private int depth;
    private Layout[] parents = new Layout[4];
    private long[] frames = new long[4 * FRAME];

    public Cursor(Span value) {
        layout = value.layout();
        parent = layout;
        moveTo(layout, value.bytes(), value.sizes(), value.start(), value.end());
    }

    /** Starts again, on another value. */
    public void moveTo(Layout type, Bytes source, long sizesAt, long from, long to) {
        bytes = source;
        layout = type;
        sizes = sizesAt;
        start = from;
        end = to;
        depth = 0;
    }

    /** Lets go of the bytes, and of a stack that has grown long. */
    void forget() {
        if (parents.length > Depth.MOST) {
            parents = new Layout[4];
            frames = new long[4 * FRAME];
        }
        bytes = NOTHING;
    }

    public Layout layout() {
        return layout;
    }

    public Bytes bytes() {
        return bytes;
    }

    public long sizes() {
        return sizes;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public Span span() {
        return new Span(layout, bytes, sizes, start, end);
    }

    /** How many values have been entered and not left. */
    public int depth() {
        return depth;
    }

    /** The type of the value that was entered last. */
    public Layout parent() {
        return parent;
    }

    /** Its tag, if it is sealed, and else 0. */
    public int tag() {
        return tag;
    }

    /** How many parts it has. */
    public long count() {
        return count;
    }

    /** Which of them the cursor stands on; -1 before the first. */
    public long index() {
        return index;
    }

    /** Checks the outline of a value that is no scalar or enum, and stands before its first part. */
    public void enter() {
        Layout.Kind kind = layout.kind();
        int newTag = 0;
        long newParts = start;
        long newTable = sizes;
        if (kind == Layout.Kind.SEALED) {
            newTag = bytes.tag(start, end);
            if (newTag >= layout.layerCount()) {
                throw bytes.badTag(start, layout.layerCount());
            }
            Layer constructor = layout.layer(newTag);
            newTable = start + 1;
            newParts = Layers.slots(constructor, bytes, start, end, 1 + Long.BYTES * constructor.sizeCount());
        } else if (kind == Layout.Kind.RECORD) {
            Layers.slots(layout.layer(0), bytes, start, end, 0);
        } else if (kind == Layout.Kind.OPTIONAL) {
            boolean present = layout.isFixed()
                    ? Optionals.isFilled(bytes, start, layout.width())
                    : Optionals.isPresent(bytes, start, end);
            newTable = present ? 1 : 0;
            newParts = start + 1;
        } else {
            newTable = Tables.find(bytes, start, end, layout.element().width());
        }
        if (depth > 0) {
            push();
        }
        depth++;
        open(layout, newTag, newParts, newTable, end, -1);
        end = newParts;
    }

    private void push() {
        int level = depth - 1;
        if (level == parents.length) {
            parents = Arrays.copyOf(parents, 2 * level);
            frames = Arrays.copyOf(frames, Bytes.arrayLength(2L * level * FRAME));
        }
        parents[level] = parent;
        frames[level * FRAME] = parts;
        frames[level * FRAME + 1] = table;
        frames[level * FRAME + 2] = parentEnd;
        frames[level * FRAME + 3] = (index << Byte.SIZE) | tag;
    }

    private void open(Layout type, int itsTag, long itsParts, long itsTable, long itsEnd, long at) {
        parent = type;
        tag = itsTag;
        parts = itsParts;
        table = itsTable;
        parentEnd = itsEnd;
        index = at;
        if (type.layerCount() > 0) {
            layer = type.layer(itsTag);
            count = layer.componentCount();
        } else {
            layer = null;
            count = type.kind() == Layout.Kind.OPTIONAL
                    ? itsTable
                    : Tables.count(itsParts, itsTable, itsEnd, type.element().width());
        }
    }

    /** Goes back to the end of the value that was entered last, so that {@link #next()} finds the part after it. */
    public void leave() {
        layout = parent;
        end = parentEnd;
        if (--depth > 0) {
            int at = (depth - 1) * FRAME;
            open(
                    parents[depth - 1],
                    (int) frames[at + 3] & 0xff,
                    frames[at],
                    frames[at + 1],
                    frames[at + 2],
                    frames[at + 3] >> Byte.SIZE);
        }
    }

    /** Moves to the next part, if there is one. Reaching the last component also checks that no byte is spare. */
    public boolean next() {
        if (index + 1 == count) {
            return false;
        }
        index++;
        standOn(end);
        if (layer != null && index + 1 == count) {
            bytes.noRoom(parentEnd - end, parentEnd);
        }
        return true;
    }

    /** Moves to the part at a valid index, and reads no more than that takes. */
    public void seek(long to) {
        index = to;
        if (layer != null) {
            standOn(Layers.startOf(layer, (int) to, bytes, table, parts, parentEnd));
        } else {
            standOn(Tables.startOf(bytes, parts, table, parent.element().width(), to));
        }
    }

    private void standOn(long from) {
        if (layer != null) {
            layout = layer.component((int) index);
            sizes = Layers.sizesOf(layer, (int) index, table);
            start = from;
            end = Layers.endOf(layer, (int) index, bytes, table, from, parentEnd);
        } else {
            layout = parent.element();
            end = parent.kind() == Layout.Kind.OPTIONAL
                    ? parentEnd
                    : Tables.endOf(bytes, parts, table, layout.width(), index, from);
            sizes = from;
            start = end - bytes.room(from, end, Long.BYTES * layout.sizeCount());
        }
    }
}
