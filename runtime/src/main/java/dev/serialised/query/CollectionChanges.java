package dev.serialised.query;

import dev.serialised.Pointer;
import dev.serialised.Serialising;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.form.KeyIndex;
import dev.serialised.form.KeyedForm;
import dev.serialised.spi.Form;
import dev.serialised.view.StoredValue;
import dev.serialised.write.BuiltAction;
import dev.serialised.write.CopyAction;
import dev.serialised.write.SpliceAction;
import dev.serialised.write.SpliceAction.Change;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Processes that write a stored collection again with one element changed, and copy the rest raw. */
public final class CollectionChanges {
    private CollectionChanges() {}

    public static <T> Serialising<T> of(Pointer<T> collection, Change change) {
        return SpliceAction.of(CopyAction.sourceOf(collection), List.of(change));
    }

    /** Appending needs the count, which may be more than an {@code int} holds. */
    public static <T> Serialising<T> append(Pointer<T> list, @Nullable Serialising<?> element) {
        return of(
                list,
                Change.insert(Cursor.inside(CopyAction.sourceOf(list).span()).count(), element));
    }

    /** Adds a key to a set, or else puts it in a map with this value. */
    public static <T> Serialising<T> put(Pointer<T> keyed, @Nullable Object key, @Nullable Serialising<?> value) {
        StoredValue<T> source = CopyAction.sourceOf(keyed);
        KeyedForm<?, ?> form = (KeyedForm<?, ?>) source.form();
        Form<?, ?> keyForm = form.key;
        Span encoded;
        try {
            encoded = keyForm.encode(key);
        } catch (WriteFault fault) {
            throw fault.atRoot("The key for " + source.span().layout());
        }
        Serialising<?> item = new CopyAction<>(new StoredValue<>(keyForm, encoded));
        if (form.isMap()) {
            item = new BuiltAction<>("Entry", item, value);
        }
        long index = form.placeOf(source.span(), encoded);
        return of(keyed, index >= 0 ? Change.replace(index, item) : Change.insert(~index, item));
    }

    public static <T> Serialising<T> remove(Pointer<T> keyed, @Nullable Object key) {
        StoredValue<T> source = CopyAction.sourceOf(keyed);
        Span span = source.span();
        KeyedForm<?, ?> form = (KeyedForm<?, ?>) source.form();
        KeyIndex keys = form.newIndex(span.bytes(), span.start(), span.end());
        long index = form.indexOf(span.bytes(), span.start(), span.end(), keys, key);
        return index >= 0 ? of(keyed, Change.remove(index)) : new CopyAction<>(source);
    }
}
