package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.serialised.MalformedDataException;
import dev.serialised.Serialised;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A type whose only deep components are its own has generated loops. The generic layer has none, so it is the oracle. */
@SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
class DeepLoopsTest {
    @Serialised(name = "RopeNote")
    record Note(String first, int number, String last) {}

    @Serialised(name = "Rope")
    sealed interface Rope {
        record End() implements Rope {}

        record Text(String text) implements Rope {}

        record Wrap(Rope inner) implements Rope {}

        record Link(int number, String name, Rope next) implements Rope {}

        record Knot(Note before, Rope first, Rope second, byte a, long b, Rope third, Note after, int[] numbers)
                implements Rope {}

        record Tail(Rope previous, @Nullable String name, double weight) implements Rope {}
    }

    /** A record cannot hold itself, but its accessor can return anything. */
    @Serialised(name = "Orbit")
    sealed interface Orbit {
        List<Orbit> STATIONS = IntStream.range(0, 1000)
                .<Orbit>mapToObj(i -> new Station(i, new Space()))
                .toList();

        record Space() implements Orbit {}

        record Station(int number, Orbit next) implements Orbit {
            @Override
            public Orbit next() {
                return number == 0 ? this : number % 2 == 0 ? STATIONS.get(number % 998 + 2) : new Hop(this);
            }
        }

        record Hop(Orbit next) implements Orbit {}
    }

    /** The cycles have 1 value, 499 values, and 2 values of which one is new at each turn. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 1})
    void aCycleIsRefused(int station) {
        for (Orbit start : List.of(Orbit.STATIONS.get(station), new Orbit.Hop(Orbit.STATIONS.get(station)))) {
            assertThatThrownBy(() -> OrbitSerialiser.toBytes(start)).hasMessageContaining("contains itself");
        }
    }

    private static Rope rope(Random random, int levels) {
        Rope rope = random.nextBoolean() ? new Rope.End() : new Rope.Text("t".repeat(random.nextInt(100)));
        for (int level = 0; level < levels; level++) {
            rope = switch (random.nextInt(4)) {
                case 0 -> new Rope.Wrap(rope);
                case 1 -> new Rope.Link(level, "link" + level, rope);
                case 2 -> new Rope.Tail(rope, level % 2 == 0 ? null : "tail", level);
                default -> {
                    int side = Math.min(levels - 1, 3);
                    List<Rope> parts = new ArrayList<>(List.of(rope, rope(random, side / 2), rope(random, side / 2)));
                    Collections.shuffle(parts, random);
                    Note note = new Note("a" + level, level, "z");
                    yield new Rope.Knot(
                            note,
                            parts.get(0),
                            parts.get(1),
                            (byte) level,
                            -level,
                            parts.get(2),
                            note,
                            new int[level % 3]);
                }
            };
        }
        return rope;
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 300, 700, 9000})
    void writesAndReadsWhatTheGenericLayerDoes(int levels) {
        RopePointer rope = RopeSerialiser.serialise(rope(new Random(levels), levels));
        GenericPointer generic = GenericPointer.from(rope.toBytes());

        rope.validate();
        assertThat(GenericSerialiser.codec(generic.layout().schema()).serialise(generic.deserialise()))
                .isEqualTo(generic);
        assertThat(RopeSerialiser.serialise(rope.deserialise())).isEqualTo(rope);
    }

    @Test
    @SuppressWarnings("unchecked") // A class literal has no type arguments.
    void foldsCallInTheOrderOfTheFoldOnTheHeap() {
        Rope value = rope(new Random(1), 2000);
        RopePointer stored = RopeSerialiser.serialise(value);
        List<String> expected = new ArrayList<>();
        RopeSerialiser.fold(value, logging(RopeFold.class, expected));
        List<String> boxed = new ArrayList<>();
        List<String> longs = new ArrayList<>();
        List<String> doubles = new ArrayList<>();

        stored.fold(logging(RopeFold.class, boxed));
        stored.foldToLong(logging(RopeFold.OfLong.class, longs));
        stored.foldToDouble(logging(RopeFold.OfDouble.class, doubles));

        assertThat(expected).hasSizeGreaterThan(2000);
        assertThat(List.of(boxed, longs, doubles)).containsOnly(expected);
    }

    /** Each call's result is its place in the log, so the log also shows which result went to which parameter. */
    private static <F> F logging(Class<F> fold, List<String> log) {
        return fold.cast(Proxy.newProxyInstance(
                fold.getClassLoader(), new Class<?>[] {fold}, (proxy, method, arguments) -> {
                    log.add(method.getName()
                            + Stream.of(arguments == null ? new Object[0] : arguments)
                                    .map(each -> each instanceof Number number
                                            ? number.longValue()
                                            : each instanceof int[] array ? array.length : each)
                                    .toList());
                    return method.getReturnType() == double.class
                            ? (Object) (double) log.size()
                            : (Object) (long) log.size();
                }));
    }

    @Test
    void refusesTheSameDamageAsTheGenericLayer() {
        Random random = new Random(2);
        RopePointer rope = RopeSerialiser.serialise(rope(random, 600));
        int refused = 0;
        for (int round = 0; round < 300; round++) {
            byte[] bytes = rope.toBytes();
            bytes[bytes.length - 1 - random.nextInt((int) rope.byteSize())] ^= (byte) (1 << random.nextInt(8));
            Throwable expected = catchThrowable(() -> GenericPointer.from(bytes).validate());
            if (expected == null) {
                RopePointer.from(bytes).validate();
                assertThat(RopeSerialiser.toBytes(RopePointer.from(bytes).deserialise()))
                        .isEqualTo(bytes);
            } else {
                refused++;
                assertThatThrownBy(() -> RopePointer.from(bytes).validate()).hasMessage(expected.getMessage());
                assertThatThrownBy(() -> RopePointer.from(bytes).deserialise())
                        .isInstanceOf(MalformedDataException.class);
            }
        }
        // Offsets are a smaller share of the compact bytes.
        assertThat(refused).isBetween(RopeSerialiser.CODEC.schema().layout().isCompact() ? 50 : 100, 299);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFaultHasItsPath(boolean isRopeMissing) {
        Rope rope = new Rope.Wrap(new Rope.Tail(
                new Rope.Link(1, isRopeMissing ? "" : null, isRopeMissing ? null : new Rope.End()), null, 0));
        for (int level = 0; level < 1000; level++) {
            rope = new Rope.Link(level, "", rope);
        }
        Rope broken = rope;

        assertThatThrownBy(() -> RopeSerialiser.toBytes(broken))
                .hasMessageStartingWith("Rope.next.next")
                .hasMessageContaining(".next.inner.previous." + (isRopeMissing ? "next" : "name") + " is null");
    }
}
