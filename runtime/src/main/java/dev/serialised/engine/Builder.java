package dev.serialised.engine;

import dev.serialised.buffer.Output;
import dev.serialised.schema.Layout;

/**
 * Writes any value by its layout: tags, flags, sizes and tables. The caller opens a value, gives each part in turn, and
 * closes it. It may also write a whole part itself. Nothing is allocated for a part. For one thread at a time.
 */
public final class Builder {
    private final Output out;
    private final Frames frames = new Frames();
    private int depth;

    // The value that was opened last.
    private Layout parent;
    private int tag;
    private long index;
    private long start;
    private long sizes;

    private long lastSlot;

    public Builder(Output out, Layout root) {
        this.out = out;
        this.parent = root;
    }

    public Output out() {
        return out;
    }

    /**
     * Starts a value that has parts.
     *
     * @param itsTag of a constructor; for an optional, the number of its parts
     * @param itsSizes where the sizes of a record go, as {@link #next()} gave it
     */
    public void open(Layout type, int itsTag, long itsSizes) {
        if (depth++ > 0) {
            frames.save(depth - 2, parent, tag, index, start, sizes, 0);
        }
        parent = type;
        tag = type.kind() == Layout.Kind.SEALED ? itsTag : 0;
        index = -1;
        start = out.position();
        sizes = itsSizes;
        if (type.kind() == Layout.Kind.SEALED) {
            out.putTag(tag);
            sizes = out.reserveSizes(type.layer(tag).sizeCount());
        } else if (type.kind() == Layout.Kind.OPTIONAL && itsTag > 0) {
            out.putBoolean(true);
        } else if (type.kind() == Layout.Kind.OPTIONAL) {
            out.putZeros(Math.max(type.width(), 0));
        }
    }

    /** Moves on to the next part, and returns where its sizes go if it is a record. */
    public long next() {
        index++;
        return parent.layerCount() > 0
                ? Layers.sizesOf(parent.layer(tag), (int) index, sizes)
                : out.reserveSizes(parent.element().sizeCount());
    }

    /** Notes that the caller has written the part, whose last slot starts here. */
    public void wrote(long itsLastSlot) {
        lastSlot = itsLastSlot;
        if (depth > 0 && parent.layerCount() > 0 && parent.layer(tag).storesLastSize((int) index)) {
            out.setSize(Layers.sizesOf(parent.layer(tag), (int) index + 1, sizes) - Long.BYTES, lastSlot);
        } else if (depth > 0 && hasTable()) {
            out.markEnd(start);
        }
    }

    /** Ends the value that was opened last. */
    public void close() {
        if (hasTable()) {
            out.putEnds(index + 1);
        }
        long ownLastSlot = parent.kind() == Layout.Kind.RECORD && index >= 0 ? lastSlot : start;
        if (--depth > 0) {
            parent = frames.type(depth - 1);
            tag = frames.tag(depth - 1);
            index = frames.index(depth - 1);
            start = frames.start(depth - 1);
            sizes = frames.table(depth - 1);
        }
        wrote(ownLastSlot);
    }

    /** Where the last slot starts in the value that was ended last. */
    public long lastSlot() {
        return lastSlot;
    }

    private boolean hasTable() {
        return parent.layerCount() == 0
                && parent.kind() != Layout.Kind.OPTIONAL
                && parent.element().width() <= 0;
    }
}
