package dev.serialised.spi;

import dev.serialised.Adapter;
import dev.serialised.ArrayPointer;
import dev.serialised.ListPointer;
import dev.serialised.MapPointer;
import dev.serialised.SetPointer;
import dev.serialised.Utf8;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Encoding;
import dev.serialised.buffer.Optionals;
import dev.serialised.form.AdaptedForm;
import dev.serialised.form.EnumForm;
import dev.serialised.form.KeyedForm;
import dev.serialised.form.ListForm;
import dev.serialised.form.MapForm;
import dev.serialised.form.OptionalForm;
import dev.serialised.form.PrimitiveArrayForm;
import dev.serialised.form.ScalarForm;
import dev.serialised.form.SetForm;
import dev.serialised.form.Utf8Form;
import dev.serialised.form.ValueForm;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Scalar;
import dev.serialised.support.Unchecked;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The forms of the built-in types. */
public final class Forms {
    public static final Form<Boolean, Boolean> BOOLEAN = new ScalarForm<>(Scalar.BOOLEAN);
    public static final Form<Byte, Byte> BYTE = new ScalarForm<>(Scalar.BYTE);
    public static final Form<Short, Short> SHORT = new ScalarForm<>(Scalar.SHORT);
    public static final Form<Character, Character> CHAR = new ScalarForm<>(Scalar.CHAR);
    public static final Form<Integer, Integer> INT = new ScalarForm<>(Scalar.INT);
    public static final Form<Long, Long> LONG = new ScalarForm<>(Scalar.LONG);
    public static final Form<Float, Float> FLOAT = new ScalarForm<>(Scalar.FLOAT);
    public static final Form<Double, Double> DOUBLE = new ScalarForm<>(Scalar.DOUBLE);
    public static final Form<String, String> STRING = new ScalarForm<>(Scalar.STRING);
    public static final Form<UUID, UUID> UUID = new ScalarForm<>(Scalar.UUID);
    public static final Form<BigInteger, BigInteger> BIG_INTEGER = new ScalarForm<>(Scalar.BIG_INTEGER);
    public static final Form<BigDecimal, BigDecimal> BIG_DECIMAL = new ScalarForm<>(Scalar.BIG_DECIMAL);
    public static final Form<Instant, Instant> INSTANT = new ScalarForm<>(Scalar.INSTANT);
    public static final Form<Duration, Duration> DURATION = new ScalarForm<>(Scalar.DURATION);
    public static final Form<LocalDate, LocalDate> LOCAL_DATE = new ScalarForm<>(Scalar.LOCAL_DATE);
    public static final Form<LocalTime, LocalTime> LOCAL_TIME = new ScalarForm<>(Scalar.LOCAL_TIME);
    public static final Form<LocalDateTime, LocalDateTime> LOCAL_DATE_TIME = new ScalarForm<>(Scalar.LOCAL_DATE_TIME);
    public static final Form<OffsetDateTime, OffsetDateTime> OFFSET_DATE_TIME =
            new ScalarForm<>(Scalar.OFFSET_DATE_TIME);
    public static final Form<ZonedDateTime, ZonedDateTime> ZONED_DATE_TIME = new ScalarForm<>(Scalar.ZONED_DATE_TIME);
    public static final Form<URI, URI> URI = new ScalarForm<>(Scalar.URI);

    public static final Form<boolean[], ArrayPointer.OfBoolean> BOOLEAN_ARRAY =
            new PrimitiveArrayForm<>(BOOLEAN, Scalar.BOOLEAN, boolean[].class, 1);
    public static final Form<byte[], ArrayPointer.OfByte> BYTE_ARRAY =
            new PrimitiveArrayForm<>(BYTE, Scalar.BYTE, byte[].class, 1);
    public static final Form<short[], ArrayPointer.OfShort> SHORT_ARRAY =
            new PrimitiveArrayForm<>(SHORT, Scalar.SHORT, short[].class, 2);
    public static final Form<char[], ArrayPointer.OfChar> CHAR_ARRAY =
            new PrimitiveArrayForm<>(CHAR, Scalar.CHAR, char[].class, 2);
    public static final Form<int[], ArrayPointer.OfInt> INT_ARRAY =
            new PrimitiveArrayForm<>(INT, Scalar.INT, int[].class, 4);
    public static final Form<long[], ArrayPointer.OfLong> LONG_ARRAY =
            new PrimitiveArrayForm<>(LONG, Scalar.LONG, long[].class, 8);
    public static final Form<float[], ArrayPointer.OfFloat> FLOAT_ARRAY =
            new PrimitiveArrayForm<>(FLOAT, Scalar.FLOAT, float[].class, 4);
    public static final Form<double[], ArrayPointer.OfDouble> DOUBLE_ARRAY =
            new PrimitiveArrayForm<>(DOUBLE, Scalar.DOUBLE, double[].class, 8);

    private Forms() {}

    /** Hides a class from the verifier, which would load it at once. A program then loads only the forms that it uses. */
    private static <F> F late(F form) {
        return form;
    }

    /** The form of any scalar. */
    public static Form<?, ?> scalar(Scalar scalar) {
        return new ScalarForm<>(scalar);
    }

    /** The form of a string that reads as {@link Utf8}. */
    public static Form<String, Utf8> utf8() {
        return Utf8Form.INSTANCE;
    }

    /** What generated code calls for one of the scalars here. As a constant, it makes each call direct. */
    public static <T> Encoding<T> encoding(Form<T, T> scalar) {
        return late(((ScalarForm<T>) scalar).kind());
    }

