package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Default;
import dev.serialised.ListPointer;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The JDK's value types that are stored as other types. */
@SuppressWarnings({"JavaUtilDate", "ArrayRecordComponent"})
class JdkValuesTest {
    @Serialised(name = "JdkAll", editable = true)
    record All(
            Year year,
            YearMonth month,
            MonthDay day,
            Period period,
            OffsetTime time,
            ZoneId zone,
            ZoneOffset offset,
            Date date,
            Locale locale,
            Currency currency,
            BitSet bits,
            OptionalInt count,
            OptionalLong total,
            OptionalDouble mean) {}

    @Serialised(name = "JdkInside")
    record Inside(
            Map<Currency, List<YearMonth>> months,
            Set<Year> years,
            @Nullable Locale locale,
            Optional<OptionalInt> twice,
            ZoneId[] zones,
            Box<Period> box) {}

    @Serialised(name = "JdkBox")
    record Box<T>(T item) {}

    @Serialised(name = "JdkVintage")
    record Vintage(Year year) {}

    @Serialised(name = "JdkNumber")
    record RawVintage(int year) {}

    @Serialised(name = "JdkCellar")
    record Cellar(
            Vintage best, List<Vintage> all, Optional<Vintage> next, Map<Integer, Year> byBin, Box<Vintage> box) {}

    @Serialised(name = "JdkRawCellar")
    record RawCellar(
            RawVintage best,
            List<RawVintage> all,
            Optional<RawVintage> next,
            Map<Integer, Integer> byBin,
            Box<RawVintage> box) {}

    @Serialised(name = "JdkChain")
    record Chain(Currency currency, @Nullable Chain next) {}

    @Serialised(name = "JdkRawChain")
    record RawChain(String currency, @Nullable RawChain next) {}

    @Serialised(name = "JdkBefore")
    record Before(int id) {}

    @Serialised(name = "JdkAfter")
    record After(
            int id,
            @Default("EUR") Currency currency,
            @Default("en-GB") Locale locale,
            @Default("2024") Optional<Year> year,
            @Default("7") OptionalInt count,
            OptionalLong total,
            BitSet bits) {}

    static final class Numeric implements Adapter<Currency, Integer> {
        @Override
        public Integer toStored(Currency value) {
            return value.getNumericCode();
        }

        @Override
        public Currency fromStored(Integer stored) {
            return Currency.getInstance(stored == 978 ? "EUR" : "XXX");
        }
    }

    @Serialised(name = "JdkAdapted", adapters = Numeric.class)
    record Adapted(Currency currency) {}

    private static final Currency EURO = Currency.getInstance("EUR");
    private static final All ALL = new All(
            Year.of(2024),
            YearMonth.of(2024, 2),
            MonthDay.of(2, 29),
            Period.of(1, -2, 40),
            OffsetTime.parse("10:15:30.5-03:30"),
            ZoneId.of("Europe/Paris"),
            ZoneOffset.ofHours(2),
            new Date(-1),
            Locale.CANADA_FRENCH,
            EURO,
            BitSet.valueOf(new long[] {5, 0, 1}),
            OptionalInt.of(3),
            OptionalLong.empty(),
            OptionalDouble.of(Double.NaN));

    @Test
    void eachIsAComponent() {
        JdkAllPointer all = RoundTrip.check(JdkAllSerialiser.CODEC, ALL);

        assertThat(all.month()).isEqualTo(ALL.month());
        assertThat(all.view().bits()).isEqualTo(ALL.bits());
        assertThat(all.count()).hasValue(3);
    }

    @Test
    void theyNestAndAreKeys() {
        Inside value = new Inside(
                Map.of(EURO, List.of(YearMonth.of(1, 1)), Currency.getInstance("CHF"), List.of()),
                Set.of(Year.of(2000), Year.of(-5)),
                null,
                Optional.of(OptionalInt.empty()),
                new ZoneId[] {ZoneOffset.UTC},
                new Box<>(Period.ZERO));

        JdkInsidePointer inside = RoundTrip.check(JdkInsideSerialiser.CODEC, value);

        assertThat(inside.months().get(EURO)).containsExactly(YearMonth.of(1, 1));
        assertThat(inside.years()).containsExactly(Year.of(-5), Year.of(2000));
        assertThat(inside.years().contains((Object) 2000)).isFalse();
    }

