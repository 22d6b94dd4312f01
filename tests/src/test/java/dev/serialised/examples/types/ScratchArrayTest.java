package dev.serialised.examples.types;

import static dev.serialised.examples.types.RoundTrip.assertSameBytes;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Both;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The writer may put off copying a long array, but never until after user code has run again. */
class ScratchArrayTest {
    @Serialised(name = "Block")
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Block(int[] head, int[] tail) {}

    private static final int LENGTH = 20_000;
    private static final List<Integer> FILLS = List.of(3, 1, 2);

    private final int[] scratch = new int[LENGTH];

    @TempDir
    Path directory;

    @Test
    void inAList() throws IOException {
        assertWrites(
                Codecs.list(Codecs.INT_ARRAY),
                Serialising.list(FILLS, this::refilled),
                List.of(fresh(3), fresh(1), fresh(2)));
    }

    @Test
    void inASet() throws IOException {
        assertWrites(
                Codecs.set(Codecs.INT_ARRAY),
                Serialising.set(FILLS, this::refilled),
                Set.of(fresh(3), fresh(1), fresh(2)));
    }

    @Test
    void inTheKeysAndValuesOfAMap() throws IOException {
        assertWrites(
                Codecs.map(Codecs.INT_ARRAY, Codecs.INT_ARRAY),
                Serialising.map(FILLS, this::refilled, fill -> refilled(-fill)),
                Map.of(fresh(3), fresh(-3), fresh(1), fresh(-1), fresh(2), fresh(-2)));
    }

    @Test
    void inTheComponentsOfAFactory() throws IOException {
        assertWrites(
                BlockSerialiser.CODEC,
                BlockSerialiser.block(() -> refilled(1), () -> refilled(2)),
                new Block(fresh(1), fresh(2)));
    }

    @Test
    void inAnOptionalAfterAnotherComponent() throws IOException {
        assertWrites(
                BothSerialiser.codec(Codecs.INT_ARRAY, Codecs.optional(Codecs.INT_ARRAY)),
                BothSerialiser.both(() -> refilled(1), Serialising.optional(Optional.of(2), this::refilled)),
                new Both<>(fresh(1), Optional.of(fresh(2))));
    }

    @Test
    void inAnIteratorThatFillsAhead() throws IOException {
        Iterable<int[]> rows = () -> FILLS.stream().map(this::refill).iterator();

        assertWrites(
                Codecs.list(Codecs.INT_ARRAY),
                Serialising.list(rows, Serialising::of),
                List.of(fresh(3), fresh(1), fresh(2)));
    }

    @Test
    void inASetFromAnIteratorThatFillsAhead() throws IOException {
        Iterable<int[]> rows = () -> FILLS.stream().map(this::refill).iterator();

        assertWrites(
                Codecs.set(Codecs.INT_ARRAY),
                Serialising.set(rows, Serialising::of),
                Set.of(fresh(3), fresh(1), fresh(2)));
    }

    @Test
    void inALazyListAfterAnotherComponent() throws IOException {
        List<int[]> lazy = new AbstractList<>() {
            @Override
            public int[] get(int index) {
                return refill(FILLS.get(index));
            }

            @Override
            public int size() {
                return FILLS.size();
            }
        };

        assertWrites(
                BothSerialiser.codec(Codecs.INT_ARRAY, Codecs.list(Codecs.INT_ARRAY)),
                BothSerialiser.both(() -> refilled(9), Serialising.of(lazy)),
                new Both<>(fresh(9), List.of(fresh(3), fresh(1), fresh(2))));
    }

    private <T> void assertWrites(Codec<T, ? extends Pointer<T>> codec, Serialising<T> process, T expected)
            throws IOException {
        Path file = directory.resolve("value");
        codec.run(process, file);

        assertSameBytes(Files.readAllBytes(file), codec.toBytes(expected));
        assertSameBytes(codec.run(process).toBytes(), codec.toBytes(expected));
    }

    private Serialising<int[]> refilled(int fill) {
        return Serialising.of(refill(fill));
    }

    private int[] refill(int fill) {
        Arrays.fill(scratch, fill);
        return scratch;
    }

    private static int[] fresh(int fill) {
        return IntStream.generate(() -> fill).limit(LENGTH).toArray();
    }
}
