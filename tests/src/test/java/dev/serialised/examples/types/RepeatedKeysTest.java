package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Both;
import dev.serialised.examples.types.Shared.Point;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A concurrent collection gives a key twice if it is removed and put back, and its size may be out of date. */
class RepeatedKeysTest {
    @Serialised(name = "Registry")
    record Registry(Set<String> names, Set<Point> points, Map<Long, Registry> byId, Map<Point, String> labels) {}

    private static final Point POINT = new Point(1, 2);
    private static final Registry EMPTY = new Registry(Set.of(), Set.of(), Map.of(), Map.of());

    private static <E> Set<E> changingSet(int size, List<E> elements) {
        return new AbstractSet<>() {
            @Override
            public Iterator<E> iterator() {
                return elements.iterator();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private static <K, V> Map<K, V> changingMap(int size, List<Map.Entry<K, V>> entries) {
        return new AbstractMap<>() {
            @Override
            public Set<Map.Entry<K, V>> entrySet() {
                return changingSet(size, entries);
            }
        };
    }

    static List<Ascending<?>> keyTypes() {
        return Ascending.all();
    }

    @ParameterizedTest
    @MethodSource("keyTypes")
    <T> void aKeyOfAnyTypeIsStoredOnceWithItsLastValue(Ascending<T> keys) {
        List<T> thrice = new ArrayList<>();
        List<Map.Entry<T, Integer>> entries = new ArrayList<>();
        Map<T, Integer> last = new HashMap<>();
        for (int i = 0; i < 3 * keys.values().size(); i++) {
            thrice.add(keys.at(i));
            entries.add(new AbstractMap.SimpleEntry<>(keys.at(i), i));
            last.put(keys.at(i), i);
        }
        var sets = Codecs.set(keys.codec());
        var maps = Codecs.map(keys.codec(), Codecs.INT);

        for (int size : new int[] {0, 1, last.size(), 100}) {
            assertThat(sets.toBytes(changingSet(size, thrice))).isEqualTo(sets.toBytes(new LinkedHashSet<>(thrice)));
            assertThat(maps.toBytes(changingMap(size, entries))).isEqualTo(maps.toBytes(last));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 300})
    void inGeneratedCodeAtAnyDepth(int depth) {
        Registry changing = new Registry(
                changingSet(1, List.of("b", "a", new String(new char[] {'b'}))),
                changingSet(1, List.of(POINT, new Point(1, 2))),
                changingMap(1, List.of(Map.entry(160L, EMPTY), Map.entry(5L, EMPTY), Map.entry(160L, EMPTY))),
                changingMap(5, List.of(Map.entry(POINT, "old"), Map.entry(new Point(1, 2), "new"))));
        Registry still =
                new Registry(Set.of("a", "b"), Set.of(POINT), Map.of(5L, EMPTY, 160L, EMPTY), Map.of(POINT, "new"));
        for (int i = 0; i < depth; i++) {
            changing = new Registry(Set.of(), Set.of(), Map.of(0L, changing), Map.of());
            still = new Registry(Set.of(), Set.of(), Map.of(0L, still), Map.of());
        }
        RegistryFold.OfLong count = (names, points, byId, labels) ->
                1 + byId.values().stream().mapToLong(n -> n).sum();

        assertThat(RegistrySerialiser.toBytes(changing)).isEqualTo(RegistrySerialiser.toBytes(still));
        assertThat(RegistrySerialiser.run(Serialising.of(changing))).isEqualTo(RegistrySerialiser.serialise(still));
        assertThat(RegistrySerialiser.foldToLong(changing, count)).isEqualTo(depth + 3);
    }

    @Test
    void inAGenericType() {
        var both = BothSerialiser.serialise(
                new Both<>(changingSet(2, List.of(7, 7)), 1), Codecs.set(Codecs.INT), Codecs.INT);

        assertThat(both.deserialise().first()).containsExactly(7);
    }

    @Test
    @SuppressWarnings("IdentityHashMapUsage") // It is the mistake under test.
    void anIdentityMapWithTwoValuesForOneKeyIsRefused() {
        Map<Point, String> labels = new IdentityHashMap<>();
        labels.put(new Point(1, 2), "one");
        labels.put(new Point(1, 2), "another");
        Map<String, Integer> counts = new IdentityHashMap<>();
        counts.put(new String(new char[] {'a'}), 1);
        counts.put(new String(new char[] {'a'}), 2);

        assertThatThrownBy(() -> RegistrySerialiser.toBytes(new Registry(Set.of(), Set.of(), Map.of(), labels)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageStartingWith("Registry.labels has two keys");
        assertThatThrownBy(() -> Codecs.map(Codecs.STRING, Codecs.INT).toBytes(counts))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("two keys");
    }

    @Test
    void aProcessThatRepeatsAKeyIsRefused() {
        assertThatThrownBy(() -> Codecs.set(Codecs.INT).run(Serialising.set(List.of(7, 7), Serialising::of)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("two keys");
    }
}
