package dev.serialised.examples.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.generic.GenericPointer;
import dev.serialised.generic.GenericSerialiser;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Schema;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What must hold for every value of every type. */
public final class RoundTrip {
    private RoundTrip() {}

    /** Takes a value through both headers, every way of writing and the generic layer, and returns what it reads as. */
    public static <T, P> P check(Codec<T, P> codec, T value) {
        for (Header header : List.of(Header.NAMED, Header.FINGERPRINT)) {
            byte[] bytes = codec.toBytes(value, header);
            assertReadsAs(codec.from(bytes), value);
            assertReadsAs(
                    codec.from(
                            ByteBuffer.allocateDirect(bytes.length).put(bytes).flip()),
                    value);
            assertReadsAs(codec.migrate(bytes), value);
            assertThat(throughGenericLayer(bytes, header, codec.schema())).isEqualTo(bytes);
            // A nullable root reads as its content, which is of another type.
            if (codec.from(bytes) instanceof Pointer<?> pointer
                    && !(codec.schema().root() instanceof Desc.OptionalOf)) {
                assertThat(pointer.toBytes(header)).isEqualTo(bytes);
            }
        }
        assertReadsAs(codec.run(() -> Serialising.of(value)), value);
        return codec.serialise(value);
    }

    /** The same for a value too deep for its own {@code equals}: only bytes are compared. */
    public static <T, P extends Pointer<T>> P checkDeep(Codec<T, P> codec, T value) {
        byte[] bytes = codec.toBytes(value);
        P pointer = codec.from(bytes);
        pointer.validate();
        assertSameBytes(codec.toBytes(pointer.deserialise()), bytes);
        assertSameBytes(codec.run(Serialising.copy(pointer)).toBytes(), bytes);
        assertSameBytes(throughGenericLayer(bytes, Header.NAMED, codec.schema()), bytes);
        assertThat(pointer.toString()).hasSizeLessThan(2000).endsWith("...");
        return pointer;
    }

    /** Reports where long arrays first differ, without printing them. */
    public static void assertSameBytes(byte[] actual, byte[] expected) {
        assertThat(Arrays.mismatch(actual, expected))
                .as("the first byte that differs")
                .isEqualTo(-1);
    }

    /** A pointer's bytes without the header, in hexadecimal. */
    public static String body(Pointer<?> pointer) {
        byte[] bytes = pointer.toBytes();
        return HexFormat.of().formatHex(bytes, bytes.length - (int) pointer.byteSize(), bytes.length);
    }

    /** Turns arrays, views and records into plain collections that compare by content. Views are read by element. */
    public static Object plain(Object value) {
        return switch (value) {
            case null -> null;
            case Optional<?> optional -> optional.map(RoundTrip::plain);
            case List<?> list -> list.stream().map(RoundTrip::plain).toList();
            case Set<?> set -> set.stream().map(RoundTrip::plain).collect(Collectors.toCollection(HashSet::new));
            case Map<?, ?> map -> {
                Map<Object, Object> copy = new HashMap<>();
                map.forEach((key, each) -> copy.put(plain(key), plain(each)));
                yield copy;
            }
            case Pointer<?> pointer -> plain(pointer.deserialise());
            case Record record -> List.of(record.getClass(), components(record));
            default -> value.getClass().isArray() ? elements(value) : value;
        };
    }

    private static List<Object> components(Record record) {
        List<Object> components = new ArrayList<>();
        for (var component : record.getClass().getRecordComponents()) {
            try {
                var accessor = component.getAccessor();
                accessor.setAccessible(true);
                components.add(plain(accessor.invoke(record)));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component.toString(), e);
            }
        }
        return components;
    }

    private static List<Object> elements(Object array) {
        return IntStream.range(0, java.lang.reflect.Array.getLength(array))
                .mapToObj(i -> plain(java.lang.reflect.Array.get(array, i)))
                .toList();
    }

    private static void assertReadsAs(Object read, Object value) {
        assertThat(plain(read)).isEqualTo(plain(value));
        if (read instanceof Pointer<?> pointer) {
            pointer.validate();
            assertThat(plain(pointer.deserialise())).isEqualTo(plain(value));
        }
    }

    private static byte[] throughGenericLayer(byte[] bytes, Header header, Schema schema) {
        GenericPointer pointer =
                header == Header.NAMED ? GenericPointer.from(bytes) : GenericPointer.from(bytes, schema);
        pointer.validate();
        return GenericSerialiser.codec(pointer.layout().schema()).toBytes(pointer.deserialise(), header);
    }
}
