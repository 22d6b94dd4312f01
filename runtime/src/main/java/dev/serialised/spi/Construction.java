package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;

/** What a generated factory returns: one constructor, with straight-line code to write it. */
public abstract class Construction<T> extends Step<T> {
    protected Construction(Form<T, ?> form) {
        super(form);
    }

    /** Writes the value, as {@link Form#writeFlat} does. */
    @Override
    protected abstract long write(Output out, long sizes, int depth);

    /** The same value from {@link Step#built}, for the explicit stack. */
    @Override
    protected abstract Serialising<T> unfolded();
}
