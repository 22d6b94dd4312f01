package dev.serialised.engine;

import dev.serialised.buffer.Optionals;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * The parts of a stored value: the components of a record or constructor, the content of an optional, the elements of
 * a list or set, or the entries of a map. Each is checked to lie inside the value, and no more is read than that takes.
 *
 * <p>Iterating to the end also checks that no byte is spare. {@link #get} leaves the iteration alone, and is
 * thread-safe.
 */
public abstract class Children implements Iterator<Span> {
    private long index;

    Children() {}

    /** Opens anything but a scalar or an enum. */
    public static Children of(Span value) {
        return of(value, false);
    }

    /** As {@link #of}, but iterating also checks the order of keys. */
    public static Children checkingOrder(Span value) {
        return of(value, true);
    }

    private static Children of(Span value, boolean checkOrder) {
        return switch (value.layout().kind()) {
            case RECORD, SEALED -> new LayerChildren(value);
            case OPTIONAL -> new Content(value);
            case LIST -> new ElementChildren(value, false);
            case SET, MAP -> new ElementChildren(value, checkOrder);
            case SCALAR, ENUM -> throw new IllegalStateException(value.layout() + " has no parts");
        };
    }

    /** The tag of a sealed value; 0 for every other kind. */
    public int tag() {
        return 0;
    }

    public abstract long count();

    /** The part at a valid index. */
    public abstract Span get(long at);

    /** The part after the one that the last call gave. */
    Span following(long at) {
        return get(at);
    }

    /** The index of the part that {@link #next()} will give. */
    public final long nextIndex() {
        return index;
    }

    @Override
    public final boolean hasNext() {
        return index < count();
    }

    @Override
    public final Span next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return following(index++);
    }

    private static final class Content extends Children {
        private final Span optional;
        private final boolean present;

        Content(Span optional) {
            this.optional = optional;
            this.present = optional.layout().isFixed()
                    ? Optionals.isFilled(
                            optional.bytes(),
                            optional.start(),
                            optional.layout().width())
                    : Optionals.isPresent(optional.bytes(), optional.start(), optional.end());
        }

        @Override
        public long count() {
            return present ? 1 : 0;
        }

        @Override
        public Span get(long at) {
            return Span.of(optional.layout().element(), optional.bytes(), optional.start() + 1, optional.end());
        }
    }
}
