package dev.serialised.form;

import dev.serialised.SerialisedException;
import dev.serialised.Serialising;
import dev.serialised.Utf8;
import dev.serialised.binding.Parts;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.OutputLease;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Containers;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import dev.serialised.view.ElementIterator;
import dev.serialised.write.Writer;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * What sets and maps share: distinct keys, and the search among them. An item is an element, or a map's entry. The items are
 * sorted by their keys, unless the collection keeps its order, and is then stored as a list.
 */
public abstract class KeyedForm<T, P> extends ContainerForm<T, P> {
    public final Form<?, ?> key;

    /** {@code Set}, {@code Map}, or the class of the JDK that is built in their place. */
    final Class<?> type;

    final boolean keepsOrder;
    final boolean isSorted;
    private final @Nullable Class<?> enumClass;
    private @Nullable DistinctKeys distinctKeys;

    /** The key and the element must have this layout already. */
    KeyedForm(Form<?, ?> key, Form<?, ?> element, Class<?> type, @Nullable Class<?> enumClass, boolean isCompact) {
        super(element, type, isCompact);
        this.key = key;
        this.type = type;
        this.keepsOrder = type == LinkedHashSet.class || type == LinkedHashMap.class;
        this.isSorted = SortedSet.class.isAssignableFrom(type) || SortedMap.class.isAssignableFrom(type);
        this.enumClass = enumClass;
    }

    /** The same keys and values, in another class or layout. */
    public abstract Form<T, P> as(Class<?> other, @Nullable Class<?> itsEnumClass, boolean compact);

    abstract @Nullable Object keyOf(@Nullable Object item);

    abstract Collection<?> itemsOf(@Nullable Object collection);

    @Override
    final Form<T, P> twin() {
        return as(type, enumClass, !isCompact());
    }

    /** What an {@code EnumSet} or {@code EnumMap} must be told. Asking earlier would run the enum's initialiser. */
    final Class<?> keyClass() {
        if (type != EnumSet.class && type != EnumMap.class) {
            return Object.class;
        } else if (enumClass != null) {
            return enumClass;
        } else if (key instanceof EnumForm<?> enumeration) {
            return enumeration.constants().getClass().getComponentType();
        }
        throw new SerialisedException(
                "An " + type.getSimpleName() + " of a type parameter cannot be built if an adapter"
                        + " stores the enum. Declare it as a " + (isMap() ? "Map." : "Set."));
    }

    @Override
    public final T load(Bytes bytes, long start, long end, int depth) {
        if (!keepsOrder) {
            Containers.checkOrder(this, bytes, start, end);
        }
        @Nullable Object[] items = loadElements(bytes, start, end, depth);
        requireDistinct(items, bytes, start, end);
        return assemble(0, items);
    }

    @Override
    public final void check(Bytes bytes, long start, long end, int depth) {
        if (keepsOrder) {
            checkOwnRule(span(bytes, start, start, end));
        } else {
            Containers.checkOrder(this, bytes, start, end);
        }
        checkElements(bytes, start, end, depth);
    }

    @Override
    public final boolean hasOwnRule() {
        return keepsOrder;
    }

    @Override
    public final void checkOwnRule(Span value) {
        new KeyIndex(this, value).sort();
    }

    @Override
    public final void write(Output out, @Nullable T value, int depth) {
        Writer.runInParts(this, out, 0, value, depth);
    }

    @Override
    public final boolean writesInParts() {
        return true;
    }

    /** The items of a collection on the heap, in its own order. */
    final Collection<?> unsorted(@Nullable Object collection) {
        if (isSorted
                && ((collection instanceof SortedSet<?> set && set.comparator() != null)
                        || (collection instanceof SortedMap<?, ?> map && map.comparator() != null))) {
            throw new WriteFault(
                    "has a comparator, which cannot be stored. Use the natural order, or keep this order in a "
                            + (isMap() ? "LinkedHashMap." : "LinkedHashSet."));
        }
        return itemsOf(collection);
    }

    /** The same, in stored order. */
    public final List<@Nullable Object> sorted(@Nullable Object collection) {
        return new HeapOrder().sort(this, collection, 0);
    }

    @Override
    public final Parts takeApart(@Nullable Object value) {
        return Parts.of(keepsOrder ? sorted(value) : unsorted(value));
    }

    @Override
    public final Parts inStoredOrder(@Nullable Object value) {
        return Parts.of(sorted(value));
    }

    @Override
    public final Parts takeApartProcess(Serialising<?> action) {
        Parts items = super.takeApartProcess(action);
        return keepsOrder ? RepeatedKeys.refuseAmong(this, items) : items;
    }

    @Override
    public final void requireDistinct(@Nullable Object[] items, Bytes bytes, long start, long end) {
        if (items.length < 2) {
            return;
        } else if (isSorted) {
            NaturalOrder.requireDistinct(this, items, start, end);
            return;
        } else if (keepsOrder) {
            checkOwnRule(span(bytes, start, start, end));
        }
        DistinctKeys check = distinctKeys != null ? distinctKeys : new DistinctKeys(this);
        distinctKeys = check;
        check.require(items, bytes, start, end);
    }

    /** Goes through a stored collection in the order of its class. */
    public final <X extends @Nullable Object> Iterator<X> iterator(
            Bytes bytes, long start, long end, ElementIterator.Reader<X> reader) {
        Iterator<X> natural = isSorted ? NaturalOrder.iterator(this, span(bytes, start, start, end), reader) : null;
        return natural != null ? natural : new ElementIterator<X>(bytes, start, end, stride(), reader);
    }

    /** The index of an encoded key. If it is absent, the complement of the index that it would be added at. */
    public final long placeOf(Span collection, Span wanted) {
        return keepsOrder ? new KeyIndex(this, collection).indexOf(wanted) : Keys.indexOf(collection, wanted);
    }

    /** What a view keeps between its look-ups, if the keys are not sorted. */
    public final @Nullable KeyIndex newIndex(Bytes bytes, long start, long end) {
        return keepsOrder ? new KeyIndex(this, span(bytes, start, start, end)) : null;
    }

    /**
     * The index of the item whose key is {@code wanted}, given as it reads or as it is on the heap; else negative.
     *
     * @param index from {@link #newIndex}
     */
    public final long indexOf(Bytes bytes, long start, long end, @Nullable KeyIndex index, @Nullable Object wanted) {
        if (index == null
                && key instanceof ScalarForm<?> scalar
                && scalar.scalar == Scalar.STRING
                && wanted instanceof String text
                && Keys.isShortAscii(text)) {
            return Keys.indexOf(layout(), bytes, start, end, text);
        }
        Object value = wanted instanceof Utf8 ? wanted : key.onHeap(wanted);
        try (OutputLease lease = OutputLease.take()) {
            Output out = lease.output();
            try {
                Unchecked.<Form<@Nullable Object, ?>>cast(key).write(out, value, 0);
            } catch (WriteFault | ClassCastException notAKey) {
                return -1;
            }
            long slots = (long) Long.BYTES * key.layout().sizeCount();
            return index != null
                    ? index.indexOf(key.span(out.written(), 0, slots, out.position()))
                    : Keys.indexOf(layout(), bytes, start, end, out.written(), 0, slots, out.position());
        }
    }
}
