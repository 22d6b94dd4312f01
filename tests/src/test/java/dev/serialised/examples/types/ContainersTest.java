package dev.serialised.examples.types;

import static dev.serialised.examples.types.RoundTrip.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Pointer;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Circle;
import dev.serialised.examples.types.Shared.Colour;
import dev.serialised.examples.types.Shared.Dot;
import dev.serialised.examples.types.Shared.Label;
import dev.serialised.examples.types.Shared.Name;
import dev.serialised.examples.types.Shared.Point;
import dev.serialised.examples.types.Shared.Shape;
import dev.serialised.examples.types.Shared.Unit;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericValue;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Collections, optionals and nested types as the components of a generated record. */
class ContainersTest {
    @Serialised(name = "Bag")
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Bag(
            Shape shape,
            List<Point> points,
            Name[] names,
            List<String>[] pages,
            Set<Colour> colours,
            Map<String, List<Optional<Shape>>> drawings,
            Optional<Point> origin,
            Optional<Name> author) {}

    @Serialised(name = "Gaps")
    @SuppressWarnings("ArrayRecordComponent") // Arrays are under test.
    record Gaps(
            @Nullable Integer count,
            @Nullable String text,
            Shared.@Nullable Colour colour,
            @Nullable Name name,
            @Nullable Shape shape,
            byte @Nullable [] raw,
            @Nullable List<@Nullable Point> points,
            @Nullable Unit unit) {}

    private static final Name ANN = new Name("Ann", "Lee");
    private static final Point ORIGIN = new Point(0, -1);

    static Stream<Bag> bags() {
        return Stream.of(
                new Bag(
                        new Dot(),
                        List.of(),
                        new Name[0],
                        pages(),
                        Set.of(),
                        Map.of(),
                        Optional.empty(),
                        Optional.empty()),
                full());
    }

    static Stream<Gaps> gaps() {
        return Stream.of(
                new Gaps(null, null, null, null, null, null, null, null),
                new Gaps(0, "", Colour.RED, new Name("", ""), new Dot(), new byte[0], List.of(), new Unit()),
                new Gaps(
                        -1,
                        "é",
                        Colour.GREEN,
                        ANN,
                        new Label(ANN, "x"),
                        new byte[] {1},
                        Arrays.asList(null, ORIGIN),
                        null));
    }

    @ParameterizedTest
    @MethodSource("bags")
    void containers(Bag bag) {
        BagPointer p = RoundTrip.check(BagSerialiser.CODEC, bag);
        BagView v = p.view();
        Object expected = plain(List.of(
                bag.shape(),
                bag.points(),
                bag.names(),
                bag.pages(),
                bag.colours(),
                bag.drawings(),
                bag.origin(),
                bag.author()));

        assertThat(plain(List.of(
                        p.shape(),
                        p.points(),
                        p.names(),
                        p.pages(),
                        p.colours(),
                        p.drawings(),
                        p.origin(),
                        p.author())))
                .isEqualTo(expected);
        assertThat(plain(List.of(
                        v.shape(),
                        v.points(),
                        v.names(),
                        v.pages(),
                        v.colours(),
                        v.drawings(),
                        v.origin(),
                        v.author())))
                .isEqualTo(expected);
        assertThat(plain(p.<Bag>fold(Bag::new))).isEqualTo(plain(bag));
        assertThat(plain(BagSerialiser.<Bag>fold(bag, Bag::new))).isEqualTo(plain(bag));
    }

    @ParameterizedTest
    @MethodSource("bags")
    void combinatorsWriteWhatTheValueWould(Bag bag) {
        BagPointer p = BagSerialiser.serialise(bag);

        Serialising<Bag> process = BagSerialiser.bag(
                Serialising.copy(p.shape()),
                Serialising.list(p.points(), point -> PointSerialiser.point(point.x(), point.y())),
                Serialising.array(p.names(), name -> NameSerialiser.name(name.first(), name.last())),
                Serialising.array(p.pages(), Serialising::copy),
                Serialising.set(List.copyOf(p.colours()).reversed(), Serialising::of),
                Serialising.map(
                        List.copyOf(p.drawings().entrySet()).reversed(),
                        drawing -> Serialising.of(drawing.getKey()),
                        drawing -> Serialising.list(
                                drawing.getValue(), shape -> Serialising.optional(shape, Serialising::copy))),
                Serialising.optional(p.origin(), Serialising::copy),
                Serialising.optional(p.author(), Serialising::copy));

        assertThat(BagSerialiser.run(process)).isEqualTo(p);
        assertThat(BagSerialiser.run(process)).as("run again").isEqualTo(p);
    }

