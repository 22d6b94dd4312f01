package dev.serialised.form;

import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.edit.ArrayEditors;
import dev.serialised.engine.Tables;
import dev.serialised.heap.PrimitiveArrays;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.ArrayPointers;
import dev.serialised.spi.Form;
import dev.serialised.spi.Scope;
import dev.serialised.support.Unchecked;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** An array of primitives. It has the bytes of a list of their boxes. */
public final class PrimitiveArrayForm<A, P> extends Form<A, P> {
    private final Form<?, ?> element;
    private final Scalar scalar;
    private final Class<A> arrayClass;
    private final int width;

    public PrimitiveArrayForm(Form<?, ?> element, Scalar scalar, Class<A> arrayClass, int width) {
        this.element = element;
        this.scalar = scalar;
        this.arrayClass = arrayClass;
        this.width = width;
    }

    @Override
    public P read(Bytes bytes, long start, long end) {
        return Unchecked.<P>cast(
                switch (scalar) {
                    case BOOLEAN -> ArrayPointers.ofBoolean(bytes, start, end);
                    case BYTE -> ArrayPointers.ofByte(bytes, start, end);
                    case SHORT -> ArrayPointers.ofShort(bytes, start, end);
                    case CHAR -> ArrayPointers.ofChar(bytes, start, end);
                    case INT -> ArrayPointers.ofInt(bytes, start, end);
                    case LONG -> ArrayPointers.ofLong(bytes, start, end);
                    case FLOAT -> ArrayPointers.ofFloat(bytes, start, end);
                    default -> ArrayPointers.ofDouble(bytes, start, end);
                });
    }

    @Override
    public A load(Bytes bytes, long start, long end, int depth) {
        return Unchecked.<A>cast(
                PrimitiveArrays.read(scalar, bytes, start, Bytes.arrayLength(count(bytes, start, end))));
    }

    @Override
    public void check(Bytes bytes, long start, long end, int depth) {
        count(bytes, start, end);
        for (long at = start; scalar == Scalar.BOOLEAN && at < end; at++) {
            bytes.getBoolean(at);
        }
    }

    /** Only at depth 0 is the array sure to stay as it is until the writing ends, since no user code follows. */
    @Override
    public void write(Output out, @Nullable A value, int depth) {
        Object array = value != null && value.getClass() == arrayClass ? value : Require.as(arrayClass, value);
        int length = Array.getLength(array);
        if (length > 0) {
            PrimitiveArrays.write(out, array, length, width, depth == 0);
        }
    }

    @Override
    public Object edit(Scope scope, long sizes, long start, long end) {
        count(scope.bytes(), start, end);
        return ArrayEditors.of(scalar, scope, start, end);
    }

    private long count(Bytes bytes, long start, long end) {
        return Tables.countPrimitives(bytes, start, end, width);
    }

    @Override
    public Form<?, ?> child(int tag, long index) {
        return element;
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return new Desc.ListOf(scalar);
    }

    @Override
    public String typeName() {
        return arrayClass.getSimpleName();
    }
}
