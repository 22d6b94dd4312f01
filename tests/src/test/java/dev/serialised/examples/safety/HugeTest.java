package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.ArrayPointer;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.ListPointer;
import dev.serialised.Mapped;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.safety.probe.Messages;
import dev.serialised.examples.safety.probe.TreeEditor;
import dev.serialised.examples.safety.probe.TreePointer;
import dev.serialised.examples.safety.probe.TreeSerialiser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values far larger than the heap. They need 9 GiB in the temporary directory: {@code mvn -Phuge verify}. */
@Tag("huge")
class HugeTest {
    private static final long GIB = 1L << 30;
    private static final boolean IS_COMPACT =
            TreeSerialiser.CODEC.schema().layout().isCompact();

    /** A compact node takes a little more than this. */
    private static final int NODE_BYTES = IS_COMPACT ? 4 : 11;

    @Serialised(name = "Halves", compact = true)
    @SuppressWarnings("ArrayRecordComponent") // It is never on the heap.
    record Halves(byte[] first, byte[] last) {}

    @Serialised(name = "Reading")
    record Reading(int sensor, @Nullable Integer level, Optional<Long> total) {}

    @Serialised(name = "Trailer")
    @SuppressWarnings("ArrayRecordComponent") // It is never on the heap.
    record Trailer(byte[] filler, List<Reading> readings) {}

    @TempDir
    Path directory;

