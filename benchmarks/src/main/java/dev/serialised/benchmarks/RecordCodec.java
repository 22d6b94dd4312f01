package dev.serialised.benchmarks;

import dev.serialised.Codec;
import dev.serialised.Header;
import dev.serialised.Pointer;

/** Turns records into a new array and back. FlatBuffers and protobuf have classes of their own instead. */
public interface RecordCodec<T> {
    byte[] write(T value);

    T read(byte[] bytes);

    /** Kryo or Fory for those contenders, and Serialised for the rest. */
    static <T> RecordCodec<T> of(
            Contender contender, Codec<T, ? extends Pointer<T>> ours, Header header, Class<T> root) {
        return switch (contender) {
            case KRYO -> new KryoCodec<>(root);
            case FORY -> new ForyCodec<>(root);
            default ->
                new RecordCodec<>() {
                    @Override
                    public byte[] write(T value) {
                        return ours.toBytes(value, header);
                    }

                    @Override
                    public T read(byte[] bytes) {
                        return ours.from(bytes).deserialise();
                    }
                };
        };
    }
}
