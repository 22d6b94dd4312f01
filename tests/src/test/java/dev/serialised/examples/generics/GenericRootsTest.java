package dev.serialised.examples.generics;

import static dev.serialised.examples.generics.Generic.seq;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.generics.Generic.Err;
import dev.serialised.examples.generics.Generic.Name;
import dev.serialised.examples.generics.Generic.Nil;
import dev.serialised.examples.generics.Generic.Ok;
import dev.serialised.examples.generics.Generic.Pair;
import dev.serialised.examples.generics.Generic.Point;
import dev.serialised.examples.generics.Generic.Seq;
import dev.serialised.examples.layouts.PlainOnly;
import dev.serialised.examples.types.RoundTrip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GenericRootsTest {
    @Serialised(name = "Id")
    @SuppressWarnings("UnusedTypeParameter") // That is under test.
    record Id<T>(long value) {}

    @Serialised(name = "Ranked")
    record Ranked<K extends Comparable<K>, V>(
            Map<K, List<V>> groups,
            Optional<K> best,
            @Nullable V spare,
            Set<K> seen) {}

    /** One function for every {@code Seq}, without a cast. */
    static <A, P> List<P> heads(SeqPointer<A, P> seq) {
        List<P> heads = new ArrayList<>();
        while (seq instanceof SeqPointer.Cons<A, P> cons) {
            heads.add(cons.head());
            seq = cons.tail();
        }
        return heads;
    }

    static <A, P> int length(SeqPointer<A, P> seq) {
        return switch (seq.view()) {
            case SeqView.Nil<A, P> nil -> 0;
            case SeqView.Cons<A, P> cons -> 1 + length(cons.tail());
        };
    }

    static <A, P, B> Serialising<Seq<B>> map(SeqPointer<A, P> seq, Function<P, Serialising<B>> function) {
        return switch (seq) {
            case SeqPointer.Nil<A, P> nil -> SeqSerialiser.nil();
            case SeqPointer.Cons<A, P> cons ->
                SeqSerialiser.cons(function.apply(cons.head()), () -> map(cons.tail(), function));
        };
    }

    @Test
    void oneFunctionServesEverySeq() {
        SeqPointer<String, String> words =
                RoundTrip.check(SeqSerialiser.codec(Codecs.STRING), seq(List.of("a", "", "bc")));
        SeqPointer<Name, NamePointer> names = RoundTrip.check(
                SeqSerialiser.codec(NameSerialiser.CODEC), seq(List.of(new Name("a", "b"), new Name("cd", "e"))));
        var nested = RoundTrip.check(
                SeqSerialiser.codec(SeqSerialiser.codec(Codecs.INT)),
                seq(List.of(seq(List.of(1, 2)), new Nil<Integer>())));

        assertThat(heads(words)).containsExactly("a", "", "bc");
        assertThat(heads(names)).map(NamePointer::last).containsExactly("b", "e");
        assertThat(heads(nested).stream().map(inner -> length(inner))).containsExactly(2, 0);
        assertThat(SeqSerialiser.run(map(names, name -> Serialising.of(name.first())), Codecs.STRING)
                        .deserialise())
                .isEqualTo(seq(List.of("a", "cd")));
        assertThat(SeqSerialiser.run(map(names, Serialising::copy), NameSerialiser.CODEC))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @EnumSource(names = {"NAMED", "FINGERPRINT"})
    void theHeaderRecordsTheArguments(Header header) {
        byte[] words = SeqSerialiser.toBytes(seq(List.of("four")), header, Codecs.STRING);
        byte[] pair = PairSerialiser.toBytes(new Pair<>(1, 2f), header, Codecs.INT, Codecs.FLOAT);

        assertThatThrownBy(() -> SeqPointer.from(words, Codecs.INT)).isInstanceOf(SchemaMismatchException.class);
        assertThatThrownBy(() -> SeqSerialiser.migrate(words, Codecs.INT)).isInstanceOf(SchemaMismatchException.class);
        assertThatThrownBy(() -> PairPointer.from(pair, Codecs.FLOAT, Codecs.INT))
                .isInstanceOf(SchemaMismatchException.class);
    }

    @Test
    void aMismatchNamesBothArguments() {
        byte[] words = SeqSerialiser.toBytes(new Nil<>(), Codecs.STRING);

        assertThatThrownBy(() -> SeqPointer.from(words, Codecs.INT)).hasMessageContainingAll("head", "String", "int");
    }

    @Test
    void anArgumentThatNoComponentUsesIsNotCompared() {
        byte[] bytes = IdSerialiser.toBytes(new Id<>(7), Codecs.STRING);

        assertThat(IdPointer.from(bytes, Codecs.INT).value()).isEqualTo(7);
    }

    @Test
    @PlainOnly
    void aSeqOfBytesIsATypeOfThePaper() {
        byte[] bytes = SeqSerialiser.toBytes(seq(List.of((byte) 7)), Header.BARE, Codecs.BYTE);

        assertThat(bytes).isEqualTo(HexFormat.of().parseHex("0500000000000000" + "0200020103" + "010700"));
        assertThat(heads(SeqPointer.from(bytes, Codecs.BYTE))).containsExactly((byte) 7);
    }

    @Test
    void aResultIsOneOrTheOther() {
        var codec = ResultSerialiser.codec(PointSerialiser.CODEC, Codecs.INT);
        ResultFold<Point, Integer, String> describe = new ResultFold<>() {
            @Override
            public String ok(Point value) {
                return "x " + value.x();
            }

            @Override
            public String err(Integer error, String where) {
                return error + " at " + where;
            }
        };

        var ok = RoundTrip.check(codec, new Ok<>(new Point(1, 2)));
        var err = RoundTrip.check(codec, new Err<>(404, "door"));

        assertThat(Stream.of(ok, err).map(result -> switch (result) {
                    case ResultPointer.Ok<Point, PointPointer, Integer, Integer> good ->
                        "y " + good.value().y();
                    case ResultPointer.Err<Point, PointPointer, Integer, Integer> bad ->
                        bad.error() + " " + bad.whereUtf8();
                }))
                .containsExactly("y 2", "404 door");
        assertThat(List.of(ok.fold(describe), err.fold(describe))).containsExactly("x 1", "404 at door");
        assertThat(codec.run(ResultSerialiser.ok(PointSerialiser.point(1, 2)))).isEqualTo(ok);
        assertThat(codec.run(ResultSerialiser.err(Serialising.of(404), "door"))).isEqualTo(err);
    }

    @Test
    void boundedVariablesInsideContainers() {
        Ranked<String, Point> ranked = new Ranked<>(
                Map.of("b", List.of(new Point(1, 2)), "a", List.of()), Optional.of("b"), null, Set.of("z"));

        var pointer = RoundTrip.check(RankedSerialiser.codec(Codecs.STRING, PointSerialiser.CODEC), ranked);

        assertThat(pointer.groups().get("b").get(0).y()).isEqualTo(2);
        assertThat(pointer.best()).contains("b");
        assertThat(pointer.spare()).isNull();
        assertThat(pointer.seen().contains("z")).isTrue();
    }

    @Test
    void aNullNeedsANullableArgument() {
        Seq<String> holey = seq(Arrays.asList("a", null));

        assertThat(heads(RoundTrip.check(SeqSerialiser.codec(Codecs.nullable(Codecs.STRING)), holey)))
                .containsExactly("a", null);
        assertThatThrownBy(() -> SeqSerialiser.toBytes(holey, Codecs.STRING))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("head is null");
    }

    @Test
    void validationLocatesAFaultInsideAnArgument() {
        byte[] bytes = SeqSerialiser.toBytes(seq(List.of(true, true)), Codecs.BOOLEAN);
        bytes[bytes.length - 2] = 2;
        SeqPointer<Boolean, Boolean> pointer = SeqPointer.from(bytes, Codecs.BOOLEAN);

        assertThatThrownBy(pointer::validate)
                .isInstanceOf(MalformedDataException.class)
                .hasMessageContainingAll("tail", "head", "byte " + (bytes.length - 2));
        assertThatThrownBy(pointer::deserialise).isInstanceOf(MalformedDataException.class);
    }

    @Test
    void migrationWidensAnArgument(@TempDir Path directory) throws IOException {
        Path file = directory.resolve("seq");
        byte[] message = SeqSerialiser.toBytes(seq(List.of(1, -2)), Header.FINGERPRINT, Codecs.INT);
        SeqSerialiser.run(Serialising.of(seq(List.of(1, -2))), file, Codecs.INT);

        SeqSerialiser.migrate(file, file, Codecs.LONG);

        try (var mapped = SeqPointer.map(file, Codecs.LONG)) {
            assertThat(heads(mapped.root())).containsExactly(1L, -2L);
        }
        assertThat(heads(SeqSerialiser.migrate(
                        message, Codecs.LONG, SeqSerialiser.codec(Codecs.INT).schema())))
                .containsExactly(1L, -2L);
    }

    @Test
    void aDeepSeq() {
        List<Integer> numbers = IntStream.range(0, 100_000).boxed().toList();
        SeqFold.OfLong<Integer> sum = new SeqFold.OfLong<>() {
            @Override
            public long nil() {
                return 0;
            }

            @Override
            public long cons(Integer head, long tail) {
                return head + tail;
            }
        };

        SeqPointer<Integer, Integer> pointer = RoundTrip.checkDeep(SeqSerialiser.codec(Codecs.INT), seq(numbers));

        assertThat(pointer.foldToLong(sum))
                .isEqualTo(pointer.foldToLongParallel(sum))
                .isEqualTo(4_999_950_000L);
        assertThat(heads(pointer)).isEqualTo(numbers);
        assertThat(SeqSerialiser.migrate(pointer.toBytes(), Codecs.LONG))
                .isEqualTo(SeqSerialiser.run(map(pointer, head -> Serialising.of((long) head)), Codecs.LONG));
    }
}
