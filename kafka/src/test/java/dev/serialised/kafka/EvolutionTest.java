package dev.serialised.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.serialised.Converts;
import dev.serialised.Serialised;
import dev.serialised.schema.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvolutionTest {
    private static final String TOPIC = "events";

    @Serialised(name = "OldEvent")
    sealed interface OldEvent {
        record Paid(int euros) implements OldEvent {}

        record Shipped(int weight) implements OldEvent {}
    }

    @Serialised(name = "Event")
    sealed interface Event {
        record Paid(long cents) implements Event {
            @Converts("cents")
            static long cents(int euros) {
                return euros * 100L;
            }
        }

        record Shipped(int weight, String carrier) implements Event {}
    }

    @Test
    void conversionsRunAndOnlyARecordThatHoldsARefusedChangeFails(@TempDir Path directory) throws IOException {
        Path saved = directory.resolve("event-1.schema");
        OldEventSerialiser.CODEC.schema().save(saved);
        SerialisedSerde<Event> configured = new SerialisedSerde<>();
        configured.configure(
                Map.of(
                        "value.serialised.class",
                        EventSerialiser.class,
                        "value.serialised.earlier.schemas",
                        saved.toString()),
                false);
        SerialisedSerde<OldEvent> old = new SerialisedSerde<>(OldEventSerialiser.CODEC);

        for (SerialisedSerde<Event> serde :
                List.of(configured, new SerialisedSerde<>(EventSerialiser.CODEC, Schema.load(saved)))) {
            assertThat(serde.deserialize(TOPIC, old.serialize(TOPIC, new OldEvent.Paid(26))))
                    .isEqualTo(new Event.Paid(2600));
            assertThatThrownBy(() -> serde.deserialize(TOPIC, old.serialize(TOPIC, new OldEvent.Shipped(1))))
                    .isInstanceOf(SerializationException.class)
                    .hasMessageContaining("Event.Shipped.carrier");
        }
    }
}
