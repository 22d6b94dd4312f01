package dev.serialised.write;

import dev.serialised.Serialising;
import dev.serialised.buffer.Output;
import dev.serialised.spi.Form;
import org.jspecify.annotations.Nullable;

/** A process that the writer can act on without calling it. */
public abstract class Action<T extends @Nullable Object> implements Serialising<T> {
    private final @Nullable Form<?, ?> straightLineFor;

    /** An action that may have straight-line code for one form. */
    protected Action(@Nullable Form<?, ?> straightLineFor) {
        this.straightLineFor = straightLineFor;
    }

    @Override
    public final Serialising<T> next() {
        return this;
    }

    /** That code. */
    protected long write(Output out, long sizes, int depth) {
        throw new UnsupportedOperationException();
    }

    /** The same value as an action with no code of its own. */
    protected Serialising<T> unfolded() {
        return this;
    }

    @SuppressWarnings("ReferenceEquality") // A generated form is the only one of its type.
    final boolean isFor(Form<?, ?> destination) {
        return straightLineFor == destination;
    }

    /** Calls lambdas until an action comes back. A null process stands for a null value. */
    static Action<?> reach(@Nullable Serialising<?> process, Output out) {
        Serialising<?> current = process;
        while (!(current instanceof Action<?> action)) {
            if (current == null) {
                return new ValueAction<@Nullable Object>(null);
            }
            out.settle();
            current = current.next();
        }
        return action;
    }
}
