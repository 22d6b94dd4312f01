package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Accessors and adapters that hand out one array again and again, with new content each time. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
class ScratchAccessorsTest {
    private static final int LENGTH = 4096;
    private static final byte[] SCRATCH = new byte[LENGTH];

    /** Its accessors spread a component's one byte over the scratch array. */
    @Serialised(name = "Spread")
    record Spread(
            byte[] first,
            byte[] second,
            Optional<byte[]> third,
            @Nullable List<byte[]> fourth,
            List<Spread> more) {
        static Spread of(int first, Spread... more) {
            return new Spread(
                    new byte[] {(byte) first},
                    new byte[] {2},
                    Optional.of(new byte[] {3}),
                    List.of(new byte[] {4}),
                    List.of(more));
        }

        @Override
        public byte[] first() {
            return spread(first[0]);
        }

        @Override
        public byte[] second() {
            return spread(second[0]);
        }

        @Override
        public Optional<byte[]> third() {
            return Optional.of(spread(third.orElseThrow()[0]));
        }

        @Override
        public List<byte[]> fourth() {
            return List.of(spread(fourth.get(0)[0]));
        }
    }

    @Serialised(name = "Supplied")
    record Supplied<A>(A first, A second) {}

    @Serialised(name = "Asked")
    record Asked<A>(byte[] first, A between, byte[] second) {
        @Override
        public byte[] first() {
            return spread(first[0]);
        }

        @Override
        public byte[] second() {
            return spread(second[0]);
        }
    }

    @Serialised(name = "Filled")
    record Filled(byte[] content, Set<Filled> members) {
        @Override
        public byte[] content() {
            return spread(content[0]);
        }
    }

    /** An array type, and an adapter that asks a supplier for the array. */
    record Kind<A>(Codec<A, ?> codec, IntFunction<A> create) implements Adapter<Supplier<A>, A> {
        @Override
        public A toStored(Supplier<A> source) {
            return source.get();
        }

        @Override
        public Supplier<A> fromStored(A stored) {
            return () -> stored;
        }

        @Override
        public String toString() {
            return create.apply(0).getClass().getSimpleName();
        }
    }

    private static byte[] spread(int content) {
        Arrays.fill(SCRATCH, (byte) content);
        return SCRATCH;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 300})
    void eachComponentGetsItsOwnContent(int depth) {
        Spread spread = Spread.of(1);
        for (int i = 1; i < depth; i++) {
            spread = Spread.of(1, spread);
        }
        byte[] bytes = SpreadSerialiser.toBytes(spread);
        ByteBuffer buffer = ByteBuffer.allocate(bytes.length);
        SpreadSerialiser.CODEC.writeInto(spread, Header.NAMED, buffer);

        long levels = SpreadPointer.from(bytes).foldToLong((first, second, third, fourth, more) -> {
            assertFilled(List.of(first, second, third.orElseThrow(), fourth.get(0)), 1, 2, 3, 4);
            return 1 + more.stream().mapToLong(n -> n).sum();
        });

        assertThat(levels).isEqualTo(depth);
        RoundTrip.assertSameBytes(buffer.array(), bytes);
        RoundTrip.assertSameBytes(SpreadSerialiser.run(Serialising.of(spread)).toBytes(), bytes);
    }

    @Test
    void inAGenericType() {
        var asked = AskedSerialiser.serialise(new Asked<>(new byte[] {1}, "a", new byte[] {2}), Codecs.STRING);

        assertFilled(List.of(asked.first().toArray(), asked.second().toArray()), 1, 2);
    }

    @Test
    void inKeysAndValues() {
        var map = Codecs.map(SpreadSerialiser.CODEC, SpreadSerialiser.CODEC)
                .serialise(Map.of(Spread.of(7), Spread.of(8), Spread.of(5), Spread.of(6)));

        assertFilled(map.keySet().stream().map(key -> key.first().toArray()).toList(), 5, 7);
        assertFilled(map.values().stream().map(value -> value.first().toArray()).toList(), 6, 8);
    }

    @Test
    void inTheSetOfAFoldOnTheHeap() {
        Filled root = new Filled(
                new byte[] {1}, Set.of(new Filled(new byte[] {3}, Set.of()), new Filled(new byte[] {2}, Set.of())));
        FilledFold<String> print = (content, members) -> members.isEmpty() ? "" + content[0] : members.toString();

        assertThat(FilledSerialiser.serialise(root).fold(print)).isEqualTo("[2, 3]");
        assertThat(FilledSerialiser.fold(root, print)).isEqualTo("[2, 3]");
    }

    static List<Kind<?>> kinds() {
        return List.of(
                new Kind<>(Codecs.BOOLEAN_ARRAY, boolean[]::new),
                new Kind<>(Codecs.BYTE_ARRAY, byte[]::new),
                new Kind<>(Codecs.SHORT_ARRAY, short[]::new),
                new Kind<>(Codecs.CHAR_ARRAY, char[]::new),
                new Kind<>(Codecs.INT_ARRAY, int[]::new),
                new Kind<>(Codecs.LONG_ARRAY, long[]::new),
                new Kind<>(Codecs.FLOAT_ARRAY, float[]::new),
                new Kind<>(Codecs.DOUBLE_ARRAY, double[]::new));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    <A> void anAdapterMayReuseAnArrayOfAnyType(Kind<A> kind) {
        A zeros = kind.create().apply(LENGTH);
        A ones = kind.create().apply(LENGTH);
        Object one =
                ones instanceof boolean[] ? (Object) true : ones instanceof char[] ? (Object) 'a' : (Object) (byte) 1;
        IntStream.range(0, LENGTH).forEach(i -> Array.set(ones, i, one));
        A scratch = kind.create().apply(LENGTH);
        Codec<Supplier<A>, ?> adapted = Codecs.adapted(kind, kind.codec());
        Supplier<A> first = () -> copied(ones, scratch);
        Supplier<A> second = () -> copied(zeros, scratch);

        RoundTrip.assertSameBytes(
                SuppliedSerialiser.toBytes(new Supplied<>(first, second), adapted),
                SuppliedSerialiser.toBytes(new Supplied<>(ones, zeros), kind.codec()));
        RoundTrip.assertSameBytes(
                Codecs.list(adapted).toBytes(List.of(first, second)),
                Codecs.list(kind.codec()).toBytes(List.of(ones, zeros)));
        RoundTrip.assertSameBytes(
                Codecs.set(adapted).toBytes(Set.of(first, second)),
                Codecs.set(kind.codec()).toBytes(Set.of(ones, zeros)));
    }

    private static <A> A copied(A content, A scratch) {
        System.arraycopy(content, 0, scratch, 0, LENGTH);
        return scratch;
    }

    private static void assertFilled(List<byte[]> arrays, int... contents) {
        assertThat(arrays).hasSize(contents.length);
        for (int i = 0; i < contents.length; i++) {
            byte[] expected = new byte[LENGTH];
            Arrays.fill(expected, (byte) contents[i]);
            RoundTrip.assertSameBytes(arrays.get(i), expected);
        }
    }
}
