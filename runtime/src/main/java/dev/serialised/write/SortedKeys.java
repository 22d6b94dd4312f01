package dev.serialised.write;

import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import dev.serialised.spi.Form;
import dev.serialised.support.Text;
import dev.serialised.view.Printer;
import dev.serialised.view.StoredValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** Gathers the keys of one set or map in scratch memory, and sorts its items by those bytes. */
public final class SortedKeys {
    /** An element, or a map's key and value. They are processes, or values on the heap. */
    private static final class Item {
        final @Nullable Object key;
        final @Nullable Object value;
        long start;

        @Nullable
        Span encoded;

        Item(@Nullable Object key, @Nullable Object value) {
            this.key = key;
            this.value = value;
        }
    }

    private final Form<?, ?> keyForm;
    private final boolean isMap;
    private final boolean hasProcesses;
    private final boolean isLone;
    private final List<Item> items = new ArrayList<>();
    private @Nullable Output scratch;
    private boolean isCollecting = true;
    private int current = -1;

    SortedKeys(Form<?, ?> collection, boolean hasProcesses, boolean isLone) {
        this.isMap = collection.layout().kind() == Layout.Kind.MAP;
        this.keyForm = isMap ? collection.child(0, 0).child(0, 0) : collection.child(0, 0);
        this.hasProcesses = hasProcesses;
        this.isLone = isLone;
    }

    Form<?, ?> form() {
        return keyForm;
    }

    boolean isCollecting() {
        return isCollecting;
    }

    /** Takes the next item, and returns where its {@link #key()} is to be written; null if no more are. */
    @Nullable
    Output nextKey(Iterator<? extends @Nullable Object> source) {
        if (scratch != null) {
            scratch.settle();
        }
        if (!source.hasNext()) {
            return null;
        }
        Object next = source.next();
        // Some maps reuse their entries.
        Item item = isMap && next instanceof Map.Entry<?, ?> entry
                ? new Item(entry.getKey(), entry.getValue())
                : new Item(next, null);
        items.add(item);
        current++;
        if (scratch == null) {
            // A lone key needs no sorting. Not copying it keeps a deep chain of sets linear.
            if (isLone && !source.hasNext()) {
                return null;
            }
            scratch = new Output();
        }
        item.start = scratch.position();
        return scratch;
    }

    @Nullable
    Serialising<?> key() {
        return process(items.get(current).key);
    }

    private @Nullable Serialising<?> process(@Nullable Object part) {
        return hasProcesses ? (Serialising<?>) part : new ValueAction<@Nullable Object>(part);
    }

    /** The process for each element or entry, given the collection if it is on the heap. */
    Iterator<@Nullable Serialising<?>> inOrder(@Nullable Object collection) {
        isCollecting = false;
        current = -1;
        if (scratch != null) {
            sort(Bytes.of(scratch.toArray()), collection);
            scratch = null;
        }
        return new Iterator<@Nullable Serialising<?>>() {
            @Override
            public boolean hasNext() {
                return current + 1 < items.size();
            }

            @Override
            public @Nullable Serialising<?> next() {
                Item item = items.get(++current);
                Serialising<?> key =
                        item.encoded == null ? key() : new CopyAction<>(new StoredValue<>(keyForm, item.encoded));
                return isMap ? new BuiltAction<>("Entry", key, process(item.value)) : key;
            }
        };
    }

    private void sort(Bytes keys, @Nullable Object collection) {
        for (int i = 0; i < items.size(); i++) {
            items.get(i).encoded = Span.of(
                    keyForm.layout(),
                    keys,
                    items.get(i).start,
                    i + 1 < items.size() ? items.get(i + 1).start : keys.end());
        }
        Comparator<Item> byKey = Comparator.comparing(item -> Objects.requireNonNull(item.encoded), Keys::compare);
        items.sort(byKey);
        for (int i = items.size() - 1; i > 0; i--) {
            Item first = items.get(i - 1);
            Item second = items.get(i);
            if (byKey.compare(first, second) == 0) {
                if (collection == null || !isOneItem(collection, first.key, first.value, second.key, second.value)) {
                    throw twoKeys(keyForm, Objects.requireNonNull(second.encoded));
                }
                items.remove(i - 1);
            }
        }
    }

    /**
     * Whether two items with one stored key are the same item twice. A concurrent collection gives that when a key is
     * removed and put back. A map that compares keys by identity still has both values.
     */
    public static boolean isOneItem(
            Object collection,
            @Nullable Object key,
            @Nullable Object value,
            @Nullable Object otherKey,
            @Nullable Object otherValue) {
        if (!Objects.equals(key, otherKey)) {
            return false;
        }
        return !(collection instanceof Map<?, ?> map)
                || map instanceof ConcurrentMap<?, ?>
                || Objects.equals(value, otherValue)
                || !Objects.equals(map.get(key), value)
                || !Objects.equals(map.get(otherKey), otherValue);
    }

    public static WriteFault twoKeys(Form<?, ?> form, Span key) {
        return new WriteFault("has two keys that are both stored as " + Text.name(Printer.print(form, key))
                + ". Keys must differ in content.");
    }

    /** The segment of a path for the current item. It names a simple key, and otherwise counts. */
    String segment() {
        if (current < 0) {
            return "";
        }
        return "["
                + (key() instanceof ValueAction<?> key && keyForm.layout().height() == 0
                        ? Text.name(String.valueOf(key.value))
                        : current)
                + "]";
    }
}
