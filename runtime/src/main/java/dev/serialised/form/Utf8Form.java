package dev.serialised.form;

import dev.serialised.Utf8;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import org.jspecify.annotations.Nullable;

/** A string that reads as {@link Utf8}. As a key to look up, it takes either. */
public final class Utf8Form<T> extends Form<T, Utf8> {
    public static final Form<String, Utf8> INSTANCE = new Utf8Form<>();

    private Utf8Form() {}

    @Override
    public Utf8 read(Bytes bytes, long start, long end) {
        return bytes.getUtf8(start, end);
    }

    @Override
    public T load(Bytes bytes, long start, long end, int depth) {
        return Unchecked.<T>cast(bytes.getString(start, end));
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
    public @Nullable Object onHeap(@Nullable Object wanted) {
        return wanted instanceof Utf8 encoded ? encoded.toString() : wanted;
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return Scalar.STRING;
    }

    @Override
    public String typeName() {
        return "String";
    }
}
