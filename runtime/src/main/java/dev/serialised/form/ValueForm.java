package dev.serialised.form;

import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Span;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Form;
import dev.serialised.spi.Forms;
import dev.serialised.support.Text;
import dev.serialised.support.Unchecked;
import java.time.DateTimeException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link JdkValue}. Unlike an adapter, it refuses bytes that are not the one encoding of a value, also when it validates. */
public final class ValueForm<T> extends Form<T, T> {
    private final JdkValue kind;
    private final Form<Object, ?> stored;

    private ValueForm(JdkValue kind, Form<?, ?> stored) {
        this.kind = kind;
        this.stored = Unchecked.<Form<Object, ?>>cast(stored);
    }

    public static <T> Form<T, T> of(Class<T> type) {
        JdkValue kind = JdkValue.named(type.getName());
        if (kind == null) {
            throw new IllegalArgumentException(
                    type.getName()
                            + " is none of the value types that this method lists. Use a constant of Codecs, or Codecs.adapted.");
        } else if (kind.stored instanceof Desc.OptionalOf optional) {
            return new ValueForm<>(kind, Forms.optional(Forms.scalar((Scalar) optional.content())));
        }
        return new ValueForm<>(kind, kind.stored instanceof Scalar scalar ? Forms.scalar(scalar) : Forms.LONG_ARRAY);
    }

    @Override
    public T read(Bytes bytes, long start, long end) {
        Object found = stored.load(bytes, start, end, 0);
        try {
            Object value = kind.fromStored(found);
            if (Objects.deepEquals(kind.toStored(value), found)) {
                return Unchecked.<T>cast(value);
            }
        } catch (ArithmeticException
                | DateTimeException
                | IllegalArgumentException
                | IndexOutOfBoundsException noValue) {
            // The JDK's message would repeat the text at any length.
        }
        throw bytes.malformed(
                start,
                "expected a value of " + kind.type.getSimpleName() + " in its stored form, found "
                        + (kind == JdkValue.BIT_SET ? "a last word of 0" : "\"" + Text.name(found.toString()) + "\""));
    }

    @Override
    public T load(Bytes bytes, long start, long end, int depth) {
        return read(bytes, start, end);
    }

    @Override
    public void check(Bytes bytes, long start, long end, int depth) {
        read(bytes, start, end);
    }

    @Override
    public boolean hasOwnRule() {
        return true;
    }

    @Override
    public void checkOwnRule(Span value) {
        read(value.bytes(), value.start(), value.end());
    }

    @Override
    public void write(Output out, @Nullable T value, int depth) {
        Object given = Require.as(kind.type, value);
        Object converted = kind.toStored(given);
        if (kind == JdkValue.LOCALE || kind == JdkValue.DATE) {
            Object back = kind.fromStored(converted);
            if (!given.equals(back)) {
                throw new WriteFault("is the " + given.getClass().getName() + " " + Text.name(given.toString())
                        + ", which would not come back equal from " + Text.name(converted.toString())
                        + ". Convert it first, or name an Adapter for " + kind.type.getSimpleName() + ".");
            }
        }
        stored.write(out, converted, depth + 1);
    }

    @Override
    public boolean isCompact() {
        return stored.isCompact();
    }

    @Override
    public Form<T, T> inLayout(boolean compact) {
        Form<?, ?> laidOut = stored.inLayout(compact);
        return laidOut.isCompact() == isCompact() ? this : new ValueForm<>(kind, laidOut);
    }

    @Override
    public Form<?, ?> adapts() {
        return stored;
    }

    @Override
    public Form<?, ?> child(int tag, long index) {
        return stored.child(tag, index);
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return kind.stored;
    }

    @Override
    public String typeName() {
        return kind.type.getSimpleName();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValueForm<?> that && kind == that.kind && isCompact() == that.isCompact();
    }

    @Override
    public int hashCode() {
        return kind.hashCode();
    }
}
