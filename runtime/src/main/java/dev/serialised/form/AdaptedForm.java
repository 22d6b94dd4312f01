package dev.serialised.form;

import dev.serialised.Adapter;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Span;
import dev.serialised.schema.Desc;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A form with the bytes and the parts of another. */
public abstract class AdaptedForm<T, P, S> extends Form<T, P> {
    final Form<S, ?> stored;

    private AdaptedForm(Form<S, ?> stored) {
        this.stored = stored;
    }

    abstract @Nullable S toStored(@Nullable T value);

    abstract T fromStored(S value);

    /** The same form over another with the same values. */
    abstract Form<T, P> over(Form<S, ?> other);

    @Override
    public final boolean isCompact() {
        return stored.isCompact();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A form that has the layout already gives itself.
    public final Form<T, P> inLayout(boolean compact) {
        Form<S, ?> laidOut = stored.inLayout(compact);
        return laidOut == stored ? this : over(laidOut);
    }

    @Override
    public final P read(Bytes bytes, long start, long end) {
        return readFlat(bytes, start, Span.of(layout(), bytes, start, end).start(), end);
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
        writeFlat(out, out.reserveSizes(layout().sizeCount()), value, depth);
    }

    @Override
    public final long writeFlat(Output out, long sizes, @Nullable T value, int depth) {
        if (value != null && !isShallow() && out.tooDeep(value, depth)) {
            return writeDeep(out, sizes, value);
        }

        return stored.writeFlat(out, sizes, toStored(value), depth + 1);
    }

    @Override
    public final Form<?, ?> adapts() {
        return stored;
    }

    @Override
    public final Form<?, ?> child(int tag, long index) {
        return stored.child(tag, index);
    }

    @Override
    public final Parts takeApart(@Nullable Object value) {
        return stored.takeApart(toStored(Unchecked.<T>cast(value)));
    }

    @Override
    public final T assemble(int tag, @Nullable Object[] parts) {
        return fromStored(stored.assemble(tag, parts));
    }

    @Override
    public final void requireDistinct(@Nullable Object[] parts, Bytes bytes, long start, long end) {
        stored.requireDistinct(parts, bytes, start, end);
    }

    @Override
    public final boolean hasOwnRule() {
        return stored.hasOwnRule();
    }

    @Override
    public final void checkOwnRule(Span value) {
        stored.checkOwnRule(value);
    }

    @Override
    public final String constructorName(int tag) {
        return stored.constructorName(tag);
    }

    @Override
    public final boolean isEnumConstant(int tag) {
        return stored.isEnumConstant(tag);
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return stored.describe(schema);
    }

    @Override
    public final String typeName() {
        return stored.typeName();
    }

    /** Other values, through a user's adapter. */
    public static final class ByAdapter<T, S> extends AdaptedForm<T, T, S> {
        private final Class<?> type;
        private final Object behaviour;
        private final int hash;
        private final Supplier<? extends Adapter<T, S>> create;
        private volatile @Nullable Adapter<T, S> adapter;

        /** Adapters are alike if they have an equal {@code behaviour}, which is their class or themselves. */
        public ByAdapter(Class<?> type, Object behaviour, Supplier<? extends Adapter<T, S>> create, Form<S, ?> stored) {
            super(stored);
            this.type = type;
            this.behaviour = behaviour;
            this.hash = 31 * behaviour.hashCode() + stored.hashCode();
            this.create = create;
        }

        @Override
        Form<T, T> over(Form<S, ?> other) {
            return new ByAdapter<>(type, behaviour, create, other);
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
        public Desc describe(SchemaBuilder schema) {
            schema.noteAdapter();
            return super.describe(schema);
        }

        @Override
        public Object typeKey() {
            return List.of(type, stored.typeKey());
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof ByAdapter<?, ?> that
                    && behaviour.equals(that.behaviour)
                    && stored.equals(that.stored);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** The same values, with other pointers. */
    public static final class ByReader<T, P> extends AdaptedForm<T, P, T> {
        private final Function<Span, P> reader;

        public ByReader(Form<T, ?> stored, Function<Span, P> reader) {
            super(stored);
            this.reader = reader;
        }

        @Override
        Form<T, P> over(Form<T, ?> other) {
            return new ByReader<>(other, reader);
        }

        @Override
        public P readFlat(Bytes bytes, long sizes, long start, long end) {
            return reader.apply(stored.span(bytes, sizes, start, end));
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
        public Parts takeApartProcess(Serialising<?> action) {
            return stored.takeApartProcess(action);
        }
    }
}
