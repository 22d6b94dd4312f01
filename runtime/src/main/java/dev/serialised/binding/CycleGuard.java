package dev.serialised.binding;

import dev.serialised.buffer.WriteFault;
import dev.serialised.spi.Form;
import java.util.Collection;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Notices a heap value that contains itself. A cycle goes down for ever, so it is enough to look at the open values
 * whenever their number, or that of the bytes written, has doubled.
 */
public final class CycleGuard {
    /** A value that is being taken apart. */
    public interface Open {
        Form<?, ?> form();

        /** Null for a process. */
        @Nullable
        Object value();
    }

    private int nextDepth = 64;
    private long nextBytes = 1 << 20;

    /** Call this for each value that is opened. */
    @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
    public void check(Collection<? extends Open> path, long bytesWritten) {
        if (path.size() < nextDepth && bytesWritten < nextBytes) {
            return;
        }
        nextDepth = Math.max(nextDepth, 2 * path.size());
        nextBytes = Math.max(nextBytes, 2 * bytesWritten);
        // A wrapper such as a nullable passes one object down, so a value is met again only under the same form.
        IdentityHashMap<Object, Form<?, ?>> seen = new IdentityHashMap<>();
        for (Open open : path) {
            if (open.value() != null && seen.putIfAbsent(open.value(), open.form()) == open.form()) {
                throw fault();
            }
        }
    }

    public static WriteFault fault() {
        return new WriteFault("contains itself, and a cycle has no encoding. Refer to the shared part by an id.");
    }
}
