package dev.serialised.spi;

import dev.serialised.buffer.Require;
import dev.serialised.engine.Keys;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a set or map on the heap into stored order. It reads no more of the keys than it takes to tell them apart. */
final class HeapOrder {
    /** Below this, keys are compared by their bytes, which takes no stack and finds cycles. */
    private static final int DEEPEST = 48;

    /** The collections inside keys, which would otherwise be sorted again for each comparison. */
    private @Nullable IdentityHashMap<Object, Sorted> inner;

    private record Sorted(Form<?, ?> form, List<@Nullable Object> items) {}

    /** The elements of a set, or the entries of a map. */
    List<@Nullable Object> sort(KeyedForm<?, ?> form, @Nullable Object collection, int depth) {
        List<@Nullable Object> items = form.items(collection);
        Comparator<@Nullable Object> byKey = form.key.leafOrder(form, items);
        if (items.size() < 2) {
            return items;
        }
        Comparator<@Nullable Object> order = byKey != null
                ? byKey
                : (left, right) -> compare(form.key, form.keyOf(left), form.keyOf(right), depth + 1);
        items.sort(order);
        for (int i = items.size() - 1; i > 0; i--) {
            if (order.compare(items.get(i - 1), items.get(i)) == 0) {
                form.requireSameItem(collection, items.get(i - 1), items.get(i));
                items.remove(i - 1);
            }
        }
        return items;
    }

    @SuppressWarnings("ReferenceEquality") // A shared part need not be read.
    private int compare(Form<?, ?> form, @Nullable Object left, @Nullable Object right, int depth) {
        if (left == right) {
            return 0;
        } else if (depth > DEEPEST || form.layout().height() == 0 || form instanceof PrimitiveArrayForm<?, ?>) {
            return Keys.compare(form.encode(left), form.encode(right));
        }
        Parts ours = parts(form, left, depth);
        Parts theirs = parts(form, right, depth);
        int order = Integer.compare(ours.tag(), theirs.tag());
        for (int i = 0; order == 0 && i < Math.min(ours.count(), theirs.count()); i++) {
            order = compare(
                    form.child(ours.tag(), i),
                    ours.items().next(),
                    theirs.items().next(),
                    depth + 1);
        }
        return order != 0 ? order : Integer.compare(ours.count(), theirs.count());
    }

    private Parts parts(Form<?, ?> form, @Nullable Object value, int depth) {
        if (!(form instanceof KeyedForm<?, ?> keyed)) {
            return form.takeApart(value);
        }
        IdentityHashMap<Object, Sorted> known = inner != null ? inner : new IdentityHashMap<>();
        inner = known;
        Sorted sorted = known.get(Require.present(value));
        if (sorted == null || !sorted.form().equals(form)) {
            sorted = new Sorted(form, sort(keyed, value, depth));
            known.put(Require.present(value), sorted);
        }
        return new Parts(0, sorted.items().size(), sorted.items().iterator());
    }
}