    @Test
    void extremesComeBackEqual() {
        comeBack(Year.class, List.of(Year.of(Year.MIN_VALUE), Year.of(0), Year.of(Year.MAX_VALUE)));
        comeBack(
                YearMonth.class,
                IntStream.of(Year.MIN_VALUE, -10_000, -1, 0, 999, 9999, 10_000, Year.MAX_VALUE)
                        .mapToObj(year -> YearMonth.of(year, 12))
                        .toList());
        comeBack(MonthDay.class, List.of(MonthDay.of(1, 1), MonthDay.of(12, 31)));
        comeBack(
                Period.class, List.of(Period.ZERO, Period.of(Integer.MIN_VALUE, Integer.MAX_VALUE, Integer.MIN_VALUE)));
        comeBack(OffsetTime.class, List.of(OffsetTime.MIN, OffsetTime.MAX, OffsetTime.parse("00:00+00:00:01")));
        comeBack(
                ZoneId.class,
                ZoneId.getAvailableZoneIds().stream().map(ZoneId::of).toList());
        comeBack(ZoneId.class, List.of(ZoneOffset.MAX, ZoneId.of("UT+1"), ZoneId.of("GMT+0")));
        comeBack(ZoneOffset.class, List.of(ZoneOffset.MIN, ZoneOffset.UTC, ZoneOffset.ofTotalSeconds(-1)));
        comeBack(Date.class, List.of(new Date(Long.MIN_VALUE), new Date(Long.MAX_VALUE), new java.sql.Date(5)));
        comeBack(Currency.class, List.copyOf(Currency.getAvailableCurrencies()));
        comeBack(BitSet.class, List.of(new BitSet(500), BitSet.valueOf(new long[] {0, Long.MIN_VALUE})));
        comeBack(OptionalDouble.class, List.of(OptionalDouble.empty(), OptionalDouble.of(-0.0)));
        comeBack(
                Locale.class,
                Stream.of(Locale.getAvailableLocales())
                        .filter(locale -> !locale.toString().equals("no_NO_NY"))
                        .toList());
    }

    private static <T> void comeBack(Class<T> type, List<T> values) {
        ListPointer<T, T> stored = Codecs.list(Codecs.valueType(type)).serialise(values);

        stored.validate();
        assertThat(stored.deserialise()).isEqualTo(values);
    }

