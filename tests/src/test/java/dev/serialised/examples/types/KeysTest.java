package dev.serialised.examples.types;

import static dev.serialised.examples.types.RoundTrip.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.SerialisedException;
import dev.serialised.SetPointer;
import dev.serialised.examples.types.Shared.Point;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The order of keys, and look-up among them. */
class KeysTest {
    static List<Ascending<?>> keyTypes() {
        return Ascending.all();
    }

    @ParameterizedTest
    @MethodSource("keyTypes")
    <T> void aSetIsStoredInAscendingOrder(Ascending<T> keys) {
        List<T> shuffled = new ArrayList<>(keys.values());
        Collections.shuffle(shuffled, new Random(1));

        SetPointer<T, ?> set = RoundTrip.check(Codecs.set(keys.codec()), new LinkedHashSet<>(shuffled));

        assertThat(plain(new ArrayList<>(set))).isEqualTo(plain(keys.values()));
        assertThat(plain(new ArrayList<>(set.deserialise()))).isEqualTo(plain(keys.values()));
    }

    @ParameterizedTest
    @MethodSource("keyTypes")
    <T> void aMapFindsTheKeysThatItHasAndNoOthers(Ascending<T> keys) {
        List<?> asRead = Codecs.list(keys.codec()).serialise(keys.values());
        for (int missing = 0; missing < keys.values().size(); missing++) {
            Map<T, Integer> ranks = new HashMap<>();
            for (int rank = 0; rank < keys.values().size(); rank++) {
                ranks.put(keys.at(rank), rank);
            }
            ranks.remove(keys.at(missing));

            Map<?, Integer> map = Codecs.map(keys.codec(), Codecs.INT).serialise(ranks);

            assertThat(map.values().stream().toList()).isSorted();
            for (int rank = 0; rank < keys.values().size(); rank++) {
                Integer expected = rank == missing ? null : rank;
                assertThat(map.get(keys.at(rank))).isEqualTo(expected);
                assertThat(map.get(asRead.get(rank))).isEqualTo(expected);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("keyTypes")
    <T> void aKeyOfAnotherClassIsAbsent(Ascending<T> keys) {
        Set<?> set = Codecs.set(keys.codec()).serialise(new HashSet<>(keys.values()));

        for (Object stranger :
                List.of(new Object(), Locale.ROOT, Header.NAMED, new char[] {'a'}, "\ud800", List.of(Locale.ROOT))) {
            assertThat(set.contains(stranger)).as("contains %s", stranger).isFalse();
        }
    }

    @Test
    void aViewEqualsAnotherSetOnlyIfThatSetEqualsIt() {
        Set<Point> heap = Set.of(new Point(1, 2));
        Set<?> view = Codecs.set(PointSerialiser.CODEC).serialise(heap);

        assertThat(view.equals(heap)).isEqualTo(heap.equals(view));
        assertThat(view.equals(Set.of(PointSerialiser.serialise(new Point(1, 2)))))
                .isTrue();
    }

    @Test
    void aHeapCollectionOfPointersFindsTheViewThatItEquals() {
        Point point = new Point(1, 2);
        PointPointer pointer = PointSerialiser.serialise(point);
        Set<?> sets = Codecs.set(Codecs.set(PointSerialiser.CODEC)).serialise(Set.of(Set.of(point)));
        Set<?> maps = Codecs.set(Codecs.map(PointSerialiser.CODEC, PointSerialiser.CODEC))
                .serialise(Set.of(Map.of(point, point)));
        Set<?> arrays = Codecs.set(Codecs.array(PointSerialiser.CODEC, Point[]::new))
                .serialise(Collections.singleton(new Point[] {point}));

        assertThat(sets.contains(Set.of(pointer))).isTrue();
        assertThat(maps.contains(Map.of(pointer, pointer))).isTrue();
        assertThat(arrays.contains(List.of(pointer))).isTrue();
    }

    @Test
    void allNansAreOneKey() {
        Set<Double> set = Codecs.set(Codecs.DOUBLE).serialise(Set.of(1.0, Double.NaN));

        assertThat(set.contains(Double.longBitsToDouble(0xfff8000000000001L))).isTrue();
    }

    @Test
    void uriKeysCompareByText() {
        URI lower = URI.create("https://example.org/");
        URI upper = URI.create("https://EXAMPLE.org/");
        Set<URI> set = Codecs.set(Codecs.URI).serialise(Set.of(lower));

        assertThat(upper).isEqualTo(lower);
        assertThat(set.contains(lower)).isTrue();
        assertThat(set.contains(upper)).isFalse();
    }

    @Test
    void twoArraysWithOneContentAreRefusedAsKeys() {
        Set<byte[]> twins = Set.of(new byte[] {1}, "\1".getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> Codecs.set(Codecs.BYTE_ARRAY).serialise(twins))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("two keys");
    }

    @Test
    void aComparatorOfTheUsersTakesNoPart() {
        Set<String> reversed = new TreeSet<>(Comparator.reverseOrder());
        reversed.addAll(List.of("a", "b", "c"));

        assertThat(List.copyOf(Codecs.set(Codecs.STRING).serialise(reversed))).containsExactly("a", "b", "c");
    }
}
