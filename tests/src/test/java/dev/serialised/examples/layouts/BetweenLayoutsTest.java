package dev.serialised.examples.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.SetPointer;
import dev.serialised.examples.layouts.Pairs.CompactPerson;
import dev.serialised.examples.layouts.Pairs.CompactShelf;
import dev.serialised.examples.layouts.Pairs.Name;
import dev.serialised.examples.layouts.Pairs.PlainPerson;
import dev.serialised.examples.layouts.Pairs.PlainShelf;
import dev.serialised.examples.safety.probe.Tree;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BetweenLayoutsTest {
    private static final PlainShelf PLAIN = new PlainShelf(
            List.of(new Name("Ann", "Lee"), new Name("", "x".repeat(300))),
            Set.of("b", "a"),
            Map.of("k", List.of("v", ""), "l", List.of()),
            Optional.of(List.of("s")));
    private static final CompactShelf COMPACT =
            new CompactShelf(PLAIN.names(), PLAIN.words(), PLAIN.index(), PLAIN.spare());

    @Serialised(name = "Sequenced", compact = true)
    record Sequenced(List<String> words, Optional<Name> name, CompactBytesTest.CompactSpot spot) {}

    @Test
    void migrateConvertsEitherWay() {
        byte[] plain = PlainShelfSerialiser.toBytes(PLAIN);
        byte[] compact = CompactShelfSerialiser.toBytes(COMPACT);

        assertThat(CompactShelfSerialiser.migrate(plain).toBytes()).isEqualTo(compact);
        assertThat(PlainShelfSerialiser.migrate(compact).toBytes()).isEqualTo(plain);
    }

    @Test
    void migrateMovesFixedComponents() {
        byte[] plain = PlainPersonSerialiser.toBytes(new PlainPerson(7, "Ann", Optional.of((short) 3), List.of("a")));
        byte[] compact =
                CompactPersonSerialiser.toBytes(new CompactPerson(7, "Ann", Optional.of((short) 3), List.of("a")));

        assertThat(CompactPersonSerialiser.migrate(plain).toBytes()).isEqualTo(compact);
        assertThat(PlainPersonSerialiser.migrate(compact).toBytes()).isEqualTo(plain);
    }

    @Test
    void aDeepFileIsConvertedAndBack(@TempDir Path directory) throws IOException {
        Tree tree = new Tree.Leaf();
        for (int i = 0; i < 100_000; i++) {
            tree = new Tree.Node(tree, (byte) i, new Tree.Leaf());
        }
        byte[] plain = TreeSerialiser.toBytes(tree);
        Path file = Files.write(directory.resolve("tree"), plain);

        CompactTreeSerialiser.migrate(file, file);
        CompactTreePointer.read(file).validate();
        assertThat(Files.size(file)).isLessThan(plain.length * 2L / 3);
        TreeSerialiser.migrate(file, file);

        assertThat(file).hasBinaryContent(plain);
    }

    @Test
    void theOtherLayoutDoesNotOpenAsItIs() {
        assertThatThrownBy(() -> CompactTreePointer.from(TreeSerialiser.toBytes(new Tree.Leaf())))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("CompactTree.Node: changed from plain to compact (migrates)");
        assertThat(CompactTreeSerialiser.CODEC.schema()).isNotEqualTo(TreeSerialiser.CODEC.schema());
    }

    @Test
    void copyConvertsCollectionsEitherWay() {
        PlainShelfPointer plain = PlainShelfSerialiser.serialise(PLAIN);
        CompactShelfPointer compact = CompactShelfSerialiser.serialise(COMPACT);

        assertThat(CompactShelfSerialiser.run(CompactShelfSerialiser.compactShelf(
                        Serialising.copy(plain.names()),
                        Serialising.copy(plain.words()),
                        Serialising.copy(plain.index()),
                        Serialising.optional(plain.spare(), Serialising::copy))))
                .isEqualTo(compact);
        assertThat(PlainShelfSerialiser.run(PlainShelfSerialiser.plainShelf(
                        Serialising.copy(compact.names()),
                        Serialising.copy(compact.words()),
                        Serialising.copy(compact.index()),
                        Serialising.optional(compact.spare(), Serialising::copy))))
                .isEqualTo(plain);
    }

    @Test
    void aCollectionUnderItsOwnHeaderSaysItsLayout() {
        byte[] words = CompactShelfSerialiser.serialise(COMPACT).words().toBytes();
        Codec<Set<String>, SetPointer<String, String>> plain = Codecs.set(Codecs.STRING);

        assertThat(Codecs.compact(plain).from(words).deserialise()).isEqualTo(PLAIN.words());
        assertThat(plain.migrate(words).deserialise()).isEqualTo(PLAIN.words());
        assertThatThrownBy(() -> plain.from(words)).isInstanceOf(SchemaMismatchException.class);
    }

    @Test
    void theProcessesOfFixedComponentsRunFirst() {
        List<String> order = new ArrayList<>();
        CompactBytesTest.CompactSpot spot = new CompactBytesTest.CompactSpot((short) 1, true);

        SequencedSerialiser.run(SequencedSerialiser.sequenced(
                noting(order, "words", List.of()),
                noting(order, "name", Optional.empty()),
                noting(order, "spot", spot)));

        assertThat(order).containsExactly("spot", "words", "name");
    }

    private static <T> Serialising<T> noting(List<String> order, String name, T value) {
        return () -> {
            order.add(name);
            return Serialising.of(value);
        };
    }
}