    @Test
    void whatWouldNotComeBackEqualIsRefused() {
        assertThatThrownBy(() -> JdkBoxSerialiser.serialise(new Box<>(new Timestamp(5)), Codecs.valueType(Date.class)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("Box<Date>.item is the java.sql.Timestamp");
        assertThatThrownBy(
                        () -> JdkBoxSerialiser.serialise(new Box<>(Locale.of("en_US")), Codecs.valueType(Locale.class)))
                .hasMessageContaining("en_us, which would not come back equal from und");
        assertThatThrownBy(() -> JdkVintageSerialiser.serialise(new Vintage(null)))
                .hasMessageStartingWith("Vintage.year is null");
        assertThatThrownBy(() -> Codecs.valueType(String.class)).isInstanceOf(IllegalArgumentException.class);
    }

    static Stream<Arguments> noValues() {
        return Stream.of(
                        texts(YearMonth.class, "", "2024-13", "2024-2", "2024/02", "+2024-02", "10000-01", "٢٠٢٤-02"),
                        texts(MonthDay.class, "", "--", "--02-30", "xx02-01"),
                        texts(Period.class, "P1W", "p1d", "P0Y", "P9999999999D", "P2147483647W"),
                        texts(OffsetTime.class, "10:15", "10:15:00Z", "10:15+00:00"),
                        texts(ZoneId.class, "", "Mars/Olympus", "+1", "UTC+0"),
                        texts(ZoneOffset.class, "Europe/Paris", "+19:00", "+0100"),
                        texts(Locale.class, "", "en_GB", "EN", "en-GB-"),
                        texts(Currency.class, "", "eur", "ZZZ"),
                        Stream.of(
                                Arguments.of(Year.class, Codecs.INT, 1_000_000_000),
                                Arguments.of(Date.class, Codecs.INSTANT, Instant.ofEpochSecond(0, 1)),
                                Arguments.of(Date.class, Codecs.INSTANT, Instant.MAX),
                                Arguments.of(BitSet.class, Codecs.LONG_ARRAY, new long[] {1, 0})))
                .flatMap(each -> each);
    }

    private static Stream<Arguments> texts(Class<?> type, String... texts) {
        return Stream.of(texts).map(text -> Arguments.of(type, Codecs.STRING, text));
    }

    @ParameterizedTest
    @MethodSource("noValues")
    <S> void bytesThatAreNoValueOrAnotherSpellingAreMalformed(Class<?> type, Codec<S, ?> raw, S stored) {
        JdkBoxPointer<?, ?> box =
                JdkBoxPointer.from(JdkBoxSerialiser.toBytes(new Box<>(stored), raw), Codecs.valueType(type));

        assertMalformed(box, "Box<" + type.getSimpleName() + ">.item");
        assertThatThrownBy(box::item).isInstanceOf(MalformedDataException.class);
    }

    @Test
    void aYearIsCheckedWhereverAnIntWouldNotBe() {
        List<String> paths = List.of("best.year", "all[0].year", "next.year", "byBin[0].value", "box.item.year");
        for (int bad = 0; bad < paths.size(); bad++) {
            int[] years = new int[paths.size()];
            years[bad] = Integer.MAX_VALUE;
            RawCellar raw = new RawCellar(
                    new RawVintage(years[0]),
                    List.of(new RawVintage(years[1])),
                    Optional.of(new RawVintage(years[2])),
                    Map.of(1, years[3]),
                    new Box<>(new RawVintage(years[4])));

            assertMalformed(JdkCellarPointer.from(JdkRawCellarSerialiser.toBytes(raw)), "Cellar." + paths.get(bad));
        }
    }

    @Test
    void aValueIsCheckedAtAnyDepth() {
        JdkChainPointer.from(chainEndingIn("CHF")).validate();

        assertThatThrownBy(JdkChainPointer.from(chainEndingIn("ZZZ"))::validate)
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContainingAll("Currency", "ZZZ", ".next.currency");
    }

    private static byte[] chainEndingIn(String code) {
        RawChain chain = new RawChain(code, null);
        for (int i = 0; i < 20_000; i++) {
            chain = new RawChain("EUR", chain);
        }
        return JdkRawChainSerialiser.toBytes(chain);
    }

    static void assertMalformed(Pointer<?> pointer, String path) {
        for (Runnable access : List.<Runnable>of(pointer::validate, pointer::deserialise)) {
            assertThatThrownBy(access::run)
                    .isInstanceOfSatisfying(
                            MalformedDataException.class,
                            fault -> assertThat(fault.path()).isEqualTo(path));
        }
    }

    @Test
    void thoseOfAFixedWidthCanBeSet() {
        JdkAllPointer edited = JdkAllEditor.edit(JdkAllSerialiser.serialise(ALL), all -> {
            all.setYear(Year.of(1999));
            all.setDate(new Date(7));
            all.setCount(OptionalInt.empty());
            all.setTotal(OptionalLong.of(9));
        });

        edited.validate();
        assertThat(List.of(edited.year(), edited.date(), edited.count(), edited.total()))
                .containsExactly(Year.of(1999), new Date(7), OptionalInt.empty(), OptionalLong.of(9));
    }

    @Test
    void migrationFillsThemIn() {
        assertThat(JdkAfterSerialiser.migrate(JdkBeforeSerialiser.toBytes(new Before(1)))
                        .deserialise())
                .isEqualTo(new After(
                        1,
                        EURO,
                        Locale.UK,
                        Optional.of(Year.of(2024)),
                        OptionalInt.of(7),
                        OptionalLong.empty(),
                        new BitSet()));
    }

    @Test
    void anAdapterStillWins() {
        assertThat(RoundTrip.body(RoundTrip.check(JdkAdaptedSerialiser.CODEC, new Adapted(EURO))))
                .isEqualTo("d2030000");
    }
}
