package dev.serialised.binding;

import dev.serialised.header.Headers;
import dev.serialised.schema.Schema;
import dev.serialised.support.WeakCache;

/** What a form stores. Forms with one {@link Binding#typeKey()} share it. */
public final class Description implements WeakCache.Keyed {
    private final Object key;
    private final Headers headers;
    private final boolean adapted;

    Description(Object key, Schema schema, boolean adapted) {
        this.key = key;
        this.headers = new Headers(schema);
        this.adapted = adapted;
    }

    @Override
    public Object key() {
        return key;
    }

    public Schema schema() {
        return headers.schema();
    }

    public Headers headers() {
        return headers;
    }

    /** Whether an adapter takes part, in which case equal schemas may still mean different things. */
    public boolean adapted() {
        return adapted;
    }

    boolean encodesLike(Description other) {
        return !adapted && !other.adapted && schema().equals(other.schema());
    }
}
