package dev.serialised.engine;

import dev.serialised.buffer.Bytes;
import dev.serialised.schema.Layer;

/** Where the components of a record or constructor lie, given its table of {@code sizes} and the {@code end} of its slots. */
public final class Layers {
    private Layers() {}

    /** Checks the length of a value that has {@code prefix} bytes before its slots, and returns where those start. */
    public static long slots(Layer layer, Bytes bytes, long start, long end, int prefix) {
        if (layer.sizeCount() == 0 && !layer.endsVariable()) {
            bytes.exactly(start, end, prefix + layer.fixedBytes());
        } else {
            bytes.room(start, end, prefix + layer.fixedBytes());
        }
        return start + prefix;
    }

    /** Where a component starts. */
    public static long startOf(Layer layer, int index, Bytes bytes, long sizes, long slots, long end) {
        return slots
                + layer.fixedBefore(index)
                + bytes.sizes(sizes, layer.sizesBefore(index), end - slots - layer.fixedBytes());
    }

    /** Where a component's own sizes are, if it is a record. */
    public static long sizesOf(Layer layer, int index, long sizes) {
        return sizes + (long) Long.BYTES * layer.sizesBefore(index);
    }

    /** Where a component ends, given where it starts. */
    public static long endOf(Layer layer, int index, Bytes bytes, long sizes, long from, long end) {
        if (layer.runsToEnd(index)) {
            return end;
        }
        long fixedEnd = from + layer.fixedBefore(index + 1) - layer.fixedBefore(index);
        long limit = end - (layer.fixedBytes() - layer.fixedBefore(index + 1));
        int count = layer.sizesBefore(index + 1) - layer.sizesBefore(index);
        return count == 0 ? fixedEnd : bytes.skip(fixedEnd, limit, sizesOf(layer, index, sizes), count);
    }
}
