package dev.serialised.binding;

import dev.serialised.buffer.WriteFault;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The heap values that are being taken apart, which notices one that contains itself. A cycle goes down for ever, so each
 * value is compared with just one above it, at the last depth that is a power of two. That can take many laps, so all are
 * compared whenever a large output has doubled.
 */
public final class CycleGuard {
    /** Below this, comparing all values would cost about as much as writing them. */
    private static final int BYTES_OF_A_LARGE_LEVEL = 1024;

    // A wrapper such as a nullable passes one object down, so a value is met again only under the same form.
    private final List<Binding<?>> forms = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();
    private long nextBytes = 1 << 20;

    /** @param value null for a process */
    public void enter(Binding<?> form, @Nullable Object value, long bytesWritten) {
        forms.add(form);
        enter(value, bytesWritten);
    }

    /** For a caller whose values all have one form. */
    public void enter(@Nullable Object value, long bytesWritten) {
        int level = values.size();
        values.add(value);
        if (level > 0 && areSame(Integer.highestOneBit(level) - 1, level)) {
            throw fault();
        } else if (bytesWritten >= nextBytes && bytesWritten / BYTES_OF_A_LARGE_LEVEL > level) {
            nextBytes = 2 * bytesWritten;
            compareAll();
        }
    }

    /** Returns the value that was entered last. */
    public @Nullable Object leave() {
        if (!forms.isEmpty()) {
            forms.remove(forms.size() - 1);
        }
        return values.remove(values.size() - 1);
    }

    @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
    private boolean areSame(int above, int below) {
        Object value = values.get(below);
        return value != null && value == values.get(above) && (forms.isEmpty() || forms.get(above) == forms.get(below));
    }

    private void compareAll() {
        IdentityHashMap<@Nullable Object, Integer> firstLevels = new IdentityHashMap<>();
        for (int level = 0; level < values.size(); level++) {
            Integer first = firstLevels.putIfAbsent(values.get(level), level);
            if (first != null && areSame(first, level)) {
                throw fault();
            }
        }
    }

    public static WriteFault fault() {
        return new WriteFault("contains itself, and a cycle has no encoding. Refer to the shared part by an id.");
    }
}
