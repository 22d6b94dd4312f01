package dev.serialised.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Codec;
import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.ListPointer;
import dev.serialised.Pointer;
import dev.serialised.kafka.orders.Customer;
import dev.serialised.kafka.orders.CustomerSerialiser;
import dev.serialised.kafka.orders.Messages;
import dev.serialised.kafka.orders.OldOrder;
import dev.serialised.kafka.orders.OldOrderSerialiser;
import dev.serialised.kafka.orders.Order;
import dev.serialised.kafka.orders.OrderSerialiser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertiesTest {
    private static final String TOPIC = "orders";
    private static final String CLASS = "value.serialised.class";
    private static final String SCHEMAS = "value.serialised.earlier.schemas";
    private static final String VALIDATE = "value.serialised.validate";
    private static final String ORDERS = OrderSerialiser.class.getName();

    private final Order order = new Order(7, "EUR", List.of("tea"));
    private final byte[] message = OrderSerialiser.toBytes(order, Header.FINGERPRINT);
    private final byte[] oldMessage = OldOrderSerialiser.toBytes(new OldOrder(7, List.of("tea")), Header.FINGERPRINT);

    @TempDir
    Path directory;

    interface Names {
        Codec<List<String>, ListPointer<String, String>> CODEC = Codecs.list(Codecs.STRING);
    }

    interface Name {
        Codec<String, String> CODEC = Codecs.STRING;
    }

    interface NotACodec {
        String CODEC = "gzip";
    }

    private static SerialisedSerde<Object> values(Map<String, ?> properties) {
        SerialisedSerde<Object> serde = new SerialisedSerde<>();
        serde.configure(properties, false);
        return serde;
    }

    private static PointerSerde<Pointer<?>> pointers(Map<String, ?> properties) {
        PointerSerde<Pointer<?>> serde = new PointerSerde<>();
        serde.configure(properties, false);
        return serde;
    }

    @Test
    void keysAndValuesHaveTheirOwnProperties() {
        Map<String, ?> properties = Map.of("key.serialised.class", CustomerSerialiser.class, CLASS, ORDERS);
        Serde<Customer> keys = new SerialisedSerde<>();
        keys.configure(properties, true);
        Customer customer = new Customer("Ada");

        assertThat(keys.serializer().serialize(TOPIC, customer))
                .isEqualTo(CustomerSerialiser.toBytes(customer, Header.FINGERPRINT));
        assertThat(values(properties).serialize(TOPIC, order)).isEqualTo(message);
    }

    @Test
    void anyClassMayHoldTheCodec() {
        Map<String, ?> properties = Map.of(CLASS, Names.class.getName());
        byte[] names = values(properties).serialize(TOPIC, List.of("Ada"));

        assertThat(pointers(properties).deserialize(TOPIC, names).deserialise()).isEqualTo(List.of("Ada"));
    }

    @Test
    void aGivenCodecOutranksProperties() {
        SerialisedSerde<Order> serde = new SerialisedSerde<>(OrderSerialiser.CODEC);
        serde.configure(Map.of(CLASS, CustomerSerialiser.class), false);

        assertThat(serde.deserialize(TOPIC, message)).isEqualTo(order);
    }

    @Test
    void earlierSchemasComeFromFiles() throws IOException {
        Path current = directory.resolve("current.schema");
        Path old = directory.resolve("old.schema");
        OrderSerialiser.CODEC.schema().save(current);
        OldOrderSerialiser.CODEC.schema().save(old);

        for (Object listed : List.of(current + " , " + old + ",", List.of(current, old))) {
            assertThat(values(Map.of(CLASS, ORDERS, SCHEMAS, listed)).deserialize(TOPIC, oldMessage))
                    .isEqualTo(order);
        }
        assertThatThrownBy(() -> values(Map.of(CLASS, ORDERS, SCHEMAS, "")).deserialize(TOPIC, oldMessage))
                .isInstanceOf(SerializationException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"classpath:schemas/order-1.schema", "classpath:/schemas/order-1.schema"})
    void earlierSchemasComeFromResources(String resource) {
        assertThat(values(Map.of(CLASS, ORDERS, SCHEMAS, resource)).deserialize(TOPIC, oldMessage))
                .isEqualTo(order);
    }

    @Test
    void pointersAreValidatedOnRequest() {
        Messages.spoil("tea", message);

        assertThat(pointers(Map.of(CLASS, ORDERS)).deserialize(TOPIC, message).toBytes(Header.FINGERPRINT))
                .isEqualTo(message);
        assertThatThrownBy(
                        () -> pointers(Map.of(CLASS, ORDERS, VALIDATE, "true")).deserialize(TOPIC, message))
                .isInstanceOf(SerializationException.class);
    }

    @Test
    void aMisspeltPropertyIsRefused() {
        assertThatThrownBy(() -> pointers(Map.of(CLASS, ORDERS, "value.serialised.validat", "true")))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("\"value.serialised.validat\"");
    }

    @Test
    void dataOfAnotherTypeIsNotSent() {
        Customer customer = new Customer("Ada");

        assertThatThrownBy(() -> values(Map.of(CLASS, ORDERS)).serialize(TOPIC, customer))
                .isInstanceOf(ClassCastException.class)
                .hasMessageContaining("Customer");
        assertThatThrownBy(
                        () -> pointers(Map.of(CLASS, ORDERS)).serialize(TOPIC, CustomerSerialiser.serialise(customer)))
                .isInstanceOf(ClassCastException.class)
                .hasMessageContaining("Order");
    }

    @Test
    void aWrongClassIsExplained() {
        assertRefused(Map.of("key.serialised.class", ORDERS), CLASS, "Missing");
        assertRefused(Map.of(CLASS, "no.Such"), CLASS, "no.Such");
        assertRefused(Map.of(CLASS, Order.class), CLASS, "Name the generated serialiser");
        assertRefused(Map.of(CLASS, NotACodec.class), CLASS, "hold a dev.serialised.Codec");
        assertRefused(Map.of(CLASS, Name.class), CLASS, "java.lang.String, which is not a pointer");
        assertRefused(Map.of(CLASS, ORDERS, VALIDATE, "yes"), VALIDATE, "true or false");
    }

    @Test
    void aWrongSchemaIsExplained() throws IOException {
        Path text = Files.writeString(directory.resolve("notes.txt"), "These are not the bytes of a type.");
        Path customer = directory.resolve("customer.schema");
        CustomerSerialiser.CODEC.schema().save(customer);

        assertRefused(Map.of(CLASS, ORDERS, SCHEMAS, directory.resolve("absent").toString()), SCHEMAS, "no such file");
        assertRefused(Map.of(CLASS, ORDERS, SCHEMAS, "classpath:absent"), SCHEMAS, "no such resource");
        assertRefused(Map.of(CLASS, ORDERS, SCHEMAS, text.toString()), SCHEMAS, "notes.txt");
        assertRefused(Map.of(CLASS, ORDERS, SCHEMAS, customer.toString()), SCHEMAS, "Order.id");
    }

    private static void assertRefused(Map<String, ?> properties, String property, String reason) {
        assertThatThrownBy(() -> pointers(properties))
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll(property, reason);
    }

    @Test
    void useBeforeConfigurationIsExplained() {
        assertThatThrownBy(() -> new SerialisedSerde<Order>().serialize(TOPIC, order))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("SerialisedSerde has no codec");
    }
}
