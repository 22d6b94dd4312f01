package dev.serialised.form;

import dev.serialised.Serialising;
import dev.serialised.binding.Parts;
import dev.serialised.binding.SchemaBuilder;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.Require;
import dev.serialised.engine.Cursor;
import dev.serialised.schema.Desc;
import dev.serialised.spi.Form;
import dev.serialised.spi.Scope;
import dev.serialised.support.Unchecked;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An {@code Optional} or a nullable value. They have the same bytes. */
public final class OptionalForm<T extends @Nullable Object, P extends @Nullable Object> extends ContainerForm<T, P> {
    private final boolean nullable;

    public OptionalForm(Form<?, ?> content, boolean nullable, boolean isCompact) {
        super(content, nullable, isCompact);
        this.nullable = nullable;
    }

    @Override
    Form<T, P> twin() {
        return new OptionalForm<>(element, nullable, !isCompact());
    }

    @Override
    public P read(Bytes bytes, long start, long end) {
        return wrap(isPresent(bytes, start, end) ? element.read(bytes, start + 1, end) : null);
    }

    @Override
    public T load(Bytes bytes, long start, long end, int depth) {
        return wrap(isPresent(bytes, start, end) ? element.load(bytes, start + 1, end, depth + 1) : null);
    }

    @Override
    public void check(Bytes bytes, long start, long end, int depth) {
        if (isPresent(bytes, start, end)) {
            element.check(bytes, start + 1, end, depth + 1);
        }
    }

    @Override
    public void write(Output out, @Nullable T value, int depth) {
        Object content = unwrap(value);
        if (content == null) {
            out.putZeros(Math.max(layout().width(), 0));
        } else {
            out.putBoolean(true);
            element.write(out, content, depth + 1);
        }
    }

    @Override
    public @Nullable Object edit(Scope scope, long sizes, long start, long end) {
        Cursor content = Cursor.inside(span(scope.bytes(), sizes, start, end));
        Scope inner = layout().isFixed() ? scope.whilePresent(start) : scope;
        return this.<@Nullable Object>wrap(
                content.next() ? element.edit(inner, content.sizes(), content.start(), content.end()) : null);
    }

    private boolean isPresent(Bytes bytes, long start, long end) {
        return Cursor.isPresent(layout(), bytes, start, end);
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // It serves T and P alike.
    private <V extends @Nullable Object> V wrap(@Nullable Object content) {
        return Unchecked.<V>cast(nullable ? content : Optional.ofNullable(content));
    }

    private @Nullable Object unwrap(@Nullable Object value) {
        return nullable
                ? value
                : Require.optional(value == null ? null : (Optional<?>) Require.as(Optional.class, value))
                        .orElse(null);
    }

    @Override
    public Parts takeApart(@Nullable Object value) {
        Object content = unwrap(value);
        return content == null ? Parts.of(0) : Parts.of(0, new Object[] {content});
    }

    @Override
    public T assemble(int tag, @Nullable Object[] parts) {
        return wrap(parts.length == 0 ? null : parts[0]);
    }

    @Override
    public Parts takeApartProcess(Serialising<?> action) {
        return nullable ? Parts.of(0, action) : super.takeApartProcess(action);
    }

    @Override
    public boolean isNullable() {
        return nullable;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // It spares a look-up an allocation.
    public @Nullable Object onHeap(@Nullable Object wanted) {
        if (nullable) {
            return element.onHeap(wanted);
        }
        if (!(wanted instanceof Optional<?> optional) || optional.isEmpty()) {
            return wanted;
        }
        Object content = element.onHeap(optional.get());
        return content == optional.get() ? wanted : Optional.ofNullable(content);
    }

    @Override
    public Desc describe(SchemaBuilder schema) {
        return new Desc.OptionalOf(element.describe(schema));
    }

    @Override
    public String typeName() {
        return nullable ? element.typeName() : "Optional<" + element.typeName() + ">";
    }
}
