package dev.serialised.examples.types;

import static dev.serialised.examples.types.RoundTrip.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Both;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random nestings of every kind of container around every kind of leaf. */
class NestingTest {
    /** A type, and how to make a value of it together with a process that writes that value part by part. */
    private record Kind<T>(Codec<T, ?> codec, boolean nullable, Function<Random, Made<T>> make) {}

    private record Made<T>(T value, Serialising<T> process) {}

    @Test
    void anyNestingSurvivesEveryWayOfWritingAndReading() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            check(kind(random, 4), random);
        }
    }

    private static <T> void check(Kind<T> kind, Random random) {
        Made<T> made = kind.make().apply(random);
        Object read = RoundTrip.check(kind.codec(), made.value());

        assertThat(plain(kind.codec().run(made.process())))
                .as("%s", kind.codec().schema())
                .isEqualTo(plain(made.value()));
        assertFindsItsKeys(read);
    }

    private static void assertFindsItsKeys(Object read) {
        if (read instanceof Map<?, ?> map) {
            map.forEach((key, value) -> assertThat(plain(map.get(key))).isEqualTo(plain(value)));
            map.values().forEach(NestingTest::assertFindsItsKeys);
        } else if (read instanceof Collection<?> collection) {
            for (Object element : collection) {
                assertThat(collection.contains(element)).isTrue();
                assertFindsItsKeys(element);
            }
        }
    }

    private static Kind<?> kind(Random random, int height) {
        if (height == 0) {
            return leaf(Ascending.all().get(random.nextInt(Ascending.all().size())));
        }
        Kind<?> inner = kind(random, random.nextInt(height));
        return switch (random.nextInt(7)) {
            case 0 -> list(inner);
            case 1 -> set(inner);
            case 2 -> map(inner, kind(random, height - 1));
            case 3 -> inner.nullable() ? inner : optional(inner);
            case 4 -> nullable(inner);
            default -> both(inner, kind(random, height - 1));
        };
    }

    private static <T> Kind<T> leaf(Ascending<T> leaves) {
        return new Kind<>(leaves.codec(), leaves.values().contains(null), random -> {
            T value = leaves.at(random.nextInt(Ascending.LONGEST));
            return new Made<>(value, Serialising.of(value));
        });
    }

    private static <E> Kind<List<E>> list(Kind<E> element) {
        return new Kind<>(Codecs.list(element.codec()), false, random -> {
            List<Made<E>> parts = distinct(element, random);
            return new Made<>(parts.stream().map(Made::value).toList(), Serialising.list(parts, Made::process));
        });
    }

    private static <E> Kind<Set<E>> set(Kind<E> element) {
        return new Kind<>(Codecs.set(element.codec()), false, random -> {
            List<Made<E>> parts = distinct(element, random);
            return new Made<>(
                    new LinkedHashSet<>(parts.stream().map(Made::value).toList()),
                    Serialising.set(parts, Made::process));
        });
    }

    private static <K, V> Kind<Map<K, V>> map(Kind<K> key, Kind<V> value) {
        return new Kind<>(Codecs.map(key.codec(), value.codec()), false, random -> {
            Map<K, V> map = new LinkedHashMap<>();
            List<Map.Entry<Made<K>, Made<V>>> parts = new ArrayList<>();
            for (Made<K> each : distinct(key, random)) {
                Made<V> made = value.make().apply(random);
                map.put(each.value(), made.value());
                parts.add(Map.entry(each, made));
            }
            return new Made<>(
                    map,
                    Serialising.map(
                            parts,
                            part -> part.getKey().process(),
                            part -> part.getValue().process()));
        });
    }

    private static <E> Kind<Optional<E>> optional(Kind<E> content) {
        return new Kind<>(Codecs.optional(content.codec()), false, random -> {
            Optional<Made<E>> part = distinct(content, random).stream().findFirst();
            return new Made<>(part.map(Made::value), Serialising.optional(part, Made::process));
        });
    }

    private static <E> Kind<E> nullable(Kind<E> content) {
        return new Kind<E>(
                Codecs.nullable(content.codec()),
                true,
                random -> random.nextInt(3) == 0
                        ? new Made<>(null, Serialising.of(null))
                        : content.make().apply(random));
    }

    private static <A, B> Kind<Both<A, B>> both(Kind<A> first, Kind<B> second) {
        return new Kind<>(BothSerialiser.codec(first.codec(), second.codec()), false, random -> {
            Made<A> a = first.make().apply(random);
            Made<B> b = second.make().apply(random);
            return new Made<>(new Both<>(a.value(), b.value()), BothSerialiser.both(a.process(), () -> b.process()));
        });
    }

    private static <E> List<Made<E>> distinct(Kind<E> kind, Random random) {
        Set<Object> seen = new HashSet<>();
        return Stream.generate(() -> kind.make().apply(random))
                .limit(random.nextInt(5))
                .filter(made -> seen.add(plain(made.value())))
                .toList();
    }
}
