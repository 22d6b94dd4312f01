package dev.serialised.form;

import dev.serialised.binding.EqualKeysFault;
import dev.serialised.buffer.Bytes;
import dev.serialised.engine.Cursor;
import dev.serialised.engine.Keys;
import dev.serialised.engine.Span;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
import dev.serialised.support.Depth;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds stored keys that differ, but are equal on the heap, as two spellings of a {@code URI} can be. No set or map
 * could hold both.
 */
final class DistinctKeys {
    /** Keys that all have one hash must not take quadratic time, so the search ends after so many comparisons. */
    private static final int MOST_COMPARISONS = 1 << 20;

    private final KeyedForm<?, ?> form;
    private final boolean canBeEqual;

    /** Whether {@code hashCode} and {@code equals} are safe on a stranger's keys of any length. */
    private final boolean isSafe;

    DistinctKeys(KeyedForm<?, ?> form) {
        Layout type = form.key.layout();
        this.form = form;
        this.canBeEqual = form.key.description().adapted()
                || type.height() > 0
                || (type.kind() == Layout.Kind.SCALAR && type.scalar() == Scalar.URI);
        this.isSafe = form.key.isShallow() && !hashesCompoundKeys(type, new HashSet<>());
    }

    /** Comparing two sets hashes their keys, and only keys without parts are kept in a tree when they collide. */
    private static boolean hashesCompoundKeys(Layout type, Set<Layout> seen) {
        if (type.height() == 0 || !seen.add(type)) {
            return false;
        }

        boolean found = type.layerCount() == 0
                && ((Keys.areIn(type) && Keys.typeOf(type).height() > 0) || hashesCompoundKeys(type.element(), seen));
        for (int tag = 0; tag < type.layerCount(); tag++) {
            for (int i = 0; i < type.layer(tag).componentCount(); i++) {
                found |= hashesCompoundKeys(type.layer(tag).component(i), seen);
            }
        }
        return found;
    }

    void require(@Nullable Object[] items, Bytes bytes, long start, long end) {
        if (!canBeEqual) {
            return;
        }
        long[] byHash = new long[items.length];
        int count = 0;
        Cursor cursor = Cursor.inside(form.span(bytes, start, start, end));
        for (int i = 0; i < items.length && cursor.next(); i++) {
            if (isSafe || keyOf(form, cursor.span()).byteSize() <= Depth.MOST_BYTES_HASHED) {
                byHash[count++] = ((long) Objects.hashCode(form.keyOf(items[i])) << Integer.SIZE) | i;
            }
        }
        Arrays.sort(byHash, 0, count);
        long comparisons = Math.min(MOST_COMPARISONS, 64 * (end - start));
        for (int i = 1; i < count; i++) {
            for (int j = i - 1;
                    j >= 0 && (byHash[i] ^ byHash[j]) >>> Integer.SIZE == 0 && (j == i - 1 || comparisons-- > 0);
                    j--) {
                if (Objects.equals(form.keyOf(items[(int) byHash[i]]), form.keyOf(items[(int) byHash[j]]))) {
                    throw fault(form, (int) byHash[j], (int) byHash[i], start, end);
                }
            }
        }
    }

    private static Span keyOf(KeyedForm<?, ?> form, Span item) {
        return form instanceof MapForm<?, ?> ? item.part(0) : item;
    }

    static EqualKeysFault fault(KeyedForm<?, ?> form, int first, int second, long start, long end) {
        return new EqualKeysFault(
                start,
                end,
                "The stored keys [" + first + "] and [" + second
                        + "] differ, but are equal on the heap, so one of them would be lost. Read the "
                        + form.layout() + " in place.");
    }
}
