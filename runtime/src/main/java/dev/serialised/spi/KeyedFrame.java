package dev.serialised.spi;

import dev.serialised.Serialising;
import dev.serialised.buffer.Bytes;
import dev.serialised.buffer.Output;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.support.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a set or map: first the keys into scratch memory, to sort them by their bytes, then the elements. */
final class KeyedFrame extends WriteFrame {
    /** A key and, in a map, its value. */
    record Item(@Nullable Serialising<?> key, @Nullable Serialising<?> value) {}

    private record Sortable(Span key, Item item) {}

    private final KeyedForm<?, ?> form;
    private final Form<?, ?> keyForm;
    private final @Nullable Object onHeap;
    private final boolean lone;
    private final Output out;
    private final Iterator<Item> source;
    private final List<Item> items = new ArrayList<>();
    private final List<Long> keyEnds = new ArrayList<>();
    private @Nullable Output scratch;
    private @Nullable ListFrame elements;
    private @Nullable Item current;

    /** The collection is given if it is on the heap, and not a process. */
    KeyedFrame(KeyedForm<?, ?> form, @Nullable Object onHeap, boolean lone, Output out, Iterator<Item> source) {
        super(out);
        this.form = form;
        this.keyForm = form.key;
        this.onHeap = onHeap;
        this.lone = lone;
        this.out = out;
        this.source = source;
    }

    @Override
    @Nullable
    Task advance(long partsLastSlot) {
        if (elements == null) {
            Task key = nextKey();
            if (key != null) {
                return key;
            }
            Iterator<Serialising<?>> inOrder = scratch == null
                    ? Step.mapped(items.iterator(), item -> element(item, item.key()))
                    : Step.mapped(sorted(scratch).iterator(), each -> element(each.item(), rawCopy(each.key())));
            scratch = null;
            elements = new ListFrame(form.element, out, inOrder);
        }
        return elements.advance(partsLastSlot);
    }

    private @Nullable Task nextKey() {
        out.settle();
        if (scratch != null) {
            scratch.settle();
            keyEnds.add(scratch.position());
        }
        if (!source.hasNext()) {
            return null;
        }
        Item item = source.next();
        items.add(item);
        current = item;
        if (scratch == null) {
            // A lone key needs no sorting. Not copying it keeps a deep chain of sets linear.
            if (lone && !source.hasNext()) {
                return null;
            }
            scratch = new Output();
        }
        return Task.alone(keyForm, scratch, item.key());
    }

    private List<Sortable> sorted(Output keys) {
        Bytes bytes = Bytes.of(keys.toArray());
        List<Sortable> sorted = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            Span key = Span.of(keyForm.layout(), bytes, i == 0 ? 0 : keyEnds.get(i - 1), keyEnds.get(i));
            sorted.add(new Sortable(key, items.get(i)));
        }
        sorted.sort((left, right) -> Keys.compare(left.key(), right.key()));
        for (int i = sorted.size() - 1; i > 0; i--) {
            if (Keys.compare(sorted.get(i - 1).key(), sorted.get(i).key()) == 0) {
                if (onHeap == null) {
                    throw KeyedForm.twoKeys(keyForm, sorted.get(i).key());
                }
                form.requireSameItem(
                        onHeap,
                        heapItem(sorted.get(i - 1).item()),
                        heapItem(sorted.get(i).item()));
                sorted.remove(i - 1);
            }
        }
        return sorted;
    }

    private @Nullable Object heapItem(Item item) {
        Object key = Form.<Step.Value<?>>cast(item.key()).value;
        return item.value() instanceof Step.Value<?> value ? Containers.entry(key, value.value) : key;
    }

    private Serialising<?> rawCopy(Span key) {
        return new Step.Copy<>(new Source<>(keyForm, key));
    }

    private Serialising<?> element(Item item, @Nullable Serialising<?> key) {
        current = item;
        return form instanceof MapForm<?, ?> ? Step.built("Entry", key, item.value()) : Step.reach(key, out);
    }

    /** Names a simple key, and otherwise counts. */
    @Override
    String step() {
        if (current != null
                && current.key() instanceof Step.Value<?> key
                && keyForm.layout().height() == 0) {
            return "[" + Text.name(String.valueOf(key.value)) + "]";
        }
        return elements != null ? elements.step() : "[" + (items.size() - 1) + "]";
    }
}
