package dev.serialised.jackson;

import dev.serialised.Codec;
import dev.serialised.buffer.Bytes;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.jackson.dump.Shape;
import dev.serialised.scalar.Literals;
import dev.serialised.schema.Constructor;
import dev.serialised.schema.Layer;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What packing works out about a schema's types, each when it is first needed. Thread-safe. */
final class Lookups {
    private static final int NAMES_SHOWN = 20;

    /** The members of an object, or the constructors or constants of a type. */
    static final class Names {
        private final Map<String, Integer> indexes = new LinkedHashMap<>();

        Names(Stream<String> names) {
            names.forEachOrdered(name -> indexes.put(name, indexes.size()));
        }

        /** Negative for an unknown name. */
        int indexOf(String name) {
            return indexes.getOrDefault(name, -1);
        }

        @Override
        public String toString() {
            String more = indexes.size() > NAMES_SHOWN ? ", and " + (indexes.size() - NAMES_SHOWN) + " more" : "";
            return indexes.keySet().stream()
                    .limit(NAMES_SHOWN)
                    .map(Text::name)
                    .collect(Collectors.joining(", ", "(", more + ")"));
        }
    }

    private record Place(Layer layer, int index) {}

    private final Map<Layout, Codec<Object, GenericPointer>> codecs = new ConcurrentHashMap<>();
    private final Map<Layout, Names> constructors = new ConcurrentHashMap<>();
    private final Map<Layer, Names> members = new ConcurrentHashMap<>();
    private final Map<Place, Object> defaults = new ConcurrentHashMap<>();

    Codec<Object, GenericPointer> codecOf(Layout type) {
        return codecs.computeIfAbsent(type, unused -> GenericSerialiser.codec(type.schema()));
    }

    Names constructorsOf(Layout type) {
        return constructors.computeIfAbsent(
                type,
                unused -> new Names(type.definition().constructors().stream().map(Constructor::name)));
    }

    Names membersOf(Layer layer) {
        return members.computeIfAbsent(
                layer,
                unused -> new Names(layer.constructor().components().stream().map(Shape::memberOf)));
    }

    /**
     * The generic value of a component's default.
     *
     * @throws IllegalArgumentException if the literal stands for none, as it may in a schema that was built by hand
     */
    Object defaultOf(Layer layer, int index, String literal) {
        return defaults.computeIfAbsent(new Place(layer, index), unused -> {
            byte[] body = Literals.encode(layer.component(index), literal);
            return Form.of(codecOf(layer.component(index)))
                    .read(Bytes.of(body), 0, body.length)
                    .deserialise();
        });
    }
}
