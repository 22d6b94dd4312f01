package dev.serialised.binding;

import dev.serialised.buffer.WriteFault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The heap values that are being taken apart, which notices one that contains itself. A cycle goes down for ever, so it is
 * enough to search the open values whenever their number, or that of the bytes written, has doubled.
 */
public final class CycleGuard {
    /** Below this, a search would cost about as much as writing the values. */
    private static final int BYTES_OF_A_LARGE_LEVEL = 1024;

    // A wrapper such as a nullable passes one object down, so a value is met again only under the same form.
    private final List<Binding<?>> forms = new ArrayList<>();
    private final List<@Nullable Object> values = new ArrayList<>();
    private int nextDepth = 64;
    private long nextBytes = 1 << 20;

    /** Opens a value, which is null for a process. */
    public void enter(Binding<?> form, @Nullable Object value, long bytesWritten) {
        forms.add(form);
        add(value, bytesWritten, 1);
    }

    /**
     * Opens a value for a caller whose values all have one form, and who is too fast to have them all searched. One
     * comparison with the value at the last power of two finds a cycle, unless an accessor makes that value anew.
     */
    @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
    public void enter(@Nullable Object value, long bytesWritten) {
        if (!values.isEmpty() && value == values.get(Integer.highestOneBit(values.size()) - 1)) {
            throw fault();
        }
        add(value, bytesWritten, 64);
    }

    private void add(@Nullable Object value, long bytesWritten, int oneIn) {
        values.add(value);
        int depth = values.size();
        if (bytesWritten >= nextBytes && bytesWritten / BYTES_OF_A_LARGE_LEVEL >= depth) {
            nextBytes = 2 * bytesWritten;
            searchFrom(0);
        } else if (depth == nextDepth) {
            nextDepth *= 2;
            searchFrom(depth - depth / oneIn);
        }
    }

    /** Returns the value that was entered last. */
    public @Nullable Object leave() {
        if (!forms.isEmpty()) {
            forms.remove(forms.size() - 1);
        }
        return values.remove(values.size() - 1);
    }

    private void searchFrom(int first) {
        IdentityHashMap<@Nullable Binding<?>, Set<Object>> seen = new IdentityHashMap<>();
        for (int level = first; level < values.size(); level++) {
            Object value = values.get(level);
            Set<Object> others = seen.computeIfAbsent(
                    forms.isEmpty() ? null : forms.get(level),
                    form -> Collections.newSetFromMap(new IdentityHashMap<>()));
            if (value != null && !others.add(value)) {
                throw fault();
            }
        }
    }

    public static WriteFault fault() {
        return new WriteFault("contains itself, and a cycle has no encoding. Refer to the shared part by an id.");
    }
}
