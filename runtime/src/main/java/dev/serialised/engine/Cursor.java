package dev.serialised.engine;

import dev.serialised.MalformedDataException;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Optionals;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.support.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads any stored value by its layout. It stands on one value at a time, and can go into that value's parts: the
 * components of a record or constructor, the content of an optional, the elements of a list or set, or the entries of
 * a map. Each part is checked to lie inside its parent. The way back is kept in arrays, so depth is no limit, and nothing
 * is allocated for a part. For one thread at a time.
 */
public final class Cursor {
    private static final Bytes NOTHING = Bytes.of(new byte[0]);

    private Bytes bytes = NOTHING;

    // The value that the cursor stands on.
    private Layout layout;
    private long sizes;
    private long start;
    private long end;

    // The innermost value that it has entered. The table is a layer's base, or where a collection's ends are.
    private Layout parent;
    private @Nullable Layer layer;
    private int stride;
    private int tag;
    private long parts;
    private long table;
    private long parentEnd;
    private long index;
    private long count;

    // The values around that one.
    private int depth;
    private final Frames frames = new Frames();

    /** A cursor that stands before the first part of a value. */
    public static Cursor inside(Span value) {
        Cursor cursor = new Cursor(value);
        cursor.enter();
        return cursor;
    }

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
        frames.trim();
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

    /** Whether the value is a scalar or an enum. */
    public boolean isLeaf() {
        return layout.kind() == Layout.Kind.SCALAR || layout.kind() == Layout.Kind.ENUM;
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

    /** Where it ends. */
    public long parentEnd() {
        return parentEnd;
    }

    /** How many parts it has. */
    public long count() {
        return count;
    }

    /** Which of them the cursor stands on; -1 before the first. */
    public long index() {
        return index;
    }

    /** The tag of a value if it is sealed, and else 0. */
    public static int tagOf(Layout type, Bytes bytes, long start, long end) {
        if (type.kind() != Layout.Kind.SEALED) {
            return 0;
        }
        int stored = bytes.tag(start, end);
        if (stored >= type.layerCount()) {
            throw bytes.badTag(start, type.layerCount());
        }
        return stored;
    }

    /** Checks an optional's flag. */
    public static boolean isPresent(Layout optional, Bytes bytes, long start, long end) {
        return optional.isFixed()
                ? Optionals.isFilled(bytes, start, optional.width())
                : Optionals.isPresent(bytes, start, end);
    }

    /** Checks the outline of a value that is no scalar or enum, and stands before its first part. */
    public void enter() {
        Layout.Kind kind = layout.kind();
        int newTag = tagOf(layout, bytes, start, end);
        long newParts = start;
        long newTable = sizes;
        if (kind == Layout.Kind.SEALED) {

            Layer constructor = layout.layer(newTag);
            newTable = constructor.isCompact() ? start : start + 1;
            newParts = Layers.slots(constructor, bytes, start, end, 1 + Long.BYTES * constructor.sizeCount());
        } else if (kind == Layout.Kind.RECORD) {
            Layers.slots(layout.layer(0), bytes, start, end, 0);
            newTable = layout.isFlattened() ? sizes : start;
        } else if (kind == Layout.Kind.OPTIONAL) {
            newTable = isPresent(layout, bytes, start, end) ? 1 : 0;
            newParts = start + 1;
        } else {
            newTable = Tables.find(bytes, start, end, Tables.strideOf(layout));
        }
        if (depth > 0) {
            frames.save(depth - 1, parent, tag, index, parts, table, parentEnd);
        }
        depth++;
        open(layout, newTag, newParts, newTable, end, -1);
        end = newParts;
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
            stride = Tables.strideOf(type);
            count = type.kind() == Layout.Kind.OPTIONAL ? itsTable : Tables.count(itsParts, itsTable, itsEnd, stride);
        }
    }

