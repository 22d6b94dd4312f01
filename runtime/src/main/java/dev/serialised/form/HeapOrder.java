package dev.serialised.form;

import dev.serialised.binding.Parts;
import dev.serialised.buffer.Require;
import dev.serialised.buffer.WriteFault;
import dev.serialised.engine.Keys;
import dev.serialised.schema.Scalar;
import dev.serialised.spi.Form;
import dev.serialised.support.Unchecked;
import dev.serialised.write.SortedKeys;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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
        Parts parts = Parts.of(form.unsorted(collection));
        List<@Nullable Object> items = new ArrayList<>(parts.count());
        boolean hasPairs = false;
        while (parts.items().hasNext()) {
            Object item = parts.items().next();
            // Some maps reuse their entries.
            items.add(
                    form instanceof MapForm<?, ?>
                            ? new SimpleImmutableEntry<>(Unchecked.<Map.Entry<?, ?>>cast(item))
                            : item);
            hasPairs |= checkKey(form.key, form.keyOf(item));
        }
        if (items.size() < 2) {
            return items;
        }
        Comparator<@Nullable Object> order = order(form, hasPairs, depth);
        if (form.keepsOrder) {
            refuseRepeats(form, collection, items, order);
            return items;
        }
        items.sort(order);
        for (int i = items.size() - 1; i > 0; i--) {
            if (order.compare(items.get(i - 1), items.get(i)) == 0) {
                requireOneItem(form, Require.present(collection), items.get(i - 1), items.get(i));
                items.remove(i - 1);
            }
        }
        return items;
    }

    private static void refuseRepeats(
            KeyedForm<?, ?> form,
            @Nullable Object collection,
            List<@Nullable Object> items,
            Comparator<@Nullable Object> order) {
        // Only equal values of these types have the same bytes.
        boolean isExact = form.key instanceof ScalarForm<?>
                || form.key instanceof EnumForm<?>
                || form.key instanceof ValueForm<?>;
        if ((isExact && form.type.isInstance(collection)) || RepeatedKeys.mustWait(form)) {
            return;
        }
        List<@Nullable Object> sorted = new ArrayList<>(items);
        int repeat = RepeatedKeys.writingKeys(form, () -> sortAndFindRepeat(sorted, order));
        if (repeat >= 0) {
            throw SortedKeys.twoKeys(form.key, form.key.encode(form.keyOf(sorted.get(repeat))));
        }
    }

    private static int sortAndFindRepeat(List<@Nullable Object> items, Comparator<@Nullable Object> order) {
        try {
            items.sort(order);
            for (int i = 1; i < items.size(); i++) {
                if (order.compare(items.get(i - 1), items.get(i)) == 0) {
                    return i;
                }
            }
        } catch (WriteFault fault) {
            // Writing that key will fail in the same way, and know its path.
        }
        return -1;
    }

    /** Checks the class of a key that has no parts, and tells whether it is a string with a surrogate pair. */
    private static boolean checkKey(Form<?, ?> form, @Nullable Object key) {
        try {
            if (form instanceof EnumForm<?> enumeration) {
                enumeration.ordinalOf(key);
            } else if (form instanceof ScalarForm<?> scalar
                    && Require.as(scalar.scalar.javaType(), key) instanceof String text) {
                // This takes constant time for Latin-1.
                return text.codePointCount(0, text.length()) != text.length();
            }
            return false;
        } catch (WriteFault fault) {
            throw fault.inKey(key);
        }
    }

    private Comparator<@Nullable Object> order(KeyedForm<?, ?> form, boolean hasPairs, int depth) {
        if (form.key instanceof EnumForm<?> enumeration) {
            return (left, right) -> enumeration.ordinalOf(form.keyOf(left)) - enumeration.ordinalOf(form.keyOf(right));
        } else if (form.key instanceof ScalarForm<?> scalar && scalar.scalar == Scalar.STRING && !hasPairs) {
            // Without surrogates, the JDK's order is that of code points.
            return form instanceof MapForm<?, ?>
                    ? (left, right) -> Unchecked.<SimpleImmutableEntry<String, ?>>cast(left)
                            .getKey()
                            .compareTo(Unchecked.<SimpleImmutableEntry<String, ?>>cast(right)
                                    .getKey())
                    : (left, right) -> Unchecked.<String>cast(left).compareTo(Unchecked.<String>cast(right));
        } else if (form.key instanceof ScalarForm<?> scalar) {
            Comparator<@Nullable Object> kind = Unchecked.cast(scalar.kind());
            return (left, right) -> kind.compare(form.keyOf(left), form.keyOf(right));
        }
        return (left, right) -> {
            int order = compare(form.key, form.keyOf(left), form.keyOf(right), depth + 1);
            // Keys whose accessors share a scratch array only seem equal.
            return order != 0
                    ? order
                    : Keys.compare(form.key.encode(form.keyOf(left)), form.key.encode(form.keyOf(right)));
        };
    }

    private static void requireOneItem(
            KeyedForm<?, ?> form, Object collection, @Nullable Object first, @Nullable Object second) {
        Object value = first instanceof Map.Entry<?, ?> entry ? entry.getValue() : null;
        Object otherValue = second instanceof Map.Entry<?, ?> entry ? entry.getValue() : null;
        if (!SortedKeys.isOneItem(collection, form.keyOf(first), value, form.keyOf(second), otherValue)) {
            throw SortedKeys.twoKeys(form.key, form.key.encode(form.keyOf(second)));
        }
    }

    @SuppressWarnings("ReferenceEquality") // A shared part need not be read.
    private int compare(Form<?, ?> form, @Nullable Object left, @Nullable Object right, int depth) {
        if (left == right) {
            return 0;
        } else if (depth > DEEPEST
                || form.layout().height() == 0
                || form instanceof PrimitiveArrayForm<?, ?>
                || form.adapts() != null) {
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
        return Parts.of(sorted.items());
    }
}
