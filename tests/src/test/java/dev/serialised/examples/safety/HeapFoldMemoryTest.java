package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codecs;
import dev.serialised.Serialised;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A fold on the heap serialises nothing, also under a map or a set. */
@SuppressWarnings({"ArrayRecordComponent", "ReferenceEquality"}) // A copy of an array would be the fault.
class HeapFoldMemoryTest {
    @Serialised(name = "Sharer")
    record Sharer(
            byte[] shared,
            Set<String> tags,
            int id,
            Map<String, Sharer> byName,
            Map<List<Integer>, List<Sharer>> byPath,
            Set<Sharer> members) {}

    @Serialised(name = "GenericSharer")
    record GenericSharer<A>(A shared, Map<Integer, GenericSharer<A>> children) {}

    private static final int NODES = 400;
    private static final byte[] SHARED = new byte[1 << 20];
    private static final Set<String> TAGS = new LinkedHashSet<>(List.of("z", "a", "m"));

    enum Through {
        MAP,
        LISTS_IN_A_MAP,
        SET;

        Sharer node(int id, List<Sharer> children) {
            return new Sharer(
                    SHARED,
                    TAGS,
                    id,
                    this == MAP ? children.stream().collect(Collectors.toMap(c -> "n" + c.id(), c -> c)) : Map.of(),
                    this == LISTS_IN_A_MAP
                            ? children.stream().collect(Collectors.groupingBy(c -> List.of(c.id() / 2)))
                            : Map.of(),
                    this == SET ? Set.copyOf(children) : Set.of());
        }
    }

    private static final SharerFold.OfLong COUNT = (shared, tags, id, byName, byPath, members) -> {
        assertThat(shared == SHARED && tags == TAGS)
                .as("the components are the record's own")
                .isTrue();
        List<Long> counts = new ArrayList<>(byName.values());
        byPath.values().forEach(counts::addAll);
        counts.addAll(members);
        return 1 + counts.stream().mapToLong(n -> n).sum();
    };

    @ParameterizedTest
    @EnumSource
    void aWideValue(Through through) {
        IntFunction<Sharer> leaf = id -> through.node(id, List.of());

        assertFoldsInLittleMemory(
                through.node(0, IntStream.range(1, NODES).mapToObj(leaf).toList()));
    }

    @ParameterizedTest
    @EnumSource
    void aDeepValue(Through through) {
        Sharer node = through.node(0, List.of(through.node(1, List.of())));
        for (int id = 2; id < NODES; id += 2) {
            node = through.node(id, List.of(node, through.node(id + 1, List.of())));
        }

        assertFoldsInLittleMemory(node);
    }

    private static void assertFoldsInLittleMemory(Sharer root) {
        assertThat(Allocations.of(() ->
                        assertThat(SharerSerialiser.foldToLong(root, COUNT)).isEqualTo(NODES)))
                .isLessThan(8L * SHARED.length);
    }

    @Test
    void aGenericType() {
        GenericSharer<byte[]> node = new GenericSharer<>(SHARED, Map.of());
        for (int i = 1; i < NODES; i++) {
            node = new GenericSharer<>(SHARED, Map.of(i, node));
        }

        long untouched = GenericSharerSerialiser.foldToLong(
                node,
                (shared, children) -> (shared == SHARED ? 1 : 0)
                        + children.values().stream().mapToLong(n -> n).sum(),
                Codecs.BYTE_ARRAY);

        assertThat(untouched).isEqualTo(NODES);
    }

    @Test
    void resultsArriveInStoredOrder() {
        Map<String, Sharer> byName = new LinkedHashMap<>();
        Map<List<Integer>, List<Sharer>> byPath = new LinkedHashMap<>();
        Set<Sharer> members = new LinkedHashSet<>();
        for (int id : new int[] {3, -1, 256, 2}) {
            Sharer leaf = new Sharer(new byte[] {(byte) (id % 2)}, Set.of(), id, Map.of(), Map.of(), Set.of());
            byName.put(id == 3 ? "😀" : id == 2 ? "\uffff" : "n" + id, leaf);
            byPath.put(List.of(id), List.of(leaf));
            members.add(leaf);
        }
        Sharer root = new Sharer(new byte[0], Set.of(), 0, byName, byPath, members);
        SharerFold<String> print = (shared, tags, id, names, paths, all) ->
                all.isEmpty() ? "" + id : names.values() + " " + paths.values() + " " + all;

        assertThat(SharerSerialiser.fold(root, print))
                .isEqualTo(SharerSerialiser.serialise(root).fold(print))
                .isEqualTo("[-1, 256, 2, 3] [[-1], [2], [3], [256]] [-1, 2, 256, 3]");
    }
}
