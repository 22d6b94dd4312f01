package dev.serialised.spi;

import dev.serialised.ArrayPointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.view.ElementsView;
import org.jspecify.annotations.Nullable;

/** As {@link ListView}, for an array of objects. */
@SuppressWarnings("exports") // The superclass is shared with ListView.
public abstract class ArrayView<E extends @Nullable Object, P extends @Nullable Object> extends ElementsView<E[], P>
        implements ArrayPointer<E, P> {
    protected ArrayView(Form<E[], ?> form, Bytes bytes, long start, long end, int stride) {
        super(form, bytes, start, end, stride);
    }
}
