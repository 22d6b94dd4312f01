package dev.serialised.buffer;

import dev.serialised.support.Depth;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Decides where a recursive writer hands over to the explicit stack, which also finds cycles. A cycle with much data in
 * it would fill the heap long before the usual depth. So each time that a large output grows, the values on the
 * next way down are noted, and one that turns up deeper than before is handed over at once.
 */
final class DepthWatch {
    private record Noted(Object value, int depth) {}

    private int deepest = Depth.MOST;
    private @Nullable Deque<Noted> noted;

    boolean stopsAt(Object value, int depth) {
        return depth > deepest && stopsAtNewDepth(value, depth);
    }

    @SuppressWarnings("ReferenceEquality") // A cycle is a matter of identity.
    private boolean stopsAtNewDepth(Object value, int depth) {
        if (depth > Depth.MOST || noted == null) {
            return true;
        }
        for (Noted earlier : noted) {
            if (earlier.value() == value && earlier.depth() < depth) {
                return true;
            }
        }
        if (noted.size() == Depth.MOST) {
            noted.removeFirst();
        }
        noted.add(new Noted(value, depth));
        deepest = depth;
        return false;
    }

    void watch() {
        noted = noted != null ? noted : new ArrayDeque<>();
        deepest = 0;
    }

    void reset() {
        noted = null;
        deepest = Depth.MOST;
    }
}
