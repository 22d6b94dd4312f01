package dev.serialised.examples.types;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.examples.types.Shared.Circle;
import dev.serialised.examples.types.Shared.Colour;
import dev.serialised.examples.types.Shared.Dot;
import dev.serialised.examples.types.Shared.Label;
import dev.serialised.examples.types.Shared.Name;
import dev.serialised.examples.types.Shared.Point;
import dev.serialised.examples.types.Shared.Shape;
import dev.serialised.examples.types.Shared.Unit;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Awkward values of one type, the extremes among them, in the key order that the format specifies. */
record Ascending<T>(Codec<T, ?> codec, List<T> values) {
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    private static final ZonedDateTime CLOCKS_GO_BACK =
            LocalDateTime.parse("2021-10-31T02:30").atZone(PARIS);

    static final Ascending<Boolean> BOOLEANS = of(Codecs.BOOLEAN, false, true);
    static final Ascending<Byte> BYTES = of(Codecs.BYTE, Byte.MIN_VALUE, (byte) -1, (byte) 0, Byte.MAX_VALUE);
    static final Ascending<Short> SHORTS =
            of(Codecs.SHORT, Short.MIN_VALUE, (short) -1, (short) 255, (short) 256, Short.MAX_VALUE);
    static final Ascending<Character> CHARS =
            of(Codecs.CHAR, '\0', (char) 0xff, (char) 0x100, Character.MIN_SURROGATE, Character.MAX_VALUE);
    static final Ascending<Integer> INTS = of(Codecs.INT, Integer.MIN_VALUE, -1, 0, 255, 256, Integer.MAX_VALUE);
    static final Ascending<Long> LONGS = of(Codecs.LONG, Long.MIN_VALUE, -1L, 0L, 1L << 31, 1L << 32, Long.MAX_VALUE);
    static final Ascending<Float> FLOATS = of(
            Codecs.FLOAT,
            Float.NEGATIVE_INFINITY,
            -Float.MAX_VALUE,
            -1f,
            -0f,
            0f,
            Float.MIN_VALUE,
            Float.POSITIVE_INFINITY,
            Float.NaN);
    static final Ascending<Double> DOUBLES = of(
            Codecs.DOUBLE,
            Double.NEGATIVE_INFINITY,
            -Double.MAX_VALUE,
            -1d,
            -0d,
            0d,
            Double.MIN_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NaN);
    static final Ascending<Colour> COLOURS = of(Codecs.enumOf(Colour.values()), Colour.RED, Colour.GREEN, Colour.BLUE);
    static final Ascending<String> STRINGS = of(
            Codecs.STRING,
            "",
            "\0",
            "Z",
            "a",
            "aa",
            "é",
            "\ufffd",
            "\uffff",
            "😀",
            Character.toString(Character.MAX_CODE_POINT));
    static final Ascending<UUID> UUIDS = of(
            Codecs.UUID,
            new UUID(0, 0),
            new UUID(0, 1),
            new UUID(0, -1),
            new UUID(1, 0),
            new UUID(Long.MIN_VALUE, 0),
            new UUID(-1, -1));
    static final Ascending<BigInteger> BIG_INTEGERS = parsed(
            Codecs.BIG_INTEGER,
            BigInteger::new,
            "-18446744073709551616 -129 -128 -1 0 127 128 256 9223372036854775808");
    static final Ascending<BigDecimal> BIG_DECIMALS = of(
            Codecs.BIG_DECIMAL,
            BigDecimal.valueOf(-1, Integer.MIN_VALUE),
            new BigDecimal("-1.0"),
            new BigDecimal("-1.00"),
            new BigDecimal("0E+5"),
            new BigDecimal("0.00"),
            BigDecimal.valueOf(1, Integer.MAX_VALUE),
            new BigDecimal("9.99"),
            new BigDecimal("1E+1"),
            BigDecimal.TEN,
            BigDecimal.valueOf(1, Integer.MIN_VALUE));
    static final Ascending<Instant> INSTANTS = of(
            Codecs.INSTANT,
            Instant.MIN,
            Instant.EPOCH.minusNanos(1),
            Instant.EPOCH,
            Instant.EPOCH.plusNanos(256),
            Instant.ofEpochSecond(1),
            Instant.MAX);
    static final Ascending<Duration> DURATIONS = of(
            Codecs.DURATION,
            Duration.ofSeconds(Long.MIN_VALUE),
            Duration.ofNanos(-1),
            Duration.ZERO,
            Duration.ofSeconds(Long.MAX_VALUE, 999_999_999));
    static final Ascending<LocalDate> DATES =
            of(Codecs.LOCAL_DATE, LocalDate.MIN, LocalDate.of(0, 2, 29), LocalDate.EPOCH, LocalDate.MAX);
    static final Ascending<LocalTime> TIMES =
            of(Codecs.LOCAL_TIME, LocalTime.MIN, LocalTime.ofNanoOfDay(1), LocalTime.NOON, LocalTime.MAX);
    static final Ascending<LocalDateTime> LOCAL_DATE_TIMES = of(
            Codecs.LOCAL_DATE_TIME,
            LocalDateTime.MIN,
            LocalDate.EPOCH.atStartOfDay().minusNanos(1),
            LocalDate.EPOCH.atStartOfDay(),
            LocalDateTime.MAX);
    static final Ascending<OffsetDateTime> OFFSET_DATE_TIMES = of(
            Codecs.OFFSET_DATE_TIME,
            OffsetDateTime.MIN,
            OffsetDateTime.parse("2020-01-01T12:00+05:00"),
            OffsetDateTime.parse("2020-01-01T08:00Z"),
            OffsetDateTime.parse("2020-01-01T09:00+01:00"),
            OffsetDateTime.parse("2020-01-01T08:00-00:00:01"),
            OffsetDateTime.MAX);
    static final Ascending<ZonedDateTime> ZONED_DATE_TIMES = of(
            Codecs.ZONED_DATE_TIME,
            LocalDateTime.MIN.atZone(ZoneOffset.MAX),
            LocalDateTime.MIN.atZone(PARIS),
            CLOCKS_GO_BACK.withZoneSameInstant(ZoneOffset.ofHours(9)),
            CLOCKS_GO_BACK,
            CLOCKS_GO_BACK.withZoneSameInstant(ZoneId.of("UTC")),
            CLOCKS_GO_BACK.withZoneSameInstant(ZoneId.of("UTC+01:00")),
            CLOCKS_GO_BACK.withZoneSameInstant(ZoneOffset.UTC),
            CLOCKS_GO_BACK.withLaterOffsetAtOverlap(),
            LocalDateTime.MAX.atZone(PARIS),
            LocalDateTime.MAX.atZone(ZoneOffset.MIN));
    static final Ascending<URI> URIS =
            parsed(Codecs.URI, URI::create, " #top ../a a:b a:é https://example.org/ https://example.org/./");

