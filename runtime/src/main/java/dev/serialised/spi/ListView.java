package dev.serialised.spi;

import dev.serialised.ListPointer;
import dev.serialised.buffer.Bytes;
import dev.serialised.view.ElementsView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pointer to a list. Generated code has a subclass for each type of element, so that no call is virtual. */
@SuppressWarnings("exports") // The superclass is shared with ArrayView.
public abstract class ListView<E extends @Nullable Object, P extends @Nullable Object> extends ElementsView<List<E>, P>
        implements ListPointer<E, P> {
    /** Checks the outline of a list whose elements have this stride; see {@link Elements}. */
    protected ListView(Form<List<E>, ?> form, Bytes bytes, long start, long end, int stride) {
        super(form, bytes, start, end, stride);
    }
}
