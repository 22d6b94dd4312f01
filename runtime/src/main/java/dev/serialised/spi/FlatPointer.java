package dev.serialised.spi;

import dev.serialised.Utf8;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Children;
import dev.serialised.engine.Span;
import org.jspecify.annotations.Nullable;

/** A pointer to a value that may be flattened into another layer, and then has its sizes apart from its slots. */
public abstract class FlatPointer<T> extends BasePointer<T> {
    protected final long sizes;

    protected FlatPointer(Bytes bytes, long sizes, long start, long end) {
        super(bytes, start, end);
        this.sizes = sizes;
    }

    /** Reads a component by the layout, for a type that has no constant offsets. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // It keeps unchecked casts out of generated code.
    protected final <V> V readComponent(int index) {
        Children components = Children.of(source().span());
        return Form.<V>cast(serialisedForm().child(components.tag(), index).read(components.get(index)));
    }

    /** The same, through another form with the component's bytes. */
    protected final <V> V readComponent(int index, Form<?, V> form) {
        return form.read(Children.of(source().span()).get(index));
    }

    /** As {@link #readComponent(int)}, for a string that stays encoded. */
    protected final Utf8 readUtf8(int index) {
        Span string = Children.of(source().span()).get(index);
        return bytes.getUtf8(string.start(), string.end());
    }

    /** As {@link #readUtf8}, for a nullable string. */
    protected final @Nullable Utf8 readNullableUtf8(int index) {
        Span string = Children.of(source().span()).get(index);
        return Forms.nullableUtf8(bytes, string.start(), string.end());
    }

    @Override
    final Source<T> source() {
        return new Source<>(serialisedForm(), serialisedForm().span(bytes, sizes, start, end));
    }
}
