package dev.serialised;

import dev.serialised.spi.Form;
import dev.serialised.spi.Forms;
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
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The codecs of the built-in types, to pass as the arguments of a generic type or to use as roots. */
public final class Codecs {
    /** {@code boolean} and its box. */
    public static final Codec<Boolean, Boolean> BOOLEAN = Forms.BOOLEAN;

    /** {@code byte} and its box. */
    public static final Codec<Byte, Byte> BYTE = Forms.BYTE;

    /** {@code short} and its box. */
    public static final Codec<Short, Short> SHORT = Forms.SHORT;

    /** {@code char} and its box. */
    public static final Codec<Character, Character> CHAR = Forms.CHAR;

    /** {@code int} and its box. */
    public static final Codec<Integer, Integer> INT = Forms.INT;

    /** {@code long} and its box. */
    public static final Codec<Long, Long> LONG = Forms.LONG;

    /** {@code float} and its box. */
    public static final Codec<Float, Float> FLOAT = Forms.FLOAT;

    /** {@code double} and its box. */
    public static final Codec<Double, Double> DOUBLE = Forms.DOUBLE;

    /** {@code String}. */
    public static final Codec<String, String> STRING = Forms.STRING;

    /** {@code UUID}. */
    public static final Codec<UUID, UUID> UUID = Forms.UUID;

    /** {@code BigInteger}. */
    public static final Codec<BigInteger, BigInteger> BIG_INTEGER = Forms.BIG_INTEGER;

    /** {@code BigDecimal}. */
    public static final Codec<BigDecimal, BigDecimal> BIG_DECIMAL = Forms.BIG_DECIMAL;

    /** {@code Instant}. */
    public static final Codec<Instant, Instant> INSTANT = Forms.INSTANT;

    /** {@code Duration}. */
    public static final Codec<Duration, Duration> DURATION = Forms.DURATION;

    /** {@code LocalDate}. */
    public static final Codec<LocalDate, LocalDate> LOCAL_DATE = Forms.LOCAL_DATE;

    /** {@code LocalTime}. */
    public static final Codec<LocalTime, LocalTime> LOCAL_TIME = Forms.LOCAL_TIME;

    /** {@code LocalDateTime}. */
    public static final Codec<LocalDateTime, LocalDateTime> LOCAL_DATE_TIME = Forms.LOCAL_DATE_TIME;

    /** {@code OffsetDateTime}. */
    public static final Codec<OffsetDateTime, OffsetDateTime> OFFSET_DATE_TIME = Forms.OFFSET_DATE_TIME;

    /** {@code ZonedDateTime}. */
    public static final Codec<ZonedDateTime, ZonedDateTime> ZONED_DATE_TIME = Forms.ZONED_DATE_TIME;

    /** {@code URI}. */
    public static final Codec<URI, URI> URI = Forms.URI;

    /** {@code boolean[]}. */
    public static final Codec<boolean[], ArrayPointer.OfBoolean> BOOLEAN_ARRAY = Forms.BOOLEAN_ARRAY;

    /** {@code byte[]}. */
    public static final Codec<byte[], ArrayPointer.OfByte> BYTE_ARRAY = Forms.BYTE_ARRAY;

    /** {@code short[]}. */
    public static final Codec<short[], ArrayPointer.OfShort> SHORT_ARRAY = Forms.SHORT_ARRAY;

    /** {@code char[]}. */
    public static final Codec<char[], ArrayPointer.OfChar> CHAR_ARRAY = Forms.CHAR_ARRAY;

    /** {@code int[]}. */
    public static final Codec<int[], ArrayPointer.OfInt> INT_ARRAY = Forms.INT_ARRAY;

    /** {@code long[]}. */
    public static final Codec<long[], ArrayPointer.OfLong> LONG_ARRAY = Forms.LONG_ARRAY;

    /** {@code float[]}. */
    public static final Codec<float[], ArrayPointer.OfFloat> FLOAT_ARRAY = Forms.FLOAT_ARRAY;

    /** {@code double[]}. */
    public static final Codec<double[], ArrayPointer.OfDouble> DOUBLE_ARRAY = Forms.DOUBLE_ARRAY;

    private Codecs() {}

    /** An enum, from its {@code values()}. Only generated code sees {@link Formerly} on its constants. */
    @SuppressWarnings("EnumOrdinal") // The ordinal is what is stored.
    public static <E extends Enum<E>> Codec<E, E> enumOf(E[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i].ordinal() != i) {
                throw new IllegalArgumentException("Pass all the constants, in order, as values() returns them.");
            }
        }
        return Forms.enumeration(values.getClass().getComponentType().getSimpleName(), values);
    }

    /**
     * A value type of the JDK that has no constant here: {@code Year}, {@code YearMonth}, {@code MonthDay}, {@code Period},
     * {@code OffsetTime}, {@code ZoneId}, {@code ZoneOffset}, {@code Date}, {@code Locale}, {@code Currency}, {@code BitSet},
     * {@code OptionalInt}, {@code OptionalLong} or {@code OptionalDouble}.
     *
     * @throws IllegalArgumentException for any other class
     */
    public static <T> Codec<T, T> valueType(Class<T> type) {
        return Forms.valueType(type);
    }

    /** An {@code Optional}. */
    public static <E, P> Codec<Optional<E>, Optional<P>> optional(Codec<E, P> content) {
        return Forms.optional(Form.of(content));
    }

    /** A value or null. */
    @SuppressWarnings("NullAway") // Forms.nullable adds null to the values without saying so in its types.
    public static <E, P> Codec<@Nullable E, @Nullable P> nullable(Codec<E, P> content) {
        return Forms.nullable(Form.of(content));
    }

    /** A {@code List}. */
    public static <E extends @Nullable Object, P extends @Nullable Object> Codec<List<E>, ListPointer<E, P>> list(
            Codec<E, P> element) {
        return Forms.list(Form.of(element));
    }

    /** An array of objects, given its constructor: {@code Codecs.array(Codecs.STRING, String[]::new)}. */
    public static <E extends @Nullable Object, P extends @Nullable Object> Codec<E[], ArrayPointer<E, P>> array(
            Codec<E, P> element, IntFunction<E[]> newArray) {
        return Forms.array(Form.of(element), newArray.apply(0).getClass());
    }

    /** A {@code Set}. */
    public static <E extends @Nullable Object, P extends @Nullable Object> Codec<Set<E>, SetPointer<E, P>> set(
            Codec<E, P> element) {
        return Forms.set(Form.of(element));
    }

    /** A {@code Map}. */
    public static <
                    K extends @Nullable Object,
                    V extends @Nullable Object,
                    Q extends @Nullable Object,
                    P extends @Nullable Object>
            Codec<Map<K, V>, MapPointer<K, V, Q, P>> map(Codec<K, Q> key, Codec<V, P> value) {
        return Forms.map(Form.of(key), Form.of(value));
    }

    /**
     * The same values, with their lists, sets and maps in the compact layout. It opens a collection that was taken from a
     * compact type and written under a header of its own. Records and sealed interfaces keep the layouts that they declare.
     *
     * <p>Apply it last: a container that is put around the result gives it the container's own layout.
     */
    public static <T extends @Nullable Object, P extends @Nullable Object> Codec<T, P> compact(Codec<T, P> codec) {
        return Forms.compact(Form.of(codec));
    }

    /** A type that this adapter stores as another. */
    public static <T, S> Codec<T, T> adapted(Adapter<T, S> adapter, Codec<S, ?> stored) {
        return Forms.adaptedByInstance(adapter, Form.of(stored));
    }
}
