package dev.serialised.kafka;

import dev.serialised.SerialisedException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/** Kafka's conventions, which both serdes keep: configuration, tombstones and exceptions. */
abstract class CodecSerde<V> implements Serde<V>, Serializer<V>, Deserializer<V> {
    private final boolean givenCodec;
    private volatile @Nullable Settings settings;

    CodecSerde(@Nullable Settings settings) {
        this.givenCodec = settings != null;
        this.settings = settings;
    }

    /** What a codec that is named in a property must read its type as. */
    abstract Class<?> readAs();

    abstract byte[] write(V data, Settings settings);

    abstract @Nullable V read(ByteBuffer message, Settings settings);

    /**
     * Reads the {@linkplain dev.serialised.kafka properties}. It does nothing if the constructor was given a codec.
     *
     * @throws ConfigException if a property is missing or wrong
     */
    @Override
    public void configure(Map<String, ?> configs, boolean isKey) {
        if (!givenCodec) {
            settings = new SerdeProperties(configs, isKey).settings(readAs());
        }
    }

    /**
     * The bytes, under a {@code FINGERPRINT} header, or null for null.
     *
     * @throws ClassCastException if the data is of another type. Kafka takes that for a wrong configuration, so Streams
     *     does not let a production handler skip the record.
     * @throws SerializationException if the data has no encoding
     */
    @Override
    public byte @Nullable [] serialize(@Nullable String topic, @Nullable V data) {
        if (data == null) {
            return null;
        }
        Settings known = settings();
        try {
            return write(data, known);
        } catch (ClassCastException wrongSerde) {
            throw wrongSerde;
        } catch (RuntimeException e) {
            throw failure("Cannot serialise a record for", topic, e);
        }
    }

    /**
     * Reads a message without copying it first, or gives null for null.
     *
     * @throws SerializationException if the message is malformed, or of a type that does not migrate
     */
    @Override
    public @Nullable V deserialize(@Nullable String topic, byte @Nullable [] data) {
        return data == null ? null : deserialize(topic, null, ByteBuffer.wrap(data));
    }

    /** As {@link #deserialize(String, byte[])}, for the buffer's remaining bytes. Its position stays as it is. */
    @Override
    public @Nullable V deserialize(@Nullable String topic, @Nullable Headers headers, @Nullable ByteBuffer data) {
        if (data == null) {
            return null;
        }
        Settings known = settings();
        try {
            return read(data, known);
        } catch (RuntimeException e) {
            // Records' constructors and adapters run here, and may throw anything.
            throw failure("Cannot deserialise a record from", topic, e);
        }
    }

    /** This object. */
    @Override
    public Serializer<V> serializer() {
        return this;
    }

    /** This object. */
    @Override
    public Deserializer<V> deserializer() {
        return this;
    }

    /** Does nothing, so that several clients can share this object. */
    @Override
    public void close() {}

    /** For data of another type that no cast has caught. */
    static ClassCastException wrongType(SerialisedException cause) {
        ClassCastException wrong = new ClassCastException(cause.getMessage());
        wrong.initCause(cause);
        return wrong;
    }

    private Settings settings() {
        Settings known = settings;
        if (known == null) {
            throw new ConfigException("This " + getClass().getSimpleName()
                    + " has no codec. Pass one to its constructor, or call configure:"
                    + " Kafka configures only the instances that it creates.");
        }
        return known;
    }

    private static SerializationException failure(String action, @Nullable String topic, RuntimeException cause) {
        String reason = Objects.requireNonNullElseGet(cause.getMessage(), cause::toString);
        return new SerializationException(action + " the topic " + topic + ": " + reason, cause);
    }
}
