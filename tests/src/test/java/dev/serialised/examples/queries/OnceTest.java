package dev.serialised.examples.queries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Name;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OnceTest {
    @Serialised(name = "Couple")
    record Couple(
            Name first,
            Name second,
            List<Name> all,
            @Nullable Name spare,
            Set<Name> keys,
            Name last) {}

    private final AtomicInteger runs = new AtomicInteger();

    private Serialising<Tree> full(int depth) {
        if (depth == 0) {
            return TreeSerialiser.leaf();
        }
        Serialising<Tree> half = Serialising.once(() -> {
            runs.incrementAndGet();
            return full(depth - 1);
        });
        return TreeSerialiser.node(half, (byte) depth, half);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5, 11, 18})
    void equalHalvesRunOnceInEachOutput(int depth, @TempDir Path directory) throws IOException {
        Tree expected = new Tree.Leaf();
        for (int level = 1; level <= depth; level++) {
            expected = new Tree.Node(expected, (byte) level, expected);
        }
        Serialising<Tree> process = full(depth);

        TreeSerialiser.run(process, directory.resolve("tree"));

        assertThat(Arrays.mismatch(Files.readAllBytes(directory.resolve("tree")), TreeSerialiser.toBytes(expected)))
                .isEqualTo(-1);
        assertThat(TreeSerialiser.run(process)).isEqualTo(TreeSerialiser.serialise(expected));
        assertThat(runs).hasValue(2 * depth);
    }

    /** A plain record has its sizes in its holder's table at some of these places, and before its slots at others. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4090, 5000, 70_000})
    void aRecordIsRepeatedWhereverItStands(int length, @TempDir Path directory) throws IOException {
        Name name = new Name("f".repeat(length), "l");
        Serialising<Name> once = Serialising.once(Serialising.once(Serialising.of(name)));
        List<Serialising<Name>> one = List.of(once);
        Serialising<Couple> process = CoupleSerialiser.couple(
                once,
                once,
                Serialising.list(List.of(once, once), each -> each),
                once,
                Serialising.set(one, each -> each),
                once);
        CouplePointer expected =
                CoupleSerialiser.serialise(new Couple(name, name, List.of(name, name), name, Set.of(name), name));

        CoupleSerialiser.run(process, directory.resolve("couple"));

        assertThat(CoupleSerialiser.run(process)).isEqualTo(expected);
        assertThat(CouplePointer.read(directory.resolve("couple"))).isEqualTo(expected);
    }

    @Serialised(name = "PlainIds", compact = false)
    record PlainIds(List<String> ids) {}

    @Serialised(name = "CompactIds", compact = true)
    record CompactIds(List<String> first, PlainIds plain, List<String> last) {}

    @Test
    void aCollectionRunsAgainOnlyForTheOtherLayout() {
        List<String> ids = List.of("a", "bc");
        Serialising<List<String>> once = Serialising.once(() -> {
            runs.incrementAndGet();
            return Serialising.of(ids);
        });

        CompactIdsPointer written = CompactIdsSerialiser.run(
                CompactIdsSerialiser.compactIds(once, PlainIdsSerialiser.plainIds(once), once));

        assertThat(written.deserialise()).isEqualTo(new CompactIds(ids, new PlainIds(ids), ids));
        assertThat(runs).hasValue(2);
    }

    @Test
    void itWorksAtAnyDepth() {
        Serialising<Tree> leaf = Serialising.once(full(3));
        Serialising<Tree> process = leaf;
        Tree small = TreeSerialiser.run(leaf).deserialise();
        Tree expected = small;
        for (int level = 0; level < 50_000; level++) {
            process = Serialising.once(TreeSerialiser.node(process, (byte) 1, leaf));
            expected = new Tree.Node(expected, (byte) 1, small);
        }

        assertThat(TreeSerialiser.run(process)).isEqualTo(TreeSerialiser.serialise(expected));
    }
}
