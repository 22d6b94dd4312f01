package library;

import dev.serialised.ArrayPointer;
import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Mapped;
import dev.serialised.Pointer;
import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.generic.GenericPointer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints what the library does with a value, in a way that is the same in every run. */
public final class Report {
    private static final int MOST_BYTES_SHOWN = 4096;

    private Report() {}

    public static void show(String label, Object... values) {
        System.out.println(label + ": "
                + String.join(" ", Stream.of(values).map(Report::text).toList()));
    }

    /** Prints the distinct results, so one if all agree. */
    public static void agreed(String label, Object... results) {
        show(label, Stream.of(results).map(Report::text).distinct().toList());
    }

    /** The class of what it throws: a message may be reworded. */
    public static String outcome(Callable<?> attempt) {
        try {
            return text(attempt.call());
        } catch (Exception e) {
            return e.getClass().getSimpleName();
        }
    }

    /** Writes the value in every way, and reads it in every way. */
    public static <T, P extends Pointer<T>> P examine(String label, Codec<T, P> codec, T value) throws Exception {
        byte[] bytes = codec.toBytes(value);
        P pointer = codec.from(bytes);
        pointer.validate();
        show(label + ", fingerprint", digest(codec.toBytes(value, Header.FINGERPRINT)), pointer.byteSize());

        Path file = Path.of("value.bin");
        codec.run(Serialising.of(value), file);
        ByteBuffer direct = ByteBuffer.allocateDirect(bytes.length);
        codec.writeInto(value, Header.NAMED, direct);
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        pointer.writeTo(stream);
        try (Mapped<P> mapped = codec.map(file)) {
            mapped.root().validate();
            agreed(
                    label + ", bytes",
                    digest(bytes),
                    digest(Files.readAllBytes(file)),
                    digest(codec.serialise(value).toBytes()),
                    digest(codec.run(Serialising.copy(pointer)).toBytes()),
                    digest(codec.toBytes(pointer.deserialise())),
                    digest(codec.toBytes(mapped.root().deserialise())),
                    digest(codec.toBytes(codec.from(direct.flip()).deserialise())),
                    digest(codec.read(new ByteArrayInputStream(stream.toByteArray()))
                            .toBytes()),
                    digest(codec.migrate(bytes).toBytes()),
                    digest(GenericPointer.from(bytes).toBytes()));
            show(
                    label + ", equal",
                    pointer.equals(mapped.root()),
                    pointer.hashCode() == mapped.root().hashCode());
        }
        if (pointer.byteSize() <= MOST_BYTES_SHOWN) {
            show(label, pointer.toString());
            agreed(label + ", read", pointer, pointer.deserialise());
            show(label + ", damaged", digest(verdicts(codec, bytes, (int) pointer.byteSize())));
        }
        return pointer;
    }

    /** For each byte of the body, whether the value is valid with that byte changed. */
    private static byte[] verdicts(Codec<?, ? extends Pointer<?>> codec, byte[] bytes, int bodySize) {
        byte[] verdicts = new byte[bodySize];
        for (int i = 0; i < bodySize; i++) {
            byte[] damaged = bytes.clone();
            damaged[bytes.length - bodySize + i] ^= (byte) 0x81;
            try {
                codec.from(damaged).validate();
            } catch (SerialisedException refused) {
                verdicts[i] = 1;
            }
        }
        return verdicts;
    }

    public static String digest(byte[] bytes) throws Exception {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, 12);
    }

    /** A pointer prints as its value would, by way of every accessor and of its view. */
    private static String text(Object value) {
        return switch (value) {
            case null -> "null";
            case Optional<?> optional ->
                "Optional" + optional.stream().map(Report::text).toList();
            case Collection<?> elements ->
                elements.stream().map(Report::text).toList().toString();
            case Map<?, ?> map ->
                map.entrySet().stream()
                        .map(entry -> text(entry.getKey()) + "=" + text(map.get(entry.getKey())))
                        .toList()
                        .toString();
            case ArrayPointer.OfPrimitive<?> array -> text(array.toArray());
            case Pointer<?> pointer -> {
                Object heap = pointer.deserialise();
                if (!(heap instanceof Record)) {
                    yield text(heap);
                }
                Object view = call(pointer, "view");
                boolean same = Stream.of(heap.getClass().getRecordComponents())
                        .map(RecordComponent::getName)
                        .allMatch(name -> Objects.equals(call(pointer, name), call(view, name)));
                yield components(heap.getClass(), pointer) + (same ? "" : ", but its view is " + view);
            }
            case Record record -> components(record.getClass(), record);
            case Object array
            when array.getClass().isArray() ->
                text(IntStream.range(0, Array.getLength(array))
                        .mapToObj(i -> Array.get(array, i))
                        .toList());
            default -> value.toString();
        };
    }

    private static String components(Class<?> type, Object holder) {
        return type.getSimpleName()
                + Stream.of(type.getRecordComponents())
                        .map(component -> component.getName() + "=" + text(call(holder, component.getName())))
                        .toList();
    }

    private static Object call(Object target, String name) {
        try {
            var method = target.getClass().getMethod(name);
            method.setAccessible(true);
            return method.invoke(target);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
