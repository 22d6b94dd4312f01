package dev.serialised.examples.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialising;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Migration of files, of messages without a schema, and of large values. */
class StoredDataTest {
    private static final Users.First ANN = new Users.First(7, "ann");

    @TempDir
    Path directory;

    private Path fileOf(byte[] content) throws IOException {
        return Files.write(directory.resolve("data"), content);
    }

    private void assertUntouched(Path file, byte[] content) throws IOException {
        assertThat(file).hasBinaryContent(content);
        try (Stream<Path> files = Files.list(directory)) {
            assertThat(files).containsExactly(file);
        }
    }

    @Test
    void aFileMigratesToAnotherPathOrItsOwn() throws IOException {
        Path file = fileOf(UsersFirstSerialiser.toBytes(ANN));
        Path other = directory.resolve("other");
        byte[] expected = UsersWiderSerialiser.toBytes(new Users.Wider(7, "ann"));

        UsersWiderSerialiser.migrate(file, other);
        assertThat(other).hasBinaryContent(expected);
        assertThat(UsersFirstPointer.read(file).deserialise()).isEqualTo(ANN);

        UsersWiderSerialiser.migrate(file, file);
        assertThat(file).hasBinaryContent(expected);
        UsersWiderSerialiser.migrate(file, file);
        assertThat(file).hasBinaryContent(expected);
    }

    @Test
    void aRefusalLateInTheDataLeavesTheFileAlone() throws IOException {
        List<Shapes.Appended> shapes = new ArrayList<>(Collections.nCopies(50_000, new Shapes.Appended.Circle(1)));
        shapes.add(new Shapes.Appended.Dot());
        byte[] stored = Codecs.list(ShapesAppendedSerialiser.CODEC).toBytes(shapes);
        Path file = fileOf(stored);

        assertThatThrownBy(() -> Codecs.list(ShapesFirstSerialiser.CODEC).migrate(file, file))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContaining("[50000]");
        assertUntouched(file, stored);
    }

    @Test
    void damageInAnUnchangedComponentIsFoundAndLeavesTheFileAlone() throws IOException {
        byte[] stored = UsersFirstSerialiser.toBytes(ANN);
        stored[stored.length - 1] = (byte) 0xff;
        Path file = fileOf(stored);

        assertThatExceptionOfType(MalformedDataException.class)
                .isThrownBy(() -> UsersWiderSerialiser.migrate(file, file))
                .returns("First.nick", MalformedDataException::path)
                .returns(stored.length - 1L, MalformedDataException::position);
        assertUntouched(file, stored);
    }

    @Test
    void aFingerprintMigratesOnlyWithItsSchema() throws IOException {
        byte[] message = UsersFirstSerialiser.toBytes(ANN, Header.FINGERPRINT);
        UsersFirstSerialiser.CODEC.schema().save(directory.resolve("first.schema"));
        Schema saved = Schema.load(directory.resolve("first.schema"));
        Schema unrelated = UsersReorderedSerialiser.CODEC.schema();

        assertThat(UsersWiderSerialiser.migrate(message, unrelated, saved).deserialise())
                .isEqualTo(new Users.Wider(7, "ann"));
        assertThat(UsersRenamedSerialiser.migrate(message, saved).alias()).isEqualTo("ann");
        assertThatThrownBy(() -> UsersWiderSerialiser.migrate(message, unrelated))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageContainingAll("supply that version's schema", "migrate(bytes, schema)");

        Path file = fileOf(message);
        UsersWiderSerialiser.migrate(file, file, saved);
        assertThat(file).hasBinaryContent(UsersWiderSerialiser.toBytes(new Users.Wider(7, "ann")));
    }

    @Test
    @PlainOnly
    void aBareHeaderMigratesWithItsSchema() {
        Trees.First leaf = new Trees.First.Leaf();
        byte[] bare = TreesFirstSerialiser.toBytes(new Trees.First.Node(leaf, (byte) -5, leaf), Header.BARE);

        assertThat(TreesSecondSerialiser.migrate(bare, TreesFirstSerialiser.CODEC.schema())
                        .deserialise())
                .isEqualTo(new Trees.Second.Node(-5, new Trees.Second.Leaf(), new Trees.Second.Leaf()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMillionLevelsMigrate(boolean leansLeft) throws IOException {
        Trees.First firstLeaf = new Trees.First.Leaf();
        Trees.Second secondLeaf = new Trees.Second.Leaf();
        Trees.First first = firstLeaf;
        Trees.Second second = secondLeaf;
        for (int level = 0; level < 1_000_000; level++) {
            byte value = (byte) level;
            first = leansLeft
                    ? new Trees.First.Node(first, value, firstLeaf)
                    : new Trees.First.Node(firstLeaf, value, first);
            second = leansLeft
                    ? new Trees.Second.Node(value, second, secondLeaf)
                    : new Trees.Second.Node(value, secondLeaf, second);
        }
        byte[] stored = TreesFirstSerialiser.toBytes(first);
        byte[] expected = TreesSecondSerialiser.toBytes(second);
        Path file = fileOf(stored);

        TreesSecondSerialiser.migrate(file, file);

        assertThat(Arrays.mismatch(Files.readAllBytes(file), expected)).isEqualTo(-1);
        assertThat(Arrays.mismatch(TreesSecondSerialiser.migrate(stored).toBytes(), expected))
                .isEqualTo(-1);
    }

    @Test
    @Tag("huge")
    void aFileFarLargerThanTheHeapMigrates() throws IOException {
        int count = 25_000_000;
        String nick = "n".repeat(70);
        Path file = directory.resolve("users");
        Iterable<Integer> ids = () -> IntStream.range(0, count).iterator();
        Codecs.list(UsersFirstSerialiser.CODEC)
                .run(Serialising.list(ids, id -> Serialising.of(new Users.First(id, nick))), file);
        var current = Codecs.list(UsersWiderSerialiser.CODEC);

        current.migrate(file, file);

        assertThat(Files.size(file)).isGreaterThan(Integer.MAX_VALUE);
        try (var users = current.map(file)) {
            users.root().validate();
            assertThat(users.root().size()).isEqualTo(count);
            assertThat(users.root().get(count - 1).deserialise()).isEqualTo(new Users.Wider(count - 1, nick));
        }
    }
}
