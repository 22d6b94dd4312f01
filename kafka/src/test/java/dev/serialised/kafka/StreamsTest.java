package dev.serialised.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.serialised.Codecs;
import dev.serialised.Header;
import dev.serialised.Serialised;
import dev.serialised.kafka.orders.Customer;
import dev.serialised.kafka.orders.CustomerSerialiser;
import dev.serialised.kafka.orders.Order;
import dev.serialised.kafka.orders.OrderSerialiser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.errors.ErrorHandlerContext;
import org.apache.kafka.streams.errors.LogAndContinueExceptionHandler;
import org.apache.kafka.streams.errors.ProductionExceptionHandler;
import org.apache.kafka.streams.errors.StreamsException;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Topologies whose production and deserialisation handlers skip every record that they are asked about. */
class StreamsTest {
    private static final Order ORDER = new Order(7, "GBP", List.of("tea"));
    private static final Customer CUSTOMER = new Customer("Ada");
    private static final byte[] MESSAGE = OrderSerialiser.toBytes(ORDER, Header.FINGERPRINT);

    @Serialised(name = "Payment")
    sealed interface Pay {
        record Cash() implements Pay {}

        record Card(String digits) implements Pay {}
    }

    public static final class Resuming implements ProductionExceptionHandler {
        @Override
        @SuppressWarnings("rawtypes") // As Kafka declares it.
        public Response handleSerializationError(
                ErrorHandlerContext context,
                ProducerRecord record,
                Exception failure,
                SerializationExceptionOrigin origin) {
            return Response.resume();
        }

        @Override
        public void configure(Map<String, ?> configs) {}
    }

    @TempDir
    Path state;

    private final StreamsBuilder builder = new StreamsBuilder();

    static Stream<Arguments> wrongSerdes() {
        return Stream.of(
                arguments(new SerialisedSerde<>(OrderSerialiser.CODEC), CUSTOMER),
                arguments(new SerialisedSerde<>(OrderSerialiser.CODEC), OrderSerialiser.serialise(ORDER)),
                arguments(new SerialisedSerde<>(PaymentSerialiser.CODEC), ORDER),
                arguments(new SerialisedSerde<>(Codecs.STRING), 7L),
                arguments(new SerialisedSerde<>(Codecs.LONG), 7),
                arguments(new SerialisedSerde<>(Codecs.INT_ARRAY), new long[1]),
                arguments(new SerialisedSerde<>(Codecs.optional(Codecs.STRING)), "tea"),
                arguments(new SerialisedSerde<>(Codecs.set(Codecs.STRING)), List.of("tea")),
                arguments(new SerialisedSerde<>(Codecs.map(Codecs.STRING, Codecs.INT)), Map.of("tea", "milk")),
                arguments(new SerialisedSerde<>(Codecs.list(Codecs.STRING)), List.of(7)),
                arguments(new SerialisedSerde<>(Codecs.list(OrderSerialiser.CODEC)), ORDER),
                arguments(new SerialisedSerde<>(Codecs.list(OrderSerialiser.CODEC)), List.of(CUSTOMER)),
                arguments(new PointerSerde<>(OrderSerialiser.CODEC), ORDER),
                arguments(new PointerSerde<>(OrderSerialiser.CODEC), CustomerSerialiser.serialise(CUSTOMER)),
                arguments(PointerSerde.validating(OrderSerialiser.CODEC), CustomerSerialiser.serialise(CUSTOMER)));
    }

    @ParameterizedTest
    @MethodSource("wrongSerdes")
    void aWrongValueSerdeIsFatal(Serde<Object> serde, Object value) {
        input().mapValues(order -> value).to("out", Produced.valueSerde(serde));
        assertFatal();
    }

    @ParameterizedTest
    @MethodSource("wrongSerdes")
    void aWrongKeySerdeIsFatal(Serde<Object> serde, Object key) {
        input().selectKey((unused, order) -> key).to("out", Produced.keySerde(serde));
        assertFatal();
    }

    @Test
    void aWrongDefaultSerdeIsFatal() {
        input().mapValues(order -> CUSTOMER).to("out");
        assertFatal();
    }

    @Test
    void aValueWithNoEncodingGoesToTheHandler() {
        input().flatMapValues(order -> List.of(new Order(7, "GBP", Arrays.asList("tea", null)), order))
                .to("out");

        assertThat(run(MESSAGE)).containsExactly(MESSAGE);
    }

    @Test
    void aMessageThatDoesNotOpenGoesToTheHandler() {
        input().to("out");

        assertThat(run(new byte[3], CustomerSerialiser.toBytes(CUSTOMER, Header.FINGERPRINT), MESSAGE))
                .containsExactly(MESSAGE);
    }

    @Test
    void aPointerSerdeForwardsMessages() {
        var pointers = PointerSerde.validating(OrderSerialiser.CODEC);
        builder.stream("in", Consumed.with(Serdes.String(), pointers))
                .filter((key, order) -> order.id() == 7)
                .to("out", Produced.valueSerde(pointers));

        assertThat(run(new byte[3], MESSAGE)).containsExactly(MESSAGE);
    }

    private KStream<String, Order> input() {
        return builder.stream("in");
    }

    private void assertFatal() {
        assertThatThrownBy(() -> run(MESSAGE))
                .isInstanceOf(StreamsException.class)
                .hasStackTraceContaining("ClassCastException while producing data");
    }

    private List<byte[]> run(byte[]... messages) {
        Properties properties = new Properties();
        properties.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
        properties.put(StreamsConfig.DEFAULT_KEY_SERDE_CLASS_CONFIG, Serdes.StringSerde.class);
        properties.put(StreamsConfig.DEFAULT_VALUE_SERDE_CLASS_CONFIG, SerialisedSerde.class);
        properties.put("value.serialised.class", OrderSerialiser.class);
        properties.put(StreamsConfig.PRODUCTION_EXCEPTION_HANDLER_CLASS_CONFIG, Resuming.class);
        properties.put(
                StreamsConfig.DESERIALIZATION_EXCEPTION_HANDLER_CLASS_CONFIG, LogAndContinueExceptionHandler.class);
        try (TopologyTestDriver driver = new TopologyTestDriver(builder.build(), properties)) {
            driver.createInputTopic("in", new ByteArraySerializer(), new ByteArraySerializer())
                    .pipeValueList(List.of(messages));
            return driver.createOutputTopic("out", new ByteArrayDeserializer(), new ByteArrayDeserializer())
                    .readValuesToList();
        }
    }
}
