package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.Utf8;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Look-ups compare keys in place. This holds before the JIT removes anything. */
class LookUpAllocationTest {
    @Serialised(name = "Square")
    record Square(int file, int rank) {}

    @Serialised(name = "Person")
    record Person(String first, String last, Optional<Square> seat) {}

    @Serialised(name = "Directory")
    record Directory(Map<String, Month> byName, Set<Long> ids, Map<Person, Month> byPerson) {}

    record Keys<K>(Codec<K, ?> codec, IntFunction<K> key) {}

    private static final int LOOK_UPS = 200;
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");

    /** A {@code BigDecimal} is missing, since it gives its digits only as a new object. */
    static List<Named<Keys<?>>> keys() {
        return List.of(
                keys("boolean", Codecs.BOOLEAN, i -> i % 2 == 0),
                keys("byte", Codecs.BYTE, i -> (byte) i),
                keys("short", Codecs.SHORT, i -> (short) (i * 300)),
                keys("char", Codecs.CHAR, i -> (char) (i * 300)),
                keys("int", Codecs.INT, i -> i * 1000),
                keys("long", Codecs.LONG, i -> i * 1000L),
                keys("float", Codecs.FLOAT, i -> i / 3f),
                keys("double", Codecs.DOUBLE, i -> i / 3.0),
                keys("enum", Codecs.enumOf(Month.values()), i -> Month.of(1 + i % 12)),
                keys("ASCII", Codecs.STRING, i -> "key " + i),
                keys("long ASCII", Codecs.STRING, i -> "key ".repeat(50) + i),
                keys("other text", Codecs.STRING, i -> "clé € 😀 " + i),
                keys("UUID", Codecs.UUID, i -> new UUID(i, -i)),
                keys("Instant", Codecs.INSTANT, Instant::ofEpochMilli),
                keys("Duration", Codecs.DURATION, Duration::ofMillis),
                keys("LocalDate", Codecs.LOCAL_DATE, LocalDate::ofEpochDay),
                keys("LocalTime", Codecs.LOCAL_TIME, LocalTime::ofSecondOfDay),
                keys("LocalDateTime", Codecs.LOCAL_DATE_TIME, LookUpAllocationTest::time),
                keys("OffsetDateTime", Codecs.OFFSET_DATE_TIME, i -> time(i).atOffset(ZoneOffset.ofHours(i % 3))),
                keys("ZonedDateTime", Codecs.ZONED_DATE_TIME, i -> time(i).atZone(PARIS)),
                keys("URI", Codecs.URI, i -> URI.create("urn:key:" + i)),
                keys("BigInteger", Codecs.BIG_INTEGER, i -> BigInteger.valueOf(i * 1000L)),
                keys("byte[]", Codecs.BYTE_ARRAY, i -> new byte[] {1, (byte) i}),
                keys("long[]", Codecs.LONG_ARRAY, i -> new long[] {1, i}),
                keys("optional", Codecs.optional(Codecs.INT), Optional::of),
                keys("nullable", Codecs.nullable(Codecs.STRING), i -> i == 0 ? null : "key " + i),
                keys("fixed record", SquareSerialiser.CODEC, i -> new Square(i / 8, i % 8)),
                keys("variable record", PersonSerialiser.CODEC, LookUpAllocationTest::person));
    }

    private static <K> Named<Keys<?>> keys(String name, Codec<K, ?> codec, IntFunction<K> key) {
        return named(name, new Keys<>(codec, key));
    }

    private static LocalDateTime time(int i) {
        return LocalDateTime.of(2026, 1, 1, 0, 0).plusHours(7L * i);
    }

    private static Person person(int i) {
        return new Person("Ann", "Lee", Optional.of(new Square(0, i)));
    }

    @ParameterizedTest
    @MethodSource("keys")
    <K> void aKeyOnTheHeap(Keys<K> keys) {
        Map<K, Month> heap = new HashMap<>();
        for (int i = 0; i < 100; i++) {
            heap.put(keys.key().apply(i), Month.MAY);
        }
        K wanted = keys.key().apply(37);
        var codec = Codecs.map(keys.codec(), Codecs.enumOf(Month.values()));
        byte[] bytes = codec.toBytes(heap);
        Map<?, Month> map = codec.from(bytes);
        Map<?, Month> direct =
                codec.from(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip());
        Set<?> set = Codecs.set(keys.codec()).serialise(heap.keySet());

        assertAllocatesNothing(() -> map.get(wanted) == Month.MAY);
        assertAllocatesNothing(() -> direct.containsKey(wanted));
        assertAllocatesNothing(() -> set.contains(wanted));
    }

    @Test
    void theViewsOfAGeneratedType() {
        DirectoryPointer directory = DirectorySerialiser.serialise(new Directory(
                Map.of("Ann", Month.MAY, "Zoë", Month.JUNE),
                Set.of(1000L, 2000L),
                Map.of(person(1), Month.MAY, person(2), Month.JUNE)));
        Map<String, Month> byName = directory.byName();
        Map<Utf8, Month> byUtf8 = directory.byNameUtf8();
        Set<Long> ids = directory.ids();
        Map<PersonPointer, Month> byPerson = directory.byPerson();
        Utf8 zoe = Utf8.of("Zoë");
        Long id = 2000L;
        PersonPointer person = PersonSerialiser.serialise(person(2));

        assertAllocatesNothing(() -> byName.get("Zoë") == Month.JUNE && !byName.containsKey("Bob"));
        assertAllocatesNothing(() -> byUtf8.get(zoe) == Month.JUNE);
        assertAllocatesNothing(() -> ids.contains(id));
        assertAllocatesNothing(() -> byPerson.get(person) == Month.JUNE);
    }

    private static void assertAllocatesNothing(BooleanSupplier finds) {
        int[] found = {0};

        long bytes = Allocations.of(() -> {
            for (int i = 0; i < LOOK_UPS; i++) {
                found[0] += finds.getAsBoolean() ? 1 : 0;
            }
        });

        assertThat(found[0]).isEqualTo(2 * LOOK_UPS);
        // The JVM itself allocates a little now and then. An object for each look-up would take 16 bytes or more.
        assertThat(bytes / LOOK_UPS).as("bytes for each look-up").isLessThan(16);
    }
}