    @ParameterizedTest
    @MethodSource("bags")
    void viewsAreCopiedWhole(Bag bag) {
        BagPointer p = BagSerialiser.serialise(bag);

        assertThat(BagSerialiser.run(BagSerialiser.bag(
                        Serialising.copy(p.shape()),
                        Serialising.copy(p.points()),
                        Serialising.copy(p.names()),
                        Serialising.copy(p.pages()),
                        Serialising.copy(p.colours()),
                        Serialising.copy(p.drawings()),
                        Serialising.of(bag.origin()),
                        Serialising.of(bag.author()))))
                .isEqualTo(p);
    }

    @ParameterizedTest
    @MethodSource("gaps")
    void nullables(Gaps gaps) {
        GapsPointer p = RoundTrip.check(GapsSerialiser.CODEC, gaps);
        GapsView v = p.view();
        Object expected = plain(Arrays.asList(
                gaps.count(),
                gaps.text(),
                gaps.colour(),
                gaps.name(),
                gaps.shape(),
                gaps.raw(),
                gaps.points(),
                gaps.unit()));

        assertThat(plain(Arrays.asList(
                        p.count(), p.text(), p.colour(), p.name(), p.shape(), p.raw(), p.points(), p.unit())))
                .isEqualTo(expected);
        assertThat(plain(Arrays.asList(
                        v.count(), v.text(), v.colour(), v.name(), v.shape(), v.raw(), v.points(), v.unit())))
                .isEqualTo(expected);
        assertThat(plain(p.<Gaps>fold(Gaps::new))).isEqualTo(plain(gaps));
        assertThat(GapsSerialiser.run(GapsSerialiser.gaps(
                        p.count(),
                        p.text(),
                        p.colour(),
                        copyOrNull(p.name()),
                        () -> copyOrNull(p.shape()),
                        copyOrNull(p.raw()),
                        copyOrNull(p.points()),
                        copyOrNull(p.unit()))))
                .isEqualTo(p);
    }

    @Test
    void aViewIsAValueOfItsOwn() {
        byte[] bytes = BagSerialiser.serialise(full()).points().toBytes();

        assertThat(Codecs.list(PointSerialiser.CODEC).from(bytes).deserialise()).isEqualTo(full().points());
        assertThat(Codecs.array(PointSerialiser.CODEC, Point[]::new).from(bytes).deserialise())
                .containsExactlyElementsOf(full().points());
    }

    @Test
    void theGenericLayerFindsANestedPart() {
        GenericPointer bag = GenericPointer.from(BagSerialiser.toBytes(full()));
        GenericPointer circle =
                bag.get("drawings").find("b").orElseThrow().get(1).get(0);

        assertThat(circle.deserialise()).isEqualTo(GenericValue.of("Circle", GenericValue.of("Point", 0, -1), 2.0));
        assertThat(bag.get("drawings").find("c")).isEmpty();
    }

    @Test
    void aSetOrMapCombinatorRefusesEqualKeys() {
        List<String> keys = List.of("a", "b", "a");

        assertThatThrownBy(() -> Codecs.set(Codecs.STRING).run(Serialising.set(keys, Serialising::of)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("two keys");
        assertThatThrownBy(() -> Codecs.map(Codecs.STRING, Codecs.STRING)
                        .run(Serialising.map(keys, Serialising::of, Serialising::of)))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContaining("two keys");
    }

    private static Bag full() {
        return new Bag(
                new Label(ANN, "x"),
                List.of(ORIGIN, new Point(3, 4)),
                new Name[] {ANN, new Name("", "")},
                pages(List.of(), List.of("", "p")),
                Set.of(Colour.BLUE, Colour.GREEN),
                Map.of("b", List.of(Optional.empty(), Optional.of(new Circle(ORIGIN, 2))), "", List.of()),
                Optional.of(ORIGIN),
                Optional.of(ANN));
    }

    @SafeVarargs
    private static List<String>[] pages(List<String>... pages) {
        return pages;
    }

    private static <T> Serialising<T> copyOrNull(Pointer<T> pointer) {
        return pointer == null ? null : Serialising.copy(pointer);
    }
}
