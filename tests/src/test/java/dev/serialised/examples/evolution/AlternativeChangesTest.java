package dev.serialised.examples.evolution;

import static dev.serialised.examples.evolution.Outcomes.assertMigrates;
import static dev.serialised.examples.evolution.Outcomes.assertOpens;
import static dev.serialised.examples.evolution.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.SchemaMismatchException;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.generic.GenericValue;
import dev.serialised.schema.Component;
import dev.serialised.schema.Definition;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.schema.Schema;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlternativeChangesTest {
    private static final Codec<Shapes.First, ShapesFirstPointer> FIRST = ShapesFirstSerialiser.CODEC;
    private static final Shapes.First CIRCLE = new Shapes.First.Circle(3);

    @Test
    void aRenamedConstructorOpensInNewAndOldCode() {
        assertOpens(FIRST, CIRCLE, ShapesRenamedSerialiser.CODEC, new Shapes.Renamed.Disc(3));
        assertOpens(ShapesRenamedSerialiser.CODEC, new Shapes.Renamed.Disc(3), FIRST, CIRCLE);
    }

    @Test
    void anAppendedConstructorOpensAndOldCodeMigrates() {
        assertOpens(FIRST, CIRCLE, ShapesAppendedSerialiser.CODEC, new Shapes.Appended.Circle(3));
        assertMigrates(ShapesAppendedSerialiser.CODEC, new Shapes.Appended.Circle(3), FIRST, CIRCLE);
    }

    @Test
    void insertedAndReorderedConstructorsMigrate() {
        assertMigrates(FIRST, CIRCLE, ShapesShuffledSerialiser.CODEC, new Shapes.Shuffled.Circle(3));
    }

    @Test
    void aRemovedConstructorIsReportedWhereTheDataHoldsIt() {
        Shapes.Appended circle = new Shapes.Appended.Circle(3);
        byte[] stored =
                Codecs.list(ShapesAppendedSerialiser.CODEC).toBytes(List.of(circle, circle, new Shapes.Appended.Dot()));

        assertThatThrownBy(() -> Codecs.list(FIRST).migrate(stored))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageStartingWith(
                        "Cannot migrate List<Appended>[2]: it holds the constructor Dot, which First lacks");
    }

    @Test
    void droppedNamesOneConstructorOrAll() {
        assertMigrates(FIRST, CIRCLE, ShapesRedrawnSerialiser.CODEC, new Shapes.Redrawn.Circle(2));
        assertRefused(FIRST, CIRCLE, ShapesMisdrawnSerialiser.CODEC, "Misdrawn.Circle.radius: removed while diameter");
    }

    @Test
    void aRenamedAndAnAppendedConstantOpenAlsoAsKeys() {
        assertOpens(
                StocksFirstSerialiser.CODEC, new Stocks.First(Map.of(Stocks.Size.SMALL, "s", Stocks.Size.LARGE, "l")),
                StocksGrownSerialiser.CODEC,
                        new Stocks.Grown(Map.of(Stocks.MoreSizes.LITTLE, "s", Stocks.MoreSizes.LARGE, "l")));
    }

    @Test
    void aRemovedConstantIsReportedWhereTheDataHoldsIt() {
        byte[] stored = StocksGrownSerialiser.toBytes(
                new Stocks.Grown(Map.of(Stocks.MoreSizes.LITTLE, "s", Stocks.MoreSizes.HUGE, "h")));

        assertThatThrownBy(() -> StocksFirstSerialiser.migrate(stored))
                .isInstanceOf(SchemaMismatchException.class)
                .hasMessageStartingWith("Cannot migrate Grown.shelves[1].key: it holds the constant HUGE");
    }

    @Test
    void aMapIsSortedAgainWhenItsConstantsAreReordered() {
        assertMigrates(
                StocksFirstSerialiser.CODEC,
                        new Stocks.First(Map.of(Stocks.Size.SMALL, "s", Stocks.Size.LARGE, "large")),
                StocksReversedSerialiser.CODEC,
                        new Stocks.Reversed(Map.of(Stocks.Descending.SMALL, "s", Stocks.Descending.LARGE, "large")));
    }

    @Test
    void anEnumThatShrinksAcross256ConstantsMigrates() {
        String[] names = Stream.concat(
                        Stream.of("SMALL", "LARGE"), IntStream.range(0, 255).mapToObj(index -> "X" + index))
                .toArray(String[]::new);
        Schema wide = Schema.of(
                Definition.ofRecord("Stock", Component.of("shelves", new Desc.MapOf(new Desc.Ref(1), Scalar.STRING))),
                Definition.ofEnum("Size", names));

        assertMigrates(
                GenericSerialiser.codec(wide),
                GenericValue.of("Stock", Map.of(GenericValue.of("LARGE"), "l")),
                StocksFirstSerialiser.CODEC,
                new Stocks.First(Map.of(Stocks.Size.LARGE, "l")));
    }
}
