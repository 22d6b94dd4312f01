package dev.serialised.engine;

import dev.serialised.buffer.Output;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Writes any value by its layout: tags, flags, sizes and tables. The caller opens a value, gives its parts in the order of their bytes, and
 * closes it. It may also write a whole part itself. Nothing is allocated for a part. For one thread at a time.
 */
public final class Builder {
    private final Output out;
    private final Frames frames = new Frames();
    private int depth;

    // The value that was opened last.
    private Layout parent;
    private @Nullable Layer layer;
    private int tag;
    private long place;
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
            frames.save(depth - 2, parent, tag, place, start, sizes, 0);
        }
        standIn(type, type.kind() == Layout.Kind.SEALED ? itsTag : 0);
        place = -1;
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

    private void standIn(Layout type, int itsTag) {
        parent = type;
        tag = itsTag;
        layer = type.layerCount() > 0 ? type.layer(itsTag) : null;
    }

    /** Moves on to the next part, and returns where its sizes go if it is a record. */
    public long next() {
        place++;
        if (layer == null) {
            return out.reserveSizes(parent.element().sizeCount());
        }
        return layer.isCompact()
                ? out.reserveSizes(layer.component(layer.indexAt((int) place)).sizeCount())
                : sizeAt(layer.sizesBefore((int) place));
    }

    /** Notes that the caller has written the part, whose last slot starts here. */
    public void wrote(long itsLastSlot) {
        lastSlot = itsLastSlot;
        if (depth > 0 && layer != null && layer.storesLastSize((int) place)) {
            out.setSize(sizeAt(layer.sizesBefore((int) place + 1) - 1), lastSlot);
        } else if (depth > 0 && storesEndOf(place)) {
            out.markEnd(start);
        }
    }

    /** The place of the part that {@link #next()} moved to. */
    public long place() {
        return place;
    }

    /** Copies the parts at the places from {@code first} up to {@code limit} of a stored value of this type, as one range. */
    public void copy(Cursor source, long first, long limit) {
        if (first == limit) {
            return;
        }

        boolean hasSizes = layer != null && !layer.isCompact();
        source.moveOnTo(layer == null ? first : layer.indexAt((int) first));
        long from = hasSizes ? source.start() : source.sizes();
        if (layer == null && !storesEndOf(first)) {
            source.seek(limit - 1);
            place += limit - first;
        } else {
            for (long at = first; at < limit; at++) {
                if (at > first) {
                    source.moveOnTo(layer == null ? at : layer.indexAt((int) at));
                }
                if (storesEndOf(++place)) {
                    // The range is still to come, so the value's start moves back instead.
                    out.markEnd(start - (source.end() - from));
                }
            }
        }
        if (layer != null && hasSizes) {
            for (int i = layer.sizesBefore((int) first); i < layer.sizesBefore((int) limit); i++) {
                out.setLong(sizeAt(i), source.storedSize(i));
            }
            lastSlot = limit == layer.componentCount() ? out.position() + source.lastSlot() - from : lastSlot;
        }
        out.putBytes(source.bytes(), from, source.end());
    }

    /** Ends the value that was opened last. */
    public void close() {
        long ends = layer != null ? layer.endCount() : storesEndOf(place) ? place + 1 : 0;
        if (ends > 0 && parent.isCompact()) {
            out.putCompactEnds(start, ends);
        } else if (ends > 0) {
            out.putEnds(ends);
        }
        long ownLastSlot = parent.isFlattened() && place >= 0 ? lastSlot : start;
        if (--depth > 0) {
            standIn(frames.type(depth - 1), frames.tag(depth - 1));
            place = frames.index(depth - 1);
            start = frames.start(depth - 1);
            sizes = frames.table(depth - 1);
        }
        wrote(ownLastSlot);
    }

    /** Where the last slot starts in the value that was ended last. */
    public long lastSlot() {
        return lastSlot;
    }

    private long sizeAt(int index) {
        return sizes + (long) Long.BYTES * index;
    }

    private boolean storesEndOf(long part) {
        if (layer != null) {
            return layer.isCompact() && layer.storesEnd(layer.indexAt((int) part));
        }
        return parent.kind() != Layout.Kind.OPTIONAL && parent.element().width() <= 0;
    }
}
