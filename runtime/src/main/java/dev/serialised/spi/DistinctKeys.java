package dev.serialised.spi;

import dev.serialised.SerialisedException;
import dev.serialised.engine.Keys;
import dev.serialised.schema.Layout;
import dev.serialised.schema.Scalar;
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
    /** Keys that all have one hash must not take quadratic time. */
    private static final int MOST_COMPARED = 16;

    /** The fault, on its way to the code that knows the root. */
    static final class Fault extends SerialisedException {
        private static final long serialVersionUID = 1;

        final long position;

        Fault(long position, String predicate) {
            super(predicate);
            this.position = position;
        }
    }

    private DistinctKeys() {}

    /** Whether such keys can be equal, and their {@code hashCode} and {@code equals} are safe on a stranger's data. */
    static boolean needChecking(Form<?, ?> key) {
        Layout type = key.layout();
        boolean faithful = !key.description().adapted()
                && type.height() == 0
                && (type.kind() != Layout.Kind.SCALAR || type.scalar() != Scalar.URI);
        return !faithful && key.isShallow() && !hashesCompoundKeys(type, new HashSet<>());
    }

    /** Comparing two sets hashes their keys, and only keys without parts are kept in a tree when they collide. */
    private static boolean hashesCompoundKeys(Layout type, Set<Layout> seen) {
        if (type.height() == 0 || !seen.add(type)) {
            return false;
        }
        boolean keyed = type.kind() == Layout.Kind.SET || type.kind() == Layout.Kind.MAP;
        boolean found = type.layerCount() == 0
                && ((keyed && Keys.typeOf(type).height() > 0) || hashesCompoundKeys(type.element(), seen));
        for (int tag = 0; tag < type.layerCount(); tag++) {
            for (int i = 0; i < type.layer(tag).componentCount(); i++) {
                found |= hashesCompoundKeys(type.layer(tag).component(i), seen);
            }
        }
        return found;
    }

    static void require(KeyedForm<?, ?> form, @Nullable Object[] items, long start) {
        long[] byHash = new long[items.length];
        for (int i = 0; i < items.length; i++) {
            byHash[i] = ((long) Objects.hashCode(form.keyOf(items[i])) << Integer.SIZE) | i;
        }
        Arrays.sort(byHash);
        for (int i = 1; i < byHash.length; i++) {
            for (int j = i - 1;
                    j >= Math.max(0, i - MOST_COMPARED) && (byHash[i] ^ byHash[j]) >>> Integer.SIZE == 0;
                    j--) {
                if (Objects.equals(form.keyOf(items[(int) byHash[i]]), form.keyOf(items[(int) byHash[j]]))) {
                    throw new Fault(
                            start,
                            "The stored keys [" + (int) byHash[j] + "] and [" + (int) byHash[i]
                                    + "] differ, but are equal on the heap, so one of them would be lost. Read the "
                                    + form.layout() + " in place.");
                }
            }
        }
    }
}
