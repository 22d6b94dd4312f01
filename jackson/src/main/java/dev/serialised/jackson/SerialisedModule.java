package dev.serialised.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.module.SimpleDeserializers;
import com.fasterxml.jackson.databind.module.SimpleSerializers;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.serialised.Codec;
import dev.serialised.Pointer;
import dev.serialised.SerialisedException;
import dev.serialised.Utf8;
import dev.serialised.engine.Span;
import dev.serialised.jackson.dump.JsonDump;
import dev.serialised.support.Unchecked;
import dev.serialised.write.CopyAction;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets an {@code ObjectMapper} write any pointer or collection view, straight from its bytes, and read those that it is
 * told of. The JSON follows the stored type alone, so annotations and naming strategies have no effect on it. Immutable.
 *
 * <pre>{@code
 * ObjectMapper mapper = new ObjectMapper()
 *         .registerModule(new SerialisedModule().reading(OrderPointer.class, OrderSerialiser.CODEC));
 * }</pre>
 */
public final class SerialisedModule extends com.fasterxml.jackson.databind.Module {
    private final Map<Class<?>, JsonDeserializer<?>> readers;

    /** A module that only writes. {@code findAndRegisterModules()} finds this one. */
    public SerialisedModule() {
        this(Map.of());
    }

    private SerialisedModule(Map<Class<?>, JsonDeserializer<?>> readers) {
        this.readers = readers;
    }

    /** A module that also reads this class of pointers, as a {@link JsonPacker} does. This one stays as it is. */
    public <P> SerialisedModule reading(Class<P> type, Codec<?, P> codec) {
        Map<Class<?>, JsonDeserializer<?>> more = new HashMap<>(readers);
        more.put(type, new PointerDeserializer<>(type, JsonPacker.of(codec)));
        return new SerialisedModule(Map.copyOf(more));
    }

    @Override
    public String getModuleName() {
        return "Serialised";
    }

    @Override
    public Version version() {
        return Version.unknownVersion();
    }

    /** A mapper ignores a module whose id it has seen, so those that read other classes have other ids. */
    @Override
    public Object getTypeId() {
        return List.of(SerialisedModule.class.getName(), readers.keySet());
    }

    @Override
    public void setupModule(SetupContext context) {
        SimpleSerializers writers = new SimpleSerializers();
        writers.addSerializer(Unchecked.<Class<Pointer<?>>>cast(Pointer.class), new PointerSerializer());
        writers.addSerializer(Utf8.class, ToStringSerializer.instance);
        context.addSerializers(writers);
        context.addDeserializers(new SimpleDeserializers(readers));
    }

    private static final class PointerSerializer extends JsonSerializer<Pointer<?>> {
        @Override
        public void serialize(Pointer<?> pointer, JsonGenerator generator, SerializerProvider provider)
                throws IOException {
            JsonDump.generate(CopyAction.sourceOf(pointer).span(), generator);
        }

        @Override
        public boolean isEmpty(SerializerProvider provider, Pointer<?> pointer) {
            Span value = CopyAction.sourceOf(pointer).span();
            return value.layout().layerCount() == 0 && value.byteSize() == 0;
        }
    }

    private static final class PointerDeserializer<P> extends JsonDeserializer<P> {
        private final Class<P> type;
        private final JsonPacker<P> packer;

        PointerDeserializer(Class<P> type, JsonPacker<P> packer) {
            this.type = type;
            this.packer = packer;
        }

        @Override
        public P deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            try {
                return packer.pack(parser);
            } catch (SerialisedException fault) {
                // Web frameworks answer this exception, unlike ours, as the sender's mistake.
                MismatchedInputException mismatch = MismatchedInputException.from(parser, type, fault.getMessage());
                mismatch.initCause(fault);
                throw mismatch;
            }
        }
    }
}
