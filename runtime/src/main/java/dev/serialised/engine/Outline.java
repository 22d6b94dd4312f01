package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Ends;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;

/**
 * Finds several components of one record or constructor. After one pass over its offsets, each takes a few additions and
 * no branch, which a search repays: it meets constructors in an order that no processor predicts. For one thread at a time.
 */
public final class Outline {
    /** What the layer says of one component. */
    public static final class Spot {
        private final int fixedBefore;
        private final int fixedUpToEnd;
        private final int totalBefore;
        private final int totalUpToEnd;
        private final int sizesOffset;

        public Spot(Layer layer, int index) {
            Layout type = layer.component(index);
            boolean isAmongVariable = layer.isCompact() && !type.isFixed();
            int ownSizes = layer.isCompact() ? Long.BYTES * type.sizeCount() : 0;
            fixedBefore = isAmongVariable ? layer.fixedBytes() + ownSizes : layer.fixedBefore(index);
            fixedUpToEnd = isAmongVariable ? layer.fixedBytes() : layer.fixedBefore(index + 1);
            totalBefore = isAmongVariable ? layer.variableBefore(index) : layer.sizesBefore(index);
            totalUpToEnd =
                    isAmongVariable ? totalBefore + 1 : layer.sizesBefore(index + 1) + (layer.runsToEnd(index) ? 1 : 0);
            sizesOffset = layer.isCompact() ? -ownSizes : Long.BYTES * layer.sizesBefore(index);
        }
    }

    private final Bytes bytes;

    /** The bytes that the first variable slots take between them, for each count of those. */
    private long[] totals = new long[16];

    private boolean isCompact;
    private long sizes;
    private long slots;

    public Outline(Bytes bytes) {
        this.bytes = bytes;
    }

    /** Checks all the offsets of a value. */
    public void read(Layer layer, boolean isTagged, long itsSizes, long start, long end) {
        int count = layer.sizeCount() + layer.endCount();
        if (count + 2 > totals.length) {
            totals = new long[count + 2];
        }
        isCompact = layer.isCompact();
        if (isCompact) {
            slots = start + (isTagged ? 1 : 0);
            readEnds(count, start, slots + layer.fixedBytes(), end);
        } else {
            sizes = isTagged ? start + 1 : itsSizes;
            slots = isTagged ? sizes + (long) Long.BYTES * count : start;
            readSizes(count, bytes.room(start, end, (int) (slots - start) + layer.fixedBytes()));
        }
    }

    private void readSizes(int count, long room) {
        long total = 0;
        for (int i = 0; i != count; i++) {
            total += bytes.size(sizes + (long) Long.BYTES * i, room - total);
            totals[i + 1] = total;
        }
        totals[count + 1] = room;
    }

    private void readEnds(int count, long start, long first, long end) {
        int width = Ends.width(end - start);
        long table = first + bytes.room(start, end, (int) (first - start) + count * width);
        long position = first;
        for (int i = 0; i != count; i++) {
            position = Ends.get(bytes, start, table, table + (long) i * width, width, position);
            totals[i + 1] = position - first;
        }
        totals[count + 1] = table - first;
    }

    public long startOf(Spot component) {
        return slots + component.fixedBefore + totals[component.totalBefore];
    }

    /** Where a component ends, given where it starts. */
    public long endOf(Spot component, long start) {
        long end = slots + component.fixedUpToEnd + totals[component.totalUpToEnd];
        if (end < start) {
            bytes.room(start + component.sizesOffset, end, -component.sizesOffset);
        }
        return end;
    }

    /** Where its own sizes are, if it is a plain record. */
    public long sizesOf(Spot component, long start) {
        return (isCompact ? start : sizes) + component.sizesOffset;
    }
}
