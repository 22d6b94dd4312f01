package dev.serialised.benchmarks;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.serializers.DefaultSerializers;
import com.esotericsoftware.kryo.unsafe.UnsafeInput;
import com.esotericsoftware.kryo.unsafe.UnsafeOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;

/** Kryo with registered classes, no references, fixed-width numbers, and its unsafe buffers, reused. */
final class KryoCodec<T> implements RecordCodec<T> {
    private final Kryo kryo = new Kryo();
    private final UnsafeOutput output = new UnsafeOutput(4096, -1);
    private final UnsafeInput input = new UnsafeInput();
    private final Class<T> root;

    KryoCodec(Class<T> root) {
        this.root = root;
        kryo.setReferences(false);
        kryo.addDefaultSerializer(UUID.class, DefaultSerializers.UUIDSerializer.class);
        List.of(ArrayList.class, HashMap.class).forEach(kryo::register);
        Parts.of(root).forEach(kryo::register);
        output.setVariableLengthEncoding(false);
        input.setVariableLengthEncoding(false);
    }

    @Override
    public byte[] write(T value) {
        output.reset();
        kryo.writeClassAndObject(output, value);
        return output.toBytes();
    }

    @Override
    public T read(byte[] bytes) {
        input.setBuffer(bytes);
        return root.cast(kryo.readClassAndObject(input));
    }
}
