package dev.serialised.heap;

import dev.serialised.SerialisedException;
import dev.serialised.support.Unchecked;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Builds the sets and maps of components that are declared as one of the JDK's own. */
public final class JdkCollections {
    private JdkCollections() {}

    /** The class of the keys is for an {@code EnumSet} only. */
    public static Set<?> set(Class<?> type, Class<?> keyClass, @Nullable Object[] elements) {
        Set<@Nullable Object> set = Unchecked.cast(empty(type, keyClass));
        Collections.addAll(set, elements);
        requireAll(set.size(), elements);
        return set;
    }

    public static Map<?, ?> map(Class<?> type, Class<?> keyClass, @Nullable Object[] entries) {
        Map<@Nullable Object, @Nullable Object> map = Unchecked.cast(empty(type, keyClass));
        for (Object each : entries) {
            Map.Entry<?, ?> entry = Unchecked.cast(each);
            map.put(entry.getKey(), entry.getValue());
        }
        requireAll(map.size(), entries);
        return map;
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // The enum is known only at run time.
    private static Object empty(Class<?> type, Class<?> keyClass) {
        if (type == EnumSet.class || type == EnumMap.class) {
            return type == EnumSet.class ? EnumSet.noneOf((Class) keyClass) : new EnumMap(keyClass);
        } else if (type == TreeSet.class || type == TreeMap.class) {
            return type == TreeSet.class ? new TreeSet<>() : new TreeMap<>();
        } else if (type == LinkedHashSet.class || type == LinkedHashMap.class) {
            return type == LinkedHashSet.class ? new LinkedHashSet<>() : new LinkedHashMap<>();
        }
        return type == HashSet.class ? new HashSet<>() : new HashMap<>();
    }

    /** The search for equal keys, which knows their path, has limits. */
    private static void requireAll(int size, @Nullable Object[] items) {
        if (size != items.length) {
            throw new SerialisedException(
                    "Two stored keys differ, but are equal on the heap, so one of them would be lost."
                            + " Read the collection in place.");
        }
    }
}
