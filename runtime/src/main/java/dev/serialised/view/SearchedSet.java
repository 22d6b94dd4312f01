package dev.serialised.view;

import java.util.AbstractSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set of what stored keys read as, whose {@code contains} also takes their values on the heap. */
public abstract class SearchedSet<X extends @Nullable Object> extends AbstractSet<X> {
    /**
     * It asks the other set, or a set of pointers would equal a set of records that does not equal it. If that one is as lenient,
     * both must agree.
     */
    @Override
    public final boolean equals(@Nullable Object other) {
        try {
            return other instanceof Set<?> that
                    && that.size() == size()
                    && that.containsAll(this)
                    && (!(that instanceof SearchedSet) || containsAll(that));
        } catch (ClassCastException | NullPointerException otherKindOfElement) {
            return false;
        }
    }

    @Override
    public final int hashCode() {
        return super.hashCode();
    }
}