    /** Goes back to the end of the value that was entered last, so that {@link #next()} finds the part after it. */
    public void leave() {
        layout = parent;
        end = parentEnd;
        if (--depth > 0) {
            int level = depth - 1;
            open(
                    frames.type(level),
                    frames.tag(level),
                    frames.start(level),
                    frames.table(level),
                    frames.end(level),
                    frames.index(level));
        }
    }

    /** As {@link #seek}, but faster if the part is the next one. */
    void moveOnTo(long to) {
        if (to == index + 1) {
            next();
        } else {
            seek(to);
        }
    }

    /** One of the sizes of the plain layer that was entered last. */
    long storedSize(int at) {
        return bytes.getLong(table + (long) Long.BYTES * at);
    }

    /** Where the last slot of that layer starts, if it is variable. */
    long lastSlot() {
        Layer plain = parent.layer(tag);
        return parts
                + plain.fixedBytes()
                + bytes.sizes(table, plain.sizeCount(), parentEnd - parts - plain.fixedBytes());
    }

    /** Moves to the next part, if there is one. Reaching a plain layer's last one also checks that no byte is spare. */
    public boolean next() {
        if (index + 1 == count) {
            return false;
        }
        if (layer != null && layer.isCompact()) {
            seek(index + 1);
            return true;
        }
        index++;
        standOn(end);
        if (layer != null && index + 1 == count) {
            bytes.noRoom(parentEnd - end, parentEnd);
        }
        return true;
    }

    /** As {@link #next()}, but in a set or map it also checks that the key follows the one before. */
    public boolean nextInOrder() {
        if (!next()) {
            return false;
        }
        if (index > 0 && Keys.areIn(parent)) {
            Keys.requireOrder(
                    parent, bytes, Tables.startOf(bytes, parts, table, parentEnd, stride, index - 1), sizes, end);
        }
        return true;
    }

    /** The list, set or map that was entered last. */
    public Span collection() {
        return new Span(parent, bytes, parts, parts, parentEnd);
    }

    /** The way from the root to where the cursor stands: {@code Order.lines[3].sku}. */
    public String path() {
        String root = (depth > 1 ? frames.type(0) : depth == 1 ? parent : layout).toString();
        return Text.path(root, depth > 0 && index < 0 ? depth - 1 : depth, this::segmentAt);
    }

    /** The segment of that path which leads into the value at this level. */
    public String segmentAt(int level) {
        return level == depth - 1
                ? segment(parent, tag, index)
                : segment(frames.type(level), frames.tag(level), frames.index(level));
    }

    /** The same fault, at this path. */
    public MalformedDataException locate(MalformedDataException fault) {
        return new MalformedDataException(fault.position(), fault.reason(), path());
    }

    /** The segment of a path that leads into one part of a value of this type. */
    public static String segment(Layout type, int tag, long index) {
        if (type.layerCount() > 0) {
            return "."
                    + Text.name(type.layer(tag)
                            .constructor()
                            .components()
                            .get((int) index)
                            .name());
        }
        return type.kind() == Layout.Kind.OPTIONAL ? "" : "[" + index + "]";
    }

    /** Moves to the part at a valid index, and reads no more than that takes. */
    public void seek(long to) {
        index = to;
        if (layer != null) {
            standOn(Layers.startOf(layer, (int) to, bytes, table, parts, parentEnd));
        } else {
            standOn(Tables.startOf(bytes, parts, table, parentEnd, stride, to));
        }
    }

    private void standOn(long from) {
        if (layer != null) {
            layout = layer.component((int) index);
            sizes = Layers.sizesOf(layer, (int) index, table, from);
            start = from;
            end = Layers.endOf(layer, (int) index, bytes, table, from, parentEnd);
        } else {
            layout = parent.element();
            end = parent.kind() == Layout.Kind.OPTIONAL
                    ? parentEnd
                    : Tables.endOf(bytes, parts, table, parentEnd, stride, index, from);
            sizes = from;
            start = end - bytes.room(from, end, Long.BYTES * layout.sizeCount());
        }
    }
}
