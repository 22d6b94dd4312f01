package dev.serialised.spi;

import dev.serialised.Pointer;
import dev.serialised.SetPointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Tables;
import dev.serialised.form.KeyIndex;
import dev.serialised.view.CollectionView;
import dev.serialised.view.SearchedSet;
import dev.serialised.view.StoredValue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pointer to a set. Generated code has a subclass for each type of element. */
@SuppressWarnings("exports") // The hidden supertypes only implement the exported ones.
public abstract class SetView<E extends @Nullable Object, P extends @Nullable Object> extends SearchedSet<P>
        implements SetPointer<E, P>, CollectionView<Set<E>> {
    protected final Bytes bytes;
    protected final long start;

    /** Where the elements end. */
    protected final long table;

    protected final long end;
    private final Form<Set<E>, ?> form;
    private final int stride;
    private final @Nullable KeyIndex keys;

    /** Checks the outline of a set whose elements have this stride; see {@link Elements}. */
    protected SetView(Form<Set<E>, ?> form, Bytes bytes, long start, long end, int stride) {
        this.form = form;
        this.bytes = bytes;
        this.start = start;
        this.table = Tables.find(bytes, start, end, stride);
        this.end = end;
        this.stride = stride;
        this.keys = Containers.keyed(form).newIndex(bytes, start, end);
    }

    @Override
    public final int size() {
        return Tables.size(Tables.count(start, table, end, stride));
    }

    @Override
    public final boolean contains(@Nullable Object element) {
        return Containers.indexOf(form, bytes, start, end, keys, element) >= 0;
    }

    @Override
    public final Pointer<Set<E>> stored() {
        return new StoredValue<>(form, form.span(bytes, start, start, end));
    }

    @Override
    public final String toString() {
        return stored().toString();
    }
}
