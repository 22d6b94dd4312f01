package dev.serialised.examples.generics;

import static dev.serialised.examples.generics.Generic.seq;
import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Formerly;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.Serialising;
import dev.serialised.examples.generics.Generic.Err;
import dev.serialised.examples.generics.Generic.Name;
import dev.serialised.examples.generics.Generic.Nil;
import dev.serialised.examples.generics.Generic.Ok;
import dev.serialised.examples.generics.Generic.Pair;
import dev.serialised.examples.generics.Generic.Point;
import dev.serialised.examples.generics.Generic.Result;
import dev.serialised.examples.generics.Generic.Seq;
import dev.serialised.examples.types.RoundTrip;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class GenericComponentsTest {
    @Serialised(name = "Holder")
    record Holder(
            Pair<Name, Name> early,
            Pair<Point, Seq<Integer>> mixed,
            Pair<Byte, Point> fixed,
            Seq<@Nullable String> words,
            Map<Pair<String, Integer>, Result<int[], String>> results,
            Pair<Name, Name> late) {}

    @Serialised(name = "NamePair")
    record NamePair(Name first, Name second) {}

    /** It contains itself through type arguments. */
    @Serialised(name = "Folder")
    record Folder(int size, Seq<Pair<String, Folder>> entries) {}

    enum OldLight {
        RED,
        YELLOW
    }

    enum Light {
        RED,
        @Formerly("YELLOW")
        AMBER
    }

    @Serialised(name = "OldSignal")
    record OldSignal(Seq<OldLight> lights) {}

    @Serialised(name = "Signal")
    record Signal(Seq<Light> lights) {}

    private static final Pair<Name, Name> ONE = new Pair<>(new Name("a", "bb"), new Name("ccc", "dddd"));
    private static final Pair<Name, Name> TWO = new Pair<>(new Name("", "e"), new Name("ff", ""));

    @Test
    void theyReadAsTypedPointers() {
        HolderPointer holder = RoundTrip.check(HolderSerialiser.CODEC, holder(ONE, TWO));

        assertThat(holder.early().second().last()).isEqualTo("dddd");
        assertThat(holder.mixed().first().y()).isEqualTo(2);
        assertThat(GenericRootsTest.heads(holder.mixed().second())).containsExactly(3, 4);
        assertThat(holder.fixed().view().second().x()).isEqualTo(6);
        assertThat(GenericRootsTest.heads(holder.words())).containsExactly("w", null);
        assertThat(holder.results().get((Object) new Pair<>("k", 2)).deserialise())
                .isEqualTo(new Err<>("no", "here"));
        assertThat(holder.view().late().second().first()).isEqualTo("ff");
    }

    @Test
    void aFlattenedPairIsCopiedBetweenPlacesAndToTheRoot() {
        HolderPointer p = HolderSerialiser.serialise(holder(ONE, TWO));

        HolderPointer swapped = HolderSerialiser.run(HolderSerialiser.holder(
                Serialising.copy(p.late()),
                Serialising.copy(p.mixed()),
                Serialising.copy(p.fixed()),
                Serialising.copy(p.words()),
                Serialising.copy(p.results()),
                PairSerialiser.pair(
                        Serialising.copy(p.early().first()),
                        Serialising.copy(p.early().second()))));

        assertThat(swapped).isEqualTo(HolderSerialiser.serialise(holder(TWO, ONE)));
        assertThat(PairPointer.from(p.early().toBytes(), NameSerialiser.CODEC, NameSerialiser.CODEC))
                .isEqualTo(p.early());
    }

    @Test
    void aCopyBetweenNullableAndPlainArgumentsIsConverted() {
        var plain = SeqSerialiser.serialise(seq(List.of("a", "")), Codecs.STRING);

        assertThat(SeqSerialiser.run(Serialising.copy(plain), Codecs.nullable(Codecs.STRING))
                        .deserialise())
                .isEqualTo(seq(List.of("a", "")));
    }

    @Test
    void aGenericTypeIsStoredAsItsSubstitution() {
        assertThat(PairSerialiser.toBytes(ONE, Header.FINGERPRINT, NameSerialiser.CODEC, NameSerialiser.CODEC))
                .isEqualTo(NamePairSerialiser.toBytes(new NamePair(ONE.first(), ONE.second()), Header.FINGERPRINT));
    }

    @Test
    void aFoldGoesThroughTypeArguments() {
        Folder folder = new Folder(0, new Nil<>());
        for (int i = 0; i < 35_000; i++) {
            folder = new Folder(10, seq(List.of(new Pair<>("abc", folder))));
        }
        FolderFold<Long> total = new FolderFold<>() {
            @Override
            public Long folder(int size, Long entries) {
                return size + entries;
            }

            @Override
            public Long nil() {
                return 0L;
            }

            @Override
            public Long cons(Long head, Long tail) {
                return head + tail;
            }

            @Override
            public Long pair(String first, Long second) {
                return first.length() + second;
            }
        };

        FolderPointer pointer = RoundTrip.checkDeep(FolderSerialiser.CODEC, folder);

        assertThat(List.of(pointer.fold(total), pointer.foldParallel(total), FolderSerialiser.fold(folder, total)))
                .containsOnly(13L * 35_000);
    }

    @Test
    void aCodecMadeByHandDoesNotChangeAGeneratedOne() {
        Codec<Light, Light> byHand = Codecs.enumOf(Light.values());
        RoundTrip.check(SeqSerialiser.codec(byHand), seq(List.of(Light.AMBER)));

        byte[] old = OldSignalSerialiser.toBytes(new OldSignal(seq(List.of(OldLight.YELLOW))));

        assertThat(SignalPointer.from(old).deserialise()).isEqualTo(new Signal(seq(List.of(Light.AMBER))));
        assertThat(PairSerialiser.codec(byHand, SignalSerialiser.CODEC).schema().definitions())
                .as("Pair, Light, Signal and Seq")
                .hasSize(4);
    }

    private static Holder holder(Pair<Name, Name> early, Pair<Name, Name> late) {
        return new Holder(
                early,
                new Pair<>(new Point(1, 2), seq(List.of(3, 4))),
                new Pair<>((byte) 5, new Point(6, 7)),
                seq(Arrays.asList("w", null)),
                Map.of(new Pair<>("k", 1), new Ok<>(new int[] {8}), new Pair<>("k", 2), new Err<>("no", "here")),
                late);
    }
}
