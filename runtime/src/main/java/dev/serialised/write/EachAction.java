package dev.serialised.write;

import dev.serialised.Serialising;
import dev.serialised.binding.Parts;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Span;
import dev.serialised.spi.Form;
import dev.serialised.view.StoredValue;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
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

    /** Makes the process for an element of a stored container, or for the key of a map's entry. */
    public interface OfElement {
        Serialising<?> process(long index, StoredValue<?> element);
    }

    /** Writes a stored container again, part by part. */
    public static Action<?> ofStored(
            StoredValue<?> container, OfElement element, Function<StoredValue<?>, Serialising<?>> mapValue) {
        Form<?, ?> form = container.form().child(0, 0);
        Cursor cursor = Cursor.inside(container.span());
        Iterable<Long> indexes = cursor.count() == 1 ? List.of(0L) : LongStream.range(0, cursor.count())::iterator;
        return new EachAction<Long, Object>(indexes, index -> {
            cursor.nextInOrder();
            Span part = cursor.span();
            if (!form.isEntry()) {
                return element.process(index, new StoredValue<>(form, part));
            }
            return Map.entry(
                    element.process(index, new StoredValue<>(form.child(0, 0), part.part(0))),
                    mapValue.apply(new StoredValue<>(form.child(0, 1), part.part(1))));
        });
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
