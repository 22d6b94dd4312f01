package dev.serialised.heap;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that may hold nulls, in one object where the JDK needs two. */
final class FrozenList extends AbstractList<@Nullable Object> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Object[] elements;

    FrozenList(@Nullable Object[] elements) {
        this.elements = elements;
    }

    @Override
    public @Nullable Object get(int index) {
        return elements[Objects.checkIndex(index, elements.length)];
    }

    @Override
    public int size() {
        return elements.length;
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return Arrays.<@Nullable Object>asList(elements).iterator();
    }

    private Object writeReplace() {
        return Collections.unmodifiableList(Arrays.asList(elements));
    }
}
