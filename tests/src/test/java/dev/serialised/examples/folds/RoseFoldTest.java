package dev.serialised.examples.folds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.serialised.MalformedDataException;
import dev.serialised.examples.folds.Trees.Rose;
import dev.serialised.examples.types.RoundTrip;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way of running a fold agrees with a plain recursion over the records. */
class RoseFoldTest {
    /** It depends on the place and order of every part. */
    private static final RoseFold.OfLong DIGEST = (value, kids, named, distinct, spare, next) ->
            Objects.hash(value, kids, List.copyOf(named.entrySet()), distinct, spare, next);

    private static final RoseFold<Long> BOXED = DIGEST::rose;

    private static final RoseFold.OfDouble AS_DOUBLE = (value, kids, named, distinct, spare, next) -> value / 2.0
            + Stream.of(kids, distinct, spare)
                    .flatMap(List::stream)
                    .mapToDouble(each -> each)
                    .sum()
            + named.values().stream()
                    .flatMap(List::stream)
                    .mapToDouble(each -> each.orElse(1.0))
                    .sum()
            + (next == null ? 0 : next);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 30, 300, 3000})
    void randomTrees(int size) {
        Rose rose = Trees.rose(new Random(size), size);

        RosePointer pointer = assertFoldsTo(rose, digest(rose));

        assertThat(pointer.foldToDouble(AS_DOUBLE))
                .isEqualTo(pointer.foldToDoubleParallel(AS_DOUBLE))
                .isEqualTo(RoseSerialiser.<Double>fold(rose, AS_DOUBLE::rose));
    }

    @Test
    void aRoseTreeRoundTrips() {
        Rose rose = Trees.rose(new Random(1), 40);

        assertThat(RoundTrip.check(RoseSerialiser.CODEC, rose).value()).isEqualTo(rose.value());
    }

    @Test
    void longContainers() {
        List<Rose> leaves = leaves(3000);
        Map<String, List<Optional<Rose>>> named = leaves.stream()
                .collect(Collectors.toMap(leaf -> "k" + leaf.value(), leaf -> List.of(Optional.of(leaf))));
        Rose rose = new Rose(1, leaves, named, Set.copyOf(leaves), leaves.toArray(Rose[]::new), null);

        assertFoldsTo(rose, digest(rose));
    }

    @Test
    void aDeepChainThroughEveryContainer() {
        Rose rose = Rose.of(0, List.of());
        long expected = digest(rose);
        for (int i = 0; i < 20_000; i++) {
            int place = i % 5;
            expected = DIGEST.rose(
                    i,
                    only(place == 0, expected),
                    place == 1 ? Map.of("k", List.of(Optional.of(expected))) : Map.of(),
                    only(place == 2, expected),
                    only(place == 3, expected),
                    place == 4 ? (Long) expected : null);
            rose = new Rose(
                    i,
                    only(place == 0, rose),
                    place == 1 ? Map.of("k", List.of(Optional.of(rose))) : Map.of(),
                    place == 2 ? Collections.singleton(rose) : Set.of(),
                    only(place == 3, rose).toArray(Rose[]::new),
                    place == 4 ? rose : null);
        }

        assertFoldsTo(rose, expected);
        RoundTrip.checkDeep(RoseSerialiser.CODEC, rose);
    }

    @Test
    void elementsOfASetThatFoldAlikeAreAllKept() {
        Rose rose = new Rose(0, List.of(), Map.of(), Set.copyOf(leaves(3)), new Rose[0], null);
        RoseFold<Integer> width = (value, kids, named, distinct, spare, next) -> distinct.size();

        assertThat(RoseSerialiser.serialise(rose).fold(width)).isEqualTo(3);
        assertThat(RoseSerialiser.fold(rose, width)).isEqualTo(3);
    }

    @Test
    void aResultMayBeNull() {
        RoseFold<String> fold = (value, kids, named, distinct, spare, next) -> kids.isEmpty() ? null : kids.toString();
        Rose rose = Rose.of(0, leaves(2));

        assertThat(RoseSerialiser.serialise(rose).fold(fold)).isEqualTo("[null, null]");
        assertThat(RoseSerialiser.fold(rose, fold)).isEqualTo("[null, null]");
    }

    @Test
    void aLargeValueIsSplitBetweenThreads() {
        RosePointer pointer = RoseSerialiser.serialise(Rose.of(-1, leaves(5000)));
        CountDownLatch lastLeaf = new CountDownLatch(1);
        RoseFold<Boolean> firstWaitsForLast = (value, kids, named, distinct, spare, next) -> {
            if (value == 4999) {
                lastLeaf.countDown();
            }
            return value == 0
                    ? Uninterruptibles.awaitUninterruptibly(lastLeaf, Duration.ofMinutes(1))
                    : !kids.contains(false);
        };

        try (ForkJoinPool pool = new ForkJoinPool(2)) {
            assertThat(pool.submit(() -> pointer.foldParallel(firstWaitsForLast))
                            .join())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 2500, 4999})
    void anExceptionArrivesUnchanged(int failingValue) {
        Rose rose = Rose.of(-1, leaves(5000));
        RosePointer pointer = RoseSerialiser.serialise(rose);

        for (RuntimeException thrown :
                List.of(new IllegalStateException("mine"), new MalformedDataException(0, "mine too"))) {
            RoseFold.OfLong failing = (value, kids, named, distinct, spare, next) -> {
                if (value == failingValue) {
                    throw thrown;
                }
                return 0;
            };
            RoseFold<Long> boxed = failing::rose;

            assertThatThrownBy(() -> RoseSerialiser.fold(rose, boxed)).isSameAs(thrown);
            assertThatThrownBy(() -> pointer.fold(boxed)).isSameAs(thrown);
            assertThatThrownBy(() -> pointer.foldParallel(boxed)).isSameAs(thrown);
            assertThatThrownBy(() -> pointer.foldToLong(failing)).isSameAs(thrown);
            assertThatThrownBy(() -> pointer.foldToLongParallel(failing)).isSameAs(thrown);
        }
    }

    private static RosePointer assertFoldsTo(Rose rose, long expected) {
        RosePointer pointer = RoseSerialiser.serialise(rose);

        assertThat(List.of(
                        RoseSerialiser.fold(rose, BOXED),
                        pointer.fold(BOXED),
                        pointer.foldParallel(BOXED),
                        pointer.foldToLong(DIGEST),
                        pointer.foldToLongParallel(DIGEST)))
                .containsOnly(expected);
        return pointer;
    }

    /** Sets and maps are met in stored order. Values differ, so for a set that is the order of its values. */
    private static long digest(Rose rose) {
        Map<String, List<Optional<Long>>> named = new TreeMap<>();
        rose.named()
                .forEach((key, kids) -> named.put(
                        key,
                        kids.stream().map(kid -> kid.map(RoseFoldTest::digest)).toList()));
        return DIGEST.rose(
                rose.value(),
                digests(rose.kids().stream()),
                named,
                digests(rose.distinct().stream().sorted(Comparator.comparingInt(Rose::value))),
                digests(Stream.of(rose.spare())),
                rose.next() == null ? null : digest(rose.next()));
    }

    private static List<Long> digests(Stream<Rose> roses) {
        return roses.map(RoseFoldTest::digest).toList();
    }

    private static List<Rose> leaves(int count) {
        return IntStream.range(0, count).mapToObj(i -> Rose.of(i, List.of())).toList();
    }

    private static <T> List<T> only(boolean present, T value) {
        return present ? List.of(value) : List.of();
    }
}
