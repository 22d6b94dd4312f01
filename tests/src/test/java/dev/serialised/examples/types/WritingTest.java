package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.examples.types.Shared.Circle;
import dev.serialised.examples.types.Shared.Dot;
import dev.serialised.examples.types.Shared.Label;
import dev.serialised.examples.types.Shared.Name;
import dev.serialised.examples.types.Shared.Point;
import dev.serialised.examples.types.Shared.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
    @Serialised(name = "Line")
    record Line(String sku, Integer quantity) {}

    @Serialised(name = "Order")
    record Order(Name customer, List<Line> lines, Map<String, Shape> stamps, Optional<String> note) {}

    private static final Name ANN = new Name("Ann", "Lee");
    private static final Line GOOD = new Line("sku", 1);

    @SuppressWarnings("NullOptional") // That mistake is under test.
    static Stream<Map.Entry<String, Order>> nulls() {
        return Stream.of(
                Map.entry("Order.customer", new Order(null, List.of(), Map.of(), Optional.empty())),
                Map.entry("Order.customer.last", new Order(new Name("", null), List.of(), Map.of(), Optional.empty())),
                Map.entry("Order.lines", order(null)),
                Map.entry("Order.lines[1]", order(Arrays.asList(GOOD, null))),
                Map.entry("Order.lines[3].sku", order(List.of(GOOD, GOOD, GOOD, new Line(null, 1)))),
                Map.entry("Order.lines[0].quantity", order(List.of(new Line("", null)))),
                Map.entry("Order.stamps", new Order(ANN, List.of(), null, Optional.empty())),
                Map.entry("Order.note", new Order(ANN, List.of(), Map.of(), null)));
    }

    @ParameterizedTest
    @MethodSource("nulls")
    void aNullIsRefusedWithItsPathAndTheRemedy(Map.Entry<String, Order> broken) {
        Order order = broken.getValue();
        Serialising<Order> byFactory = OrderSerialiser.order(
                Serialising.of(order.customer()),
                Serialising.of(order.lines()),
                Serialising.of(order.stamps()),
                Serialising.of(order.note()));

        for (Serialising<Order> process : List.of(Serialising.of(order), byFactory)) {
            assertThatThrownBy(() -> OrderSerialiser.run(process))
                    .isInstanceOf(SerialisedException.class)
                    .hasMessageStartingWith(broken.getKey() + " is null")
                    .hasMessageContaining(broken.getKey().equals("Order.note") ? "Optional.empty()" : "@Nullable");
        }
    }

    @Test
    void aNullInAMapIsLocatedByItsKey() {
        Order order = new Order(ANN, List.of(), Map.of("a", new Dot(), "wax", new Label(ANN, null)), Optional.empty());

        assertThatThrownBy(() -> OrderSerialiser.toBytes(order))
                .isInstanceOf(SerialisedException.class)
                .hasMessageContainingAll("Order.stamps[wax]", "text is null");
    }

    @Test
    void aNullFromACombinatorIsLocated() {
        Serialising<List<Line>> lines = Serialising.list(Arrays.asList("a", null), sku -> LineSerialiser.line(sku, 1));

        assertThatThrownBy(() -> OrderSerialiser.run(OrderSerialiser.order(
                        Serialising.of(ANN), lines, Serialising.of(Map.of()), Serialising.of(Optional.empty()))))
                .isInstanceOf(SerialisedException.class)
                .hasMessageStartingWith("Order.lines[1].sku is null");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1022, 1023, 1024, 70_000})
    void aLoneSurrogateIsRefusedWhereverItStands(int offset) {
        for (String broken : List.of("\ud83d", "\ud83dx", "\ude00", "\ude00\ud83d", "\ud83d\ud83d\ude00")) {
            Order order = order(List.of(GOOD, new Line("x".repeat(offset) + broken, 1)));

            assertThatThrownBy(() -> OrderSerialiser.toBytes(order))
                    .isInstanceOf(SerialisedException.class)
                    .hasMessageContainingAll("Order.lines[1].sku", "surrogate");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1022, 1023, 1024, 70_000})
    void emojiAndNulSurviveWhereverTheyStand(int offset) {
        String text = "é".repeat(offset) + "😀\0😀";
        LinePointer line = LineSerialiser.serialise(new Line(text, 1));

        assertThat(line.sku()).isEqualTo(text);
        assertThat(line.skuUtf8().byteSize()).isEqualTo(2L * offset + 9);
    }

    @Test
    void whatWasWrittenBeforeLeavesNoTrace() {
        var codec = Codecs.list(Codecs.optional(Codecs.LONG));
        List<Optional<Long>> absent = Collections.nCopies(20, Optional.empty());
        byte[] expected = codec.toBytes(absent);
        byte[] reused = new byte[expected.length];

        codec.writeInto(Collections.nCopies(20, Optional.of(-1L)), Header.NAMED, reused, 0);
        assertThatThrownBy(() -> OrderSerialiser.toBytes(order(List.of(GOOD, GOOD, new Line(null, 1)))))
                .isInstanceOf(SerialisedException.class);
        codec.writeInto(absent, Header.NAMED, reused, 0);

        assertThat(reused).isEqualTo(expected);
        assertThat(RoundTrip.body(codec.from(reused))).isEqualTo("00".repeat(20 * 9));
    }

    @Test
    void aMapBuiltInTwoOrdersHasOneEncoding() {
        Map<String, Shape> up = new LinkedHashMap<>();
        Map<String, Shape> down = new LinkedHashMap<>();
        for (int i = 0; i <= 100; i++) {
            up.put("k" + i, new Circle(new Point(i, 0), 1));
            down.put("k" + (100 - i), new Circle(new Point(100 - i, 0), 1));
        }

        assertThat(OrderSerialiser.toBytes(new Order(ANN, List.of(), up, Optional.empty())))
                .isEqualTo(OrderSerialiser.toBytes(new Order(ANN, List.of(), down, Optional.empty())));
    }

    @Test
    void aLambdaMaySerialiseAnotherValueMeanwhile() {
        Serialising<List<Name>> names = Serialising.list(
                List.of("a", "b"), first -> Serialising.copy(NameSerialiser.serialise(new Name(first, "z"))));

        assertThat(Codecs.list(NameSerialiser.CODEC).run(names).deserialise())
                .containsExactly(new Name("a", "z"), new Name("b", "z"));
    }

    private static Order order(List<Line> lines) {
        return new Order(ANN, lines, Map.of(), Optional.empty());
    }
}
