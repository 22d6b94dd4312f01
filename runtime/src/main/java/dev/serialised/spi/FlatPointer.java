package dev.serialised.spi;

import dev.serialised.Utf8;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.support.Unchecked;
import dev.serialised.view.StoredValue;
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
        Cursor cursor = Cursor.inside(stored().span());
        cursor.seek(index);
        return Unchecked.<V>cast(serialisedForm().child(cursor.tag(), index).read(cursor.span()));
    }

    /** The same, through another form with the component's bytes. */
    protected final <V> V readComponent(int index, Form<?, V> form) {
        Form<?, ?> laidOut = form.inLayout(serialisedForm().isCompact());
        return Unchecked.<V>cast(laidOut.read(stored().span().part(index)));
    }

    /** As {@link #readComponent(int)}, for a string that stays encoded. */
    protected final Utf8 readUtf8(int index) {
        return readComponent(index, Forms.utf8());
    }

    /** As {@link #readUtf8}, for a nullable string. */
    protected final @Nullable Utf8 readNullableUtf8(int index) {
        Span string = stored().span().part(index);
        return Forms.nullableUtf8(bytes, string.start(), string.end());
    }

    @Override
    final StoredValue<T> stored() {
        return new StoredValue<>(serialisedForm(), serialisedForm().span(bytes, sizes, start, end));
    }
}