    static final Ascending<Point> POINTS =
            of(PointSerialiser.CODEC, new Point(-1, 9), new Point(1, -1), new Point(1, 0), new Point(256, 0));
    static final Ascending<Name> NAMES = of(
            NameSerialiser.CODEC,
            new Name("", "z"),
            new Name("a", "z"),
            new Name("ab", ""),
            new Name("b", ""),
            new Name("b", "a"));
    static final Ascending<Shape> SHAPES = of(
            ShapeSerialiser.CODEC,
            new Dot(),
            new Circle(new Point(-1, 0), 9),
            new Circle(new Point(0, 0), -1),
            new Label(new Name("", ""), ""));
    static final Ascending<Unit> UNITS = of(UnitSerialiser.CODEC, new Unit());
    static final Ascending<byte[]> BYTE_ARRAYS =
            of(Codecs.BYTE_ARRAY, new byte[0], new byte[] {-1, 5}, new byte[] {0}, new byte[] {0, 0}, new byte[] {1});
    static final Ascending<long[]> LONG_ARRAYS =
            of(Codecs.LONG_ARRAY, new long[0], new long[] {-1}, new long[] {1, 2}, new long[] {256});

    /** No list above is longer. */
    static final int LONGEST = 10;

    static List<Ascending<?>> all() {
        return List.of(
                BOOLEANS,
                BYTES,
                SHORTS,
                CHARS,
                INTS,
                LONGS,
                FLOATS,
                DOUBLES,
                COLOURS,
                STRINGS,
                UUIDS,
                BIG_INTEGERS,
                BIG_DECIMALS,
                INSTANTS,
                DURATIONS,
                DATES,
                TIMES,
                LOCAL_DATE_TIMES,
                OFFSET_DATE_TIMES,
                ZONED_DATE_TIMES,
                URIS,
                POINTS,
                NAMES,
                SHAPES,
                UNITS,
                BYTE_ARRAYS,
                LONG_ARRAYS,
                of(Codecs.optional(Codecs.INT), Optional.empty(), Optional.of(-1), Optional.of(0)),
                of(Codecs.nullable(Codecs.STRING), null, "", "a"),
                of(Codecs.list(Codecs.STRING), List.of(), List.of(""), List.of("", "z"), List.of("a")),
                of(Codecs.set(Codecs.INT), Set.of(), Set.of(9, -1), Set.of(0), Set.of(0, 1)),
                of(
                        Codecs.map(Codecs.STRING, Codecs.INT),
                        Map.of(),
                        Map.of("a", 1),
                        Map.of("a", 1, "b", 0),
                        Map.of("a", 2)));
    }

    /** Starts again after the greatest. */
    T at(int rank) {
        return values.get(rank % values.size());
    }

    @Override
    public String toString() {
        return codec.schema().layout().toString();
    }

    @SafeVarargs
    private static <T> Ascending<T> of(Codec<T, ?> codec, T... values) {
        return new Ascending<>(codec, Arrays.asList(values));
    }

    private static <T> Ascending<T> parsed(Codec<T, ?> codec, Function<String, T> parse, String texts) {
        return new Ascending<>(codec, Stream.of(texts.split(" ", -1)).map(parse).toList());
    }
}
