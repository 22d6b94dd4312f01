package dev.serialised.kafka;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.SchemaMismatchException;
import dev.serialised.SerialisedException;
import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka {@code Serializer}, {@code Deserializer} and {@code Serde} for values on the heap. It checks every byte that
 * it reads. Thread-safe.
 *
 * @param <T> the type of the values
 */
public final class SerialisedSerde<T> extends CodecSerde<T> {
    /** For Kafka to call. It then passes the {@linkplain dev.serialised.kafka properties} to {@code configure}. */
    public SerialisedSerde() {
        super(null);
    }

    /**
     * A serde that needs no properties.
     *
     * @param earlier the schemas of the type's other versions, whose records are migrated as they are read
     * @throws SchemaMismatchException if no record of one of them can migrate
     */
    public SerialisedSerde(Codec<T, ?> codec, Schema... earlier) {
        super(new Settings(codec, List.of(earlier), false));
    }

    @Override
    Class<?> readAs() {
        return Object.class;
    }

    @Override
    @SuppressWarnings("unchecked") // Properties carry no type argument. A value of another type fails in the codec.
    byte[] write(T value, Settings settings) {
        try {
            return ((Codec<T, ?>) settings.codec).toBytes(value, Header.FINGERPRINT);
        } catch (SerialisedException fault) {
            // Generated code casts, but a built-in codec tests the class itself.
            throw fault.getCause() instanceof ClassCastException ? wrongType(fault) : fault;
        }
    }

    @Override
    @SuppressWarnings("unchecked") // The codec is that of T.
    @Nullable
    T read(ByteBuffer message, Settings settings) {
        return (T) onHeap(settings.open(message));
    }

    private static @Nullable Object onHeap(@Nullable Object read) {
        if (read instanceof Optional<?> optional) {
            return optional.map(SerialisedSerde::onHeap);
        }
        return read instanceof Pointer<?> pointer ? pointer.deserialise() : read;
    }
}