    @BeforeAll
    static void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(64 << 20);
    }

    @Test
    void aTreeOfFiveGibibytes() throws Throwable {
        long leftNodes = 3 * GIB / NODE_BYTES + 1;
        long rightNodes = 2 * GIB / NODE_BYTES + 1;
        Path file = directory.resolve("tree");
        Path copy = directory.resolve("left");
        report(
                "write the tree",
                () -> TreeSerialiser.run(
                        TreeSerialiser.node(Trees.ofOnes(leftNodes), (byte) 200, Trees.ofOnes(rightNodes)), file));

        try (Mapped<TreePointer> mapped = TreePointer.map(file)) {
            TreePointer.Node tree = (TreePointer.Node) mapped.root();
            assertThat(tree.byteSize()).isGreaterThan(5 * GIB);
            assertThat(tree.value()).isEqualTo((byte) 200);
            report("validate it", tree::validate);
            report("sum it", () -> assertThat(tree.foldToLong(Trees.SUM)).isEqualTo(leftNodes + 200 + rightNodes));
            report("copy its left subtree", () -> TreeSerialiser.run(Serialising.copy(tree.left()), copy));
            try (Mapped<TreePointer> left = TreePointer.map(copy)) {
                assertThat(left.root().byteSize()).isGreaterThan(3 * GIB);
                report("compare the copy", () -> assertThat(left.root()).isEqualTo(tree.left()));
            }
            report(
                    "rewrite the left subtree's quarters",
                    () -> TreeSerialiser.run(
                            tree.left()
                                    .rewrite(
                                            TreePointer.Node.class,
                                            node -> node.byteSize() < GIB,
                                            node -> node.withValue((byte) 2)),
                            copy));
            try (Mapped<TreePointer> changed = TreePointer.map(copy)) {
                assertThat(changed.root().foldToLong(Trees.SUM)).isEqualTo(leftNodes + 4);
            }

            assertAdvised(tree::toBytes);
            assertAdvised(tree.right()::toBytes);
            assertAdvised(() -> TreeSerialiser.run(Serialising.copy(tree)));
            assertAdvised(() -> TreeEditor.edit(tree, editor -> {}));
        }
        assertAdvised(() -> TreePointer.read(file));
        try (InputStream in = Files.newInputStream(file)) {
            assertAdvised(() -> TreePointer.read(in));
        }
    }

    /** The last length with a 4-byte table, and the first with an 8-byte one. */
    @ParameterizedTest
    @CsvSource({"4294967291, 4", "4294967292, 8"})
    void aCompactTableWidensAtFourGibibytes(long content, int width) throws Throwable {
        Path file = directory.resolve("halves");
        try (Mapped<ArrayPointer.OfByte> first = Codecs.BYTE_ARRAY.map(zerosThenSeven(content - 1))) {
            HalvesSerialiser.run(
                    HalvesSerialiser.halves(Serialising.copy(first.root()), Serialising.of(new byte[] {9})), file);
        }
        try (Mapped<HalvesPointer> halves = HalvesPointer.map(file)) {
            halves.root().validate();
            assertThat(halves.root().byteSize()).isEqualTo(content + width);
            assertThat(halves.root().first().get(content - 2)).isEqualTo((byte) 7);
            assertThat(halves.root().last().toArray()).containsExactly(9);
        }
    }

    @Test
    void fixedRecordsAndAbsentNumbersBeyondFourGibibytes() throws IOException {
        List<Reading> readings = List.of(new Reading(1, 2, Optional.empty()), new Reading(3, null, Optional.of(4L)));
        Path file = directory.resolve("trailer");
        try (Mapped<ArrayPointer.OfByte> filler = Codecs.BYTE_ARRAY.map(zerosThenSeven(4 * GIB))) {
            TrailerSerialiser.run(
                    TrailerSerialiser.trailer(Serialising.copy(filler.root()), Serialising.of(readings)), file);
        }
        try (Mapped<TrailerPointer> trailer = TrailerPointer.map(file)) {
            assertThat(trailer.root().readings())
                    .map(reading -> new Reading(reading.sensor(), reading.level(), reading.total()))
                    .isEqualTo(readings);
        }
    }

    /** A list of boxes has the bytes of a primitive array, and can be written element by element. */
    @Test
    void anArrayOfMoreThanTwoGibibytes() throws Throwable {
        long count = 2 * GIB / Long.BYTES + 1000;
        Path file = directory.resolve("array");
        report(
                "write the array",
                () -> Codecs.list(Codecs.LONG)
                        .run(
                                Serialising.list(
                                        () -> LongStream.range(0, count).iterator(), Serialising::of),
                                file,
                                Header.FINGERPRINT));

        try (Mapped<ArrayPointer.OfLong> mapped = Codecs.LONG_ARRAY.map(file)) {
            ArrayPointer.OfLong longs = mapped.root();
            longs.validate();
            assertThat(longs.longSize()).isEqualTo(count);
            report(
                    "read each element",
                    () -> assertThat(LongStream.range(0, count)
                                    .filter(i -> longs.get(i) != i)
                                    .findFirst())
                            .isEmpty());
            long[] acrossWindows = new long[2000];
            longs.copyTo(count - 2000, acrossWindows, 0, 2000);
            assertThat(acrossWindows)
                    .isEqualTo(LongStream.range(count - 2000, count).toArray());
        }
    }

    /** A {@code byte[]} whose body is a hole in the file, which reads as zeros. */
    private Path zerosThenSeven(long count) throws IOException {
        Path file = directory.resolve("bytes");
        ByteBuffer header = Messages.littleEndian(Codecs.BYTE_ARRAY.toBytes(new byte[0], Header.FINGERPRINT))
                .putLong(10, count);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            channel.write(header);
            channel.write(ByteBuffer.wrap(new byte[] {7}), header.capacity() + count - 1);
        }
        return file;
    }

    @Test
    void moreElementsThanAnIntCounts() throws IOException {
        long count = 4 * GIB + 5;
        Path file = zerosThenSeven(count);

        try (Mapped<ArrayPointer.OfByte> array = Codecs.BYTE_ARRAY.map(file);
                Mapped<ListPointer<Byte, Byte>> list = Codecs.list(Codecs.BYTE).map(file)) {
            assertThat(array.root().longSize()).isEqualTo(count);
            assertThat(array.root().get(count - 1)).isEqualTo((byte) 7);
            assertThatThrownBy(array.root()::size)
                    .isInstanceOf(SerialisedException.class)
                    .hasMessageContaining("longSize");
            assertThat(list.root().size()).isEqualTo(Integer.MAX_VALUE);
            assertAdvised(array.root()::toArray);
            assertAdvised(array.root()::deserialise);
            assertAdvised(list.root()::deserialise);
        }
    }

    private static void assertAdvised(Executable tooLarge) {
        assertThatThrownBy(tooLarge::execute)
                .isExactlyInstanceOf(SerialisedException.class)
                .hasMessageContaining("map(path)");
    }

    private static void report(String step, Executable action) throws Throwable {
        long start = System.nanoTime();
        action.execute();
        System.out.printf(Locale.ROOT, "%s: %.1f s%n", step, (System.nanoTime() - start) / 1e9);
    }
}
