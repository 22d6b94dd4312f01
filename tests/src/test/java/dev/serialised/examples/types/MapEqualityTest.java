package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.google.common.collect.ImmutableMap;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.examples.types.Shared.Both;
import dev.serialised.examples.types.Shared.Dot;
import dev.serialised.examples.types.Shared.Label;
import dev.serialised.examples.types.Shared.Name;
import dev.serialised.examples.types.Shared.Point;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A map's view and another map agree on whether they are equal, though their keys are of different classes. */
class MapEqualityTest {
    @Serialised(name = "Tallies")
    record Tallies(Map<Point, Integer> byPoint, Map<String, Integer> byName, Map<Point, Point> moves) {}

    @Serialised(name = "Branching")
    record Branching(List<Branching> branches) {}

    record TwoKeys<K>(Codec<K, ?> codec, K first, K second) {}

    private static final Point A = new Point(1, 2);
    private static final Point B = new Point(3, 4);
    private static final Tallies TALLIES = new Tallies(Map.of(A, 1, B, 2), Map.of("a", 1, "é", 2), Map.of(A, B));

    static List<Named<TwoKeys<?>>> keys() {
        Codec<Point, ?> point = PointSerialiser.CODEC;
        Branching leaf = new Branching(List.of());
        return List.of(
                keys("fixed record", point, A, B),
                keys("variable record", NameSerialiser.CODEC, new Name("a", "b"), new Name("a", "c")),
                keys("sealed", ShapeSerialiser.CODEC, new Dot(), new Label(new Name("a", "b"), "c")),
                keys("generic", BothSerialiser.codec(point, Codecs.INT), new Both<>(A, 1), new Both<>(B, 1)),
                keys("recursive", BranchingSerialiser.CODEC, leaf, new Branching(List.of(leaf))),
                keys("optional", Codecs.optional(point), Optional.empty(), Optional.of(A)),
                keys("nullable", Codecs.nullable(point), null, A),
                keys("list", Codecs.list(point), List.of(A), List.of(A, B)),
                keys("set", Codecs.set(point), Set.of(A), Set.of(A, B)),
                keys("map", Codecs.map(point, point), Map.of(A, B), Map.of(B, A)));
    }

    private static <K> Named<TwoKeys<?>> keys(String name, Codec<K, ?> codec, K first, K second) {
        return named(name, new TwoKeys<>(codec, first, second));
    }

    @ParameterizedTest
    @MethodSource("keys")
    <K> void aViewEqualsTheMapThatItWasWrittenFrom(TwoKeys<K> keys) {
        Map<K, Integer> heap = new HashMap<>();
        heap.put(keys.first(), 1);
        heap.put(keys.second(), 2);
        Map<?, Integer> view = Codecs.map(keys.codec(), Codecs.INT).serialise(heap);

        assertThat(agreeOnEquality(view, heap)).isTrue();
        assertThat(agreeOnEquality(view, Codecs.map(keys.codec(), Codecs.INT).serialise(heap)))
                .isTrue();
        heap.put(keys.second(), 3);
        assertThat(agreeOnEquality(view, heap)).isFalse();
        heap.remove(keys.second());
        assertThat(agreeOnEquality(view, heap)).isFalse();
    }

    static List<Named<UnaryOperator<Map<Point, Integer>>>> kindsOfMap() {
        return List.of(
                named("Map.of", Map::copyOf),
                named("HashMap", HashMap::new),
                named("unmodifiable", Collections::unmodifiableMap),
                named(
                        "deserialised",
                        unused -> TalliesSerialiser.serialise(TALLIES).byPoint().deserialise()),
                named("ConcurrentHashMap", ConcurrentHashMap::new),
                named("ImmutableMap", ImmutableMap::copyOf));
    }

    @ParameterizedTest
    @MethodSource("kindsOfMap")
    void everyKindOfMapAgreesWithAGeneratedView(UnaryOperator<Map<Point, Integer>> copy) {
        agreeOnEquality(TalliesSerialiser.serialise(TALLIES).byPoint(), copy.apply(TALLIES.byPoint()));
    }

    @Test
    void recordsAsValuesAreNotTheirPointers() {
        assertThat(agreeOnEquality(TalliesSerialiser.serialise(TALLIES).moves(), TALLIES.moves()))
                .isFalse();
    }

    @Test
    void keySetsAndEntrySetsAgreeToo() {
        Map<?, ?> view = TalliesSerialiser.serialise(TALLIES).byPoint();
        Map<?, ?> heap = new HashMap<>(TALLIES.byPoint());

        agreeOnEquality(view.keySet(), heap.keySet());
        agreeOnEquality(view.entrySet(), heap.entrySet());
    }

    @Test
    void encodedKeysAgreeWithStringsOnTheHeap() {
        agreeOnEquality(TalliesSerialiser.serialise(TALLIES).byNameUtf8(), TALLIES.byName());
    }

    @Test
    void encodedKeysAgreeWithTheViewOfStrings() {
        TalliesPointer tallies = TalliesSerialiser.serialise(TALLIES);

        agreeOnEquality(tallies.byNameUtf8(), tallies.byName());
    }

    /** Checks the contract of {@code equals} and {@code hashCode}, and returns whether the two are equal. */
    private static boolean agreeOnEquality(Object view, Object other) {
        boolean equal = view.equals(other);
        assertThat(other.equals(view)).as("the reverse of view.equals(other)").isEqualTo(equal);
        if (equal) {
            assertThat(view).hasSameHashCodeAs(other);
        }
        return equal;
    }
}
