package dev.serialised.kafka;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.MalformedDataException;
import dev.serialised.Pointer;
import dev.serialised.SchemaMismatchException;
import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Kafka {@code Serializer}, {@code Deserializer} and {@code Serde} for pointers. Thread-safe.
 *
 * <p>A pointer reads from the buffer that Kafka's consumer received. It stays usable after the next poll, but keeps
 * that whole buffer on the heap.
 *
 * <p>Unless it is {@linkplain #validating validating}, this serde checks only a message's type and length. A fault
 * further in is a {@link MalformedDataException} from the access that meets it.
 *
 * @param <P> the type of the pointers
 */
public final class PointerSerde<P extends Pointer<?>> extends CodecSerde<P> {
    /** For Kafka to call. It then passes the {@linkplain dev.serialised.kafka properties} to {@code configure}. */
    public PointerSerde() {
        super(null);
    }

    /**
     * A serde that needs no properties.
     *
     * @param earlier the schemas of the type's other versions, whose records are migrated as they are read
     * @throws SchemaMismatchException if no record of one of them can migrate
     */
    public PointerSerde(Codec<?, P> codec, Schema... earlier) {
        this(new Settings(codec, List.of(earlier), false));
    }

    private PointerSerde(Settings settings) {
        super(settings);
    }

    /** As {@link #PointerSerde(Codec, Schema...)}, but checks every byte of a message as it is deserialised. */
    public static <P extends Pointer<?>> PointerSerde<P> validating(Codec<?, P> codec, Schema... earlier) {
        return new PointerSerde<>(new Settings(codec, List.of(earlier), true));
    }

    @Override
    Class<?> readAs() {
        return Pointer.class;
    }

    @Override
    byte[] write(P pointer, Settings settings) {
        byte[] message = pointer.toBytes(Header.FINGERPRINT);
        try {
            // Properties carry no type argument, so only this keeps a pointer of another type out of the topic.
            settings.codec.from(message);
        } catch (SchemaMismatchException another) {
            throw wrongType(another);
        }
        return message;
    }

    @Override
    @SuppressWarnings("unchecked") // The codec reads a P.
    @Nullable
    P read(ByteBuffer message, Settings settings) {
        P pointer = (P) settings.open(message);
        if (pointer != null && settings.validates) {
            pointer.validate();
        }
        return pointer;
    }
}
