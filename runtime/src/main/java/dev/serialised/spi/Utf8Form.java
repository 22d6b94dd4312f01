package dev.serialised.spi;

import dev.serialised.Utf8;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import org.jspecify.annotations.Nullable;

/** A string that reads as {@link Utf8}. As a key to look up, it takes either. */
final class Utf8Form<T> extends Form<T, Utf8> {
    static final Form<String, Utf8> INSTANCE = new Utf8Form<>();

    private Utf8Form() {}

    @Override
    public Utf8 read(Bytes bytes, long start, long end) {
        return bytes.getUtf8(start, end);
    }

    @Override
    public T load(Bytes bytes, long start, long end, int depth) {
        return Form.<T>cast(bytes.getString(start, end));
    }

    @Override
    public void check(Bytes bytes, long start, long end, int depth) {
        bytes.checkString(start, end);
    }

    @Override
    public void write(Output out, @Nullable T value, int depth) {
        if (value instanceof Utf8 encoded) {
            out.putUtf8(encoded);
        } else {
            out.putString(Require.as(String.class, value));
        }
    }

    @Override
    @Nullable
    Object onHeap(@Nullable Object wanted) {
        return wanted;
    }

    @Override
    Desc describe(SchemaBuilder schema) {
        return Scalar.STRING;
    }

    @Override
    String typeName() {
        return "String";
    }
}
