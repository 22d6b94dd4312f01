package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Serialised;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SequencedMap;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A domain that was written with no thought of this library, and needs no adapter. */
@SuppressWarnings({"NonApiType", "JavaUtilDate", "JdkObsolete"})
class ShopTest {
    enum Channel {
        EMAIL,
        POST,
        TEXT
    }

    @Serialised
    record Money(BigDecimal amount, Currency currency) {}

    @Serialised
    record Customer(
            UUID id,
            Locale locale,
            ZoneId zone,
            Optional<MonthDay> birthday,
            Year since,
            EnumSet<Channel> consents,
            Deque<String> recentSearches) {}

    @Serialised
    record Product(
            String sku,
            LinkedHashMap<String, String> specification,
            SortedSet<String> tags,
            NavigableMap<Integer, Money> priceByQuantity,
            Period warranty,
            OptionalDouble rating,
            OptionalInt stock) {}

    @Serialised
    sealed interface Payment {}

    record Card(String last4, YearMonth expiry) implements Payment {}

    record Voucher(Money value) implements Payment {}

    @Serialised
    record Order(
            Customer customer,
            Date placed,
            SequencedMap<String, Integer> quantities,
            List<? extends Payment> payments) {}

    @Serialised
    record Shop(
            HashMap<String, Product> products,
            Collection<Order> orders,
            EnumMap<DayOfWeek, OffsetTime> opens,
            BitSet freeShelves,
            TreeMap<YearMonth, Money> takings) {}

    private static Money euros(String amount) {
        return new Money(new BigDecimal(amount), Currency.getInstance("EUR"));
    }

    private static Shop shop() {
        Product kettle = new Product(
                "kettle",
                OrderedCollectionsTest.mapOf("volume", "1.7 l", "colour", "red"),
                new TreeSet<>(Set.of("kitchen", "electric")),
                new TreeMap<>(Map.of(1, euros("29.90"), 10, euros("24.00"))),
                Period.ofYears(2),
                OptionalDouble.of(4.5),
                OptionalInt.empty());
        Customer ann = new Customer(
                new UUID(1, 2),
                Locale.FRANCE,
                ZoneId.of("Europe/Paris"),
                Optional.of(MonthDay.of(2, 29)),
                Year.of(2019),
                EnumSet.noneOf(Channel.class),
                new LinkedList<>(List.of("tea", "kettle")));
        List<Card> cards = List.of(new Card("4242", YearMonth.of(2029, 3)));
        return new Shop(
                new HashMap<>(Map.of("kettle", kettle)),
                List.of(new Order(
                        ann, new Date(1_700_000_000_123L), OrderedCollectionsTest.mapOf("tea", 3, "kettle", 1), cards)),
                new EnumMap<>(Map.of(DayOfWeek.MONDAY, OffsetTime.parse("09:00+01:00"))),
                BitSet.valueOf(new long[] {0b1010}),
                new TreeMap<>(Map.of(YearMonth.of(2024, 10), euros("10"), YearMonth.of(2024, 9), euros("9"))));
    }

    @Test
    void itIsStoredAndReadInPlace(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("shop");
        RoundTrip.check(ShopTestShopSerialiser.CODEC, shop()).writeTo(file);

        ShopTestShopPointer stored = ShopTestShopPointer.read(file);

        assertThat(stored.products().get("kettle").specification().keySet()).containsExactly("volume", "colour");
        assertThat(stored.orders().get(0).customer().locale()).isEqualTo(Locale.FRANCE);
        assertThat(stored.takings().keySet()).containsExactly(YearMonth.of(2024, 9), YearMonth.of(2024, 10));
        Shop back = stored.deserialise();
        assertThat(back).isEqualTo(shop());
        assertThat(back.products()
                        .get("kettle")
                        .priceByQuantity()
                        .floorEntry(12)
                        .getValue())
                .isEqualTo(euros("24.00"));
    }
}
