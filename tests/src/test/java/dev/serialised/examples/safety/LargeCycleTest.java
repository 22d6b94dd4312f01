package dev.serialised.examples.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;

import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.types.RoundTrip;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A cycle is refused after a few turns, so the data in it cannot fill the heap. */
@SuppressWarnings({"ArrayRecordComponent", "IdentityHashMapUsage"}) // A cycle has no hash code.
class LargeCycleTest {
    @Serialised(name = "Loop")
    sealed interface Loop {}

    record End() implements Loop {}

    record ByList(byte[] payload, List<Loop> next) implements Loop {}

    record ByArray(long[] payload, Loop[] next) implements Loop {}

    record ByValue(String payload, Map<String, Loop> next) implements Loop {}

    record ByKey(byte[] payload, Map<Loop, Integer> next) implements Loop {}

    record BySet(byte[] payload, Set<Loop> next) implements Loop {}

    record ByOptional(byte[] payload, List<Optional<Loop>> next) implements Loop {}

    record ByGeneric(byte[] payload, Ring<Loop> next) implements Loop {}

    @Serialised(name = "Ring")
    record Ring<A>(A payload, List<Ring<A>> next) {}

    @Serialised(name = "PlainRing")
    record PlainRing(byte[] payload, List<PlainRing> next) {}

    record Foreign(byte[] payload, List<Foreign> next) {}

    @Serialised(name = "StoredRing", adapters = ForeignAdapter.class)
    record StoredRing(byte[] payload, List<Foreign> next) {}

    static final class ForeignAdapter implements Adapter<Foreign, StoredRing> {
        @Override
        public StoredRing toStored(Foreign foreign) {
            return new StoredRing(foreign.payload().clone(), List.copyOf(foreign.next()));
        }

        @Override
        public Foreign fromStored(StoredRing stored) {
            return new Foreign(stored.payload(), stored.next());
        }
    }

    record Cyclic<T>(Codec<T, ?> codec, T value) {}

    private static final int SIZE = 1 << 20;
    private static final byte[] PAYLOAD = new byte[SIZE];

    static List<Named<Cyclic<?>>> cycles() {
        ByList list = new ByList(PAYLOAD, new ArrayList<>());
        list.next().add(list);
        ByArray array = new ByArray(new long[SIZE / 8], new Loop[1]);
        array.next()[0] = array;
        ByValue value = new ByValue("a".repeat(SIZE), new TreeMap<>(Map.of("end", new End())));
        value.next().put("self", value);
        ByKey key = new ByKey(PAYLOAD, new IdentityHashMap<>(Map.of(new End(), 1)));
        key.next().put(key, 2);
        BySet alone = new BySet(PAYLOAD, Collections.newSetFromMap(new IdentityHashMap<>()));
        alone.next().add(alone);
        BySet among = new BySet(PAYLOAD, Collections.newSetFromMap(new IdentityHashMap<>()));
        among.next().addAll(List.of(among, new End()));
        ByOptional optional = new ByOptional(PAYLOAD, new ArrayList<>());
        optional.next().add(Optional.of(optional));
        ByGeneric inGeneric = new ByGeneric(PAYLOAD, new Ring<>(new End(), new ArrayList<>()));
        inGeneric.next().next().add(new Ring<>(inGeneric, List.of()));
        Ring<byte[]> generic = new Ring<>(PAYLOAD, new ArrayList<>());
        generic.next().add(generic);
        PlainRing plain = new PlainRing(PAYLOAD, new ArrayList<>());
        plain.next().add(new PlainRing(new byte[0], List.of(plain)));
        Foreign foreign = new Foreign(PAYLOAD, new ArrayList<>());
        foreign.next().add(foreign);
        return List.of(
                loop("list", list),
                loop("array", array),
                loop("map value", value),
                loop("map key", key),
                loop("set of one", alone),
                loop("set of two", among),
                loop("optional", optional),
                loop("type argument", inGeneric),
                loop("below 100 levels", below(100, list)),
                loop("below 300 levels", below(300, list)),
                loop("after a deep sibling", new ByList(PAYLOAD, List.of(below(120, new End()), list))),
                named("generic", new Cyclic<>(RingSerialiser.codec(Codecs.BYTE_ARRAY), generic)),
                named("two records", new Cyclic<>(PlainRingSerialiser.CODEC, plain)),
                named("in a root list", new Cyclic<>(Codecs.list(PlainRingSerialiser.CODEC), List.of(plain))),
                named("adapter", new Cyclic<>(StoredRingSerialiser.CODEC, new StoredRing(PAYLOAD, List.of(foreign)))),
                named(
                        "adapted root",
                        new Cyclic<>(Codecs.adapted(new ForeignAdapter(), StoredRingSerialiser.CODEC), foreign)));
    }

    private static Named<Cyclic<?>> loop(String name, Loop value) {
        return named(name, new Cyclic<>(LoopSerialiser.CODEC, value));
    }

    private static Loop below(int levels, Loop bottom) {
        Loop loop = bottom;
        for (int i = 0; i < levels; i++) {
            loop = new ByList(new byte[0], List.of(loop));
        }
        return loop;
    }

    @ParameterizedTest
    @MethodSource("cycles")
    <T> void aCycleIsRefusedEarly(Cyclic<T> cyclic) {
        assertRefusedEarly(() -> cyclic.codec().toBytes(cyclic.value()));
        assertRefusedEarly(() -> cyclic.codec().run(() -> Serialising.of(cyclic.value())));
    }

    @Test
    void aCycleLeavesNoFile(@TempDir Path directory) {
        ByList cycle = new ByList(PAYLOAD, new ArrayList<>());
        cycle.next().add(cycle);

        assertRefused(() -> LoopSerialiser.run(Serialising.of(cycle), directory.resolve("cycle")));
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aLargeValueThatIsSharedIsNoCycle() {
        Loop shared = new ByList(new byte[100_000], List.of(new End()));
        List<Loop> everDeeper = new ArrayList<>();
        for (int levels : new int[] {0, 1, 2, 50, 127, 128, 129, 300, 1}) {
            everDeeper.add(below(levels, shared));
        }

        RoundTrip.checkDeep(LoopSerialiser.CODEC, new ByList(PAYLOAD, everDeeper));
    }

    private static void assertRefusedEarly(ThrowingCallable write) {
        assertThat(Allocations.of(() -> assertRefused(write))).isLessThan(32L * SIZE);
    }

    private static void assertRefused(ThrowingCallable write) {
        assertThatThrownBy(write)
                .isExactlyInstanceOf(SerialisedException.class)
                .hasMessageContaining("contains itself");
    }
}
