package dev.serialised.spi;

import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.scalar.ScalarKind;
import dev.serialised.schema.Desc;
import dev.serialised.schema.Scalar;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A boxed primitive, a string or a standard value type. */
final class ScalarForm<T> extends Form<T, T> {
    private final Scalar scalar;

    ScalarForm(Scalar scalar) {
        this.scalar = scalar;
    }

    /** It is found late, so that a program loads only the kinds that it uses. */
    ScalarKind<T> kind() {
        return Form.<ScalarKind<T>>cast(ScalarKind.of(scalar));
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
    Comparator<@Nullable Object> leafOrder(KeyedForm<?, ?> owner, List<@Nullable Object> items) {
        requireKeys(owner, items, key -> Require.as(scalar.javaType(), key));
        if (scalar == Scalar.STRING && items.stream().allMatch(item -> hasNoPair(Form.cast(owner.keyOf(item))))) {
            return owner instanceof MapForm<?, ?>
                    ? (left, right) -> Form.<SimpleImmutableEntry<String, ?>>cast(left)
                            .getKey()
                            .compareTo(Form.<SimpleImmutableEntry<String, ?>>cast(right)
                                    .getKey())
                    : (left, right) -> Form.<String>cast(left).compareTo(Form.<String>cast(right));
        }
        ScalarKind<T> kind = kind();
        return (left, right) -> kind.compare(Form.<T>cast(owner.keyOf(left)), Form.<T>cast(owner.keyOf(right)));
    }

    /** Without surrogates, the JDK's order is that of code points. This takes constant time for Latin-1. */
    private static boolean hasNoPair(String text) {
        return text.codePointCount(0, text.length()) == text.length();
    }

    @Override
    @Nullable
    Object onHeap(@Nullable Object wanted) {
        return wanted;
    }

    @Override
    Desc describe(SchemaBuilder schema) {
        return scalar;
    }

    @Override
    String typeName() {
        return scalar.javaType().getSimpleName();
    }
}
