package dev.serialised.spi;

import dev.serialised.Adapter;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Span;
import dev.serialised.schema.Desc;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A form with the bytes of another. To the explicit-stack walks, the stored value is its one part. */
abstract class AdaptedForm<T, P, S> extends Form<T, P> {
    private final Form<S, ?> stored;

    private AdaptedForm(Form<S, ?> stored) {
        this.stored = stored;
    }

    abstract @Nullable S toStored(@Nullable T value);

    abstract T fromStored(S value);

    @Override
    public final P read(Bytes bytes, long start, long end) {
        return read(Span.of(layout(), bytes, start, end));
    }

    @Override
    public abstract P readFlat(Bytes bytes, long sizes, long start, long end);

    @Override
    public final T load(Bytes bytes, long start, long end, int depth) {
        return fromStored(stored.load(bytes, start, end, depth + 1));
    }

    @Override
    public final T loadFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        return fromStored(stored.loadFlat(bytes, sizes, start, end, depth + 1));
    }

    @Override
    public final void check(Bytes bytes, long start, long end, int depth) {
        stored.check(bytes, start, end, depth + 1);
    }

    @Override
    public final void checkFlat(Bytes bytes, long sizes, long start, long end, int depth) {
        stored.checkFlat(bytes, sizes, start, end, depth + 1);
    }

    @Override
    public final void write(Output out, @Nullable T value, int depth) {
        writeFlat(out, reserveSizes(out), value, depth);
    }

    @Override
    public final long writeFlat(Output out, long sizes, @Nullable T value, int depth) {
        if (value != null && !isShallow() && out.tooDeep(value, depth)) {
            return writeDeep(out, sizes, value);
        }

        return stored.writeFlat(out, sizes, toStored(value), depth + 1);
    }

    @Override
    final long reserveSizes(Output out) {
        return stored.reserveSizes(out);
    }

    @Override
    final Form<?, ?> child(int tag, long index) {
        return stored;
    }

    @Override
    final Parts open(Span value) {
        return Parts.of(0, value);
    }

    @Override
    final Parts takeApart(@Nullable Object value) {
        return Parts.of(0, new Object[] {toStored(Form.<T>cast(value))});
    }

    @Override
    final T assemble(int tag, @Nullable Object[] parts) {
        return fromStored(Form.<S>cast(parts[0]));
    }

    @Override
    final WriteFrame frame(Output out, long sizes, Step<?> step) {
        out.settle();
        Serialising<?> process = step instanceof Step.Value<?> value
                ? Step.<@Nullable S>value(toStored(Form.<T>cast(value.value)))
                : passOn(step);
        return OnePartFrame.standingFor(new WriteFrame.Task(stored, out, sizes, process));
    }

    /** The process for the stored form, given a step that is not a value. */
    abstract Serialising<?> passOn(Step<?> step);

    @Override
    Desc describe(SchemaBuilder schema) {
        return stored.describe(schema);
    }

    @Override
    final String typeName() {
        return stored.typeName();
    }

    /** Other values, through a user's adapter. */
    static final class ByAdapter<T, S> extends AdaptedForm<T, T, S> {
        private final Class<?> type;
        private final Object behaviour;
        private final int hash;
        private final Supplier<? extends Adapter<T, S>> create;
        private volatile @Nullable Adapter<T, S> adapter;

        /** Adapters are alike if they have an equal {@code behaviour}, which is their class or themselves. */
        ByAdapter(Class<?> type, Object behaviour, Supplier<? extends Adapter<T, S>> create, Form<S, ?> stored) {
            super(stored);
            this.type = type;
            this.behaviour = behaviour;
            this.hash = 31 * behaviour.hashCode() + stored.hashCode();
            this.create = create;
        }

        private Adapter<T, S> adapter() {
            Adapter<T, S> known = adapter;
            if (known == null) {
                known = create.get();
                adapter = known;
            }
            return known;
        }

        @Override
        public T readFlat(Bytes bytes, long sizes, long start, long end) {
            return loadFlat(bytes, sizes, start, end, 0);
        }

        @Override
        S toStored(@Nullable T value) {
            S converted = adapter().toStored(Require.present(value));
            if (converted == null) {
                throw new WriteFault(
                        "was turned into null by " + type.getName() + ".toStored, which must return a value.");
            }
            return converted;
        }

        @Override
        T fromStored(S value) {
            T converted = adapter().fromStored(value);
            if (converted == null) {
                throw new SerialisedException(type.getName() + ".fromStored returned null, but must return a value.");
            }
            return converted;
        }

        @Override
        Serialising<?> passOn(Step<?> step) {
            throw step.unfitFor(this);
        }

        @Override
        Desc describe(SchemaBuilder schema) {
            schema.noteAdapter();
            return super.describe(schema);
        }

        @Override
        Object typeKey() {
            return List.of(type, child(0, 0).typeKey());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ByAdapter<?, ?> that
                    && behaviour.equals(that.behaviour)
                    && child(0, 0).equals(that.child(0, 0));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** The same values, with other pointers. */
    static final class ByReader<T, P> extends AdaptedForm<T, P, T> {
        private final Forms.Reader<P> reader;

        ByReader(Form<T, ?> stored, Forms.Reader<P> reader) {
            super(stored);
            this.reader = reader;
        }

        @Override
        public P readFlat(Bytes bytes, long sizes, long start, long end) {
            return reader.read(bytes, sizes, start, end);
        }

        @Override
        @Nullable
        T toStored(@Nullable T value) {
            return value;
        }

        @Override
        T fromStored(T value) {
            return value;
        }

        @Override
        Serialising<?> passOn(Step<?> step) {
            return step;
        }
    }
}
