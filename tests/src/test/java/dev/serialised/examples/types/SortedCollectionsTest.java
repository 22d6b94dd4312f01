package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@SuppressWarnings("NonApiType")
class SortedCollectionsTest {
    /** Its natural order is the reverse of the stored one. */
    @Serialised(name = "Rank")
    record Rank(int level, String name) implements Comparable<Rank> {
        @Override
        public int compareTo(Rank other) {
            return Integer.compare(other.level, level);
        }
    }

    @Serialised(name = "Sorted")
    record Sorted(
            SortedSet<Integer> numbers,
            NavigableSet<String> words,
            TreeSet<Rank> ranks,
            SortedMap<UUID, String> byId,
            NavigableMap<BigDecimal, String> byPrice,
            TreeMap<Rank, String> byRank) {}

    @Serialised(name = "Ladder")
    record Ladder(int height, TreeMap<Rank, Ladder> rungs) {}

    @Serialised(name = "Ranking")
    record Ranking<K extends Comparable<K>>(SortedSet<K> keys) {}

    private static final Rank LOW = new Rank(1, "low");
    private static final Rank HIGH = new Rank(2, "high");

    private static Sorted sorted() {
        return new Sorted(
                new TreeSet<>(Set.of(3, -1, 2)),
                new TreeSet<>(Set.of("b", "\uffff", "😀", "a")),
                new TreeSet<>(Set.of(LOW, HIGH)),
                new TreeMap<>(Map.of(new UUID(1, 0), "positive", new UUID(-1, 0), "negative")),
                new TreeMap<>(Map.of(BigDecimal.TEN, "ten", new BigDecimal("9.50"), "less")),
                new TreeMap<>(Map.of(LOW, "l", HIGH, "h")));
    }

    @Test
    void theOrderIsTheNaturalOneOnTheHeapAndInPlace() {
        Sorted value = sorted();

        SortedPointer stored = RoundTrip.check(SortedSerialiser.CODEC, value);

        assertThat(stored.deserialise()).isEqualTo(value).hasToString(value.toString());
        assertThat(stored.numbers()).containsExactly(-1, 2, 3);
        assertThat(stored.words()).containsExactly("a", "b", "😀", "\uffff");
        assertThat(stored.wordsUtf8().stream().map(Object::toString)).containsExactlyElementsOf(value.words());
        assertThat(stored.ranks().stream().map(RankPointer::name)).containsExactly("high", "low");
        assertThat(stored.byId().keySet())
                .containsExactlyElementsOf(value.byId().keySet());
        assertThat(stored.byId().entrySet())
                .containsExactlyElementsOf(value.byId().entrySet());
        assertThat(stored.byPrice().values()).containsExactly("less", "ten");
        assertThat(stored.byRank().values()).containsExactly("h", "l");
        assertThat(stored.byRank().get((Object) LOW)).isEqualTo("l");
    }

    @Test
    void aComparatorIsRefusedWithItsPath() {
        Sorted value = sorted();
        Ladder inner = new Ladder(0, new TreeMap<>(Comparator.comparing(Rank::name)));

        assertThatThrownBy(() -> SortedSerialiser.serialise(new Sorted(
                        value.numbers(),
                        value.words().descendingSet(),
                        value.ranks(),
                        value.byId(),
                        value.byPrice(),
                        value.byRank())))
                .isInstanceOf(SerialisedException.class)
                .hasMessageStartingWith("Sorted.words has a comparator, which cannot be stored.");
        assertThatThrownBy(() -> LadderSerialiser.serialise(new Ladder(1, new TreeMap<>(Map.of(LOW, inner)))))
                .hasMessageStartingWith("Ladder.rungs[0].value.rungs has a comparator");
    }

    @Test
    void keysThatCompareAsEqualAreNotLost() {
        RankingPointer<BigDecimal, BigDecimal> stored = RankingSerialiser.run(
                RankingSerialiser.ranking(Serialising.of(Set.of(new BigDecimal("1.0"), new BigDecimal("1.00")))),
                Codecs.BIG_DECIMAL);

        assertThat(stored.keys()).hasSize(2);
        assertThatThrownBy(stored::deserialise).hasMessageContaining(".keys: The stored keys [0] and [1] differ");
    }

    @Test
    void aFoldGetsAMapInNaturalOrder() {
        Ladder ladder = new Ladder(
                0, new TreeMap<>(Map.of(LOW, new Ladder(1, new TreeMap<>()), HIGH, new Ladder(2, new TreeMap<>()))));
        LadderFold<String> print = (height, rungs) -> height + "" + rungs.values();

        assertThat(LadderSerialiser.serialise(ladder).fold(print)).isEqualTo("0[2[], 1[]]");
        assertThat(LadderSerialiser.fold(ladder, print)).isEqualTo("0[2[], 1[]]");
    }
}
