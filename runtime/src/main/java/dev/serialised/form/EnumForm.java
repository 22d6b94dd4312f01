package dev.serialised.form;

import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.spi.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** An enum. Each user of an enum makes its own form, and one {@code identity} is one type in a schema. */
public abstract class EnumForm<E> extends Form<E, E> {
    private final Object identity;
    private final String name;

    /** Its field is final, so a race only repeats work. */
    private @Nullable Constants<E> constants;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Constants<E>(E[] values) {}

    private @Nullable String fallback;

    EnumForm(Object identity, String name) {
        this.identity = identity;
        this.name = name;
    }

    /** Names the constant that stands for unknown ones, in a form that is not yet in use. */
    public final EnumForm<E> withFallback(String constant) {
        fallback = constant;
        return this;
    }

    @Override
    public final @Nullable String fallback() {
        return fallback;
    }

    /** It may run the enum's initialiser, so it is called as late as can be. */
    abstract E[] findConstants();

    /** The ordinal of a value, or a {@link WriteFault}. */
    abstract int ordinalOf(@Nullable Object value);

    final E[] constants() {
        Constants<E> known = constants;
        if (known == null) {
            known = new Constants<>(findConstants());
            constants = known;
        }
        return known.values();
    }

    @Override
    public final E read(Bytes bytes, long start, long end) {
        E[] values = constants();
        return values[bytes.getOrdinal(start, values.length)];
    }

    @Override
    public final E load(Bytes bytes, long start, long end, int depth) {
        return read(bytes, start, end);
    }

    @Override
    public final void check(Bytes bytes, long start, long end, int depth) {
        bytes.getOrdinal(start, constants().length);
    }

    @Override
    public final void write(Output out, @Nullable E value, int depth) {
        out.putOrdinal(ordinalOf(value), constants().length);
    }

    @Override
    public final Desc describe(SchemaBuilder schema) {
        return schema.refer(identity, this);
    }

    @Override
    public final String typeName() {
        return name;
    }

    /** One of Java's. */
    public static final class Declared<E extends Enum<E>> extends EnumForm<E> {
        private final Class<?> type;
        private final List<String> renames;
        private final Supplier<E[]> values;
        private final boolean isLate;

        /** The renames are pairs: the name of a constant, and one of its earlier names. */
        public Declared(Class<?> type, String name, Supplier<E[]> values, boolean isLate, String[] renames) {
            super(type, name);
            this.type = type;
            this.renames = List.of(renames);
            this.values = values;
            this.isLate = isLate;
        }

        @Override
        E[] findConstants() {
            return values.get();
        }

        @Override
        @SuppressWarnings("EnumOrdinal") // The ordinal is what is stored.
        int ordinalOf(@Nullable Object value) {
            return ((Enum<?>) Require.as(type, value)).ordinal();
        }

        @Override
        public Definition define(SchemaBuilder schema) {
            List<Constructor> described = new ArrayList<>();
            for (E constant : constants()) {
                List<String> formerly = new ArrayList<>();
                for (int i = 0; i < renames.size(); i += 2) {
                    if (renames.get(i).equals(constant.name())) {
                        formerly.add(renames.get(i + 1));
                    }
                }
                described.add(new Constructor(constant.name(), List.of(), formerly, List.of()));
            }
            return new Definition(Definition.Kind.ENUM, typeName(), described);
        }

        /** Constants that were given at once may be only the first few. Late ones must not be asked for here. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Declared<?> that
                    && type == that.type
                    && typeName().equals(that.typeName())
                    && renames.equals(that.renames)
                    && Objects.equals(fallback(), that.fallback())
                    && (isLate || that.isLate || constants().length == that.constants().length);
        }

        @Override
        public int hashCode() {
            return type.hashCode();
        }
    }

    /** One that a schema describes, with any objects for its constants. */
    public static final class Described<E> extends EnumForm<E> {
        private final Definition definition;
        private final E[] values;
        private final ToIntFunction<Object> ordinal;

        public Described(Definition definition, E[] values, ToIntFunction<Object> ordinal) {
            super(new Object(), definition.name());
            this.definition = definition;
            this.values = values.clone();
            this.ordinal = ordinal;
        }

        @Override
        E[] findConstants() {
            return values;
        }

        @Override
        int ordinalOf(@Nullable Object value) {
            return ordinal.applyAsInt(Require.present(value));
        }

        @Override
        public Definition define(SchemaBuilder schema) {
            return definition;
        }
    }
}
