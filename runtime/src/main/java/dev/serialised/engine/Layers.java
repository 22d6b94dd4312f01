package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Ends;
import dev.serialised.schema.Layer;

/**
 * Where the components of a record or constructor lie, given where its {@code slots} start and where it ends. Its {@code
 * base} is where a plain layer's sizes are, or where a compact value starts.
 *
 * <p>A plain record in a compact layer has its sizes before its slots. Here it starts where those slots do.
 */
public final class Layers {
    private Layers() {}

    /** Checks the length of a value that has {@code prefix} bytes before its slots, and returns where those start. */
    public static long slots(Layer layer, Bytes bytes, long start, long end, int prefix) {
        if (layer.endCount() > 0) {
            Ends.checkWidth(bytes, start, end, prefix + layer.fixedBytes(), layer.endCount());
        } else if (layer.sizeCount() == 0 && !layer.endsVariable()) {
            bytes.exactly(start, end, prefix + layer.fixedBytes());
        } else {
            bytes.room(start, end, prefix + layer.fixedBytes());
        }
        return start + prefix;
    }

    /** Where a component starts. */
    public static long startOf(Layer layer, int index, Bytes bytes, long base, long slots, long end) {
        if (!layer.isCompact()) {
            return slots
                    + layer.fixedBefore(index)
                    + bytes.sizes(base, layer.sizesBefore(index), end - slots - layer.fixedBytes());
        } else if (layer.component(index).isFixed()) {
            return slots + layer.fixedBefore(index);
        }
        long first = slots + layer.fixedBytes();
        int earlier = layer.variableBefore(index);
        long from = earlier == 0 ? first : variableEnd(layer, earlier - 1, bytes, base, first, end);
        int ownSizes = Long.BYTES * layer.component(index).sizeCount();
        if (ownSizes > 0) {
            bytes.room(from, variableEnd(layer, earlier, bytes, base, from, end), ownSizes);
        }
        return from + ownSizes;
    }

    /** Where a component's own sizes are, if it is a plain record, given where it starts. */
    public static long sizesOf(Layer layer, int index, long base, long from) {
        return layer.isCompact()
                ? from - (long) Long.BYTES * layer.component(index).sizeCount()
                : base + (long) Long.BYTES * layer.sizesBefore(index);
    }

    /** Where a component ends, given where it starts. */
    public static long endOf(Layer layer, int index, Bytes bytes, long base, long from, long end) {
        if (layer.runsToEnd(index)) {
            return end;
        } else if (layer.isCompact() && !layer.component(index).isFixed()) {
            return variableEnd(layer, layer.variableBefore(index), bytes, base, from, end);
        }
        long fixedEnd = from + layer.fixedBefore(index + 1) - layer.fixedBefore(index);
        long limit = end - (layer.fixedBytes() - layer.fixedBefore(index + 1));
        int count = layer.sizesBefore(index + 1) - layer.sizesBefore(index);
        if (count == 0) {
            return fixedEnd;
        }
        long sizes = sizesOf(layer, index, base, from);
        return count == 1 ? bytes.skip(fixedEnd, limit, sizes) : bytes.skip(fixedEnd, limit, sizes, count);
    }

    /** The end of the compact layer's variable component that has so many before it. The last ends at the table. */
    private static long variableEnd(Layer layer, int earlier, Bytes bytes, long start, long least, long end) {
        int width = Ends.width(end - start);
        long table = end - (long) layer.endCount() * width;
        return earlier < layer.endCount()
                ? Ends.get(bytes, start, table, table + (long) earlier * width, width, least)
                : table;
    }
}
