package dev.serialised.examples.adapters;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Adapter;
import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.types.RoundTrip;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Two adapters of one class that give the same bytes different meanings. */
class AdapterInstancesTest {
    record Amount(double units) {}

    static final class Scaled implements Adapter<Amount, Long> {
        private final int scale;

        Scaled(int scale) {
            this.scale = scale;
        }

        @Override
        public Long toStored(Amount amount) {
            return Math.round(amount.units() * scale);
        }

        @Override
        public Amount fromStored(Long stored) {
            return new Amount((double) stored / scale);
        }
    }

    @Serialised(name = "Cell")
    record Cell<A>(A content) {}

    @Serialised(name = "Couple")
    record Couple<A, B>(A left, B right) {}

    @Serialised(name = "Strand")
    record Strand<A>(A head, Optional<Strand<A>> tail) {}

    /** Somewhere that an adapted value can lie. */
    record Place<T>(String name, Function<Codec<Amount, Amount>, Codec<T, ?>> codecOf, Function<Amount, T> holding) {
        Codec<Cell<T>, ? extends Pointer<Cell<T>>> codec(int scale) {
            return CellSerialiser.codec(codecOf.apply(scaled(scale)));
        }

        Cell<T> value(double units) {
            return new Cell<>(holding.apply(new Amount(units)));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static Codec<Amount, Amount> scaled(int scale) {
        return Codecs.adapted(new Scaled(scale), Codecs.LONG);
    }

    static List<Place<?>> places() {
        return List.of(
                new Place<Amount>("alone", codec -> codec, amount -> amount),
                new Place<Amount>("nullable", Codecs::nullable, amount -> amount),
                new Place<Optional<Amount>>("optional", Codecs::optional, Optional::of),
                new Place<List<Amount>>("list", Codecs::list, List::of),
                new Place<Amount[]>("array", codec -> Codecs.array(codec, Amount[]::new), each -> new Amount[] {each}),
                new Place<Set<Amount>>("set", Codecs::set, each -> Set.of(each, new Amount(0))),
                new Place<Map<Amount, Integer>>("key", codec -> Codecs.map(codec, Codecs.INT), each -> Map.of(each, 1)),
                new Place<Map<Integer, Amount>>(
                        "value", codec -> Codecs.map(Codecs.INT, codec), each -> Map.of(1, each)),
                new Place<Cell<Amount>>("generic", CellSerialiser::codec, Cell::new),
                new Place<Strand<Amount>>("recursive", StrandSerialiser::codec, each -> strand(each, 3)));
    }

    private static Strand<Amount> strand(Amount amount, int length) {
        Strand<Amount> strand = new Strand<>(amount, Optional.empty());
        for (int i = 1; i < length; i++) {
            strand = new Strand<>(amount, Optional.of(strand));
        }
        return strand;
    }

    @ParameterizedTest
    @MethodSource("places")
    <T> void eachCodecUsesItsOwnAdapter(Place<T> place) {
        var coarse = place.codec(1);
        var fine = place.codec(1000);

        assertHolds(coarse.serialise(place.value(1.234)), place.value(1));
        assertHolds(fine.serialise(place.value(1.234)), place.value(1.234));
        assertHolds(coarse.from(fine.toBytes(place.value(1.234))), place.value(1234));
    }

    @ParameterizedTest
    @MethodSource("places")
    <T> void aCopyBetweenThemConverts(Place<T> place) {
        Pointer<Cell<T>> coarse = place.codec(1).serialise(place.value(7));

        assertHolds(place.codec(1000).run(Serialising.copy(coarse)), place.value(7));
    }

    @ParameterizedTest
    @MethodSource("places")
    <T> void twoAdaptersGiveTheSchemaAndFingerprintOfOne(Place<T> place) {
        var one = place.codec(1);
        var same = CoupleSerialiser.codec(one, one);
        var mixed = CoupleSerialiser.codec(one, place.codec(1000));

        assertThat(mixed.schema().toBytes()).isEqualTo(same.schema().toBytes());
        assertThat(mixed.toBytes(new Couple<>(place.value(2), place.value(2)), Header.FINGERPRINT))
                .isEqualTo(same.toBytes(new Couple<>(place.value(2), place.value(2000)), Header.FINGERPRINT));
    }

    @ParameterizedTest
    @MethodSource("places")
    <T> void pointersAreEqualIfTheirBytesMeanTheSame(Place<T> place) {
        Object coarse = place.codec(1).serialise(place.value(2000));
        Object fine = place.codec(1000).serialise(place.value(2));
        Object alike = place.codec(1000).serialise(place.value(2));

        assertThat(coarse).isNotEqualTo(fine);
        assertThat(fine).isNotEqualTo(coarse).isEqualTo(alike).hasSameHashCodeAs(alike);
        assertThat(alike).isEqualTo(fine);
    }

    @Test
    void aPointerOfTheOtherCodecIsLookedUpByItsValue() {
        Cell<Amount> two = new Cell<>(new Amount(2));
        var coarse = CellSerialiser.codec(scaled(1));
        Set<?> fine = Codecs.set(CellSerialiser.codec(scaled(1000))).serialise(Set.of(two));

        assertThat(fine.contains(coarse.serialise(two))).isTrue();
        assertThat(fine.contains(coarse.serialise(new Cell<>(new Amount(2000)))))
                .isFalse();
    }

    @Test
    void deepValuesAndFoldsKeepTheirAdapter() {
        Strand<Amount> strand = strand(new Amount(1.25), 4000);
        StrandPointer<Amount, Amount> coarse = StrandSerialiser.serialise(strand, scaled(1));
        StrandPointer<Amount, Amount> fine = StrandSerialiser.serialise(strand, scaled(1000));
        StrandFold.OfDouble<Amount> sum = (head, tail) -> head.units() + tail.orElse(0.0);

        assertThat(coarse.foldToDouble(sum)).isEqualTo(4000);
        assertThat(fine.foldToDoubleParallel(sum)).isEqualTo(5000);
        assertThat(StrandSerialiser.run(Serialising.copy(coarse), scaled(1000)).foldToDouble(sum))
                .isEqualTo(4000);
    }

    @Test
    void aFactoryKeepsItsAdapter() {
        Serialising<Cell<Amount>> process = CellSerialiser.cell(Serialising.of(new Amount(1.234)));

        assertThat(CellSerialiser.run(process, scaled(1)).content()).isEqualTo(new Amount(1));
        assertThat(CellSerialiser.run(process, scaled(1000)).content()).isEqualTo(new Amount(1.234));
    }

    private static <T> void assertHolds(Pointer<T> pointer, T expected) {
        assertThat(RoundTrip.plain(pointer.deserialise())).isEqualTo(RoundTrip.plain(expected));
    }
}
