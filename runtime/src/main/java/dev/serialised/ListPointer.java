package dev.serialised;

import dev.serialised.query.CollectionChanges;
import dev.serialised.write.SpliceAction.Change;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A read-only list that stays in its bytes. {@code get} and {@code size} take constant time.
 *
 * @param <E> the type of an element on the heap
 * @param <P> what an element reads as
 */
public interface ListPointer<E extends @Nullable Object, P extends @Nullable Object>
        extends List<P>, RandomAccess, Pointer<List<E>> {
    /** A process that writes this list with one element replaced, and copies the others raw. */
    default Serialising<List<E>> with(int index, Serialising<E> element) {
        return CollectionChanges.of(this, Change.replace(Objects.checkIndex(index, size()), element));
    }

    /** A process that copies this list raw, and adds an element at its end. */
    default Serialising<List<E>> withAppended(Serialising<E> element) {
        return CollectionChanges.append(this, element);
    }

    /** A process that copies this list raw, but for one element. */
    default Serialising<List<E>> without(int index) {
        return CollectionChanges.of(this, Change.remove(Objects.checkIndex(index, size())));
    }
}
