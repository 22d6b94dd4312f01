package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.schema.Definition;
import org.jspecify.annotations.Nullable;

/** A form that defines the {@code Flat} operations, and gets the plain ones from them. Generated records extend it. */
public abstract class FlatForm<T, P> extends DefinedForm<T, P> {
    protected FlatForm(Definition.Kind kind, String name) {
        super(kind, name);
    }

    @Override
    public abstract P readFlat(Bytes bytes, long sizes, long start, long end);

    @Override
    public abstract T loadFlat(Bytes bytes, long sizes, long start, long end, int depth);

    @Override
    public abstract void checkFlat(Bytes bytes, long sizes, long start, long end, int depth);

    @Override
    public abstract long writeFlat(Output out, long sizes, @Nullable T value, int depth);

    /** How many sizes the value stores when it stands alone. Generated code answers with a constant. */
    protected int sizeCount() {
        return layout().sizeCount();
    }

    @Override
    public final P read(Bytes bytes, long start, long end) {
        return readFlat(bytes, start, slots(bytes, start, end), end);
    }

    @Override
    public final T load(Bytes bytes, long start, long end, int depth) {
        return loadFlat(bytes, start, slots(bytes, start, end), end, depth);
    }

    @Override
    public final void check(Bytes bytes, long start, long end, int depth) {
        checkFlat(bytes, start, slots(bytes, start, end), end, depth);
    }

    @Override
    public final void write(Output out, @Nullable T value, int depth) {
        writeFlat(out, reserveSizes(out), value, depth);
    }

    @Override
    final long reserveSizes(Output out) {
        return out.reserveSizes(sizeCount());
    }

    private long slots(Bytes bytes, long start, long end) {
        int table = Long.BYTES * sizeCount();
        if (table > 0) {
            bytes.room(start, end, table);
        }
        return start + table;
    }
}
