package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.examples.types.Shared.Name;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A pointer to a layer with many sizes remembers their sums, which must never change what it reads. */
class WideRecordsTest {
    @Serialised(name = "Broad")
    sealed interface Broad {}

    @Serialised(name = "BroadRow")
    record Row(
            String a,
            String b,
            int one,
            String c,
            String d,
            Name name,
            String g,
            long two,
            String h,
            String i,
            String j,
            String k,
            String l,
            byte three,
            String m)
            implements Broad {}

    @Serialised(name = "BroadHolder")
    record Holder(String before, Row row, String after) {}

    private static final Row ROW = new Row(
            "a",
            "",
            1,
            "ccc",
            "dé",
            new Name("eeeee", "f"),
            "g".repeat(300),
            2,
            "",
            "ii",
            "j",
            "kkkk",
            "l",
            (byte) 3,
            "m");
    private static final List<Object> VALUES = List.of(
            "a", "", 1, "ccc", "dé", "eeeee", "f", "g".repeat(300), 2L, "", "ii", "j", "kkkk", "l", (byte) 3, "m");

    /** The last size that each accessor needs. */
    private static final int[] NEEDS = {0, 1, 1, 2, 3, 5, 5, 6, 6, 7, 8, 9, 10, 11, 11, 11};

    private static final int SIZES = 12;

    /** A place for the row, with the offset of its first size in the body. */
    record Place<T, P extends Pointer<T>>(
            String name, Codec<T, P> codec, T value, int table, Function<P, List<Supplier<Object>>> accessors) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Place<?, ?>> places() {
        return List.of(
                new Place<>("record", BroadRowSerialiser.CODEC, ROW, 0, WideRecordsTest::ofRecord),
                new Place<>(
                        "constructor",
                        BroadSerialiser.CODEC,
                        ROW,
                        1,
                        pointer -> ofConstructor((BroadPointer.Row) pointer)));
    }

    private static List<Supplier<Object>> ofRecord(BroadRowPointer p) {
        return List.of(
                p::a,
                p::b,
                p::one,
                p::c,
                p::d,
                () -> p.name().first(),
                () -> p.name().last(),
                p::g,
                p::two,
                p::h,
                p::i,
                p::j,
                () -> p.kUtf8().toString(),
                p::l,
                p::three,
                p::m);
    }

    private static List<Supplier<Object>> ofConstructor(BroadPointer.Row p) {
        return List.of(
                p::a,
                p::b,
                p::one,
                p::c,
                p::d,
                () -> p.name().first(),
                () -> p.name().last(),
                p::g,
                p::two,
                p::h,
                p::i,
                p::j,
                () -> p.kUtf8().toString(),
                p::l,
                p::three,
                p::m);
    }

    @ParameterizedTest
    @MethodSource("places")
    <T, P extends Pointer<T>> void accessorsReadRightInAnyOrder(Place<T, P> place) {
        assertReadsInAnyOrder(() -> place.accessors().apply(place.codec().serialise(place.value())));
    }

    @Test
    void aFlattenedRecordReadsRightInAnyOrder() {
        BroadHolderPointer holder = BroadHolderSerialiser.serialise(new Holder("before", ROW, "after"));

        for (int time = 0; time < 3; time++) {
            assertReadsInAnyOrder(() -> ofRecord(holder.row()));
            assertThat(holder.after() + holder.before()).isEqualTo("afterbefore");
        }
        assertThat(holder.view().row().view().m()).isEqualTo("m");
    }

    private static void assertReadsInAnyOrder(Supplier<List<Supplier<Object>>> fresh) {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            List<Supplier<Object>> accessors = fresh.get();
            for (int index : shuffledTwice(random)) {
                assertThat(accessors.get(index).get()).isEqualTo(VALUES.get(index));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("places")
    @PlainOnly
    <T, P extends Pointer<T>> void onlyWhatLiesBehindADamagedSizeFails(Place<T, P> place) {
        Random random = new Random(1);
        for (int damaged = 0; damaged < SIZES; damaged++) {
            for (long size :
                    new long[] {-1, 1000, 1L << 32, (1L << 55) - 1, 1L << 55, Long.MAX_VALUE, Long.MIN_VALUE}) {
                byte[] bytes = place.codec().toBytes(place.value());
                P pointer = place.codec().from(bytes);
                int table = bytes.length - (int) pointer.byteSize() + place.table();
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putLong(table + 8 * damaged, size);
                List<Supplier<Object>> accessors = place.accessors().apply(pointer);

                for (int index : shuffledTwice(random)) {
                    if (NEEDS[index] < damaged) {
                        assertThat(accessors.get(index).get()).isEqualTo(VALUES.get(index));
                    } else {
                        assertThatThrownBy(accessors.get(index)::get)
                                .isInstanceOf(MalformedDataException.class)
                                .hasMessageContaining("at byte " + (table + 8 * damaged));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("places")
    <T, P extends Pointer<T>> void threadsMayShareAPointer(Place<T, P> place) {
        for (int round = 0; round < 200; round++) {
            List<Supplier<Object>> accessors =
                    place.accessors().apply(place.codec().serialise(place.value()));

            assertThat(accessors.parallelStream().map(Supplier::get).toList()).isEqualTo(VALUES);
        }
    }

    private static List<Integer> shuffledTwice(Random random) {
        List<Integer> indexes = new ArrayList<>(
                IntStream.range(0, 2 * VALUES.size()).mapToObj(i -> i / 2).toList());
        Collections.shuffle(indexes, random);
        return indexes;
    }
}
