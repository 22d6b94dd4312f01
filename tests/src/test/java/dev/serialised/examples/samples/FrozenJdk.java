package dev.serialised.examples.samples;

import dev.serialised.AnyStringAdapter;
import dev.serialised.Serialised;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/** The JDK's types that are stored as others, with the values of their samples. Like those files, they never change. */
@SuppressWarnings({"NonApiType", "JavaUtilDate", "JdkObsolete"})
final class FrozenJdk {
    private FrozenJdk() {}

    @Serialised
    record Values(
            Year year,
            List<YearMonth> months,
            MonthDay day,
            List<Period> periods,
            List<OffsetTime> times,
            List<ZoneId> zones,
            ZoneOffset offset,
            Date date,
            List<Locale> locales,
            Currency currency,
            List<BitSet> bits,
            OptionalInt count,
            OptionalLong total,
            OptionalDouble mean) {}

    @Serialised
    record Containers(
            Collection<String> any,
            ArrayList<Byte> list,
            Deque<Byte> deque,
            List<? extends Frozen.Tree> trees,
            HashSet<Byte> hashSet,
            HashMap<Byte, String> hashMap,
            EnumSet<Frozen.Suit> suits,
            EnumMap<Frozen.Suit, Byte> bySuit,
            TreeSet<UUID> sortedSet,
            TreeMap<String, Byte> sortedMap,
            LinkedHashSet<String> linkedSet,
            LinkedHashMap<String, Frozen.Name> linkedMap) {}

    @Serialised(compact = true)
    record Compact(SequencedSet<String> set, SequencedMap<String, String> map, OptionalInt count) {}

    @Serialised(adapters = AnyStringAdapter.class)
    record AnyString(String text) {}

    static Values values() {
        return new Values(
                Year.of(-44),
                List.of(YearMonth.of(2024, 2), YearMonth.of(-1, 12), YearMonth.of(10_000, 1)),
                MonthDay.of(2, 29),
                List.of(Period.ZERO, Period.of(1, -14, 7)),
                List.of(OffsetTime.parse("10:15Z"), OffsetTime.parse("23:59:58.120-03:30")),
                List.of(ZoneId.of("Europe/Paris"), ZoneOffset.UTC),
                ZoneOffset.ofTotalSeconds(3601),
                new Date(-1),
                List.of(Locale.ROOT, Locale.forLanguageTag("sr-Latn-RS-u-nu-latn")),
                Currency.getInstance("EUR"),
                List.of(new BitSet(), BitSet.valueOf(new long[] {5, 1})),
                OptionalInt.of(7),
                OptionalLong.empty(),
                OptionalDouble.of(1.5));
    }

    static Containers containers() {
        LinkedHashMap<String, Frozen.Name> names = new LinkedHashMap<>();
        names.put("z", new Frozen.Name("Ann", "Lee"));
        names.put("a", new Frozen.Name("", "Bo"));
        return new Containers(
                List.of("b", "a", "b"),
                new ArrayList<>(List.of((byte) 2, (byte) 1)),
                new LinkedList<>(List.of((byte) 4, (byte) 3)),
                List.of(new Frozen.Leaf()),
                new HashSet<>(Set.of((byte) 1, (byte) -1)),
                new HashMap<>(Map.of((byte) 1, "p", (byte) -1, "n")),
                EnumSet.of(Frozen.Suit.HEARTS, Frozen.Suit.CLUBS),
                new EnumMap<>(Map.of(Frozen.Suit.DIAMONDS, (byte) 9)),
                new TreeSet<>(Set.of(new UUID(-1, 0), new UUID(1, 0))),
                new TreeMap<>(Map.of("😀", (byte) 1, "\uffff", (byte) 2)),
                new LinkedHashSet<>(List.of("z", "", "a")),
                names);
    }

    static Compact compact() {
        LinkedHashMap<String, String> map = new LinkedHashMap<>();
        map.put("z", "last");
        map.put("a", "");
        return new Compact(new LinkedHashSet<>(List.of("z", "a")), map, OptionalInt.empty());
    }
}
