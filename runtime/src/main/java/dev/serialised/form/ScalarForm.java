package dev.serialised.form;

import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import org.jspecify.annotations.Nullable;

/** A boxed primitive, a string or a standard value type. */
public final class ScalarForm<T> extends Form<T, T> {
    final Scalar scalar;

    public ScalarForm(Scalar scalar) {
        this.scalar = scalar;
    }

    /** It is found late, so that a program loads only the kinds that it uses. */
    public ScalarKind<T> kind() {
        return Unchecked.<ScalarKind<T>>cast(ScalarKind.of(scalar));
    }

    @Override
    public T read(Bytes bytes, long start, long end) {
        return kind().read(bytes, start, end);
    }

    @Override
    public T load(Bytes bytes, long start, long end, int depth) {
        return read(bytes, start, end);
    }

    @Override
    public void check(Bytes bytes, long start, long end, int depth) {
        kind().check(bytes, start, end);
    }

    @Override
    public void write(Output out, @Nullable T value, int depth) {
        kind().writeAny(out, value);
    }

    @Override
    public @Nullable Object onHeap(@Nullable Object wanted) {
        return wanted;
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return scalar;
    }

    @Override
    public String typeName() {
        return scalar.javaType().getSimpleName();
    }
}
