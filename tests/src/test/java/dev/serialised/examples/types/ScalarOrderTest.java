package dev.serialised.examples.types;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.SetPointer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keys are sorted on the heap and compared in their bytes. On random values, both give the order of the format. */
class ScalarOrderTest {
    @Serialised(name = "Ordered")
    record Ordered<A>(Map<A, Integer> ranks) {}

    record Kind<T>(Codec<T, ?> codec, Function<Random, T> random, Comparator<T> order) {
        @Override
        public String toString() {
            return codec.schema().layout().toString();
        }
    }

    private static final Comparator<String> BY_CODE_POINT =
            comparing(text -> text.codePoints().toArray(), Arrays::compare);
    private static final List<String> ZONES = List.of("Z", "UTC", "+01:00", "Europe/Paris", "Etc/GMT-1");

    static List<Kind<?>> kinds() {
        return List.of(
                natural(Codecs.BOOLEAN, Random::nextBoolean),
                natural(Codecs.BYTE, random -> (byte) number(random)),
                natural(Codecs.SHORT, random -> (short) number(random)),
                natural(Codecs.CHAR, random -> (char) number(random)),
                natural(Codecs.INT, random -> (int) number(random)),
                natural(Codecs.LONG, ScalarOrderTest::number),
                natural(Codecs.FLOAT, random -> Float.intBitsToFloat(random.nextInt()) + 0f),
                natural(Codecs.DOUBLE, random -> number(random) / (double) number(random)),
                natural(Codecs.enumOf(Month.values()), random -> Month.of(random.nextInt(1, 13))),
                natural(Codecs.BIG_INTEGER, ScalarOrderTest::bigInteger),
                natural(Codecs.INSTANT, ScalarOrderTest::instant),
                natural(Codecs.DURATION, random -> Duration.ofSeconds(number(random), nanos(random))),
                natural(Codecs.LOCAL_DATE, random -> LocalDate.ofEpochDay(number(random) >> 28)),
                natural(Codecs.LOCAL_TIME, random -> LocalTime.MIN.plusNanos(number(random))),
                new Kind<>(
                        Codecs.LOCAL_DATE_TIME,
                        random -> LocalDateTime.ofInstant(instant(random), ZoneOffset.UTC),
                        LocalDateTime::compareTo),
                new Kind<>(
                        Codecs.OFFSET_DATE_TIME,
                        random -> instant(random).atOffset(ZoneOffset.ofHours(random.nextInt(-18, 19))),
                        comparing(OffsetDateTime::toInstant).thenComparing(OffsetDateTime::toLocalDateTime)),
                new Kind<>(
                        Codecs.ZONED_DATE_TIME,
                        random -> instant(random).atZone(ZoneId.of(ZONES.get(random.nextInt(ZONES.size())))),
                        comparing(ZonedDateTime::toInstant)
                                .thenComparing(time -> time.getZone().getId())),
                new Kind<>(
                        Codecs.BIG_DECIMAL,
                        random -> new BigDecimal(bigInteger(random), random.nextInt(-2, 3)),
                        Comparator.<BigDecimal>naturalOrder().thenComparingInt(BigDecimal::scale)),
                new Kind<>(Codecs.UUID, random -> new UUID(number(random), number(random)), comparing(UUID::toString)),
                new Kind<>(Codecs.STRING, random -> text(random, "\0a\u007f\u0080ÿ"), BY_CODE_POINT),
                new Kind<>(Codecs.STRING, random -> text(random, "aé\ud7ff\uffff😀"), BY_CODE_POINT),
                new Kind<>(
                        Codecs.URI,
                        random -> URI.create("urn:x" + text(random, "aZé\uff21😀")),
                        comparing(URI::toString, BY_CODE_POINT)));
    }

    private static <T extends Comparable<? super T>> Kind<T> natural(Codec<T, ?> codec, Function<Random, T> random) {
        return new Kind<>(codec, random, naturalOrder());
    }

    /** Of any magnitude, and often close to zero, so that the first parts of two keys tie. */
    private static long number(Random random) {
        return random.nextLong() >> (random.nextBoolean() ? 62 : random.nextInt(64));
    }

    private static int nanos(Random random) {
        return Math.floorMod(number(random), 1_000_000_000);
    }

    private static Instant instant(Random random) {
        return Instant.ofEpochSecond(number(random) >> 10, nanos(random));
    }

    private static BigInteger bigInteger(Random random) {
        return BigInteger.valueOf(number(random)).multiply(BigInteger.TEN.pow(random.nextInt(3) * random.nextInt(12)));
    }

    private static String text(Random random, String alphabet) {
        int[] letters = alphabet.codePoints().toArray();
        StringBuilder text = new StringBuilder("a".repeat(random.nextInt(20)));
        random.ints(random.nextInt(4), 0, letters.length).forEach(i -> text.appendCodePoint(letters[i]));
        return text.toString();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    <T> void everyWayOfSortingGivesOneOrder(Kind<T> kind) {
        Random random = new Random(1);
        Set<T> keys = Stream.generate(() -> kind.random().apply(random))
                .limit(400)
                .collect(Collectors.toCollection(HashSet::new));
        List<T> sorted = keys.stream().sorted(kind.order()).toList();
        Map<T, Integer> ranks = keys.stream().collect(Collectors.toMap(key -> key, sorted::indexOf));

        SetPointer<T, ?> fromHeap = Codecs.set(kind.codec()).serialise(keys);
        SetPointer<T, ?> fromProcess = Codecs.set(kind.codec()).run(Serialising.set(keys, Serialising::of));
        Map<?, Integer> stored =
                OrderedSerialiser.serialise(new Ordered<>(ranks), kind.codec()).ranks();

        assertThat(List.copyOf(fromHeap.deserialise())).isEqualTo(sorted);
        assertThat(List.copyOf(fromProcess.deserialise())).isEqualTo(sorted);
        assertThat(List.copyOf(stored.values())).isSorted();
        assertThat(keys).allMatch(key -> ranks.get(key).equals(stored.get(key)));
        assertThat(Stream.generate(() -> kind.random().apply(random)).limit(400))
                .allMatch(key -> fromHeap.contains(key) == keys.contains(key));
    }
}
