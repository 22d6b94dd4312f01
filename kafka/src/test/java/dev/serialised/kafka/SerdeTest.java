package dev.serialised.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.ListPointer;
import dev.serialised.MalformedDataException;
import dev.serialised.SchemaMismatchException;
import dev.serialised.kafka.orders.Customer;
import dev.serialised.kafka.orders.CustomerSerialiser;
import dev.serialised.kafka.orders.Messages;
import dev.serialised.kafka.orders.OldOrder;
import dev.serialised.kafka.orders.OldOrderSerialiser;
import dev.serialised.kafka.orders.Order;
import dev.serialised.kafka.orders.OrderPointer;
import dev.serialised.kafka.orders.OrderSerialiser;
import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerdeTest {
    private static final String TOPIC = "orders";
    private static final Schema OLD = OldOrderSerialiser.CODEC.schema();

    private final Order order = new Order(7, "GBP", List.of("tea", "milk"));
    private final byte[] message = OrderSerialiser.toBytes(order, Header.FINGERPRINT);
    private final SerialisedSerde<Order> values = new SerialisedSerde<>(OrderSerialiser.CODEC, OLD);
    private final PointerSerde<OrderPointer> pointers = new PointerSerde<>(OrderSerialiser.CODEC, OLD);

    static Stream<Serde<?>> serdes() {
        return Stream.of(
                new SerialisedSerde<>(OrderSerialiser.CODEC),
                new PointerSerde<>(OrderSerialiser.CODEC),
                PointerSerde.validating(OrderSerialiser.CODEC));
    }

    @Test
    void valuesAndPointersShareOneMessage() {
        assertThat(values.serializer().serialize(TOPIC, order)).isEqualTo(message);
        assertThat(pointers.serializer().serialize(TOPIC, OrderSerialiser.serialise(order)))
                .isEqualTo(message);
        assertThat(values.deserializer().deserialize(TOPIC, message)).isEqualTo(order);
        assertThat(pointers.deserializer().deserialize(TOPIC, message).items().get(1))
                .isEqualTo("milk");
    }

    @Test
    void builtInCodecsGiveValuesOnTheHeap() {
        assertRoundTrip(new SerialisedSerde<>(Codecs.STRING), "tea");
        assertRoundTrip(new SerialisedSerde<>(Codecs.INT_ARRAY), new int[] {1, 2});
        assertRoundTrip(new SerialisedSerde<>(Codecs.list(OrderSerialiser.CODEC)), List.of(order));
        assertRoundTrip(new SerialisedSerde<>(Codecs.optional(OrderSerialiser.CODEC)), Optional.of(order));
        assertRoundTrip(new SerialisedSerde<>(Codecs.optional(OrderSerialiser.CODEC)), Optional.empty());
    }

    @Test
    void aTopicCanChangeItsLayout() {
        Codec<List<Order>, ListPointer<Order, OrderPointer>> plain = Codecs.list(OrderSerialiser.CODEC);
        SerialisedSerde<List<Order>> compact = new SerialisedSerde<>(Codecs.compact(plain), plain.schema());
        byte[] older = plain.toBytes(List.of(order), Header.FINGERPRINT);

        assertRoundTrip(compact, List.of(order));
        assertThat(compact.serialize(TOPIC, List.of(order))).hasSize(older.length - 7);
        assertThat(compact.deserialize(TOPIC, older)).containsExactly(order);
    }

    private static <T> void assertRoundTrip(SerialisedSerde<T> serde, T value) {
        assertThat(serde.deserialize(TOPIC, serde.serialize(TOPIC, value))).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPointerReadsTheBufferItself(boolean direct) {
        ByteBuffer batch = direct ? ByteBuffer.allocateDirect(200) : ByteBuffer.allocate(200);
        batch.put(13, message).position(13).limit(13 + message.length);

        assertThat(values.deserialize(TOPIC, new RecordHeaders(), batch)).isEqualTo(order);
        OrderPointer pointer = pointers.deserialize(TOPIC, new RecordHeaders(), batch);
        batch.put(13 + Messages.indexOf("milk", message), (byte) 's');

        assertThat(pointer.items().get(1)).isEqualTo("silk");
        assertThat(batch.position()).isEqualTo(13);
    }

    @ParameterizedTest
    @MethodSource("serdes")
    void tombstonesPassThrough(Serde<?> serde) {
        assertThat(serde.serializer().serialize(TOPIC, null)).isNull();
        assertThat(serde.deserializer().deserialize(TOPIC, null)).isNull();
        assertThat(serde.deserializer().deserialize(TOPIC, new RecordHeaders(), (ByteBuffer) null))
                .isNull();
    }

    @ParameterizedTest
    @MethodSource("serdes")
    void everyTruncationIsRefused(Serde<?> serde) {
        for (int length = 0; length < message.length; length++) {
            byte[] truncated = Arrays.copyOf(message, length);
            assertThatThrownBy(() -> serde.deserializer().deserialize(TOPIC, truncated))
                    .isInstanceOf(SerializationException.class)
                    .hasMessageContaining("the topic orders")
                    .hasCauseInstanceOf(MalformedDataException.class);
        }
    }

    @ParameterizedTest
    @MethodSource("serdes")
    void anUnknownFingerprintIsRefused(Serde<?> serde) {
        byte[] customer = CustomerSerialiser.toBytes(new Customer("Ada"), Header.FINGERPRINT);

        assertThatThrownBy(() -> serde.deserializer().deserialize(TOPIC, customer))
                .isInstanceOf(SerializationException.class)
                .hasCauseInstanceOf(SchemaMismatchException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"FINGERPRINT", "NAMED"})
    void earlierVersionsMigrate(Header header) {
        byte[] old = OldOrderSerialiser.toBytes(new OldOrder(7, List.of("tea")), header);
        Order migrated = new Order(7, "EUR", List.of("tea"));

        assertThat(values.deserialize(TOPIC, old)).isEqualTo(migrated);
        assertThat(pointers.serialize(TOPIC, pointers.deserialize(TOPIC, old)))
                .isEqualTo(values.serialize(TOPIC, migrated));
    }

    @Test
    void aSchemaThatCannotMigrateIsRefusedAtOnce() {
        Schema customer = CustomerSerialiser.CODEC.schema();

        assertThatThrownBy(() -> new SerialisedSerde<>(OrderSerialiser.CODEC, customer))
                .isInstanceOf(SchemaMismatchException.class);
    }

    @Test
    void aFaultInTheBodyWaitsForItsAccessUnlessValidated() {
        Messages.spoil("milk", message);

        OrderPointer pointer = pointers.deserialize(TOPIC, message);
        assertThat(pointer.id()).isEqualTo(7);
        assertThatThrownBy(() -> pointer.items().get(1)).isInstanceOf(MalformedDataException.class);
        for (Serde<?> checking : List.of(values, PointerSerde.validating(OrderSerialiser.CODEC))) {
            assertThatThrownBy(() -> checking.deserializer().deserialize(TOPIC, message))
                    .isInstanceOf(SerializationException.class)
                    .hasMessageContaining("items[1]");
        }
    }

    @Test
    void aRecordsOwnRefusalIsASerializationException() {
        byte[] negative = OldOrderSerialiser.toBytes(new OldOrder(-1, List.of()), Header.FINGERPRINT);

        assertThatThrownBy(() -> values.deserialize(TOPIC, negative))
                .isInstanceOf(SerializationException.class)
                .hasMessageContaining("never negative")
                .hasCauseInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aValueWithNoEncodingIsRefusedWithItsPath() {
        Order holey = new Order(7, "GBP", Arrays.asList("tea", null));

        assertThatThrownBy(() -> values.serialize(TOPIC, holey))
                .isInstanceOf(SerializationException.class)
                .hasMessageContaining("items[1]");
    }
}
