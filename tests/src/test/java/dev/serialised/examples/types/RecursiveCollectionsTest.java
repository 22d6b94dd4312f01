package dev.serialised.examples.types;

import static dev.serialised.examples.types.OrderedCollectionsTest.mapOf;
import static dev.serialised.examples.types.OrderedCollectionsTest.setOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import java.nio.charset.StandardCharsets;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A type that contains itself through each of the JDK's collections. */
@SuppressWarnings({"NonApiType", "JdkObsolete"})
class RecursiveCollectionsTest {
    @Serialised(name = "Nested")
    sealed interface Nested {}

    record End(int number) implements Nested {}

    record InDeque(Deque<Nested> items) implements Nested {}

    record InTreeMap(TreeMap<String, Nested> items) implements Nested {}

    record InLinkedMap(LinkedHashMap<String, Nested> items) implements Nested {}

    /** The hash of a record would overflow the stack. */
    record InLinkedSet(LinkedHashSet<Nested> items) implements Nested {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof InLinkedSet that && items.equals(that.items);
        }

        @Override
        public int hashCode() {
            return -1;
        }
    }

    private static final int DEPTH = 10_000;

    /** A number that depends on the order of the items. */
    private static final NestedFold.OfLong DIGEST = new NestedFold.OfLong() {
        @Override
        public long end(int number) {
            return number;
        }

        @Override
        public long inDeque(List<Long> items) {
            return items.stream().reduce(0L, (digest, item) -> 31 * digest + item);
        }

        @Override
        public long inTreeMap(Map<String, Long> items) {
            return inDeque(List.copyOf(items.values()));
        }

        @Override
        public long inLinkedMap(Map<String, Long> items) {
            return inTreeMap(items);
        }

        @Override
        public long inLinkedSet(List<Long> items) {
            return inDeque(items);
        }
    };

    static List<UnaryOperator<Nested>> levels() {
        return List.of(
                inner -> new InDeque(new LinkedList<>(List.of(inner, new End(1)))),
                inner -> new InTreeMap(new TreeMap<>(Map.of("a", inner, "b", new End(1)))),
                inner -> new InLinkedMap(mapOf("b", inner, "a", new End(1))),
                inner -> new InLinkedSet(setOf(inner, new End(1))));
    }

    @ParameterizedTest
    @MethodSource("levels")
    void anyDepthIsWrittenReadAndFolded(UnaryOperator<Nested> level) {
        Nested value = new End(2);
        long expected = 2;
        for (int i = 0; i < DEPTH; i++) {
            value = level.apply(value);
            expected = 31 * expected + 1;
        }

        NestedPointer stored = RoundTrip.checkDeep(NestedSerialiser.CODEC, value);

        assertThat(stored.foldToLong(DIGEST)).isEqualTo(expected);
        assertThat(NestedSerialiser.foldToLong(value, DIGEST)).isEqualTo(expected);
    }

    @Test
    void aWideValueFoldsInParallelInItsOrder() {
        LinkedHashMap<String, Nested> items = new LinkedHashMap<>();
        for (int i = 10_000; i > 0; i--) {
            items.put("k" + i, new InLinkedSet(setOf(new End(i), new End(-i))));
        }
        NestedPointer stored = NestedSerialiser.serialise(new InLinkedMap(items));

        assertThat(stored.foldToLongParallel(DIGEST)).isEqualTo(stored.foldToLong(DIGEST));
    }

    @Test
    void aProcessWritesOrderedSetsOfAnyDepth() {
        NestedPointer stored = NestedSerialiser.run(sets(DEPTH, 2));

        stored.validate();
        assertThatThrownBy(() -> NestedSerialiser.run(sets(DEPTH, 1)))
                .isExactlyInstanceOf(SerialisedException.class)
                .hasMessageContaining("[1] repeats [0]");
    }

    private static Serialising<Nested> sets(int depth, int innermost) {
        return depth == 0
                ? NestedSerialiser.end(innermost)
                : NestedSerialiser.inLinkedSet(Serialising.set(
                        List.of(true, false),
                        isInner -> isInner ? sets(depth - 1, innermost) : NestedSerialiser.end(1)));
    }

    @Test
    void aRepeatedKeyIsFoundAtAnyDepth() {
        Nested value = new InLinkedMap(mapOf("key1", new End(1), "key2", new End(2)));
        for (int i = 0; i < 1000; i++) {
            value = new InDeque(new LinkedList<>(List.of(value)));
        }
        byte[] bytes = NestedSerialiser.toBytes(value);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf("key2") + 3] = '1';
        NestedPointer stored = NestedPointer.from(bytes);

        for (Runnable access :
                List.<Runnable>of(stored::validate, stored::deserialise, () -> stored.foldToLong(DIGEST))) {
            assertThatThrownBy(access::run)
                    .isInstanceOf(MalformedDataException.class)
                    .hasMessageContaining("[1] repeats [0]");
        }
    }

    @Test
    void aCycleIsRefused() {
        InLinkedSet cycle = new InLinkedSet(setOf(new End(1)));
        cycle.items().add(cycle);

        assertThatThrownBy(() -> NestedSerialiser.serialise(cycle)).hasMessageContaining("contains itself");
    }
}
