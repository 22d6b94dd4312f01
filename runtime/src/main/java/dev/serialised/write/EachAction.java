package dev.serialised.write;

import dev.serialised.binding.Parts;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a container with one part for each source: a process, or for a map an entry of two. */
public final class EachAction<S extends @Nullable Object, T> extends Action<T> {
    private final Iterable<S> sources;
    private final Function<? super S, ?> part;

    public EachAction(Iterable<S> sources, Function<? super S, ?> part) {
        super(null);
        this.sources = sources;
        this.part = part;
    }

    /** The count is 1 if that is known without iterating. */
    public Parts parts() {
        Iterator<S> remaining = sources.iterator();
        return new Parts(
                0,
                sources instanceof Collection<?> all && all.size() == 1 ? 1 : -1,
                new Iterator<Object>() {
                    @Override
                    public boolean hasNext() {
                        return remaining.hasNext();
                    }

                    @Override
                    public Object next() {
                        return part.apply(remaining.next());
                    }
                },
                null);
    }
}