    /**
     * The form of an enum.
     *
     * @param renames in pairs, the name of a constant and one of its earlier names
     */
    public static <E extends Enum<E>> Form<E, E> enumeration(String name, E[] constants, String... renames) {
        E[] copy = constants.clone();
        return late(new EnumForm.Declared<>(constants.getClass().getComponentType(), name, () -> copy, false, renames));
    }

    /** The same, but it asks for the constants only when it needs them, so that an initialiser can make it. */
    public static <E extends Enum<E>> Form<E, E> enumeration(
            String name, Class<E> type, Supplier<E[]> constants, String... renames) {
        return late(new EnumForm.Declared<>(type, name, constants, true, renames));
    }

    /** The form of an enum whose constants are not Java's. */
    public static <E> Form<E, E> enumeration(Definition definition, E[] constants, ToIntFunction<Object> ordinal) {
        return late(new EnumForm.Described<>(definition, constants, ordinal));
    }

    public static <E, P> Form<Optional<E>, Optional<P>> optional(Form<E, P> content) {
        if (content.isNullable()) {
            throw new IllegalArgumentException("An Optional cannot hold null, so its content must not be nullable.");
        }
        return late(new OptionalForm<>(content, false, false));
    }

    /** The same types as the content's, with null added. */
    public static <E extends @Nullable Object, P extends @Nullable Object> Form<E, P> nullable(Form<E, P> content) {
        return content.isNullable() ? content : new OptionalForm<>(content, true, false);
    }

    public static <E extends @Nullable Object, P extends @Nullable Object> Form<List<E>, ListPointer<E, P>> list(
            Form<E, P> element) {
        return new ListForm<>(element, List.class, false);
    }

    /** The form of an array of objects, given the array's erased class. */
    public static <E extends @Nullable Object, P extends @Nullable Object> Form<E[], ArrayPointer<E, P>> array(
            Form<E, P> element, Class<?> arrayClass) {
        return new ListForm<>(element, arrayClass, false);
    }

    public static <E extends @Nullable Object, P extends @Nullable Object> Form<Set<E>, SetPointer<E, P>> set(
            Form<E, P> element) {
        return late(new SetForm<>(element.inLayout(false), Set.class, null, false));
    }

    public static <
                    K extends @Nullable Object,
                    V extends @Nullable Object,
                    Q extends @Nullable Object,
                    P extends @Nullable Object>
            Form<Map<K, V>, MapPointer<K, V, Q, P>> map(Form<K, Q> key, Form<V, P> value) {
        return late(new MapForm<>(key.inLayout(false), value.inLayout(false), Map.class, null, false));
    }

    /** The form of one of the JDK's value types that are no {@link Scalar}. */
    public static <T> Form<T, T> valueType(Class<T> type) {
        return ValueForm.of(type);
    }

    /** The form of a list, set or map, for a component that is deserialised as this other collection of the JDK. */
    public static <T, P> Form<T, P> deserialisedAs(Class<?> type, Form<?, ?> form) {
        return form instanceof KeyedForm<?, ?> keyed
                ? retyped(keyed.as(type, null, false))
                : new ListForm<>(form.child(0, 0), type, false);
    }

    /** The same for an {@code EnumSet} or {@code EnumMap}, whose keys may have a form that does not know their class. */
    public static <T, P> Form<T, P> deserialisedAs(Class<?> type, Class<?> keyClass, Form<?, ?> form) {
        return retyped(((KeyedForm<?, ?>) form).as(type, keyClass, false));
    }

    /** The same form, where Java's types for it differ by a wildcard, or as a collection does from its interface. */
    public static <T, P> Form<T, P> retyped(Form<?, ?> form) {
        return Unchecked.<Form<T, P>>cast(form);
    }

    /** The same type as a component of a compact one. Records and sealed interfaces inside it keep their own layouts. */
    public static <T extends @Nullable Object, P extends @Nullable Object> Form<T, P> compact(Form<T, P> form) {
        return Unchecked.<Form<T, P>>cast(form.inLayout(true));
    }

    /** The form of a type that an adapter stores as another. It reads as its value. Adapters of one class are alike. */
    public static <T, S> Form<T, T> adapted(Adapter<T, S> adapter, Form<S, ?> stored) {
        return late(new AdaptedForm.ByAdapter<>(adapter.getClass(), adapter.getClass(), () -> adapter, stored));
    }

    /** The same, but it asks for the adapter only when it needs it, so that an initialiser can make it. */
    public static <T, S> Form<T, T> adapted(
            Class<?> type, Supplier<? extends Adapter<T, S>> adapter, Form<S, ?> stored) {
        return late(new AdaptedForm.ByAdapter<>(type, type, adapter, stored));
    }

    /** The same, for an adapter that may differ from others of its class. */
    public static <T, S> Form<T, T> adaptedByInstance(Adapter<T, S> adapter, Form<S, ?> stored) {
        return late(new AdaptedForm.ByAdapter<>(adapter.getClass(), adapter, () -> adapter, stored));
    }

    /** The same values and bytes, read as other pointers. */
    public static <T, P> Form<T, P> readAs(Form<T, ?> form, Reader<P> reader) {
        return late(new AdaptedForm.ByReader<>(form, at -> reader.read(at.bytes(), at.sizes(), at.start(), at.end())));
    }

    /** Makes a pointer, as {@link Form#readFlat} does. */
    @FunctionalInterface
    public interface Reader<P> {
        P read(Bytes bytes, long sizes, long start, long end);
    }

    /** A nullable string, still encoded. */
    public static @Nullable Utf8 nullableUtf8(Bytes bytes, long start, long end) {
        return Optionals.isPresent(bytes, start, end) ? bytes.getUtf8(start + 1, end) : null;
    }
}
